import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { storedText } from '@riverworthy/storage/testing';
import { REGISTRAR, SECRET, localServer, newPlace, openRegister } from '../test/setting';
import { Keyring } from '.';
import { HIDDEN } from './api';
import { seal } from './links/signing';

const [OLD_KEY, NEW_KEY] = ['o'.repeat(32), 'n'.repeat(32)];
const BEARER = 'Bearer of-the-other-register';

const withKeys = (place, ...keys: string[]) => openRegister({ place, keyring: new Keyring({ keys }) });

async function admits({ register }, secret = SECRET) {
  const { message } = await seal({ secret, installation: 'peer' }, 'changes', {});
  return register.answerPeer('changes', message).then(
    () => true,
    () => false,
  );
}

it('stores no secret or header value in the clear, and still sends them', async () => {
  const { register, place, link } = await openRegister();
  const server = await localServer((_, response) => response.writeHead(404).end());
  const connector = { type: 'http', lookUp: { url: `${server.url}/{eni}` } };
  await link({
    ...connector,
    headers: { Authorization: BEARER },
    notices: { url: server.url, secret: SECRET },
  });
  await link({ ...connector, headers: { Authorization: HIDDEN } });
  await register.lookUp('02000001');
  expect(server.requests[0].headers.authorization).toBe(BEARER);
  const stored = await storedText(place);
  expect([server.url, BEARER, SECRET].map((text) => stored.includes(text))).toEqual([true, false, false]);
  expect(statSync(join(place.dataDir, 'secrets.key')).mode & 0o777).toBe(0o600);
});

it('warns of secrets in the clear, encrypts them once there is a key, and moves them to a new key', async () => {
  const place = newPlace();
  const keyless = await withKeys(place);
  await keyless.link({ type: 'riverworthy', secret: SECRET });
  expect(await keyless.register.secretWarnings()).toEqual([
    expect.stringContaining('"linked" are stored in the clear'),
  ]);
  expect(await storedText(place)).toContain(SECRET);

  expect(await admits(await withKeys(place, OLD_KEY))).toBe(true);
  expect(await storedText(place)).not.toContain(SECRET);
  await withKeys(place, NEW_KEY, OLD_KEY);
  expect([
    await admits(await withKeys(place, NEW_KEY)),
    await admits(await withKeys(place, OLD_KEY)),
  ]).toEqual([true, false]);
});

it('without its key a link calls nobody, admits nobody and says why, and loses nothing', async () => {
  const [place, server] = [newPlace(), await localServer(() => ({}))];
  const connector = { type: 'riverworthy', url: server.url, secret: SECRET };
  await (await withKeys(place, OLD_KEY)).link(connector);
  const locked = await withKeys(place, NEW_KEY);
  const cause = expect.stringContaining('RIVERWORTHY_SECRETS_KEY');
  expect(await locked.register.lookUp('02000001')).toMatchObject({ state: 'unreachable', reason: cause });
  expect(await locked.status()).toMatchObject({ lastError: cause });
  await expect(locked.register.sync('linked')).rejects.toMatchObject({ code: 'link-failed', message: cause });
  await expect(locked.link({ ...connector, secret: HIDDEN })).rejects.toThrow('cannot be read');
  await locked.register.attend();
  expect([await admits(locked), await admits(locked, HIDDEN), server.requests]).toEqual([false, false, []]);

  await locked.register.putAuthority({ id: 'listed', name: 'Listed authority', ranges: ['060'] });
  expect(await admits(await withKeys(place, OLD_KEY))).toBe(true);
  await locked.link(connector);
  expect([await admits(locked), await locked.register.secretWarnings()]).toEqual([true, []]);
  expect(JSON.stringify(await locked.register.authorities(REGISTRAR, true))).not.toMatch(/secrets|locked/);
});

it("decrypts neither another link's secrets nor altered ones", () => {
  const keyring = new Keyring({ keys: [OLD_KEY] });
  const encrypted = keyring.encrypt(SECRET, 'nl');
  expect(keyring.decrypt(encrypted, 'nl').text).toBe(SECRET);
  expect([keyring.decrypt(encrypted, 'be'), keyring.decrypt(encrypted.slice(0, -4), 'nl')]).toEqual([
    undefined,
    undefined,
  ]);
});

it('reads a key file as editors save it, and names one that holds no key', () => {
  const file = join(newPlace().dataDir, 'secrets.key');
  const encrypted = new Keyring({ keys: [OLD_KEY] }).encrypt(SECRET, 'nl');
  writeFileSync(file, `\uFEFF${OLD_KEY}\r\n`);
  expect(new Keyring({ file }).decrypt(encrypted, 'nl').text).toBe(SECRET);
  writeFileSync(file, '');
  expect(() => new Keyring({ file }).encrypt(SECRET, 'nl')).toThrow(/secrets\.key.*at least 32/);
});
