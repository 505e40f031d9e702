import { damageCasesOf, floodableSpacesOf } from '@riverworthy/damage';
import { partInside, Solid } from '@riverworthy/hydrostatics';
import { loft, rectangle } from '@riverworthy/hydrostatics/testing';
import fc from 'fast-check';
import {
  B,
  between,
  boxFile,
  boxContext,
  boxSubdivision,
  COMPARTMENTS,
  D,
  L,
  replacing,
} from '../../test/damage';
import { extentOf, permeabilitiesOf } from './15-3.9-damage-extents';

const casesIn = (subdivision, statuses) =>
  damageCasesOf(
    subdivision,
    1.2,
    statuses.map((status) => extentOf(boxContext(), status)),
  );

const casesOf = async (compartments, statuses, { tanks = [], files = {} } = {}) =>
  casesIn(await boxSubdivision({ hull: { compartments }, loading: { tanks } }, files), statuses);

/** Each section is its x and its [y, z] corners. */
function casesOnHull(sections, compartments, statuses) {
  const hull = Solid.of(loft(sections.map(([x, corners]) => corners.map(([y, z]) => [x, y, z]))));
  const spaces = compartments.map(({ name, ...box }) => [
    name,
    { name, boxes: [box], solid: partInside(hull, [box]) },
  ]);
  const model = { hull: { solid: hull }, compartments: new Map(spaces), tanks: new Map() };
  return casesIn(
    { model, spaces: floodableSpacesOf(model, compartments, permeabilitiesOf(boxContext())) },
    statuses,
  );
}

const names = (cases) => cases.map(({ name, doubtful }) => name + (doubtful ? '?' : ''));
const reachedFrom =
  (side) =>
  ({ ways }) =>
    ways.some(({ face }) => face === side);
const tank = (name, box) => ({ name, content: 'fuel', density: 0.85, ...box });

describe('transverse bulkheads, with damage 5 m and 2.5 m long', () => {
  it.each([
    [1, 5.01, ['C1', 'C2', 'C3']],
    [1, 5, ['C1', 'C1 + C2', 'C2', 'C2 + C3', 'C3']],
    [1, 4.99, ['C1', 'C1 + C2', 'C1 + C2 + C3?', 'C2', 'C2 + C3', 'C3']],
    [2, 2.5, ['C1', 'C1 + C2', 'C2', 'C2 + C3', 'C3']],
    [2, 2.49, ['C1', 'C1 + C2', 'C1 + C2 + C3', 'C2', 'C2 + C3', 'C3']],
  ])('%d-compartment status, %d m apart', async (status, gap, expected) =>
    expect(names(await casesOf(between(0, 20, 20 + gap, 50), [status]))).toEqual(expected),
  );

  it('counts a bulkhead near the end of the hull', async () =>
    expect(names(await casesOf(between(0, 2, 47, 50), [1]))).toEqual(['C1', 'C2', 'C3']));

  it('runs short compartments together until they are longer than the damage', async () =>
    expect(names(await casesOf(between(0, 20, 22, 24, 26, 50), [1]))).toEqual(
      expect.arrayContaining(['C1 + C2 + C3', 'C2 + C3 + C4', 'C3 + C4 + C5', 'C1 + C2 + C3 + C4?']),
    ));

  it('passes no whole bulkhead where the bilge is drawn in', () => {
    const sections = [0, 23, 25, 27, 50].map((x) => {
      const flat = x === 25 ? 0.1 : 5;
      return [
        x,
        [
          [-flat, 0],
          [flat, 0],
          [5, 1.2],
          [5, D],
          [-5, D],
          [-5, 1.2],
        ],
      ];
    });
    const rooms = between(0, 25, 50).flatMap(({ name, x }) => [
      { name, x, z: [0.05, D] },
      { name: `Under ${name}`, x, z: [0, 0.05] },
    ]);
    const reached = names(casesOnHull(sections, rooms, [1])).map((name) => [...new Set(name.match(/C\d/g))]);
    expect(new Set(reached.map(String))).toEqual(new Set(['C1', 'C2']));
  });

  it('floods both sides of a stepped bulkhead', async () => {
    const stepped = [
      { name: 'A', boxes: [{ x: [0, 20] }, { x: [20, 27], z: [2, 4] }] },
      { name: 'B', boxes: [{ x: [27, 50] }, { x: [20, 27], z: [0, 2] }] },
    ];
    expect(names(await casesOf(stepped, [1]))).toEqual(['A', 'A + B', 'B']);
  });
});

