// The vessel in short lengths, each with how deep a damage must go to reach each room there.
import {
  type Box,
  facetsReaching,
  type Range,
  sectionOf,
  type Segment,
  Solid,
} from '@riverworthy/hydrostatics';
import type { SpaceModel } from '@riverworthy/vessel';
import {
  crossingsAt,
  encloses,
  isSame,
  meets,
  middleOf,
  partIn,
  rangesBetween,
  type Rectangle,
  touches,
} from './outline';
import type { Room } from './rooms';

/** In metres: the height of a bottom damage, and the depth of a side damage of 2-compartment status. */
export const SHALLOW_DAMAGE = 0.59;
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
  /** As `heightOver` measures it. */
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

/** One of `slabsOf`, with only the triangles of the shell and the rooms that reach into it. */
interface Slab extends Layout {
  plating: Solid;
  present: number[];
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

function shapesAt({ rooms, present }: Slab, x: number): Shape[] {
  return present.flatMap((room): Shape[] => {
    const { solid, boxes } = rooms[room].space;
    if (!within(solid.envelope.x, x)) return [];
    if (!boxes) return [{ room, outline: sectionOf(solid, 'x', x) }];
    return [{ room, boxes: boxes.filter((box) => within(box.x, x)) }];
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

/** The rooms in one cell of a station, each with the bounds of its part there. */
function partsIn(cell: Rectangle, shapes: readonly Shape[], shell: readonly Segment[]) {
  const inHull = partIn(shell, cell);
  const parts: { shape: Shape; part: Rectangle }[] = [];
  if (!inHull) return parts;
  const isAround = (box: Box) => within(box.y, middleOf(cell.y)) && within(box.z, middleOf(cell.z));
  for (const shape of shapes) {
    const part = shape.boxes ? shape.boxes.some(isAround) && inHull : partIn(shape.outline, cell);
    if (part) parts.push({ shape, part });
  }
  return parts;
}

/**
 * Gives the height of a part over the lowest point of the section, or over the baseline where a keel hangs below that.
 * A part on the bottom plating, which is the wetted shell that is flatter than 45°, is never out of reach.
 */
function heightOver(shell: readonly Segment[], draught: number): (part: Rectangle) => number {
  const keel = shell.reduce((low, ends) => Math.min(low, ends[0][2], ends[1][2]), Infinity);
  const bottom = shell.filter(({ 0: a, 1: b }) => Math.abs(a[2] - b[2]) < Math.abs(a[1] - b[1]));
  return ({ y, z }) => {
    const height = Math.max(0, z[0] - Math.max(0, keel));
    if (height <= SHALLOW_DAMAGE || z[0] >= draught) return height;
    return touches(bottom, { y, z: [z[0], Math.min(z[1], draught)] }) ? SHALLOW_DAMAGE : height;
  };
}

function piecesAt(slab: Slab, x: number): Piece[] {
  const { hull, plating, rooms, draught } = slab;
  const shell = sectionOf(plating, 'x', x);
  const waterline = crossingsAt(shell, draught);
  // An overhang has no waterline, so its own sides serve.
  const sides = waterline.length ? waterline : shell.map(([[, y]]) => y);
  const [starboard, port] = [Math.min(...sides), Math.max(...sides)];
  const heightOf = heightOver(shell, draught);
  const shapes = shapesAt(slab, x);
  const holds = (host: Shape, inlay: Shape) => rooms[host.room].inlays.includes(inlay.room);
  const pieces: Piece[] = [];
  for (const cell of cellsOf(shapes, hull)) {
    const parts = partsIn(cell, shapes, shell);
    for (const { shape, part } of parts) {
      const outline = shape.outline ?? shell;
      if (parts.some((other) => holds(shape, other.shape) && fills(other.shape, outline, part))) continue;
      pieces.push({
        y: cell.y,
        z: cell.z,
        room: shape.room,
        division: parts.find((other) => holds(other.shape, shape))?.shape.room ?? shape.room,
        port: rounded(port - part.y[1]),
        starboard: rounded(part.y[0] - starboard),
        bottom: rounded(heightOf(part)),
      });
    }
  }
  return pieces;
}

const inOnePlace = (a: Piece, b: Piece): boolean => a.room === b.room && isSame(a.y, b.y) && isSame(a.z, b.z);

const areAlike = (a: Piece, b: Piece): boolean =>
  inOnePlace(a, b) &&
  a.division === b.division &&
  a.port === b.port &&
  a.starboard === b.starboard &&
  a.bottom === b.bottom;

function nearest(aft: readonly Piece[], fore: readonly Piece[]): Piece[] {
  const kept = [...aft];
  fore.forEach((piece, place) => {
    const i =
      place < aft.length && inOnePlace(aft[place], piece)
        ? place
        : aft.findIndex((other) => inOnePlace(other, piece));
    const other = i < 0 ? piece : aft[i];
    kept[i < 0 ? kept.length : i] = {
      ...piece,
      port: Math.min(piece.port, other.port),
      starboard: Math.min(piece.starboard, other.starboard),
      bottom: Math.min(piece.bottom, other.bottom),
    };
  });
  return kept;
}

function slabOf(layout: Layout, x: Range): Slab {
  const present: number[] = [];
  layout.rooms.forEach(({ space, gross }, room) => {
    if (gross.length && meets(space.solid.envelope.x, x)) present.push(room);
  });
  return { ...layout, present, plating: new Solid(facetsReaching(layout.hull.facets, 0, x)) };
}

/** From aft forward. Neighbours that are alike, as along a parallel body, make one strip. */
export function stripsOf(layout: Layout): Strip[] {
  const strips: Strip[] = [];
  for (const [from, to] of slabsOf(layout.hull, layout.rooms)) {
    const slab = slabOf(layout, [from, to]);
    const count = Math.ceil((to - from) / LONGEST_STRIP);
    const ends = Array.from({ length: count + 1 }, (_, i) =>
      i < count ? from + ((to - from) * i) / count : to,
    );
    const stations = ends.map((x) => piecesAt(slab, Math.min(Math.max(x, from + INSET), to - INSET)));
    for (let i = 0; i < count; i++) {
      const pieces = nearest(stations[i], stations[i + 1]);
      const last = strips.at(-1);
      if (last?.pieces.length === pieces.length && last.pieces.every((each, k) => areAlike(each, pieces[k])))
        last.x = [last.x[0], ends[i + 1]];
      else strips.push({ x: [ends[i], ends[i + 1]], pieces });
    }
  }
  return strips;
}
