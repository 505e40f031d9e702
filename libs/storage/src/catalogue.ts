import { isDeepStrictEqual } from 'node:util';
import { InputError } from '@riverworthy/input';
import { type Collection, layoutOf } from './collection';
import type { IndexLayout } from './driver';
import type { CollectionSpec, Identified } from './store';

/** The format and indexes that all of a collection's documents have been brought to. Its id is the collection's name. */
export interface Listing {
  id: string;
  format: number;
  indexes: IndexLayout[];
}

export const CATALOGUE: CollectionSpec<Listing> = { name: 'storage_collections', format: 1 };

/**
 * Refuses a collection of a later format. Rewrites the documents of an earlier one, or of one whose indexes have
 * changed. The listing is written last, so a migration that was cut short is simply done again.
 */
export async function bringUpToDate<T extends Identified>(
  catalogue: Collection<Listing>,
  spec: CollectionSpec<T>,
  collection: Collection<T>,
): Promise<void> {
  const wanted = { id: spec.name, format: spec.format, indexes: layoutOf(spec) };
  const held = await catalogue.get(spec.name);
  if (!held) return void (await catalogue.insertMany([wanted]));
  if (held.format > spec.format)
    throw new InputError(
      `${spec.name} is stored in format ${held.format}, and this release reads format ${spec.format}. Run the later release that wrote it`,
    );
  if (isDeepStrictEqual(held, wanted)) return;
  for await (const { id } of collection.each()) await collection.update(id, (document) => document);
  await catalogue.update(spec.name, ({ format }) => (format > spec.format ? undefined : wanted));
}
