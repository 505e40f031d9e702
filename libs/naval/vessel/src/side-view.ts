import type { Stow } from '@riverworthy/dossier';
import { draughtAt, type Flotation } from '@riverworthy/stability';
import { cargoSide, joinedPatches, type Patch, type Profile } from './deck-cargo';
import type { HullModel } from './hull';

type Corner = readonly [x: number, z: number];

const edgesOf = (polygon: readonly Corner[]) =>
  polygon.map((from, i) => [from, polygon[(i + 1) % polygon.length]]);

function partWhere(profile: readonly Corner[], inside: (corner: Corner) => number): Corner[] {
  return edgesOf(profile).flatMap(([a, b]) => {
    const [from, to] = [inside(a), inside(b)];
    const kept = from > 0 ? [a] : [];
    if (from > 0 === to > 0) return kept;
    const along = from / (from - to);
    return [...kept, [a[0] + along * (b[0] - a[0]), a[1] + along * (b[1] - a[1])] as const];
  });
}

function measure(polygon: readonly Corner[]): Patch {
  let [twice, x, z] = [0, 0, 0];
  for (const [a, b] of edgesOf(polygon)) {
    const swept = a[0] * b[1] - b[0] * a[1];
    twice += swept;
    x += swept * (a[0] + b[0]);
    z += swept * (a[1] + b[1]);
  }
  if (Math.abs(twice) < 1e-9) return { area: 0, x: 0, z: 0 };
  return { area: Math.abs(twice) / 2, x: x / (3 * twice), z: z / (3 * twice) };
}

type Waterborne = Pick<Flotation, 'waterPlane'>;

export interface SideView extends Patch {
  /** Of the centre, square to the water surface. */
  height: number;
  /** The parts of `area` that the vessel and its cargo show. */
  ownArea: number;
  cargoArea: number;
}

/** The vessel and its cargo above the waterline of an upright position, with its trim. */
export function sideViewOf(profile: Profile, position: Waterborne, cargo: readonly Stow[] = []): SideView {
  const slope = draughtAt(position, 1) - draughtAt(position, 0);
  const heightOf = ([x, z]: Corner) => (z - draughtAt(position, x)) / Math.hypot(1, slope);
  const [own, added] = [measure(partWhere(profile, heightOf)), cargoSide(profile, cargo)];
  const whole = added.area ? joinedPatches([own, added]) : own;
  return { ...whole, height: heightOf([whole.x, whole.z]), ownArea: own.area, cargoArea: added.area };
}

// A profile drawn by hand may stop a little short of the hull's length and height.
const LEAST_REACH = 0.98;

/** Whether a profile runs the whole length of the hull, and from the water to its top. */
export function coversHull(profile: Profile, { solid }: HullModel, position: Waterborne): boolean {
  const {
    x: [aft, fore],
    z: [keel, deck],
  } = solid.bounds;
  const [xs, zs] = [profile.map(([x]) => x), profile.map(([, z]) => z)];
  return (
    profile.some(([x, z]) => z <= draughtAt(position, x) + 1e-6) &&
    Math.max(...xs) - Math.min(...xs) >= LEAST_REACH * (fore - aft) &&
    Math.max(...zs) - keel >= LEAST_REACH * (deck - keel)
  );
}
