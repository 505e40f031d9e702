// The vessel in short lengths, each with how deep a damage must go to reach each space there.
import type { Box, Range, Segment } from '@riverworthy/hydrostatics';
import { facetsReaching, sectionOf, Solid } from '@riverworthy/hydrostatics';
import type { SpaceModel } from '@riverworthy/vessel';
import type { Rectangle } from './section';
import { crossingsAt, encloses, isSame, meets, middleOf, partIn, rangesBetween, touches } from './section';
import type { FloodableSpace } from './spaces';

// In metres. Within a strip, each space is as near the shell as at the nearer of its two ends.
const LONGEST_STRIP = 0.5;
const INSET = 3e-5;
const SAMPLES = [0.02, 0.26, 0.5, 0.74, 0.98];

/** The part of a space in one cell of a strip. Its `y` and `z` are the cell's. */
export interface Piece extends Rectangle {
  space: number;
  /** The compartment around a tank, or else the space itself: what the transverse bulkheads divide. */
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
  spaces: readonly FloodableSpace[];
  draught: number;
  /** The height of the lowest bottom damage. */
  bottomHeight: number;
}

/** One of `slabsOf`, with only the triangles of the shell and the spaces that reach into it. */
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

/** The lengths of the hull within which no space starts, ends or steps. */
export const slabsOf = (hull: Solid, spaces: readonly FloodableSpace[]): Range[] =>
  rangesBetween(
    spaces.flatMap(({ geometry }) => transverseFacesOf(geometry)),
    hull.envelope.x,
  );

const within = (range: Range | undefined, at: number): boolean => !range || (range[0] < at && at < range[1]);

/** A space at one station: the hull inside some boxes, or a section of its own. */
type Shape = { space: number } & ({ boxes: Box[]; contour?: never } | { boxes?: never; contour: Segment[] });

function shapesAt({ spaces, present }: Slab, x: number): Shape[] {
  return present.flatMap((space): Shape[] => {
    const { solid, boxes } = spaces[space].geometry;
    if (!within(solid.envelope.x, x)) return [];
    if (!boxes) return [{ space, contour: sectionOf(solid, 'x', x) }];
    return [{ space, boxes: boxes.filter((box) => within(box.x, x)) }];
  });
}

function cellsOf(shapes: readonly Shape[], { envelope }: Solid): Rectangle[] {
  const [ys, zs] = (['y', 'z'] as const).map((axis, i) => {
    const cuts = shapes.flatMap(({ boxes, contour }) =>
      boxes
        ? boxes.flatMap((box) => box[axis] ?? [])
        : contour.flatMap(([a, b]) => (Math.abs(a[i + 1] - b[i + 1]) < 1e-9 ? a[i + 1] : [])),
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
      return !encloses(host, ...at) || encloses(inlay.contour, ...at);
    }),
  );
}

const rounded = (depth: number): number => Math.round(depth * 1e7) / 1e7 + 0;

/** The spaces in one cell of a station, each with the bounds of its part there. */
function partsIn(cell: Rectangle, shapes: readonly Shape[], shell: readonly Segment[]) {
  const inHull = partIn(shell, cell);
  const parts: { shape: Shape; part: Rectangle }[] = [];
  if (!inHull) return parts;
  const isAround = (box: Box) => within(box.y, middleOf(cell.y)) && within(box.z, middleOf(cell.z));
  for (const shape of shapes) {
    const part = shape.boxes ? shape.boxes.some(isAround) && inHull : partIn(shape.contour, cell);
    if (part) parts.push({ shape, part });
  }
  return parts;
}

/**
 * Gives the height of a part over the lowest point of the section, or over the baseline where a keel hangs below that.
 * A part on the bottom plating, which is the wetted shell that is flatter than 45°, is never out of reach.
 */
function heightOver(
  shell: readonly Segment[],
  { draught, bottomHeight }: Layout,
): (part: Rectangle) => number {
  const keel = shell.reduce((low, ends) => Math.min(low, ends[0][2], ends[1][2]), Infinity);
  const bottom = shell.filter(({ 0: a, 1: b }) => Math.abs(a[2] - b[2]) < Math.abs(a[1] - b[1]));
  return ({ y, z }) => {
    const height = Math.max(0, z[0] - Math.max(0, keel));
    if (height <= bottomHeight || z[0] >= draught) return height;
    return touches(bottom, { y, z: [z[0], Math.min(z[1], draught)] }) ? bottomHeight : height;
  };
}

function piecesAt(slab: Slab, x: number): Piece[] {
  const { hull, plating, spaces, draught } = slab;
  const shell = sectionOf(plating, 'x', x);
  const waterline = crossingsAt(shell, draught);
  // An overhang has no waterline, so its own sides serve.
  const sides = waterline.length ? waterline : shell.map(([[, y]]) => y);
  const [starboard, port] = [Math.min(...sides), Math.max(...sides)];
  const heightOf = heightOver(shell, slab);
  const shapes = shapesAt(slab, x);
  const holds = (host: Shape, inlay: Shape) => spaces[host.space].inlays.includes(inlay.space);
  const pieces: Piece[] = [];
  for (const cell of cellsOf(shapes, hull)) {
    const parts = partsIn(cell, shapes, shell);
    for (const { shape, part } of parts) {
      const contour = shape.contour ?? shell;
      if (parts.some((other) => holds(shape, other.shape) && fills(other.shape, contour, part))) continue;
      pieces.push({
        y: cell.y,
        z: cell.z,
        space: shape.space,
        division: parts.find((other) => holds(other.shape, shape))?.shape.space ?? shape.space,
        port: rounded(port - part.y[1]),
        starboard: rounded(part.y[0] - starboard),
        bottom: rounded(heightOf(part)),
      });
    }
  }
  return pieces;
}

const inOnePlace = (a: Piece, b: Piece): boolean =>
  a.space === b.space && isSame(a.y, b.y) && isSame(a.z, b.z);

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
  layout.spaces.forEach(({ geometry, gross }, space) => {
    if (gross.length && meets(geometry.solid.envelope.x, x)) present.push(space);
  });
  return { ...layout, present, plating: new Solid(facetsReaching(layout.hull.facets, 0, x)) };
}

/** From aft forward. Neighbours that are alike, as along a parallel body, make one strip. */
export function stripsOf(layout: Layout): Strip[] {
  const strips: Strip[] = [];
  for (const [from, to] of slabsOf(layout.hull, layout.spaces)) {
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
