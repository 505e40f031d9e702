/** JSON in UTF-8. Results stay so until they reach their reader, since each thread on the way would copy every object. */
export type JsonBytes = Uint8Array;

export const toJsonBytes = (value: unknown): JsonBytes => new TextEncoder().encode(JSON.stringify(value));

export const fromJsonBytes = <T>(json: JsonBytes): T => JSON.parse(new TextDecoder().decode(json)) as T;

/** A list, written item by item, so that no item's objects live long enough to burden the garbage collector. */
export function mapToJsonBytes<Item>(items: readonly Item[], run: (item: Item) => unknown): JsonBytes {
  return new TextEncoder().encode(`[${items.map((item) => JSON.stringify(run(item) ?? null)).join()}]`);
}
