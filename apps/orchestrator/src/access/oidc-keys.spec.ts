import { SignJWT, exportJWK, generateKeyPair } from 'jose';
import { ProviderKeys } from './oidc-keys';

const MINUTE = 60_000;

async function newKey(kid?: string) {
  const { privateKey, publicKey } = await generateKeyPair('ES256');
  const token = await new SignJWT({ sub: '7' }).setProtectedHeader({ alg: 'ES256', kid }).sign(privateKey);
  return { token, jwk: { ...(await exportJWK(publicKey)), kid } };
}

/** A provider that publishes these keys, or none while it is down. */
function providerOf(...first: { jwk: object }[]) {
  const provider = { published: first as typeof first | undefined, fetches: 0 };
  const keys = new ProviderKeys(async () => {
    provider.fetches++;
    if (!provider.published) throw new Error('Connection refused');
    return { keys: provider.published.map(({ jwk }) => jwk) };
  });
  const answer = ({ token }: { token: string }) =>
    keys.verify(token, {}).then(
      () => 'accepted',
      ({ name }) => (name === 'Unavailable' ? 'unavailable' : 'refused'),
    );
  return { provider, answer };
}

const pass = (ms: number) => jest.spyOn(Date, 'now').mockReturnValue(Date.now() + ms);
afterEach(() => jest.restoreAllMocks());

test.each([
  ['a new id', 'old', 'new'],
  ['the same id', 'only', 'only'],
  ['no id', undefined, undefined],
])('a key that has just been rotated, with %s, is accepted at once', async (_, oldId, newId) => {
  const [old, rotated] = [await newKey(oldId), await newKey(newId)];
  const { provider, answer } = providerOf(old);
  expect(await answer(old)).toBe('accepted');
  provider.published = [rotated];
  expect([await answer(rotated), await answer(old)]).toEqual(['accepted', 'refused']);
});

test('in an outage the keys that are held serve for a day, whatever unknown ones come', async () => {
  const [good, unknown, forged] = [await newKey('good'), await newKey('unknown'), await newKey('good')];
  const { provider, answer } = providerOf(good);
  await answer(good);
  provider.published = undefined;
  expect(await Promise.all([answer(unknown), answer(forged)])).toEqual(['unavailable', 'refused']);
  expect(await answer(good)).toBe('accepted');
  pass(23 * 60 * MINUTE);
  expect(await answer(good)).toBe('accepted');
  pass(61 * MINUTE);
  expect(await answer(good)).toBe('unavailable');
});

test('a key that the provider has withdrawn is refused after ten minutes', async () => {
  const [withdrawn, other] = [await newKey('a'), await newKey('b')];
  const { provider, answer } = providerOf(withdrawn, other);
  await answer(withdrawn);
  provider.published = [other];
  pass(10 * MINUTE);
  expect(await answer(withdrawn)).toBe('refused');
});

test('many unknown keys at once cost the provider one fetch', async () => {
  const [good, unknown] = [await newKey('good'), await newKey('unknown')];
  const { provider, answer } = providerOf(good);
  await answer(good);
  const answers = await Promise.all(Array.from({ length: 50 }, () => answer(unknown)));
  expect(new Set(answers)).toEqual(new Set(['refused']));
  expect(provider.fetches).toBe(2);
});
