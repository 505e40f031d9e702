// Whether the compartments and tanks fill the hull, each part of it once.
import {
  AXES,
  type Bounds,
  commonBoxes,
  partInside,
  type Range,
  type Solid,
} from '@riverworthy/hydrostatics';
import { formatNumber } from '@riverworthy/rulebook';
import { capacityOf } from '@riverworthy/stability';
import { sharedSolid, sharedVolume } from '@riverworthy/vessel';
import { meets, middleOf, rangesBetween } from './outline';
import { mayOverlap, MESH_MISFIT, NO_VOLUME, type Room } from './rooms';
import { slabsOf } from './strips';

export interface Flaw {
  volume: number;
  description: string;
}

export interface Coverage {
  overlaps: Flaw[];
  /** Not looked for while there are overlaps, which could hide them. */
  gaps: Flaw[];
}

const placeOf = (bounds: Bounds): string =>
  AXES.map((axis) => `${axis} ${bounds[axis].map((at) => formatNumber(at, 4)).join(' to ')}`).join(', ');

const flaw = (volume: number, what: string, bounds: Bounds): Flaw => ({
  volume,
  description: `${what} ${formatNumber(volume, 3)} m³ at ${placeOf(bounds)} m.`,
});

function overlapOf(a: Room, b: Room): Flaw[] {
  if (!mayOverlap(a.space, b.space)) return [];
  const [first, second] = [a.space.solid, b.space.solid];
  const volume = sharedVolume(a.space, b.space);
  const misfit = a.space.boxes && b.space.boxes ? 0 : MESH_MISFIT * Math.min(first.volume, second.volume);
  if (volume <= NO_VOLUME + misfit) return [];
  const bounds = sharedSolid(a.space, b.space)?.bounds ?? commonBoxes([first.bounds], [second.bounds])[0];
  return [flaw(volume, `${a.label} and ${b.label} share`, bounds)];
}

const volumeIn = (solid: Solid, x: Range): number => {
  if (solid.envelope.x[0] >= x[1] || solid.envelope.x[1] <= x[0]) return 0;
  const [aft, fore] = x.map((offset) => solid.volumeBelow({ normal: [1, 0, 0], offset }));
  return fore - aft;
};

/** The part of a slab that lies in no room's boxes. */
function boundsOfGap(hull: Solid, rooms: readonly Room[], x: Range): Bounds {
  const boxes = commonBoxes(
    rooms.flatMap(({ space }) => space.boxes ?? []),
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
function addUpTo(hull: Solid, rooms: readonly Room[]): boolean {
  const held = capacityOf(rooms.flatMap(({ gross }) => gross));
  return rooms.every(({ space }) => space.boxes) && Math.abs(hull.volume - held) < NO_VOLUME;
}

function gapsOf(hull: Solid, rooms: readonly Room[]): Flaw[] {
  if (addUpTo(hull, rooms)) return [];
  const gaps: { x: Range; volume: number }[] = [];
  for (const x of slabsOf(hull, rooms)) {
    let [volume, misfit] = [volumeIn(hull, x), 0];
    for (const { gross, space } of rooms) {
      const held = gross.reduce((sum, part) => sum + part.permeability * volumeIn(part.solid, x), 0);
      volume -= held;
      if (!space.boxes) misfit += MESH_MISFIT * held;
    }
    if (volume > NO_VOLUME + misfit) gaps.push({ x, volume });
  }
  return gaps.map(({ x, volume }) =>
    flaw(volume, 'No compartment or tank covers', boundsOfGap(hull, rooms, x)),
  );
}

export function coverageOf(hull: Solid, rooms: readonly Room[]): Coverage {
  const overlaps: Flaw[] = [];
  rooms.forEach((a, i) => {
    for (let j = i + 1; j < rooms.length; j++) {
      const b = rooms[j];
      if (!meets(a.space.solid.envelope.x, b.space.solid.envelope.x)) continue;
      if (!a.inlays.includes(j) && !b.inlays.includes(i)) overlaps.push(...overlapOf(a, b));
    }
  });
  return { overlaps, gaps: overlaps.length ? [] : gapsOf(hull, rooms) };
}
