import { gzipSync } from 'node:zlib';
import { InputError } from '@riverworthy/input';
import fc from 'fast-check';
import { GHS, GRID, OBJ, POINTS } from '../test/samples';
import { asciiStl, binaryStl, box, readFile } from '../test/shapes';

const RUNS = Number(process.env['FUZZ_RUNS'] ?? 150);
const WORDS = [
  '',
  '0',
  '-1',
  '2',
  '7.5',
  '40',
  '1e-320',
  '1e308',
  '99999999999',
  'NaN',
  '\n',
  ',',
  ' ',
  '\\',
  '/',
  '*',
  '\0',
  '"',
  'x',
  'mm',
  'f',
];

/** Each edit works on words, on lines or on bytes. */
const edits = fc.array(fc.tuple(fc.nat(5), fc.nat(9999), fc.nat(9999)), { minLength: 1, maxLength: 4 });

function edited(text, [kind, at, other]) {
  const parts = text.split([/(-?[\d.]+)/, /(-?[\d.]+)/, /(?<=\n)/, /(?<=\n)/, '', ''][kind]);
  const [i, j] = [at, other].map((index) => (kind < 2 ? index | 1 : index) % parts.length);
  const replacements = [
    WORDS[other % WORDS.length],
    parts[j],
    '',
    parts[j],
    String.fromCharCode(other % 256),
    '',
  ];
  return parts.toSpliced(i, 1, replacements[kind]).join('');
}

describe('a damaged file gives a closed solid or a refusal, and never a fault', () => {
  it.each([
    ['ascii.stl', asciiStl([...box(), ...box({ x: [30, 45], y: [-1, 1], z: [1, 4] })])],
    ['binary.stl', binaryStl(box({ cuts: [2, 1, 1] }))],
    ['hull.stl.gz', gzipSync(binaryStl(box()))],
    ['hull.obj', OBJ],
    ['hull.gf', GHS],
    ['grid.csv', GRID],
    ['points.csv', POINTS],
  ])(
    '%s',
    async (name, sample) => {
      const property = fc.asyncProperty(edits, async (some) => {
        const content = Buffer.from(some.reduce(edited, Buffer.from(sample).toString('latin1')), 'latin1');
        const result = await readFile(name, content).catch((error) =>
          error instanceof InputError ? error : Promise.reject(error),
        );
        if (result instanceof InputError) return expect(result.problems[0].file).toBe(name);
        expect(result.volume).toBeGreaterThan(0);
        expect(result.mesh.positions.every(Number.isFinite)).toBe(true);
      });
      await fc.assert(property, { seed: 61, numRuns: RUNS });
    },
    600_000,
  );
});
