import type { Dossier, HullFileOptions } from '@riverworthy/dossier';
import type { Mesh, Point } from '@riverworthy/hydrostatics';
import { InputError } from '@riverworthy/input';
import {
  checkSize,
  compareWithParticulars,
  noteSize,
  noteUnit,
  type Particulars,
  statesSize,
} from './dimensions';
import type { Drawing } from './formats/drawing';
import { readDrawing } from './formats/read-drawing';
import type { HullFormat } from './formats/recognise';
import { extentsOf, joined, type Surface } from './geometry/surface';
import { welded } from './geometry/surface-builder';
import { type Choice, HOW_TO_CHOOSE, listed, type PartOfFile } from './parts';
import { originOf, type Reading, readingOf, toVessel } from './placement';
import { checkOrigin, checkUpright, notePosition } from './position';
import { isOnBothSides, mirrored, refuseClosedHalf } from './repair/half-hull';
import { repair, type Repaired } from './repair/repair';
import type { Repair, RepairKind, Report } from './repairs';

export interface HullFile {
  /** For messages. The content decides the format. */
  name: string;
  content: Uint8Array;
}

export interface Hull {
  mesh: Mesh;
  repairs: Repair[];
  /** The file that it was read from, and what brings any other body of that file onto the vessel's axes. */
  source?: { name: string; placement: HullFileOptions };
}

export interface HullFromFile extends Hull {
  format: HullFormat;
  reading: Reading;
  /** The layers and bodies of the file. */
  parts: PartOfFile[];
}

interface Context {
  reading: Reading;
  drawing: Drawing;
  report: Report;
}

/** What the caller expects of the surface: first as it is drawn, and then as it is repaired. */
interface Checks {
  drawn?: (surface: Surface, context: Context) => void;
  repaired?: (solid: Repaired, context: Context) => void;
}

/** Repairs that concern our own triangles, not the user's file. */
const OF_MESHING: RepairKind[] = ['zero-area-triangles', 'repeated-triangles', 'normals'];
const OF_LOFTING: RepairKind[] = [...OF_MESHING, 'cracks', 'internal-surfaces', 'thin-surfaces'];

async function solidOf(context: Context, checks: Checks): Promise<Pick<Hull, 'mesh'> & { origin: Point }> {
  const { drawing, reading, report } = context;
  const { bodies, isLofted } = drawing;
  const origin = originOf(
    bodies.map(({ surface }) => surface),
    reading,
  );
  const place = (drawn: Surface) => {
    const moved = toVessel(drawn, reading, origin);
    const whole = isLofted ? welded(moved) : moved;
    // Half-breadths have their other side already.
    return reading.mirror && !(isLofted && isOnBothSides(whole)) ? mirrored(whole, report) : whole;
  };
  const placed = bodies.map(({ surface, cutouts }) => ({
    surface: place(surface),
    cutouts: cutouts.map(place),
  }));
  const all = joined(placed.map(({ surface }) => surface));
  checks.drawn?.(all, context);
  checkSize(extentsOf(all.positions), reading);
  const solid = await repair(placed, report);
  checks.repaired?.(solid, context);
  return { mesh: solid.surface, origin };
}

/** A refusal of a model's surface may be due to faces that were not meshed, or to parts that are no hull. */
function withLikelyCauses(error: unknown, { parts = [] }: Drawing, repairs: readonly Repair[]): unknown {
  if (!(error instanceof InputError)) return error;
  const read = parts.filter(({ isRead }) => isRead);
  const causes = repairs
    .filter(({ kind }) => kind === 'unmeshed-faces')
    .map(({ message }) => message.split('. ')[0]);
  if (read.length > 1 && !/\bgive --/i.test(error.message))
    causes.push(`It was read from ${listed(read)}; choose among them with ${HOW_TO_CHOOSE}`);
  return new InputError(
    error.problems.map((problem) => ({ ...problem, message: [problem.message, ...causes].join('. ') })),
  );
}

async function readSurface(file: HullFile, options: HullFileOptions, checks: Checks): Promise<HullFromFile> {
  const repairs: Repair[] = [];
  const report: Report = (kind, message) => {
    if (!repairs.some((earlier) => earlier.message === message)) repairs.push({ kind, message });
  };
  const drawing = await readDrawing(file, options, report);
  const { format, isLofted, parts = [] } = drawing;
  const reading = readingOf(options, drawing);
  const { mesh, origin } = await solidOf({ drawing, reading, report }, checks).catch((error: unknown) => {
    throw withLikelyCauses(error, drawing, repairs);
  });
  const ours = isLofted ? OF_LOFTING : format === 'iges' || format === 'step' ? OF_MESHING : [];
  const { unit, scale, axes } = reading;
  return {
    mesh,
    repairs: repairs.filter(({ kind }) => !ours.includes(kind)),
    source: { name: file.name, placement: { unit, scale, axes, origin } },
    format,
    reading,
    parts,
  };
}

async function naming<T>(file: HullFile, reading: Promise<T>): Promise<T> {
  try {
    return await reading;
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.problems.map((problem) => ({ ...problem, file: file.name })))
      : error;
  }
}

function reviewHull(
  { surface, soundings }: Repaired,
  vessel: Particulars,
  { reading, report }: Context,
): void {
  if (!Array.isArray(reading.origin)) refuseClosedHalf(surface, soundings);
  noteSize(surface, vessel, reading, report);
  notePosition(extentsOf(surface.positions), report);
}

/** Without particulars to hold the size against, only a note can tell of a wrong unit. */
function reviewUnit(
  { surface }: Repaired,
  options: HullFileOptions,
  { drawing, reading, report }: Context,
): void {
  if (!options.unit && !options.scale) noteUnit(surface, reading, drawing.mayBeIn, report);
}

/** A closed, outward surface in metres on the vessel's axes, with all that was mended or assumed to get it. */
export const readHull = (file: HullFile, options: HullFileOptions = {}): Promise<HullFromFile> =>
  naming(
    file,
    readSurface(file, options, {
      repaired(solid, context) {
        reviewUnit(solid, options, context);
        reviewHull(solid, {}, context);
      },
    }),
  );

/**
 * As `readHull`, for a tank or compartment, which may have any proportions and lie on one side.
 * One that is chosen from the hull's own file is placed as the hull is.
 */
export function readSpace(file: HullFile, { include, exclude }: Choice = {}, hull?: Hull): Promise<Hull> {
  const isChosen = Boolean(include ?? exclude);
  const placement = isChosen && hull?.source?.name === file.name ? hull.source.placement : {};
  return naming(file, readSurface(file, { ...placement, include, exclude }, {}));
}

/** Reads `hull.file`, and refuses a surface that does not fit the vessel's particulars or axes. */
export async function readDossierHull(
  { vessel, hull }: Pick<Dossier, 'vessel' | 'hull'>,
  readFile: (name: string) => Promise<Uint8Array>,
): Promise<HullFromFile> {
  if (!hull.file) throw new InputError({ path: 'hull.file', message: 'The dossier names no hull file' });
  const file = { name: hull.file, content: await readFile(hull.file) };
  const checks: Checks = {
    drawn: (surface, { reading }) => compareWithParticulars(surface, vessel, reading),
    repaired(solid, context) {
      const { reading } = context;
      compareWithParticulars(solid.surface, vessel, reading);
      if (!statesSize(vessel)) reviewUnit(solid, hull, context);
      reviewHull(solid, vessel, context);
      checkOrigin(extentsOf(solid.surface.positions), reading);
      if (!hull.axes && vessel.depth) checkUpright(solid, vessel.depth, reading);
    },
  };
  return naming(file, readSurface(file, hull, checks));
}
