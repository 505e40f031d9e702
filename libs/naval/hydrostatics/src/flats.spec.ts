import fc from 'fast-check';
import { attitudeOf, facetsOf, immersionByClipping, partInside, Solid, UPRIGHT } from '.';
import { circle, prism, rectangle, steps, together, tunnelHull, wigley } from '../test/hulls';
import { withPlainFlats } from './flats';

const panelledBox = (y = [-2, 2]) => prism(rectangle(y, [0, 3]), steps(0, 20, 50));
const countOf = (facets) => withPlainFlats(facets).length / 9;

it('needs two triangles for each face of a box, however it was panelled or cut', () => {
  const box = Solid.of(panelledBox());
  expect(countOf(box.facets)).toBe(12);
  expect(countOf(partInside(box, [{ x: [3.1, 17.7], y: [-1, 0.3], z: [0.2, 9] }]).facets)).toBe(12);
});

it('needs two triangles for each strake of a parallel body', () =>
  expect(countOf(facetsOf(prism(circle(2, 2, 24), steps(0, 20, 40))))).toBe(2 * 24 + 2 * 22));

it('keeps a dent of a thousandth of a millimetre', () => {
  const mesh = panelledBox();
  mesh.positions[3 * (4 * 25) + 2] += 1e-6;
  const lost = 20 * 4 - Solid.of(mesh).immersion(UPRIGHT, 1).volume;
  // The corner belongs to three triangles of the bottom, each of 0.8 m².
  expect(lost).toBeCloseTo((3 * 0.8 * 1e-6) / 3, 11);
});

it.each([
  ['a hollow section', () => Solid.of(tunnelHull())],
  ['two shells that touch along a face', () => Solid.of(together(panelledBox(), panelledBox([2, 5])))],
  ['a curved hull with a flat deck', () => Solid.of(wigley(8))],
  ['a space round a corner', () => partInside(Solid.of(tunnelHull()), [{ x: [1, 9] }, { y: [1, 3.5] }])],
])('leaves the integrals of %s as they were', (_, build) => {
  const { facets, centroid } = build();
  const plain = withPlainFlats(facets);
  expect(plain.length).toBeLessThan(facets.length);
  const within = (limit) => fc.integer({ min: -999, max: 999 }).map((n) => ((n + 0.37) / 1000) * limit);
  fc.assert(
    fc.property(within(Math.PI), within(0.3), within(2), (heel, trim, rise) => {
      const attitude = attitudeOf(heel, trim);
      const level = attitude.up.reduce((sum, part, k) => sum + part * centroid[k], rise);
      const [before, after] = [facets, plain].map((each) => immersionByClipping(each, attitude, level));
      for (const key of Object.keys(before)) expect(after[key]).toBeCloseTo(before[key], 6);
    }),
    { seed: 1, numRuns: 25 },
  );
});
