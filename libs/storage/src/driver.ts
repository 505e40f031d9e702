import type { SchemaDefinition } from 'mongoose';
import type { Condition } from './store';

/** A document as it passes to and from an adapter. The body is JSON text. */
export interface Row {
  id: string;
  format: number;
  version: number;
  body: string;
  /** Encoded keys by index: a list where the index takes several keys a document. */
  keys: Record<string, string | string[]>;
}

export interface IndexLayout {
  name: string;
  unique: boolean;
  multiple: boolean;
}

/** What an adapter must know of a collection. With none of it, documents can still be copied in and out. */
export interface Layout {
  indexes?: readonly IndexLayout[];
  fieldIndexes?: readonly (readonly string[])[];
  schema?: SchemaDefinition;
  bulky?: boolean;
}

/** Keys from `low` up to, but without, `high`. */
export interface Span {
  index: IndexLayout;
  low: string;
  high: string;
}

/** The documents that meet all of this. They are found through `span` or `fields`, and else by their ids. */
export interface Selection {
  span?: Span;
  fields?: readonly string[];
  where?: readonly [path: string, condition: Condition][];
  also?: readonly Span[];
}

export interface Scan extends Selection {
  descending: boolean;
  limit: number;
  after?: { key: string; id: string };
}

/** A row that a bulk insert left out, and the index that it would have broken. */
export interface Refused {
  position: number;
  index: string;
}

export interface Table {
  get(id: string): Promise<Row | undefined>;
  /** Each row is written or refused by itself. */
  insert(rows: readonly Row[]): Promise<Refused[]>;
  /** Writes the row if the stored one is its previous version. */
  replace(row: Row): Promise<boolean>;
  remove(id: string): Promise<boolean>;
  scan(scan: Scan): Promise<Row[]>;
  /** Removes up to `limit` documents, and tells how many. */
  removeSome(selection: Selection, limit: number): Promise<number>;
  count(selection: Selection): Promise<number>;
}

/** All that an adapter supplies. */
export interface Driver {
  table(name: string, layout: Layout): Promise<Table>;
  drop(name: string): Promise<void>;
  tableNames(): Promise<string[]>;
  /** Holds this connection's view still until the function that it gives is called. Not every database can. */
  freeze?(): () => void;
  /** Clears what was removed or overwritten out of the database's log. Not every database lets a client do so. */
  scrub?(): Promise<void>;
  /** Gives back the space that an earlier release freed, and with it the old content. */
  compact?(): Promise<void>;
  ping(): Promise<void>;
  close(): Promise<void>;
}
