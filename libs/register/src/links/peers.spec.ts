import { REGISTRAR, SECRET, VIEWER, hull, later, localServer, openRegister } from '../../test/setting';
import { HIDDEN } from '../api';
import { seal, unseal } from './signing';

const deskOf =
  ({ register }) =>
  async ({ url, body }, response) =>
    register.answerPeer(url.split('/').pop(), JSON.parse(body).message).then(
      (message) => ({ message }),
      () => response.writeHead(401).end(),
    );

/** The German side keeps 040–041 and the Dutch side 023. Only what a test asks for is fetched. */
async function linkedPair(germanSettings = {}) {
  const [german, dutch] = [await openRegister(), await openRegister({ from: 23, to: 23 })];
  const [germanDesk, dutchDesk] = [await localServer(deskOf(german)), await localServer(deskOf(dutch))];
  const common = { type: 'riverworthy', secret: SECRET, syncMinutes: 0 };
  await german.link({ ...common, url: dutchDesk.url, ...germanSettings }, ['023']);
  await dutch.link({ ...common, url: germanDesk.url }, ['040-041']);
  return { german, dutch, germanDesk, dutchDesk };
}

it.each([false, true])(
  'answers a look-up, with the operator only by agreement (%s)',
  async (shareOperator) => {
    const { german, dutch } = await linkedPair({ shareOperator });
    const { eni } = await german.assign(hull('Alba', { operator: 'Private' }));
    expect((await dutch.register.vessel(REGISTRAR, eni)).particulars.operator).toBe(
      shareOperator ? 'Private' : undefined,
    );
    expect(await dutch.register.lookUp('04000002')).toMatchObject({ state: 'not-found' });
  },
);

it('erases the former operators of a copy when its register erases one, and keeps the present one', async () => {
  const { german, dutch } = await linkedPair({ shareOperator: true });
  const { eni } = await german.assign(hull('Alba', { operator: 'Anna Example' }));
  await german.register.attend();
  await german.register.amend(REGISTRAR, eni, { changes: { operator: 'Example Shipping' } });
  await german.register.attend();
  const copy = async () => JSON.stringify(await dutch.register.history(REGISTRAR, eni));
  expect(await copy()).toContain('Anna Example');
  await german.register.erase(REGISTRAR, { operator: 'Anna Example', dryRun: false });
  await german.register.attend();
  expect(await copy()).not.toContain('Anna');
  expect((await dutch.register.vessel(REGISTRAR, eni)).particulars.operator).toBe('Example Shipping');
  const erased = await copy();
  await dutch.register.sync('linked');
  expect(await copy()).toBe(erased);
});

it('delivers after an outage and a restart, and then no more', async () => {
  const { german, dutch, dutchDesk } = await linkedPair();
  dutchDesk.handler = (_, response) => response.writeHead(503).end();
  const { eni } = await german.assign(hull('Alba'));
  await german.register.attend();
  await german.register.amend(REGISTRAR, eni, { changes: { name: 'Berta' } });
  expect(await german.status()).toMatchObject({
    outbox: { waiting: 2 },
    lastError: 'it answered with status 503',
  });

  dutchDesk.handler = deskOf(dutch);
  later(2000);
  const restarted = await openRegister({ place: german.place });
  await restarted.register.attend();
  await restarted.register.attend();
  expect(await dutch.find({ name: 'alba' })).toEqual([eni]);
  expect(await restarted.status()).toEqual({ outbox: { waiting: 0, deliveredAt: expect.any(String) } });
  expect(dutchDesk.requests).toHaveLength(2);
  expect((await dutch.register.changes(REGISTRAR)).vessels).toEqual([]);
});

it('counts nothing as delivered without a signed answer', async () => {
  const { german, dutchDesk } = await linkedPair();
  dutchDesk.handler = ({ body }) => JSON.parse(body);
  await german.assign(hull('Alba'));
  await german.register.attend();
  expect(await german.status()).toMatchObject({
    outbox: { waiting: 1 },
    lastError: expect.stringMatching(/not signed/),
  });
});

