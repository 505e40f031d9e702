import { draughtAt, type Flotation } from '@riverworthy/stability';

type Corner = readonly [x: number, z: number];

/** A part of the side view: its area, its centre, and the height of that centre above the water. */
export interface LateralArea {
  area: number;
  x: number;
  z: number;
  height: number;
}

const edgesOf = (outline: readonly Corner[]) =>
  outline.map((from, i) => [from, outline[(i + 1) % outline.length]]);

function partWhere(profile: readonly Corner[], inside: (corner: Corner) => number): Corner[] {
  return edgesOf(profile).flatMap(([a, b]) => {
    const [from, to] = [inside(a), inside(b)];
    const kept = from > 0 ? [a] : [];
    if (from > 0 === to > 0) return kept;
    const share = from / (from - to);
    return [...kept, [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])] as const];
  });
}

function measure(outline: readonly Corner[], heightOf: (corner: Corner) => number): LateralArea {
  let [twice, x, z] = [0, 0, 0];
  for (const [a, b] of edgesOf(outline)) {
    const swept = a[0] * b[1] - b[0] * a[1];
    twice += swept;
    x += swept * (a[0] + b[0]);
    z += swept * (a[1] + b[1]);
  }
  if (Math.abs(twice) < 1e-9) return { area: 0, x: 0, z: 0, height: 0 };
  const centre: Corner = [x / (3 * twice), z / (3 * twice)];
  return { area: Math.abs(twice) / 2, x: centre[0], z: centre[1], height: heightOf(centre) };
}

/** Splits the side view at the waterline of an upright position, with its trim. */
export function windageOf(
  profile: readonly Corner[],
  position: Pick<Flotation, 'waterPlane'>,
): { above: LateralArea; below: LateralArea } {
  const slope = draughtAt(position, 1) - draughtAt(position, 0);
  const heightOf = ([x, z]: Corner) => (z - draughtAt(position, x)) / Math.hypot(1, slope);
  return {
    above: measure(partWhere(profile, heightOf), heightOf),
    below: measure(
      partWhere(profile, (corner) => -heightOf(corner)),
      heightOf,
    ),
  };
}
