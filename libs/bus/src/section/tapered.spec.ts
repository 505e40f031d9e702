import fc from 'fast-check';
import { tapered } from './tapered';

test('every item is in one chunk, in order, and the chunks shrink to an eighth', () =>
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 2000 }), fc.integer({ min: 1, max: 64 }), (count, size) => {
      const items = Array.from({ length: count }, (_, i) => i);
      const chunks = tapered(items, size);
      const sizes = chunks.map(({ length }) => length);
      expect(chunks.flat()).toEqual(items);
      expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
      expect(sizes[0]).toBeLessThanOrEqual(size);
      expect(sizes.at(-1)).toBeLessThanOrEqual(Math.ceil(size / 8));
      expect(sizes.length).toBeLessThanOrEqual(count / size + 20);
    }),
    { seed: 61, numRuns: 50 },
  ));
