import { dossierFields, parseDossier } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import fc from 'fast-check';
import { HEAD, SIGNED, read } from '../test/read';

const RUNS = { seed: 61, numRuns: Number(process.env.FUZZ_RUNS ?? 150) };
const DOSSIER = `${HEAD}hull:\n  box: &b { length: 50,5, breadth: 8, depth: 3 }\n  hasBulkheadDeck: yes\nloading:\n  lightship:\n    cog: [25,2, 0, 2.5]\n  tanks:\n    - t.csv\nattestations:\n  8-1.2: ${SIGNED}\n`;
const TABLE = 'name;content;x from;x to;boxes\nFuel;fuel;1,5;4;\n"Aft; 2";ballast;;;[{ z: [0, 1] }]\n';

const piece = fc.oneof(
  fc.constantFrom(...'[]{},:;-?&*!|>#"\'\n\t 0.'.split(''), '*b', '<<: ', '---\n', '__proto__', '1e400', '~'),
  fc.string({ unit: 'binary', maxLength: 2 }),
);
const edited = (text) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(6), piece), { maxLength: 3 })
    .map((edits) =>
      edits.reduce((now, [at, cut, put]) => now.slice(0, at) + put + now.slice(at + cut), text),
    );

/** What is accepted is valid as plain data, and reads back the same from JSON. */
async function isReadOrRefused(text, files = {}) {
  const dossier = await read(text, files).catch((error) => {
    if (!(error instanceof InputError)) throw error;
  });
  if (dossier)
    expect(await read(JSON.stringify(dossier))).toEqual(parseDossier(JSON.parse(JSON.stringify(dossier))));
}

test('fuzz: a dossier and its table with edits', async () => {
  expect((await read(DOSSIER, { 't.csv': TABLE })).loading.tanks).toHaveLength(2);
  await fc.assert(
    fc.asyncProperty(edited(DOSSIER), (text) => isReadOrRefused(text, { 't.csv': TABLE })),
    RUNS,
  );
  await fc.assert(
    fc.asyncProperty(edited(TABLE), (table) => isReadOrRefused(DOSSIER, { 't.csv': table })),
    RUNS,
  );
});

test('fuzz: any value in any field', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...dossierFields().keys()),
      fc.jsonValue({ maxDepth: 2 }),
      (path, value) => {
        const field = path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value);
        return isReadOrRefused(
          JSON.stringify({
            format: 1,
            vessel: { name: 'A', type: 'tug' },
            navigation: { zones: ['2'] },
            ...field,
          }),
        );
      },
    ),
    RUNS,
  ));
