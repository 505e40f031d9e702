import fc from 'fast-check';
import { sharedWorkings } from './shared-working';

const shared = (...workings) =>
  sharedWorkings(workings.map((letters, i) => ({ provision: `15-3.${i}`, steps: [...letters] })));
const printed = (...workings) =>
  shared(...workings).map((lines) => lines.map(({ label, text }) => (label ? `${label} ${text}` : text)));

it('numbers a run where it first stands, and cites it after', () =>
  expect(printed('xabcyz', 'abcde')).toEqual([
    ['x', 'W1 a', 'W2 b', 'W3 c', 'y', 'z'],
    ['Steps W1 to W3, as under 15-3.0', 'd', 'e'],
  ]));

it.each([
  ['a run of two', 'abcde', 'abxyz'],
  ['the last result and the comparison', 'abcd', 'abcd'],
])('prints %s again', (_, first, second) =>
  expect(printed(first, second)).toEqual([[...first], [...second]]),
);

it('loses no step: following the citations gives every working back', () => {
  const working = fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 14 });
  fc.assert(
    fc.property(fc.array(working, { minLength: 6, maxLength: 12 }), (workings) => {
      const lines = shared(...workings);
      const numbered = lines.flat().filter(({ label }) => label);
      const followed = ({ text }) => {
        const [, from, to] = /^Steps W(\d+) to W(\d+)/.exec(text) ?? [];
        return from ? numbered.slice(Number(from) - 1, Number(to)).map((line) => line.text) : text;
      };
      expect(lines.map((some) => some.flatMap(followed))).toEqual(workings);
    }),
    { seed: 61 },
  );
});
