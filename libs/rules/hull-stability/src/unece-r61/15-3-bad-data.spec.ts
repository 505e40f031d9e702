import { parseDossier } from '@riverworthy/dossier';
import { merged } from '@riverworthy/rulebook/testing';
import fc from 'fast-check';
import { PONTOON, assess, lightshipAt, opening, tank } from '../../test/pontoon';

it('never turns a failure into a pass when data are removed', async () => {
  const paths = [
    'vessel.draught',
    'vessel.maxSpeedKmh',
    'vessel.breadth',
    'passengers.crew',
    'passengers.max',
    'hull.openings',
    'hull.windageProfile',
    'hull.hasBulkheadDeck',
    'hull.box',
    'loading.tanks',
    'systems.mainPropulsion',
  ];
  const own = ({ findings }) => findings.filter(({ provision }) => /^15-(3\.[1-6]\b|4\.)/.test(provision));
  const key = ({ provision, subject, quantity }) => `${provision} ${subject} ${quantity}`;
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 30, max: 58 }),
      fc.integer({ min: 10, max: 30 }),
      fc.constantFrom(...paths),
      async (kg, z, path) => {
        const changes = [lightshipAt(kg / 10), opening(4, z / 10)];
        const [part, field] = path.split('.');
        const before = own(await assess(...changes));
        const after = own(await assess(...changes, { [part]: { [field]: undefined } }));
        expect(new Set(before.map(key)).size).toBe(before.length);
        const failed = before.filter(({ verdict }) => verdict === 'fail').map(key);
        expect(after.filter((each) => each.verdict === 'pass' && failed.includes(key(each)))).toEqual([]);
      },
    ),
    { seed: 61, numRuns: 15 },
  );
}, 60_000);

it.each([
  [
    'crosses itself',
    {
      hull: {
        windageProfile: [
          [0, 0],
          [40, 0],
          [0, 4],
          [40, 4],
        ],
      },
    },
  ],
  [
    'crosses itself',
    {
      hull: {
        windageProfile: [
          [0, 0],
          [40, 0],
          [20, 2],
          [0, 4],
          [40, 4],
          [20, 2],
        ],
      },
    },
  ],
  [
    'holds no area',
    {
      hull: {
        windageProfile: [
          [0, 0],
          [20, 0],
          [40, 0],
        ],
      },
    },
  ],
  ['one way only', { loading: { tanks: [tank('fuel', { boxes: [{ x: [0, 1] }] })] } }],
  ['empty or full', { loading: { tanks: [tank('ballast', { fillingPercent: 50 })] } }],
  [
    'not the name of a tank',
    { loading: { heelingTest: { liquids: [{ name: 'fuel', fillingPercent: 5 }] } } },
  ],
])('the schema refuses: %s', (message, change) => {
  expect(() => parseDossier(merged(PONTOON, change))).toThrow(message);
});
