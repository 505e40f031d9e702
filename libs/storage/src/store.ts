export type KeyPart = string | number;
/** One value, or several that sort one after the other. */
export type Key = KeyPart | readonly KeyPart[];

/** `key` gives a document's one key, or nothing to leave it out. `keys` gives any number, as for a list. */
export type Index<T> = { unique?: boolean } & (
  { key: (document: T) => Key | undefined } | { keys: (document: T) => readonly Key[] }
);

export interface Identified {
  id: string;
}

export interface CollectionSpec<T extends Identified> {
  /** Starts with the owner's name, such as `orchestrator_tokens`. */
  name: string;
  /** The version of the documents' layout, stored with each. */
  format: number;
  /** Brings a document of an earlier format up to date. All are rewritten when the collection is opened. */
  upgrade?: (document: unknown, format: number) => T;
  indexes?: Record<string, Index<T>>;
}

/** A document as it was read. `version` counts its writes, for compare-and-set. */
export interface Stored<T> {
  document: T;
  version: number;
}

/**
 * Reads one index in key order. Without an index, and on an index with several keys a document, the order
 * is that of the ids. `prefix`, `from` and `to` bound the part of the key that follows `equals`.
 */
export interface Query {
  index?: string;
  /** The whole key, or its leading parts. */
  equals?: Key;
  prefix?: string;
  /** Inclusive. */
  from?: KeyPart;
  /** Inclusive. */
  to?: KeyPart;
  descending?: boolean;
  /** 100 unless stated. */
  limit?: number;
  /** The `next` of the page before. */
  cursor?: string;
}

export interface Page<T> {
  items: T[];
  next?: string;
}

/** A write that would repeat an id (`index` is then `id`) or a key of a unique index. */
export class DuplicateError extends Error {
  override readonly name = 'DuplicateError';

  constructor(readonly index: string) {
    super(`Another document has the same ${index}`);
  }
}

/** The database cannot be reached or refuses the operation. A write may or may not have been made. */
export class StorageError extends Error {
  override readonly name = 'StorageError';
}
