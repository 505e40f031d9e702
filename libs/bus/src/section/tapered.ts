const TAPER = 8;

/**
 * Splits items into chunks that shrink towards the end, to an eighth of their size, so that replicas finish together.
 * The split must not depend on who serves the sweep, since another replica may take it over.
 */
export function tapered<Item>(items: readonly Item[], size: number): Item[][] {
  const chunks: Item[][] = [];
  for (let start = 0; start < items.length; start += chunks[chunks.length - 1].length) {
    const share = Math.ceil(Math.max(items.length - start, size) / TAPER);
    chunks.push(items.slice(start, start + Math.min(share, size)));
  }
  return chunks;
}
