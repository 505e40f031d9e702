import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jwtVerify } from 'jose';
import { REGISTRAR, SECRET, hull, later, localServer, openRegister } from '../../test/setting';

const HOUR = 3_600_000;
const ENI = '02330490';
const ship = (nummer = ENI, more = {}) => ({ nummer, schip: { naam: 'Alba', cm: 11000 }, ...more });
const mapping = { eni: 'nummer', name: 'schip.naam', lengthOverall: { from: 'schip.cm', scale: 0.01 } };

async function linkedTo(
  handler,
  settings = (url: string): object => ({ lookUp: { url: `${url}/ships/{eni}` } }),
) {
  const [remote, ours] = [await localServer(handler), await openRegister()];
  await ours.link({ type: 'http', mapping, maxAgeMinutes: 60, ...settings(remote.url) });
  return { remote, ...ours };
}

it('looks a foreign number up with its credentials, and keeps a dated copy', async () => {
  const { register, remote } = await linkedTo(
    () => ({ result: [ship('02330491'), ship()] }),
    (url) => ({ lookUp: { url: `${url}/ships?n={eni}`, record: 'result' }, headers: { 'X-Key': 'k' } }),
  );
  const first = await register.lookUp(ENI);
  expect(first).toMatchObject({
    state: 'found',
    register: 'Linked authority',
    record: { particulars: { lengthOverall: 110 } },
  });
  expect(await register.lookUp(ENI)).toEqual(first);
  expect(remote.requests).toMatchObject([{ url: `/ships?n=${ENI}`, headers: { 'x-key': 'k' } }]);

  later(HOUR);
  remote.stop();
  expect(await register.lookUp(ENI)).toEqual({
    ...first,
    state: 'unreachable',
    reason: 'the connection failed (ECONNREFUSED)',
  });
  expect((await register.vessel(REGISTRAR, ENI)).copy).toMatchObject({
    asOf: first.record.asOf,
    warning: expect.any(String),
  });
});

it('believes a register that no longer has a number', async () => {
  const { register, remote } = await linkedTo(() => ship());
  await register.lookUp(ENI);
  later(HOUR);
  remote.handler = (_, response) => response.writeHead(404).end();
  expect(await register.lookUp(ENI)).toEqual({ state: 'not-found', register: 'Linked authority' });
});

it('refuses a number to a vessel that another register has numbered', async () => {
  const { register, assign } = await linkedTo(() => ship(ENI, { imo: 9074729 }));
  await register.lookUp(ENI);
  await expect(assign(hull('Renamed', { imo: '9074729' }))).rejects.toMatchObject({
    code: 'already-numbered',
    matches: [{ eni: ENI }],
  });
  await expect(register.amend(REGISTRAR, ENI, { changes: { draught: 2 } })).rejects.toMatchObject({
    code: 'outside-range',
  });
});

it.each([
  ['silence', () => undefined],
  ['a body that never ends', (_, response) => void response.write('{')],
])('gives up on %s', async (_, handler) => {
  const { register } = await linkedTo(handler, (url) => ({
    lookUp: { url: `${url}/{eni}` },
    timeoutSeconds: 0.2,
  }));
  expect(await register.lookUp(ENI)).toMatchObject({
    state: 'unreachable',
    reason: 'it did not answer within 0.2 s',
  });
});

it.each([
  [(_, response) => response.end('<html>Maintenance'), /not JSON/],
  [(_, response) => response.end(Buffer.alloc(17 * 2 ** 20)), /larger than 16 MiB/],
  [(_, response) => response.writeHead(500).end(), /status 500/],
  [(_, response) => response.writeHead(401).end(), /refusing our credentials/],
  [(_, response) => response.writeHead(302, { location: '/elsewhere' }).end(), /not followed/],
  [() => ({ error: 'busy' }), /not usable/],
  [() => 42, /not usable/],
  [() => ship('02330491'), /another vessel/],
  [() => ship(ENI, { mmsi: 12 }), /not usable.*MMSI/],
])('takes rubbish for no answer (%#)', async (handler, reason) => {
  const { register, find, remote } = await linkedTo(handler);
  expect(await register.lookUp(ENI)).toMatchObject({
    state: 'unreachable',
    reason: expect.stringMatching(reason),
  });
  expect(await find({})).toEqual([]);
  expect(remote.requests).toHaveLength(1);
});

it.each([
  ['seconds', () => '120'],
  ['a date', () => new Date(Date.now() + 120_000).toUTCString()],
])('honours Retry-After in %s', async (_, value) => {
  const { register, remote } = await linkedTo((_, response) =>
    response.writeHead(429, { 'retry-after': value() }).end(),
  );
  await register.lookUp(ENI);
  remote.handler = () => ship();
  later(90_000);
  expect(await register.lookUp(ENI)).toMatchObject({ state: 'unreachable' });
  expect(remote.requests).toHaveLength(1);
  later(31_000);
  expect(await register.lookUp(ENI)).toMatchObject({ state: 'found' });
});

