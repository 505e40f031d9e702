import { walk } from '@riverworthy/dossier';
import { assessWith } from '@riverworthy/rulebook/testing';
import fc from 'fast-check';
import { passengerVessel, riverSeaCargoVessel } from '../test/vessels';
import { shipSystems } from '.';

const VESSELS = [
  ['passenger vessel', passengerVessel],
  ['river-sea cargo vessel', riverSeaCargoVessel],
];

const keyOf = ({ provision, subject, quantity }) => [provision, subject, quantity].join('|');
const passes = async (dossier) =>
  (await assessWith(shipSystems, dossier)).findings.filter(({ verdict }) => verdict === 'pass').map(keyOf);

function fieldsOf({ systems, lights }) {
  const fields = [];
  walk({ systems, lights }, (node, keys) => {
    if (Array.isArray(node) || !keys.length) return;
    fields.push(
      ...Object.keys(node)
        .filter((key) => key !== 'name')
        .map((key) => [node, key]),
    );
  });
  return fields;
}

describe.each(VESSELS)('the complete %s', (_, vessel) => {
  it.each(['2011', 'early-draft'])('leaves nothing but attestations in edition %s', async (edition) => {
    const { findings } = await assessWith(shipSystems, vessel, { edition });
    const computed = findings.filter(
      ({ method, verdict }) => method === 'computed' && verdict !== 'not-applicable',
    );
    expect(computed.filter(({ verdict }) => verdict !== 'pass')).toEqual([]);
    expect(computed.length).toBeGreaterThan(100);
    expect(computed.filter(({ working }) => !working?.length)).toEqual([]);
    expect(new Set(findings.map(keyOf)).size).toBe(findings.length);
    const open = findings.flatMap(({ missing = [] }) => missing);
    expect(open.filter((path) => !path.startsWith('attestations.'))).toEqual([]);
  });

  it('gains no pass from losing data, however spoilt it is', async () => {
    const picks = fc.array(fc.nat(), { minLength: 5, maxLength: 25 });
    const property = fc.asyncProperty(picks, picks, async (spoilt, dropped) => {
      const dossier = JSON.parse(JSON.stringify(vessel));
      const fields = fieldsOf(dossier);
      for (const [owner, key] of spoilt.map((pick) => fields[pick % fields.length])) {
        if (typeof owner[key] === 'boolean') owner[key] = !owner[key];
        if (typeof owner[key] === 'number' && key !== 'nominalRangeNm')
          owner[key] = Math.ceil(owner[key] / 2);
      }
      const before = await passes(dossier);
      for (const [owner, key] of dropped.map((pick) => fields[pick % fields.length])) owner[key] = undefined;
      expect(before).toEqual(expect.arrayContaining(await passes(dossier)));
    });
    await fc.assert(property, { seed: 61, numRuns: 20 });
  });
});

it('passes nothing on a bare dossier', async () => {
  expect(await passes({ vessel: { type: 'passenger' }, navigation: { zones: ['RS 2,0'] } })).toEqual([]);
});

it('loses no pass to more equipment', async () => {
  const before = await passes(riverSeaCargoVessel);
  const { systems, lights } = riverSeaCargoVessel;
  const extra = fc.record({
    intensityCd: fc.integer({ min: 1, max: 999 }),
    minimumRange: fc.integer({ min: 1, max: 99 }),
  });
  const property = fc.asyncProperty(extra, async ({ intensityCd, minimumRange }) => {
    const after = await passes({
      ...riverSeaCargoVessel,
      lights: [...lights, { name: 'spare', nominalRangeNm: 2, intensityCd }],
      systems: {
        ...systems,
        sternThruster: true,
        radars: [...systems.radars, { name: 'spare', minimumRange }],
      },
    });
    expect(after).toEqual(expect.arrayContaining(before));
  });
  await fc.assert(property, { seed: 61, numRuns: 5 });
});
