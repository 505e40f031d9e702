import { isDeepStrictEqual } from 'node:util';
import { InputError } from '@riverworthy/input';
import { type Collection, layoutOf } from './collection';
import type { IndexLayout } from './driver';
import type { CollectionSpec, Identified } from './store';

// Small enough for documents of a megabyte, and large enough for their writes to share a wait for the disk.
const REWRITTEN_AT_ONCE = 100;
const NEWS_EVERY_MS = 5000;

/** A collection's format and its indexes of keys. The id is the collection's name. */
export interface Listing {
  id: string;
  format: number;
  indexes: IndexLayout[];
  bulky?: true;
  /** Set until every document has been brought to this. `cursor` is where to go on from. */
  rewriting?: { cursor?: string };
}

/** Stays in format 1, so that any release can read it and tell that a database is too new for it. */
export const CATALOGUE: CollectionSpec<Listing> = { name: 'storage_collections', format: 1 };

export function refuseLater(held: Listing | undefined, spec: { name: string; format: number }): void {
  if (held && held.format > spec.format)
    throw new InputError(
      `${spec.name} is stored in format ${held.format}, and this release reads format ${spec.format}. Run the later release that wrote it`,
    );
}

/**
 * Rewrites the documents of an earlier format, or of a collection whose keys have changed. The new format is listed
 * first, so that the earlier release refuses the half-done work. The listing then keeps the place, so that a process
 * that was cut short goes on from there, and several may work side by side.
 */
export async function bringUpToDate<T extends Identified>(
  catalogue: Collection<Listing>,
  spec: CollectionSpec<T>,
  collection: Collection<T>,
  tell: (news: string) => void,
): Promise<void> {
  const { name: id, format, bulky } = spec;
  const wanted: Listing = { id, format, indexes: layoutOf(spec).indexes, ...(bulky && { bulky }) };
  if (!(await catalogue.get(id))) await catalogue.insertMany([wanted]);
  let listing = await catalogue.update(id, ({ rewriting, ...held }) => {
    refuseLater(held, spec);
    return isDeepStrictEqual(held, wanted) ? undefined : { ...wanted, rewriting: {} };
  });
  for (let [toldAt, done] = [0, 0]; listing?.rewriting; done += REWRITTEN_AT_ONCE) {
    if (Date.now() - toldAt > NEWS_EVERY_MS) {
      tell(`Bringing ${id} to format ${format}: ${done} documents so far`);
      toldAt = Date.now();
    }
    const { cursor } = listing.rewriting;
    const next = await collection.rewrite({ cursor, limit: REWRITTEN_AT_ONCE });
    listing = await catalogue.update(id, ({ rewriting, ...held }) => {
      if (!rewriting || rewriting.cursor !== cursor) return undefined;
      return next ? { ...held, rewriting: { cursor: next } } : held;
    });
  }
}
