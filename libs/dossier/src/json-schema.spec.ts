import Ajv from 'ajv/dist/2020';
import { dossierJsonSchema } from './json-schema';
import { dossierFields } from './shape';

const validator = (options) =>
  new Ajv({ strict: false, validateFormats: false }).compile(dossierJsonSchema(options));
const [asWritten, asPlain] = [validator({}), validator({ plain: true })];
const BARE = { format: 1, vessel: { name: 'A', type: 'tug' }, navigation: { zones: ['2'] } };
const signed = { by: 'Surveyor', date: '2025-01-15', evidence: 'Survey' };

test.each([
  [{ attestations: { '15-13.2': signed, '15-13.3': [signed] } }, true, true],
  [{ loading: { tanks: 'tanks.csv' } }, true, false],
  [
    {
      loading: {
        tanks: [
          { name: 'A', content: 'fuel' },
          { file: 'b.xlsx', sheet: 'Tanks' },
        ],
      },
    },
    true,
    false,
  ],
  [{ attestations: ['a.xlsx', { '15-13.2': signed }] }, true, false],
  [{ hull: { box: { length: null, breadth: null, depth: null } }, attestations: null }, true, false],
  [{ navigation: { zones: [2] }, $schema: 'dossier.schema.json' }, true, false],
  [{ vessel: { name: null, type: 'tug' } }, false, false],
  [{ vessel: { ...BARE.vessel, draft: 2 } }, false, false],
  [{ vessel: { ...BARE.vessel, draught: -2 } }, false, false],
  [{ loading: { tanks: [{ name: 'A' }] } }, false, false],
])('%j is valid as written: %s; as plain data: %s', (part, written, plain) => {
  expect([asWritten({ ...BARE, ...part }), asPlain({ ...BARE, ...part })]).toEqual([written, plain]);
});

it('gives units, also in the description that editors show', () => {
  const { draught } = dossierJsonSchema().properties.vessel.properties;
  expect(draught).toMatchObject({ unit: 'm', description: expect.stringMatching(/draught.* \(m\)$/) });
});

it('has a description for every field', () => {
  expect([...dossierFields()].filter(([, { description }]) => !description).map(([path]) => path)).toEqual(
    [],
  );
});
