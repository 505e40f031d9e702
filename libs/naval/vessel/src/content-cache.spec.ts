import { ContentCache } from './content-cache';

it.each([0, 3, 4, 6])('builds anew when byte %i of seven differs, and not for an equal copy', async (at) => {
  const cache = new ContentCache<string>(3);
  const content = Uint8Array.of(9, 1, 2, 3, 4, 5, 6, 7).subarray(1);
  expect(await cache.get({}, content, async () => 'first')).toBe('first');
  expect(await cache.get({}, content.slice(), async () => 'copy')).toBe('first');
  content[at]++;
  expect(await cache.get({}, content, async () => 'changed')).toBe('changed');
});
