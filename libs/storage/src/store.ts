import type { SchemaDefinition } from 'mongoose';

export type KeyPart = string | number;
/** One value, or several that sort one after the other. */
export type Key = KeyPart | readonly KeyPart[];

/**
 * An index of keys that are worked out when a document is written. `key` gives its one key, or nothing to leave it
 * out. `keys` gives any number, as for a list.
 */
export type KeyIndex<T> = { unique?: boolean } & (
  { key: (document: T) => Key | undefined } | { keys: (document: T) => readonly Key[] }
);

/**
 * An index of the document's own fields, so it serves other programs too. A query names a value for each field
 * before `id`. Conditions on the fields after `id` are settled without reading the document.
 */
export interface FieldIndex {
  fields: readonly string[];
}

export interface Identified {
  id: string;
}

export interface CollectionSpec<T extends Identified> {
  /** Starts with the owner's name, such as `orchestrator_tokens`. */
  name: string;
  /** The version of the documents' layout, stored with each. Format 1 is JSON text, and takes no schema or index. */
  format: number;
  /** Brings a document of an earlier format up to date, where its content differs. */
  upgrade?: (document: unknown, format: number) => T;
  /** The mongoose schema, without `id`. MongoDB refuses a document that breaks it, and allows further fields. */
  schema?: SchemaDefinition;
  indexes?: Record<string, KeyIndex<T> | FieldIndex>;
  /** SQLite compresses these documents, so no query may name their fields. */
  bulky?: true;
}

/** A document as it was read. `version` counts its writes, for compare-and-set. */
export interface Stored<T> {
  document: T;
  version: number;
}

export type Value = string | number | boolean;

/** `from` and `to` are inclusive. */
export type Condition =
  Value | { oneOf: readonly Value[] } | { from?: KeyPart; to?: KeyPart } | { present: boolean };

/** Conditions by the dotted path of a field. One that is undefined, or a range without ends, asks nothing. */
export type Where = Record<string, Condition | undefined>;

/** `prefix`, `from` and `to` bound the part of the key that follows `equals`. */
export interface KeyRange {
  index?: string;
  /** The whole key, or its leading parts. */
  equals?: Key;
  prefix?: string;
  /** Inclusive. */
  from?: KeyPart;
  /** Inclusive. */
  to?: KeyPart;
}

/**
 * Reads one index. The order is that of its keys where it has one key a document, and else that of the ids.
 * The database applies `where` and `also`, so only the last page is short.
 */
export interface Query extends KeyRange {
  where?: Where;
  /** Ranges of other indexes, in each of which the document must have a key too. */
  also?: readonly KeyRange[];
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
