import { Solid, uprightHydrostatics } from '@riverworthy/hydrostatics';
import { rimsOf } from '../src/geometry/edges';
import { readDossierHull, readHull } from '../src/read-hull';

// A shape is a list of triangles, each three points, anticlockwise from outside.

export const fan = (corners) => corners.slice(2).map((corner, i) => [corners[0], corners[i + 1], corner]);
export const reversed = (shape) => shape.map((triangle) => triangle.toReversed());
export const moved = (shape, move) => shape.map((triangle) => triangle.map(move));

/** A parallelogram from a corner along two sides, cut into a grid. */
export function panel(corner, u, v, [m, n] = [1, 1]) {
  const at = (i, j) => corner.map((value, axis) => value + (u[axis] * i) / m + (v[axis] * j) / n);
  return Array.from({ length: m * n }, (_, k) => [k % m, Math.floor(k / m)]).flatMap(([i, j]) =>
    fan([at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)]),
  );
}

/** The six faces of a box, by default the barge of 40 × 8 × 3 m, cut into so many parts along each axis. */
export function faces({ x = [0, 40], y = [-4, 4], z = [0, 3], cuts: [i, j, k] = [1, 1, 1] } = {}) {
  const [l, b, h] = [
    [x[1] - x[0], 0, 0],
    [0, y[1] - y[0], 0],
    [0, 0, z[1] - z[0]],
  ];
  const corner = [x[0], y[0], z[0]];
  return {
    bottom: panel(corner, b, l, [j, i]),
    deck: panel([x[0], y[0], z[1]], l, b, [i, j]),
    starboard: panel(corner, l, h, [i, k]),
    port: panel([x[0], y[1], z[0]], h, l, [k, i]),
    aft: panel(corner, h, b, [k, j]),
    fore: panel([x[1], y[0], z[0]], b, h, [j, k]),
  };
}

export const box = ({ without = [], ...size } = {}) =>
  Object.entries(faces(size)).flatMap(([name, triangles]) => (without.includes(name) ? [] : triangles));

/** A convex section, anticlockwise in y and z, drawn out over 40 m. */
export const prism = (section) => [
  ...fan(section.map(([y, z]) => [40, y, z])),
  ...reversed(fan(section.map(([y, z]) => [0, y, z]))),
  ...section.flatMap(([y, z], i) => {
    const [nextY, nextZ] = section[(i + 1) % section.length];
    return fan([
      [0, y, z],
      [0, nextY, nextZ],
      [40, nextY, nextZ],
      [40, y, z],
    ]);
  }),
];

export const asciiStl = (shape) =>
  `solid hull\n${shape
    .map(
      (triangle) =>
        ` facet normal 0 0 0\n  outer loop\n${triangle.map((point) => `   vertex ${point.join(' ')}\n`).join('')}  endloop\n endfacet\n`,
    )
    .join('')}endsolid hull\n`;

export function binaryStl(shape, header = 'hull') {
  const bytes = Buffer.alloc(84 + 50 * shape.length);
  bytes.write(header);
  bytes.writeUInt32LE(shape.length, 80);
  shape.forEach((triangle, i) =>
    triangle.flat().forEach((value, j) => bytes.writeFloatLE(value, 96 + 50 * i + 4 * j)),
  );
  return bytes;
}

const bytesOf = (content) => (typeof content === 'string' ? Buffer.from(content) : content);

/** What a reading gives, measured by the hydrostatics kernel. Its surface must be closed. */
function measured(hull) {
  expect(rimsOf(hull.mesh)).toEqual([]);
  const solid = Solid.of(hull.mesh);
  return {
    ...hull,
    volume: solid.volume,
    centroid: solid.centroid,
    bounds: solid.bounds,
    kinds: hull.repairs.map(({ kind }) => kind),
    notes: hull.repairs.map(({ message }) => message).join('\n'),
    at: (draught) => uprightHydrostatics(solid, draught),
  };
}

export const readFile = async (name, content, options = {}) =>
  measured(await readHull({ name, content: bytesOf(content) }, options));

export const readShape = (shape, options = {}) => readFile('hull.stl', asciiStl(shape), options);

export const readForVessel = async (shape, vessel, options = {}) =>
  measured(
    await readDossierHull({ vessel, hull: { file: 'hull.stl', ...options } }, async () =>
      bytesOf(asciiStl(shape)),
    ),
  );

/** The barge of 40 × 8 × 3 m, floating at 2 m. */
export function expectBarge(hull, digits = 6) {
  expect(hull.volume).toBeCloseTo(960, digits);
  expect(hull.at(2)).toMatchObject({
    volume: expect.closeTo(640, digits),
    lcb: expect.closeTo(20, digits),
    tcb: expect.closeTo(0, digits),
    waterplaneArea: expect.closeTo(320, digits),
    wettedArea: expect.closeTo(320 + 2 * 48 * 2, digits),
    bmt: expect.closeTo(8 ** 2 / (12 * 2), digits),
  });
}
