import { InputError } from '@riverworthy/input';
import type { IndexLayout, Refused, Row, Scan, Span, Table } from './driver';
import { encodeKey, spanOf } from './keys';
import {
  type CollectionSpec,
  DuplicateError,
  type Identified,
  type Page,
  type Query,
  type Stored,
} from './store';

const BATCH = 1000;
// MongoDB's limit is 16 MB. Both adapters refuse alike, so that data can move between them.
const LARGEST_BODY = 15_000_000;

export const layoutOf = <T extends Identified>({ indexes = {} }: CollectionSpec<T>): IndexLayout[] =>
  Object.entries(indexes).map(([name, index]) => ({
    name,
    unique: index.unique ?? false,
    multiple: 'keys' in index,
  }));

function readCursor(cursor: string): Scan['after'] {
  const [key, id] = Buffer.from(cursor, 'base64url').toString().split('\0');
  if (!id) throw new InputError({ path: 'cursor', message: 'Expected the "next" of an earlier page' });
  return { key, id };
}

function cursorAfter({ id, keys }: Row, index?: IndexLayout): string {
  const key = index && !index.multiple ? String(keys[index.name]) : '';
  return Buffer.from(`${key}\0${id}`).toString('base64url');
}

/** Documents of one kind. Every write is atomic, and touches one document. */
export class Collection<T extends Identified> {
  constructor(
    private readonly spec: CollectionSpec<T>,
    private readonly table: Table,
  ) {}

  async get(id: string): Promise<T | undefined> {
    return (await this.read(id))?.document;
  }

  async read(id: string): Promise<Stored<T> | undefined> {
    const row = await this.table.get(id);
    return row && { document: this.documentOf(row), version: row.version };
  }

  /** Throws `DuplicateError` if the id or a unique key is taken. */
  async insert(document: T): Promise<void> {
    const refused = (await this.insertMany([document])).at(0);
    if (refused) throw new DuplicateError(refused.index);
  }

  /** Inserts all that it can, and tells which documents repeat an id or a unique key. */
  async insertMany(documents: readonly T[]): Promise<Refused[]> {
    const refused: Refused[] = [];
    for (let start = 0; start < documents.length; start += BATCH) {
      const rows = documents.slice(start, start + BATCH).map((document) => this.rowOf(document, 1));
      for (const { position, index } of await this.table.insert(rows))
        refused.push({ position: start + position, index });
    }
    return refused;
  }

  /** Compare-and-set: writes only if the stored document is still at `version`. */
  async replace(document: T, version: number): Promise<boolean> {
    return this.table.replace(this.rowOf(document, version + 1));
  }

  /**
   * Reads, changes and writes until no other writer came between. `change` may run more than once, and
   * returns nothing to leave the document alone. Gives the document as it then stands.
   */
  async update(id: string, change: (document: T) => T | undefined): Promise<T | undefined> {
    for (;;) {
      const stored = await this.read(id);
      if (!stored) return undefined;
      const changed = change(stored.document);
      if (!changed) return stored.document;
      if (await this.replace({ ...changed, id }, stored.version)) return changed;
    }
  }

  remove(id: string): Promise<boolean> {
    return this.table.remove(id);
  }

  async find(query: Query = {}): Promise<Page<T>> {
    const { limit = 100, descending = false, cursor } = query;
    const span = this.spanOf(query);
    const after = cursor === undefined ? undefined : readCursor(cursor);
    const rows = await this.table.scan({ ...span, descending, limit: limit + 1, after });
    const items = rows.slice(0, limit).map((row) => this.documentOf(row));
    return rows.length > limit ? { items, next: cursorAfter(rows[limit - 1], span.index) } : { items };
  }

  async findOne(query: Query): Promise<T | undefined> {
    return (await this.find({ ...query, limit: 1 })).items.at(0);
  }

  /** Every match, read a page of `limit` at a time. */
  async *each(query: Query = {}): AsyncGenerator<T> {
    let { cursor } = query;
    do {
      const page = await this.find({ ...query, cursor });
      yield* page.items;
      cursor = page.next;
    } while (cursor);
  }

  async count(query: Query = {}): Promise<number> {
    return this.table.count(this.spanOf(query));
  }

  private spanOf(query: Query): Span {
    const index = layoutOf(this.spec).find(({ name }) => name === query.index);
    const { equals, prefix, from, to } = query;
    if (!index && (query.index ?? equals ?? prefix ?? from ?? to) !== undefined)
      throw new Error(`${this.spec.name} has no index "${query.index}"`);
    return spanOf(query, index);
  }

  private rowOf(document: T, version: number): Row {
    const body = JSON.stringify(document);
    if (Buffer.byteLength(body) > LARGEST_BODY)
      throw new Error(`A document of ${this.spec.name} is too large. Keep large content in Blobs`);
    const keys: Row['keys'] = {};
    for (const [name, index] of Object.entries(this.spec.indexes ?? {})) {
      if ('keys' in index) {
        const all = [...new Set(index.keys(document).map(encodeKey))];
        if (all.length) keys[name] = all;
      } else {
        const key = index.key(document);
        if (key !== undefined) keys[name] = encodeKey(key);
      }
    }
    return { id: document.id, format: this.spec.format, version, body, keys };
  }

  private documentOf({ id, format, body }: Row): T {
    const { name, format: current, upgrade } = this.spec;
    if (format === current) return JSON.parse(body) as T;
    if (format < current && upgrade) return upgrade(JSON.parse(body), format);
    throw new Error(`${name} ${id} is stored in format ${format}, and this release reads format ${current}`);
  }
}