describe('longitudinal bulkheads', () => {
  const winged = (width) => [
    { name: 'P', y: [5 - width, 5] },
    { name: 'M', y: [width - 5, 5 - width] },
    { name: 'S', y: [-5, width - 5] },
  ];
  const bySide = (cases) => names(cases.filter(reachedFrom('port')));

  it.each([
    [1, 3.34, ['P']],
    [1, 3.33, ['P', 'P + M', 'P + M + S']],
    [2, 0.6, ['P']],
    [2, 0.58, ['P', 'P + M']],
  ])('%d-compartment status, %d m from the shell', async (status, width, expected) =>
    expect(bySide(await casesOf(winged(width), [status]))).toEqual(expected),
  );

  it('measures from the shell where the hull narrows', () => {
    const sections = [
      [0, 5],
      [40, 5],
      [50, 3],
    ].map(([x, half]) => [x, rectangle([-half, half], [0, D])]);
    const halves = [
      [0, 40],
      [40, 50],
    ].flatMap((x, i) => [
      { name: `P${i}`, x, y: [0, 9] },
      { name: `S${i}`, x, y: [-9, 0] },
    ]);
    expect(bySide(casesOnHull(sections, halves, [1]))).toEqual(['P0', 'P1', 'P1 + S1']);
  });

  it('lets water round a bulkhead that ends at one that does not count', async () => {
    const compartments = [
      { name: 'P', y: [4, 5] },
      { name: 'A', x: [0, 25], y: [-4, 4] },
      { name: 'B', x: [25, 50], y: [-4, 4] },
      { name: 'S', y: [-5, -4] },
    ];
    expect(names(await casesOf(compartments, [1]))).toEqual(
      expect.arrayContaining(['P + A', 'P + A + B?', 'A + B + S?', 'P + A + B + S']),
    );
  });

  it.each([
    [3.33, true],
    [3.34, false],
  ])('with wings %d m wide, floods all of them along the room: %s', async (width, floods) => {
    const wings = between(0, 10, 20, 50).map((each) => ({ ...each, y: [5 - width, 5] }));
    const cases = await casesOf([...wings, { name: 'M', y: [-5, 5 - width] }], [1]);
    expect(names(cases).includes('C1 + C2 + C3 + M?')).toBe(floods);
  });
});

describe('bottom damage beside a keel', () => {
  const byBottom = (keel, bottom, compartments) => {
    const half = [
      [0.1, keel],
      [0.1, bottom],
      [5, bottom],
      [5, D],
    ];
    const corners = [...half, ...half.toReversed().map(([y, z]) => [-y, z])];
    const sections = [0, L].map((x) => [x, corners]);
    const cases = casesOnHull(sections, compartments, [2]);
    return names(cases.filter(reachedFrom('bottom')));
  };

  it.each([
    [0.58, ['Room + Bottom', 'Bottom']],
    [0.6, ['Bottom']],
  ])('rises from the baseline, under a double bottom of %d m', (height, expected) => {
    const compartments = [
      { name: 'Room', z: [height, D] },
      { name: 'Bottom', z: [-1, height] },
    ];
    expect(byBottom(-0.3, 0, compartments)).toEqual(expected);
  });

  it('opens a room on the bottom plating, however deep the skeg', () => {
    const compartments = [
      { name: 'P', y: [1, 5] },
      { name: 'M', y: [-5, 1] },
    ];
    expect(byBottom(0, 0.8, compartments)).toEqual(['P', 'P + M', 'M']);
  });
});

describe('double bottoms and tanks', () => {
  it.each([
    [0.6, ['Bottom']],
    [0.58, ['Room + Bottom', 'Bottom']],
  ])('bottom damage under a double bottom of %d m', async (height, expected) => {
    const cases = await casesOf(
      [
        { name: 'Room', z: [height, 4] },
        { name: 'Bottom', z: [0, height] },
      ],
      [2],
    );
    expect(names(cases.filter(reachedFrom('bottom')))).toEqual(expected);
  });

  it('leaves a tank whole that no damage reaches', async () => {
    const tanks = [tank('T', { x: [23, 25], y: [-1, 1], z: [1, 2] })];
    expect(names(await casesOf(COMPARTMENTS, [1, 2], { tanks })).join()).not.toContain('T');
  });

  it('does not lose a main bulkhead to a small tank beside it', async () => {
    const tanks = [tank('T', { x: [22, 23], y: [4, 5], z: [0, 2] })];
    expect(names(await casesOf(COMPARTMENTS, [1], { tanks }))).toEqual([
      'C1',
      'C2',
      'C3',
      'C4',
      'C4 + T',
      'C5',
      'C6',
      'C7',
      'T',
    ]);
  });

  it('treats a mesh as it does the same box', async () => {
    const [room, inlay] = [
      { x: [22, 28], y: [-5, 5], z: [0, 4] },
      { x: [23, 25], y: [3, 5], z: [0, 2] },
    ];
    const files = { 'room.obj': boxFile(room), 'tank.obj': boxFile(inlay) };
    const meshes = await casesOf(replacing('C4', { x: undefined, file: 'room.obj' }), [1, 2], {
      tanks: [tank('T', { file: 'tank.obj' })],
      files,
    });
    expect(meshes).toEqual(await casesOf(COMPARTMENTS, [1, 2], { tanks: [tank('T', inlay)] }));
  });
});

