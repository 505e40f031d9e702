import type { Scan, Selection, Span } from './driver';
import type { Condition } from './store';

/** A piece of SQL, and then the values of its question marks. */
type Sql = [text: string, ...values: (string | number)[]];

/** SQLite uses an index of expressions only where the query spells them the same, so these cannot be parameters. */
function spelt(name: string): string {
  if (!/^[\w.]+$/.test(name)) throw new Error(`"${name}" cannot name a collection or a field`);
  return name;
}

const fieldSql = (path: string, table = ''): string =>
  path === 'id' ? `${table}id` : `json_extract(${table}body, '$.${spelt(path)}')`;

const indexName = (collection: string, fields: readonly string[]): string =>
  `"${spelt(collection)} by ${fields.map(spelt).join()}"`;

export const fieldIndexSql = (collection: string, fields: readonly string[]): string =>
  `CREATE INDEX IF NOT EXISTS ${indexName(collection, fields)}
   ON documents (${fields.map((path) => fieldSql(path)).join()}) WHERE collection = '${collection}'`;

// JSON's true and false come out of json_extract as 1 and 0.
const bound = (value: string | number | boolean) => (typeof value === 'boolean' ? Number(value) : value);

function conditionSql([path, condition]: readonly [string, Condition]): Sql[] {
  const field = fieldSql(path, 'd.');
  if (typeof condition !== 'object') return [[`${field} = ?`, bound(condition)]];
  if ('present' in condition) return [[`${field} IS ${condition.present ? 'NOT NULL' : 'NULL'}`]];
  if ('oneOf' in condition)
    return [[`${field} IN (${condition.oneOf.map(() => '?').join()})`, ...condition.oneOf.map(bound)]];
  const { from, to } = condition;
  const ends: Sql[] = [];
  if (from !== undefined) ends.push([`${field} >= ?`, from]);
  if (to !== undefined) ends.push([`${field} <= ?`, to]);
  return ends;
}

const IN_SPAN = 'k.collection = ? AND k.name = ? AND k.key >= ? AND k.key < ?';

const hasKeyIn = ({ index, low, high }: Span): Sql => [
  `EXISTS (SELECT 1 FROM json_each(d.keys, '$.${spelt(index.name)}') WHERE value >= ? AND value < ?)`,
  low,
  high,
];

type Order = Pick<Scan, 'descending' | 'after'>;

interface Plan {
  from: string;
  conditions: Sql[];
  sortedBy: string[];
}

const beyond = (descending: boolean): string => (descending ? '<' : '>');

function byKey(collection: string, { index, low, high }: Span, { descending, after }: Order): Plan {
  // Unary plus keeps the span's own bound out of the plan, so that a later page starts at its cursor.
  const span = after ? IN_SPAN.replace(descending ? 'k.key <' : 'k.key >=', '+$&') : IN_SPAN;
  const conditions: Sql[] = [[span, collection, index.name, low, high]];
  if (after) conditions.push([`(k.key, k.id) ${beyond(descending)} (?, ?)`, after.key, after.id]);
  const from = 'document_keys k CROSS JOIN documents d ON d.collection = k.collection AND d.id = k.id';
  return { from, conditions, sortedBy: ['k.key', 'k.id'] };
}

function byId(collection: string, { span, fields }: Selection, { descending, after }: Order): Plan {
  const conditions: Sql[] = [[`d.collection = '${spelt(collection)}'`]];
  if (after) conditions.push([`d.id ${beyond(descending)} ?`, after.id]);
  if (span) {
    const keyed = `d.id IN (SELECT k.id FROM document_keys k WHERE ${IN_SPAN})`;
    conditions.push([keyed, collection, span.index.name, span.low, span.high]);
  }
  // Left to itself, SQLite may take any index that is limited to this collection, and read all of it.
  const index = fields ? indexName(collection, fields) : 'sqlite_autoindex_documents_1';
  return { from: `documents d INDEXED BY ${index}`, conditions, sortedBy: ['d.id'] };
}

/** Without an order, the rows come in any. */
export function selectSql(columns: string, collection: string, selection: Selection, order?: Order): Sql {
  const { span, where = [], also = [] } = selection;
  const place = order ?? { descending: false };
  const plan =
    span && !span.index.multiple ? byKey(collection, span, place) : byId(collection, selection, place);
  const conditions = [...plan.conditions, ...where.flatMap(conditionSql), ...also.map(hasKeyIn)];
  const sorting = plan.sortedBy.map((column) => `${column} ${place.descending ? 'DESC' : 'ASC'}`).join();
  return [
    `SELECT ${columns} FROM ${plan.from} WHERE ${conditions.map(([text]) => text).join(' AND ')}
     ${order ? `ORDER BY ${sorting}` : ''}`,
    ...conditions.flatMap(([, ...values]) => values),
  ];
}
