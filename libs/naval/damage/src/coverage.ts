// Whether the compartments and tanks fill the hull, each part of it once.
import { type Bounds, commonBoxes, partInside, type Range, type Solid } from '@riverworthy/hydrostatics';
import { capacityOf } from '@riverworthy/stability';
import { sharedSolid, sharedVolume } from '@riverworthy/vessel';
import { meets, middleOf, rangesBetween } from './section';
import { mayOverlap, MESH_MISFIT, NO_VOLUME, type FloodableSpace } from './spaces';
import { slabsOf } from './strips';

export interface Flaw {
  volume: number;
  bounds: Bounds;
  /** The labels of the two spaces that overlap. A gap has none. */
  between?: [string, string];
}

export interface Coverage {
  overlaps: Flaw[];
  /** Not looked for while there are overlaps, which could hide them. */
  gaps: Flaw[];
}

function overlapOf(a: FloodableSpace, b: FloodableSpace): Flaw[] {
  if (!mayOverlap(a.geometry, b.geometry)) return [];
  const [first, second] = [a.geometry.solid, b.geometry.solid];
  const volume = sharedVolume(a.geometry, b.geometry);
  const misfit =
    a.geometry.boxes && b.geometry.boxes ? 0 : MESH_MISFIT * Math.min(first.volume, second.volume);
  if (volume <= NO_VOLUME + misfit) return [];
  const bounds =
    sharedSolid(a.geometry, b.geometry)?.bounds ?? commonBoxes([first.bounds], [second.bounds])[0];
  return [{ volume, bounds, between: [a.label, b.label] }];
}

const volumeIn = (solid: Solid, x: Range): number => {
  if (solid.envelope.x[0] >= x[1] || solid.envelope.x[1] <= x[0]) return 0;
  const [aft, fore] = x.map((offset) => solid.volumeBelow({ normal: [1, 0, 0], offset }));
  return fore - aft;
};

/** The part of a slab that lies in no space's boxes. */
function boundsOfGap(hull: Solid, spaces: readonly FloodableSpace[], x: Range): Bounds {
  const boxes = commonBoxes(
    spaces.flatMap(({ geometry }) => geometry.boxes ?? []),
    [{ x }],
  );
  const [ys, zs] = (['y', 'z'] as const).map((axis) =>
    rangesBetween(
      boxes.flatMap((box) => box[axis]),
      hull.envelope[axis],
    ),
  );
  const has = ([from, to]: Range, cell: Range) => from < middleOf(cell) && middleOf(cell) < to;
  const bare = ys
    .flatMap((y) => zs.map((z) => ({ x, y, z })))
    .filter(({ y, z }) => !boxes.some((box) => has(box.y, y) && has(box.z, z)));
  const part = partInside(hull, bare);
  return part.volume > 0 ? part.bounds : { ...hull.envelope, x };
}

/** Boxes that do not overlap and add up to the hull leave no gap, which spares looking slab by slab. */
function addUpTo(hull: Solid, spaces: readonly FloodableSpace[]): boolean {
  const held = capacityOf(spaces.flatMap(({ gross }) => gross));
  return spaces.every(({ geometry }) => geometry.boxes) && Math.abs(hull.volume - held) < NO_VOLUME;
}

function gapsOf(hull: Solid, spaces: readonly FloodableSpace[]): Flaw[] {
  if (addUpTo(hull, spaces)) return [];
  const gaps: { x: Range; volume: number }[] = [];
  for (const x of slabsOf(hull, spaces)) {
    let [volume, misfit] = [volumeIn(hull, x), 0];
    for (const { gross, geometry } of spaces) {
      const held = gross.reduce((sum, part) => sum + part.permeability * volumeIn(part.solid, x), 0);
      volume -= held;
      if (!geometry.boxes) misfit += MESH_MISFIT * held;
    }
    if (volume > NO_VOLUME + misfit) gaps.push({ x, volume });
  }
  return gaps.map(({ x, volume }) => ({ volume, bounds: boundsOfGap(hull, spaces, x) }));
}

export function coverageOf(hull: Solid, spaces: readonly FloodableSpace[]): Coverage {
  const overlaps: Flaw[] = [];
  spaces.forEach((a, i) => {
    for (let j = i + 1; j < spaces.length; j++) {
      const b = spaces[j];
      if (!meets(a.geometry.solid.envelope.x, b.geometry.solid.envelope.x)) continue;
      if (!a.inlays.includes(j) && !b.inlays.includes(i)) overlaps.push(...overlapOf(a, b));
    }
  });
  return { overlaps, gaps: overlaps.length ? [] : gapsOf(hull, spaces) };
}
