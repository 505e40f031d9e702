// The vessel in short lengths, each with how deep a damage must go to reach each room there.
import { type Box, type Range, sectionOf, type Segment, type Solid } from '@riverworthy/hydrostatics';
import type { SpaceModel } from '@riverworthy/vessel-model';
import { crossingsAt, encloses, middleOf, partIn, rangesBetween, type Rectangle } from './outline';
import type { Room } from './rooms';

// In metres. Within a strip, each room is as near the shell as at the nearer of its two ends.
const LONGEST_STRIP = 0.5;
const INSET = 3e-5;
const SAMPLES = [0.02, 0.26, 0.5, 0.74, 0.98];

/** The part of a room in one cell of a strip. Its `y` and `z` are the cell's. */
export interface Piece extends Rectangle {
  room: number;
  /** The compartment around a tank, or else the room itself: what the transverse bulkheads divide. */
  division: number;
  /** Inboard of the shell at the maximum draught. */
  port: number;
  starboard: number;
  /** Above the lowest point of the section. */
  bottom: number;
}

export interface Strip {
  x: Range;
  pieces: Piece[];
}

interface Layout {
  hull: Solid;
  rooms: readonly Room[];
  draught: number;
}

function transverseFacesOf({ solid, boxes }: SpaceModel): number[] {
  if (boxes) return boxes.flatMap(({ x }) => x ?? []);
  const { facets } = solid;
  const planes = new Set(solid.envelope.x);
  for (let i = 0; i < facets.length; i += 9)
    if (facets[i] === facets[i + 3] && facets[i] === facets[i + 6]) planes.add(facets[i]);
  return [...planes];
}

/** The lengths of the hull within which no room starts, ends or steps. */
export const slabsOf = (hull: Solid, rooms: readonly Room[]): Range[] =>
  rangesBetween(
    rooms.flatMap(({ space }) => transverseFacesOf(space)),
    hull.envelope.x,
  );

const within = (range: Range | undefined, at: number): boolean => !range || (range[0] < at && at < range[1]);

/** A room at one station: the hull inside some boxes, or an outline of its own. */
type Shape = { room: number } & ({ boxes: Box[]; outline?: never } | { boxes?: never; outline: Segment[] });

function shapesAt(rooms: readonly Room[], x: number): Shape[] {
  return rooms.flatMap(({ space, gross }, room): Shape[] => {
    if (!gross.length || !within(space.solid.envelope.x, x)) return [];
    if (!space.boxes) return [{ room, outline: sectionOf(space.solid, 'x', x) }];
    return [{ room, boxes: space.boxes.filter((box) => within(box.x, x)) }];
  });
}

function cellsOf(shapes: readonly Shape[], { envelope }: Solid): Rectangle[] {
  const [ys, zs] = (['y', 'z'] as const).map((axis, i) => {
    const cuts = shapes.flatMap(({ boxes, outline }) =>
      boxes
        ? boxes.flatMap((box) => box[axis] ?? [])
        : outline.flatMap(([a, b]) => (Math.abs(a[i + 1] - b[i + 1]) < 1e-9 ? a[i + 1] : [])),
    );
    return rangesBetween(cuts, envelope[axis]);
  });
  return ys.flatMap((y) => zs.map((z) => ({ y, z })));
}

function fills(inlay: Shape, host: readonly Segment[], { y, z }: Rectangle): boolean {
  if (inlay.boxes) return true;
  return SAMPLES.every((across) =>
    SAMPLES.every((up) => {
      const at = [y[0] + across * (y[1] - y[0]), z[0] + up * (z[1] - z[0])] as const;
      return !encloses(host, ...at) || encloses(inlay.outline, ...at);
    }),
  );
}

const rounded = (depth: number): number => Math.round(depth * 1e7) / 1e7 + 0;

function piecesAt({ hull, rooms, draught }: Layout, x: number): Piece[] {
  const shell = sectionOf(hull, 'x', x);
  const waterline = crossingsAt(shell, draught);
  // An overhang has no waterline, so its own sides serve.
  const sides = waterline.length ? waterline : shell.map(([[, y]]) => y);
  const [starboard, port] = [Math.min(...sides), Math.max(...sides)];
  const keel = Math.min(...shell.map(([a, b]) => Math.min(a[2], b[2])));
  const shapes = shapesAt(rooms, x);
  return cellsOf(shapes, hull).flatMap((cell) => {
    const inHull = partIn(shell, cell);
    if (!inHull) return [];
    const [y, z] = [middleOf(cell.y), middleOf(cell.z)];
    const present = shapes.flatMap((shape) => {
      const part = shape.boxes
        ? shape.boxes.some((box) => within(box.y, y) && within(box.z, z)) && inHull
        : partIn(shape.outline, cell);
      return part ? { shape, part, room: shape.room } : [];
    });
    return present.flatMap(({ shape, part, room }) => {
      const inlays = present.filter((other) => rooms[room].inlays.includes(other.room));
      if (inlays.some((inlay) => fills(inlay.shape, shape.outline ?? shell, part))) return [];
      return {
        ...cell,
        room,
        division: present.find((other) => rooms[other.room].inlays.includes(room))?.room ?? room,
        port: rounded(port - part.y[1]),
        starboard: rounded(part.y[0] - starboard),
        bottom: rounded(part.z[0] - keel),
      };
    });
  });
}

function nearest(pieces: readonly Piece[]): Piece[] {
  const kept = new Map<string, Piece>();
  for (const piece of pieces) {
    const key = [piece.room, ...piece.y, ...piece.z].join();
    const other = kept.get(key) ?? piece;
    kept.set(key, {
      ...piece,
      port: Math.min(piece.port, other.port),
      starboard: Math.min(piece.starboard, other.starboard),
      bottom: Math.min(piece.bottom, other.bottom),
    });
  }
  return [...kept.values()];
}

/** From aft forward. Neighbours that are alike, as along a parallel body, make one strip. */
export function stripsOf(layout: Layout): Strip[] {
  const strips: Strip[] = [];
  let previous = '';
  for (const [from, to] of slabsOf(layout.hull, layout.rooms)) {
    const count = Math.ceil((to - from) / LONGEST_STRIP);
    const ends = Array.from({ length: count + 1 }, (_, i) =>
      i < count ? from + ((to - from) * i) / count : to,
    );
    const stations = ends.map((x) => piecesAt(layout, Math.min(Math.max(x, from + INSET), to - INSET)));
    for (let i = 0; i < count; i++) {
      const pieces = nearest([...stations[i], ...stations[i + 1]]);
      const signature = JSON.stringify(pieces);
      const start = signature === previous ? strips.pop()?.x[0] : undefined;
      strips.push({ x: [start ?? ends[i], ends[i + 1]], pieces });
      previous = signature;
    }
  }
  return strips;
}