it('lets a peer catch up from the feed, and go on from where it stopped', async () => {
  const { german, dutch } = await linkedPair();
  await german.load(
    ['eni,name', ...Array.from({ length: 600 }, (_, i) => `${4000001 + i},Barge ${i}`)].join('\n'),
  );
  expect((await dutch.register.sync('linked')).sync).toMatchObject({ received: 600 });
  await german.register.amend(REGISTRAR, '04000600', { changes: { draught: 2 } });
  expect((await dutch.register.sync('linked')).sync).toMatchObject({ received: 1 });
  expect((await dutch.register.history(REGISTRAR, '04000600')).at(-1)).toMatchObject({
    ...{ by: 'Linked authority', action: 'received', changes: [{ field: 'draught', to: 2 }] },
  });
});

describe('a notice', () => {
  const peer = { secret: SECRET, installation: 'peer' };
  const vessel = (eni: string, name: string, revision = 1) => ({
    eni,
    revision,
    particulars: { name },
    formerNames: [],
  });
  const notice = async (vessels, signer = peer, subject = 'notices') =>
    (await seal(signer, subject, { vessels })).message;

  it("writes only within the sender's range, and never an older revision", async () => {
    const { german } = await linkedPair();
    await german.assign(hull('Alba'));
    const vessels = [
      vessel('04000001', 'Taken'),
      vessel('06000001', 'Belgian'),
      vessel('02300001', 'Newer', 2),
    ];
    const answer = await unseal(peer, await german.register.answerPeer('notices', await notice(vessels)));
    expect(answer.body.refused.map(({ eni }) => eni)).toEqual(['04000001', '06000001']);
    await german.register.answerPeer('notices', await notice([vessel('02300001', 'Older')]));
    const { items } = await german.register.search(REGISTRAR, { limit: 9 });
    expect(items.map(({ particulars }) => particulars.name)).toEqual(['Newer', 'Alba']);
  });

  it('is refused under another secret, for another operation, or late', async () => {
    const { german } = await linkedPair();
    const vessels = [vessel('02300001', 'Alba')];
    const [sound, other] = [await notice(vessels), await notice([])];
    const altered = sound.replace(/[^.]+$/, other.split('.')[2]);
    const refuse = (message) =>
      expect(german.register.answerPeer('notices', message)).rejects.toMatchObject({ code: 'bad-signature' });
    for (const message of [
      '',
      altered,
      await notice(vessels, { ...peer, secret: `${SECRET}2` }),
      await notice(vessels, peer, 'changes'),
    ])
      await refuse(message);
    later(601_000);
    await refuse(sound);
    expect(await german.find({})).toEqual([]);
  });
});

describe('the directory', () => {
  it('hides secrets, and keeps them when an entry is sent back', async () => {
    const { german, dutch } = await linkedPair();
    expect((await german.register.authorities(VIEWER, false)).map(({ connector }) => connector)).toEqual([
      { type: 'riverworthy' },
      { type: 'local' },
    ]);
    const [{ connector }] = await german.register.authorities(REGISTRAR, true);
    expect(connector.secret).toBe(HIDDEN);
    await german.link({ ...connector, timeoutSeconds: 9 }, ['023']);
    expect(await german.register.lookUp((await dutch.assign(hull('Alba'))).eni)).toMatchObject({
      state: 'found',
    });
  });

  it('gives a code to one authority', async () =>
    expect((await openRegister()).link(undefined, ['030-040'])).rejects.toThrow(
      'The code 040 belongs to "keeper"',
    ));

  it('no longer vouches for a copy once its link is gone', async () => {
    const { german, dutch } = await linkedPair();
    const { eni } = await dutch.assign(hull('Alba'));
    await german.register.lookUp(eni);
    await german.register.removeAuthority('linked');
    expect(await german.register.lookUp(eni)).toMatchObject({ state: 'unreachable', record: { eni } });
  });
});
