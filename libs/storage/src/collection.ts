import { InputError } from '@riverworthy/input';
import type { IndexLayout, Layout, Refused, Row, Scan, Selection, Table } from './driver';
import { encodeKey, spanOf } from './keys';
import {
  type CollectionSpec,
  type Condition,
  DuplicateError,
  type Identified,
  type KeyRange,
  type Page,
  type Query,
  type Stored,
} from './store';

const BATCH = 1000;
// MongoDB's limit is 16 MB. Both adapters refuse alike, so that data can move between them.
const LARGEST_BODY = 15_000_000;

/** One stored document with its keys, so that a backup can be restored without the code that owns it. */
export interface BackupRecord extends Row {
  collection: string;
}

export function layoutOf<T extends Identified>(spec: CollectionSpec<T>): Layout & { indexes: IndexLayout[] } {
  const all = Object.entries(spec.indexes ?? {});
  return {
    indexes: all.flatMap(([name, index]) =>
      'fields' in index ? [] : { name, unique: index.unique ?? false, multiple: 'keys' in index },
    ),
    fieldIndexes: all.flatMap(([, index]) => ('fields' in index ? [index.fields] : [])),
    schema: spec.schema,
    bulky: spec.bulky,
  };
}

const asksSomething = (entry: [string, Condition | undefined]): entry is [string, Condition] =>
  typeof entry[1] === 'object'
    ? Object.values(entry[1]).some((bound) => bound !== undefined)
    : entry[1] !== undefined;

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

  /** Removes every match, `limit` at a time, and tells how many there were. */
  async removeAll(query: Query): Promise<number> {
    const [selection, limit] = [this.selectionOf(query), query.limit ?? BATCH];
    for (let total = 0; ;) {
      const removed = await this.table.removeSome(selection, limit);
      if (!removed) return total;
      total += removed;
    }
  }

  async find(query: Query = {}): Promise<Page<T>> {
    const { items, next } = await this.rows(query);
    return { items: items.map((row) => this.documentOf(row)), ...(next && { next }) };
  }

  async findOne(query: Query): Promise<T | undefined> {
    return (await this.find({ ...query, limit: 1 })).items.at(0);
  }

  /** Every match, read a page of `limit` at a time. */
  async *each(query: Query = {}): AsyncGenerator<T> {
    for await (const row of this.records(query)) yield this.documentOf(row);
  }

  /** As `each`, in the form that a backup holds. */
  async *records(query: Query = {}): AsyncGenerator<BackupRecord> {
    let { cursor } = query;
    do {
      const page = await this.rows({ ...query, cursor });
      for (const row of page.items) yield { collection: this.spec.name, ...row };
      cursor = page.next;
    } while (cursor);
  }

  async count(query: Query = {}): Promise<number> {
    return this.table.count(this.selectionOf(query));
  }

  /** Writes a page of documents anew, in today's format and with today's keys. Gives the cursor of the next page. */
  async rewrite(query: Query): Promise<string | undefined> {
    const { items, next } = await this.rows(query);
    await Promise.all(
      items.map(async (row) => {
        if (!(await this.replace(this.documentOf(row), row.version)))
          await this.update(row.id, (held) => held);
      }),
    );
    return next;
  }

  private async rows(query: Query): Promise<Page<Row>> {
    const { limit = 100, descending = false, cursor } = query;
    const selection = this.selectionOf(query);
    const after = cursor === undefined ? undefined : readCursor(cursor);
    const rows = await this.table.scan({ ...selection, descending, limit: limit + 1, after });
    if (rows.length <= limit) return { items: rows };
    return { items: rows.slice(0, limit), next: cursorAfter(rows[limit - 1], selection.span?.index) };
  }

  private selectionOf(query: Query): Selection {
    const { index: name, equals, prefix, from, to } = query;
    const conditions = {
      where: Object.entries(query.where ?? {}).filter(asksSomething),
      also: query.also?.map((range) => this.spanOf(range)),
    };
    const index = name === undefined ? undefined : this.spec.indexes?.[name];
    if ((equals ?? prefix ?? from ?? to) === undefined) {
      if (name === undefined) return conditions;
      if (index && 'fields' in index) return { ...conditions, fields: index.fields };
    }
    return { ...conditions, span: this.spanOf(query) };
  }

  private spanOf(range: KeyRange) {
    const index = layoutOf(this.spec).indexes.find(({ name }) => name === range.index);
    if (!index) throw new Error(`${this.spec.name} has no index of keys "${range.index}"`);
    return spanOf(range, index);
  }

  private rowOf(document: T, version: number): Row {
    // The id goes first, as MongoDB would put it, so that both adapters give the same text back.
    const { id, ...fields } = document;
    const body = JSON.stringify({ id, ...fields });
    if (Buffer.byteLength(body) > LARGEST_BODY)
      throw new Error(`A document of ${this.spec.name} is too large. Keep large content in Blobs`);
    const keys: Row['keys'] = {};
    for (const [name, index] of Object.entries(this.spec.indexes ?? {})) {
      if ('keys' in index) {
        const all = [...new Set(index.keys(document).map(encodeKey))];
        if (all.length) keys[name] = all;
      } else if ('key' in index) {
        const key = index.key(document);
        if (key !== undefined) keys[name] = encodeKey(key);
      }
    }
    return { id, format: this.spec.format, version, body, keys };
  }

  private documentOf({ id, format, body }: Row): T {
    const { name, format: current, upgrade } = this.spec;
    if (format < current && upgrade) return upgrade(JSON.parse(body), format);
    if (format <= current) return JSON.parse(body) as T;
    throw new Error(`${name} ${id} is stored in format ${format}, and this release reads format ${current}`);
  }
}
