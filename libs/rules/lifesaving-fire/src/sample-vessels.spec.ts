import fc from 'fast-check';
import { walk } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import { SIGNED } from '@riverworthy/rulebook/testing';
import { lifesavingFire } from '.';
import { assess, changed } from '../test/assess';
import { cabinVessel } from '../test/cabin-vessel';
import { dayTripVessel } from '../test/day-trip-vessel';

const VESSELS = [
  ['day-trip vessel', dayTripVessel],
  ['cabin vessel', cabinVessel],
];
const isOpen = ({ verdict }) => verdict !== 'pass' && verdict !== 'not-applicable';

describe.each(VESSELS)('the sample %s', (_, vessel) => {
  it('meets every computed limit', async () => {
    const computed = (await assess(vessel)).findings.filter(({ method }) => method === 'computed');
    expect(computed.filter(isOpen)).toEqual([]);
    expect(computed.filter(({ verdict }) => verdict === 'pass').length).toBeGreaterThan(100);
  });

  it('has nothing left open once every paragraph is attested', async () => {
    const paragraphs = lifesavingFire.rules.map(({ provision }) => [provision.replace(/\(.*/, ''), SIGNED]);
    const { findings } = await assess(vessel, { attestations: Object.fromEntries(paragraphs) });
    expect(findings.filter(isOpen)).toEqual([]);
  });
});

it('finds nothing to ask of an inland cargo vessel', async () => {
  const { findings, annexes, entries } = await assess({});
  expect([...findings.filter(({ verdict }) => verdict !== 'not-applicable'), ...annexes, ...entries]).toEqual(
    [],
  );
});

it('passes nothing on a passenger vessel of which nothing is known', async () => {
  const { findings } = await assess({ vessel: { type: 'passenger' } });
  const decided = findings.filter(({ verdict, missing }) => verdict !== 'not-applicable' && !missing);
  expect(decided).toEqual([]);
});

/** Every field of a dossier, as its owner and key. */
function fieldsOf(dossier) {
  const fields = [];
  walk(dossier, (node) => {
    if (!Array.isArray(node)) fields.push(...Object.keys(node).map((key) => [node, key]));
  });
  return fields.filter(([, key]) => key !== 'type' && key !== 'vessel');
}

/** A sample vessel with some of its numbers scaled and some of its flags turned, so that findings fail. */
const spoiled = fc
  .tuple(
    fc.constantFrom(dayTripVessel, cabinVessel),
    fc.array(fc.tuple(fc.nat(), fc.constantFrom(0.5, 2)), { minLength: 60, maxLength: 120 }),
  )
  .map(([vessel, edits]) => {
    const copy = changed(vessel);
    const fields = fieldsOf(copy).filter(([, key]) => key !== 'handrails');
    for (const [pick, factor] of edits) {
      const [owner, key] = fields[pick % fields.length];
      const value = owner[key];
      if (typeof value === 'boolean' && key !== 'bothWays') owner[key] = !value;
      if (typeof value === 'number')
        owner[key] = Number.isInteger(value) ? Math.ceil(value * factor) : value * factor;
    }
    return copy;
  });

const keys = ({ findings }, test) =>
  findings.filter(test).map((f) => [f.provision, f.subject, f.quantity].join());
const passes = ({ verdict }) => verdict === 'pass';

it('never passes a finding because data were taken away', () =>
  fc.assert(
    fc.asyncProperty(spoiled, fc.array(fc.nat(), { minLength: 1, maxLength: 12 }), async (vessel, picks) => {
      const less = changed(vessel);
      const fields = fieldsOf(less).filter(
        ([, key]) => !['name', 'kind', 'from', 'to', 'bothWays'].includes(key),
      );
      for (const [owner, key] of picks.map((pick) => fields[pick % fields.length])) owner[key] = undefined;
      const after = await assess(less).catch((error) => {
        // Taking a list away can leave a name that refers to nothing.
        fc.pre(!(error instanceof InputError));
        throw error;
      });
      const open = keys(await assess(vessel), isOpen);
      expect(keys(after, passes).filter((key) => open.includes(key))).toEqual([]);
    }),
    { seed: 61, numRuns: 80 },
  ));

const EQUIPMENT =
  /jackets$|^lifebuoysWith|^(area|cabin)?extinguishers$|^collective|^bilgePumps|Hoods$|Sets$|Outfits$/i;

it('never fails a finding because equipment was added', () =>
  fc.assert(
    fc.asyncProperty(spoiled, fc.integer({ min: 1, max: 90 }), async (vessel, extra) => {
      const more = changed(vessel, {
        'fire.hydrants.+': { name: 'added', x: extra / 3, hoseLength: 20, pressureKpa: 300 },
        'accommodation.musterAreas.+': { name: 'added', room: 'sun deck', area: 10 + extra },
        'accommodation.rooms.sun deck.lifebuoysPort.+': 17 + extra / 10,
      });
      for (const [owner, key] of fieldsOf(more)) if (EQUIPMENT.test(key)) owner[key] += extra;
      const passed = keys(await assess(vessel), passes);
      expect(keys(await assess(more), isOpen).filter((key) => passed.includes(key))).toEqual([]);
    }),
    { seed: 61, numRuns: 40 },
  ));
