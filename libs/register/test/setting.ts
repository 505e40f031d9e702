import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type IncomingMessage, type ServerResponse, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { openStore } from '@riverworthy/storage';
import { Keyring, Register } from '../src';
import { assignmentSchema, authoritySchema, searchSchema } from '../src/api';

export const REGISTRAR = { name: 'Example registrar', organisation: 'keeper', mayReadOperator: true };
export const VIEWER = { name: 'Example viewer', organisation: 'keeper', mayReadOperator: false };
export const STRANGER = { name: 'Example engineer', organisation: 'other', mayReadOperator: true };

export const SECRET = 'a-secret-of-at-least-32-characters';

export const hull = (name: string, more = {}) => ({
  name,
  type: 'motor-cargo',
  lengthOverall: 110,
  breadthOverall: 11.45,
  ...more,
});

const endings: (() => unknown)[] = [];
afterEach(async () => {
  jest.restoreAllMocks();
  for (const end of endings.splice(0).reverse()) await end();
});

export function newPlace(mongodbUrl?: string) {
  const dataDir = mkdtempSync(join(tmpdir(), 'riverworthy-register-'));
  endings.push(() => rmSync(dataDir, { recursive: true, force: true }));
  return { dataDir, mongodbUrl };
}

/** A replica with a connection of its own. Unless told otherwise, it keeps the codes 040 and 041. */
export async function openRegister({ place = newPlace(), from = 40, to = 41, keyring = undefined } = {}) {
  const store = await openStore(place);
  const register = await Register.open(
    store,
    place.dataDir,
    keyring ?? new Keyring({ file: join(place.dataDir, 'secrets.key') }),
  );
  endings.push(() => register.close().then(() => store.close()));
  await register.setKeepers([{ id: 'keeper', name: 'Example authority', eniRanges: [{ from, to }] }]);
  return {
    register,
    place,
    store,
    assign: (particulars, { idempotencyKey = undefined, caller = REGISTRAR, ...more } = {}) =>
      register.assign({ ...assignmentSchema.parse({ particulars, ...more }), caller, idempotencyKey }),
    load: (content: string | Uint8Array, options = {}) =>
      register.import(
        REGISTRAR,
        { name: 'list', content: Buffer.from(content) },
        { dryRun: false, ...options },
      ),
    find: async (search) =>
      (await register.search(REGISTRAR, searchSchema.parse(search))).items.map(({ eni }) => eni),
    link: (connector, ranges = ['020-039']) =>
      register.putAuthority({
        id: 'linked',
        ...authoritySchema.parse({ name: 'Linked authority', ranges, connector }),
      }),
    status: async () =>
      (await register.authorities(REGISTRAR, true)).find(({ id }) => id === 'linked').status,
  };
}

type Handler = (request: IncomingMessage & { body: string }, response: ServerResponse) => unknown;

/** A server on loopback. What the handler returns is sent as JSON; it may also answer by itself. */
export async function localServer(handler: Handler) {
  const local = {
    url: '',
    requests: [],
    handler,
    stop: () => (server.closeAllConnections(), server.close()),
  };
  const server = createServer(async (incoming, response) => {
    const request = Object.assign(incoming, { body: await text(incoming) });
    local.requests.push(request);
    const answer = await local.handler(request, response);
    if (answer !== undefined && answer !== response) response.end(JSON.stringify(answer));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  local.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  endings.push(local.stop);
  return local;
}

/** Moves the clock on, and lets it run from there. */
export function later(ms: number) {
  jest.useFakeTimers({ now: Date.now() + ms, advanceTimers: true, doNotFake: NOT_FAKED });
  endings.push(() => jest.useRealTimers());
}

const NOT_FAKED = [
  'nextTick',
  'performance',
  'queueMicrotask',
  'hrtime',
  'setImmediate',
  'clearImmediate',
  'setInterval',
  'clearInterval',
  'setTimeout',
  'clearTimeout',
] as const;
