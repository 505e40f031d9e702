import { parseDossier } from '@riverworthy/dossier';
import { SIGNED, merged } from '@riverworthy/rulebook/testing';
import { CARGO_BOX, atSea, box, lightship } from '../../test/river-sea';

const block = (z, more = {}) => [{ name: 'Block', x: [20, 60], y: [-4, 4], z, ...more }];
const containers = (z) => ({ riverSea: { containers: block(z, { count: 20, maxGross: 30, tare: 2 }) } });
const ORE = { plans: [{ name: 'Ore', kind: 'full-cargo', cargo: block([1, 2], { mass: 1840 }) }] };
const lacking = (findings) => findings.flatMap(({ missing = [] }) => missing);

// With 0.3 m of freeboard and a GM of 0.5 m, stability vanishes well short of the roll.
it('fails a vessel that rolls to windward past vanishing stability', async () => {
  const low = merged(box('pusher', 60, 12, 3.3, 3), lightship(2214, [30, 0, 5]));
  const { all } = await atSea(low);
  expect(all('20B-3.5.1', { quantity: 'weatherArea' })).toMatchObject([
    { verdict: 'fail', note: expect.stringMatching(/to windward/) },
    { verdict: 'fail' },
  ]);
});

it.each([
  [{ cargo: { deckCargo: { length: 40, height: 3 } } }, true],
  [containers([5, 8]), true],
  [containers([1, 5.5]), false],
])('with %j and onDeck false, cargo is on deck: %s', async (changes, onDeck) => {
  const { all } = await atSea(CARGO_BOX, changes);
  expect(all('20B-3.6.1(ii)').some(({ required }) => required === 0.2)).toBe(onDeck);
  expect(lacking(all('20B-3.6.1(i)')).includes('riverSea.deckCargo')).toBe(onDeck);
});

it('checks the containers that a vessel of any type lists', async () => {
  const { all } = await atSea(CARGO_BOX, merged(containers([1, 4]), { vessel: { type: 'pusher' } }));
  expect(all('20B-3.6.2', { verdict: 'pass' })).toHaveLength(4);
});

it.each([
  [{ riverSea: { ...ORE, cargoSpaces: undefined } }, '20B-3.3.2(i)', 'riverSea.cargoSpaces'],
  [
    { riverSea: { ...ORE, cargoSpaces: [] }, hull: { holds: [{ name: 'Hold', x: [10, 70] }] } },
    '20B-3.3.2(i)',
    'riverSea.cargoSpaces',
  ],
  [{ cargo: { kinds: [] } }, '20B-3.6.1(ii)', 'cargo.kinds'],
])('with %j, %s lacks %s', async (changes, provision, path) =>
  expect(lacking((await atSea(CARGO_BOX, changes)).all(provision))).toContain(path),
);

it.each([
  [40, 5],
  [80, 3.2],
])('a side view %d m long and %d m high is no matter for a decision', async (length, height) => {
  const { windageProfile } = box('tug', length, 10, height, 3).hull;
  const decisions = { '20B-3.5.1': { ...SIGNED, verdict: 'pass' } };
  const { all } = await atSea(CARGO_BOX, { hull: { windageProfile }, decisions });
  expect(all('20B-3.5.1', { quantity: 'weatherArea' })[0]).toMatchObject({
    verdict: 'missing-data',
    missing: ['hull.windageProfile'],
  });
});

it('refuses a plan that names no tank when the dossier is read', () => {
  const dossier = merged(CARGO_BOX, {
    format: 1,
    vessel: { name: 'Test' },
    loading: { tanks: [{ name: 'Ballast', content: 'ballast', x: [20, 60] }] },
    riverSea: { plans: [{ name: 'Light', kind: 'no-cargo', tanks: [{ tank: 'Balast', percent: 50 }] }] },
  });
  expect(() => parseDossier(dossier)).toThrow(/riverSea.plans\[0].tanks\[0].tank.*Did you mean "Ballast"/);
});
