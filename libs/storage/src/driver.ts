/** A document as both databases hold it. The body is JSON text, so its keys may hold any character. */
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

/** Keys from `low` up to, but without, `high`. */
export interface Span {
  index?: IndexLayout;
  low: string;
  high: string;
}

export interface Scan extends Span {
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
  count(span: Span): Promise<number>;
}

/** All that an adapter supplies. */
export interface Driver {
  table(name: string, indexes: readonly IndexLayout[]): Promise<Table>;
  tableNames(): Promise<string[]>;
  /** Holds this connection's view still until the function that it gives is called. Not every database can. */
  freeze?(): () => void;
  ping(): Promise<void>;
  close(): Promise<void>;
}