it('pauses twice as long after each failure', async () => {
  const { register, status } = await linkedTo((_, response) => response.writeHead(503).end());
  for (const pause of [1000, 2000, 4000, 8000]) {
    const before = Date.now();
    await register.lookUp(ENI);
    const until = Date.parse((await status()).pausedUntil) || before + pause;
    expect(until - before).toBeGreaterThanOrEqual(pause);
    expect(until - Date.now()).toBeLessThanOrEqual(1.25 * pause);
    later(1.3 * pause);
  }
});

const FLEET = ['02300001', '02300002', '02300003', '04000001'].map((eni) => ship(eni));

it.each([
  [{ by: 'page', parameter: 'p' }, (p) => 2 * (p - 1)],
  [{ by: 'offset', parameter: 'p' }, Number],
  [{ by: 'cursor', parameter: 'p', next: 'token' }, Number],
  [{ by: 'link', next: 'href' }, Number],
])('fetches a list by %j, within its range', async (paging, startOf) => {
  const { register, find, status } = await linkedTo(
    ({ url }) => {
      const start = startOf(new URLSearchParams(url.split('?')[1]).get('p'));
      return { ships: FLEET.slice(start, start + 2), ...(start === 0 && { token: 2, href: '/all?p=2' }) };
    },
    (url) => ({ list: { url: `${url}/all`, items: 'ships', paging } }),
  );
  await register.attend();
  expect(await find({})).toEqual(['02300001', '02300002', '02300003']);
  expect((await status()).sync).toMatchObject({
    received: 3,
    refused: 1,
    firstRefused: expect.stringMatching(/04000001.*outside/),
  });
});

it('follows no address that the register itself gives, and no endless list', async () => {
  const elsewhere = await localServer(() => ({ ships: [] }));
  const { register, remote } = await linkedTo(
    () => ({ ships: [ship()], href: elsewhere.url }),
    (url) => ({ list: { url, items: 'ships', paging: { by: 'link', next: 'href' } } }),
  );
  await expect(register.sync('linked')).rejects.toThrow(/not at the configured address/);
  expect(elsewhere.requests).toEqual([]);
  remote.handler = () => ({ ships: [ship()], href: '/again' });
  await expect(register.sync('linked')).rejects.toThrow(/do not come to an end/);
});

it('posts signed notices that any JWT library can check', async () => {
  const { register, remote, assign } = await linkedTo(
    () => ({}),
    (url) => ({ lookUp: { url: `${url}/{eni}` }, notices: { url, secret: SECRET } }),
  );
  await assign(hull('Berta', { operator: 'Private' }));
  await register.attend();
  const { payload } = await jwtVerify(JSON.parse(remote.requests[0].body).message, Buffer.from(SECRET));
  expect(payload).toMatchObject({
    sub: 'notices',
    format: 1,
    body: { vessels: [{ eni: '04000001', revision: 1 }] },
  });
  expect(JSON.stringify(payload)).not.toContain('Private');
});

it('reads a periodic file, and trusts it only while it is new', async () => {
  const { register, link, place } = await openRegister();
  const path = join(place.dataDir, 'nl.csv');
  const publish = (text: string) => {
    writeFileSync(path, text);
    utimesSync(path, Date.now() / 1000, Date.now() / 1000);
  };
  const states = () =>
    Promise.all(['02300001', '02300002'].map(async (eni) => (await register.lookUp(eni)).state));
  await link({ type: 'file', file: 'nl.csv', maxAgeMinutes: 180, syncMinutes: 60 });
  await register.attend();
  expect(await register.lookUp(ENI)).toMatchObject({
    state: 'unreachable',
    reason: expect.stringContaining('ENOENT'),
  });

  later(HOUR);
  publish('eni;naam\n2300001;Alba\n2300002;Berta');
  await register.attend();
  expect(await states()).toEqual(['found', 'found']);

  later(HOUR + 1000);
  publish('eni;naam');
  await register.attend();
  expect(await states()).toEqual(['found', 'found']);

  later(HOUR);
  publish('eni;naam\n2300001;Alba');
  await register.attend();
  expect(await states()).toEqual(['found', 'not-found']);

  later(4 * HOUR);
  await register.attend();
  expect(await states()).toEqual(['unreachable', 'unreachable']);
});

it('fetches a periodic file from an address', async () => {
  const { register, link } = await openRegister();
  const remote = await localServer((_, response) => response.end('eni,name\n02330490,Alba'));
  await link({ type: 'file', url: remote.url });
  await register.sync('linked');
  expect(await register.lookUp(ENI)).toMatchObject({ state: 'found' });
});
