// How a row lies in MongoDB. From format 2 on, its fields are the document's own, beside `_id` and `_stored`.
import type { IndexLayout, Row } from './driver';

interface Bookkeeping extends Omit<Row, 'id' | 'body'> {
  /** The body, where BSON cannot hold it exactly. The document's own fields are then as near as it can. */
  exact?: string;
}

export interface Held {
  _id: string;
  _stored?: Bookkeeping;
  [field: string]: unknown;
}

export const pathOf = (path: string): string => (path === 'id' ? '_id' : path);
export const keysField = ({ name }: IndexLayout): string => `_stored.keys.${name}`;

// BSON ends a name at NUL and has no half surrogate pairs. The server or the driver takes the other names for its own.
const UNFIT_IN_NAME = /^\$|^_(?=_proto__$|bsontype$)|[\0\p{Cs}]/gu;
const HALF_A_PAIR = /\p{Cs}/gu;
const REPLACEMENT = '\uFFFD';

const isTimeField = (name: string): boolean => name === 'at' || name.endsWith('At');

/** Changes parsed JSON in place: times become dates, and what BSON cannot hold is replaced. Tells if all was kept. */
function fitToBson(parent: Record<string, unknown>): boolean {
  let isExact = true;
  const isList = Array.isArray(parent);
  for (const [name, value] of Object.entries(parent)) {
    let fitted = value;
    if (typeof value === 'string') {
      fitted = value.replace(HALF_A_PAIR, REPLACEMENT);
      if (fitted !== value) isExact = false;
      // Only what reads back as the very same text.
      else if (isTimeField(name) && new Date(value).toJSON() === value) fitted = new Date(value);
    } else if (value && typeof value === 'object' && !fitToBson(value as Record<string, unknown>))
      isExact = false;
    const fitName = isList ? name : name.replace(UNFIT_IN_NAME, REPLACEMENT);
    if (fitName !== name) {
      Reflect.deleteProperty(parent, name);
      isExact = false;
    }
    if (fitName !== name || fitted !== value) parent[fitName] = fitted;
  }
  return isExact;
}

export function heldOf({ id: _id, body, ...bookkeeping }: Row): Held {
  if (bookkeeping.format === 1) return { _id, ...bookkeeping, body };
  const { id, ...fields } = JSON.parse(body) as Record<string, unknown>;
  const isExact = fitToBson(fields);
  return { _id, ...fields, _stored: isExact ? bookkeeping : { ...bookkeeping, exact: body } };
}

export function rowOf({ _id: id, _stored, ...fields }: Held): Row {
  const { format, version, keys } = _stored ?? (fields as Omit<Row, 'id'>);
  const body = _stored ? (_stored.exact ?? JSON.stringify({ id, ...fields })) : (fields.body as string);
  return { id, format, version, body, keys };
}