describe('against a damage box slid through the vessel', () => {
  // Every plate lies on these lines, so one point stands for each block between them.
  const XS = Array.from({ length: L + 1 }, (_, x) => x);
  const YS = [-5, -4.5, -4, -1, 0, 1, 4, 4.5, 5];
  const ZS = [0, 0.5, 1, 2, 4];
  const blocksOf = (lines) => lines.slice(1).map((to, i) => [lines[i], to]);

  /** Every run of blocks that a length can touch. */
  const runsOf = (lines, longest) =>
    blocksOf(lines).flatMap((first, i, all) =>
      all
        .slice(i)
        .flatMap((last, more) => (last[0] - first[1] < longest ? [all.slice(i, i + more + 1)] : [])),
    );
  const inFrom = (blocks, depth) =>
    blocks.flatMap((block, i) => (Math.abs(block[0] - blocks[0][0]) < depth ? [blocks.slice(0, i + 1)] : []));

  function slid(spaces, { length, depth, within = [] }) {
    const has = (range, [from, to]) => !range || (range[0] < (from + to) / 2 && (from + to) / 2 < range[1]);
    const roomAt = (x, y, z) =>
      spaces.findLastIndex((each) => has(each.x, x) && has(each.y, y) && has(each.z, z));
    const fromPort = blocksOf(YS.toReversed());
    const sections = [
      ...[blocksOf(YS), fromPort].flatMap((side) =>
        inFrom(side, depth).flatMap((ys) => runsOf(ZS, Infinity).map((zs) => [ys, zs])),
      ),
      ...runsOf(YS, B / 5 + 0.001).flatMap((ys) => inFrom(blocksOf(ZS), 0.59).map((zs) => [ys, zs])),
    ];
    const found = new Set();
    for (const xs of runsOf(XS, length).filter(
      (run) => !within.some((x) => run[0][0] < x && x < run.at(-1)[1]),
    ))
      for (const [ys, zs] of sections) {
        const hit = new Set(xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => roomAt(x, y, z)))));
        found.add([...hit].sort((a, b) => a - b).join());
      }
    return [...found].sort();
  }

  const range = (lines) =>
    fc.shuffledSubarray(lines, { minLength: 2, maxLength: 2 }).map((two) => two.sort((a, b) => a - b));
  const layouts = (bulkheads) =>
    fc
      .record({
        bulkheads,
        inners: fc.array(fc.tuple(fc.constantFrom(0, 0.5, 1), fc.constantFrom(-4, 0, 1, 4.5, 5)), {
          minLength: 9,
          maxLength: 9,
        }),
        tank: fc.record({ x: range(XS), y: range(YS), z: range(ZS) }),
      })
      .map(({ bulkheads: at, inners, tank: box }) => ({
        at,
        tanks: [tank('T', box)],
        compartments: between(0, ...at, L)
          .flatMap(({ name, x }, i) => {
            const [floor, wall] = inners[i];
            return [
              { name: `${name}B`, x, y: [-5, 5], z: [0, floor] },
              { name: `${name}S`, x, y: [-5, wall], z: [floor, 4] },
              { name: `${name}P`, x, y: [wall, 5], z: [floor, 4] },
            ];
          })
          .filter(({ y, z }) => y[0] < y[1] && z[0] < z[1]),
      }));
  const setsOf = (cases) => cases.map(({ spaces }) => spaces.join()).sort();

  it('gives the very same cases of 2-compartment status', () =>
    fc.assert(
      fc.asyncProperty(
        layouts(fc.subarray([3, 10, 12, 13, 25, 28, 40, 49])),
        async ({ compartments, tanks }) =>
          expect(setsOf(await casesOf(compartments, [2], { tanks }))).toEqual(
            slid([...compartments, ...tanks], { length: 2.5, depth: 0.59 }),
          ),
      ),
      { seed: 15, numRuns: 10 },
    ));

  it('leaves out no case of 1-compartment status, and passes no bulkhead that counts', () =>
    fc.assert(
      fc.asyncProperty(layouts(fc.subarray([3, 10, 16, 25, 40, 48])), async ({ at, compartments, tanks }) => {
        const cases = await casesOf(compartments, [1], { tanks });
        const expected = slid([...compartments, ...tanks], { length: 5, depth: B / 3, within: at });
        expect(setsOf(cases)).toEqual(expect.arrayContaining(expected));
        for (const { name } of cases) expect(new Set(name.match(/C\d/g)).size).toBeLessThan(2);
      }),
      { seed: 39, numRuns: 5 },
    ));
});
