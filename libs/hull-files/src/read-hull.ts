import type { Dossier, HullFileOptions } from '@riverworthy/dossier';
import type { Mesh } from '@riverworthy/hydrostatics';
import { InputError } from '@riverworthy/input';
import { checkSize, compareWithParticulars, noteSize, type Particulars } from './dimensions';
import { type HullFormat, readDrawing } from './formats/read-drawing';
import { extentsOf, type Surface } from './geometry/surface';
import { welded } from './geometry/surface-builder';
import { type Reading, readingOf, toVessel } from './placement';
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
}

export interface HullFromFile extends Hull {
  format: HullFormat;
  reading: Reading;
}

/** What the caller expects of the surface: first as it is drawn, and then as it is repaired. */
interface Checks {
  drawn?: (surface: Surface, reading: Reading) => void;
  repaired?: (solid: Repaired, reading: Reading, report: Report) => void;
}

/** On a lofted surface these concern our own triangles, not the user's file. */
const OF_TRIANGLES = new Set<RepairKind>([
  'zero-area-triangles',
  'repeated-triangles',
  'cracks',
  'normals',
  'internal-surfaces',
  'thin-surfaces',
]);

async function readSurface(file: HullFile, options: HullFileOptions, checks: Checks): Promise<HullFromFile> {
  const repairs: Repair[] = [];
  const report: Report = (kind, message) => repairs.push({ kind, message });
  const drawing = await readDrawing(file, options, report);
  const { format, isLofted } = drawing;
  const reading = readingOf(options, drawing);
  const [surface, ...cutouts] = toVessel([drawing.surface, ...(drawing.cutouts ?? [])], reading).map(
    (placed) => {
      const joined = isLofted ? welded(placed) : placed;
      // Half-breadths have their other side already.
      return reading.mirror && !(isLofted && isOnBothSides(joined)) ? mirrored(joined, report) : joined;
    },
  );
  checks.drawn?.(surface, reading);
  checkSize(extentsOf(surface.positions), reading);
  const solid = await repair(surface, cutouts, report);
  checks.repaired?.(solid, reading, report);
  return {
    mesh: solid.surface,
    repairs: repairs.filter(({ kind }) => !(isLofted && OF_TRIANGLES.has(kind))),
    format,
    reading,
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
  reading: Reading,
  report: Report,
): void {
  const extents = extentsOf(surface.positions);
  if (!Array.isArray(reading.origin)) refuseClosedHalf(surface, soundings);
  noteSize(extents, vessel, reading, report);
  notePosition(extents, report);
}

/** A closed, outward surface in metres on the vessel's axes, with all that was mended or assumed to get it. */
export const readHull = (file: HullFile, options: HullFileOptions = {}): Promise<HullFromFile> =>
  naming(
    file,
    readSurface(file, options, {
      repaired: (solid, reading, report) => reviewHull(solid, {}, reading, report),
    }),
  );

/** As `readHull`, for a tank or compartment, which may have any proportions and lie on one side. */
export const readSpace = (file: HullFile): Promise<Hull> => naming(file, readSurface(file, {}, {}));

/** Reads `hull.file`, and refuses a surface that does not fit the vessel's particulars or axes. */
export async function readDossierHull(
  { vessel, hull }: Pick<Dossier, 'vessel' | 'hull'>,
  readFile: (name: string) => Promise<Uint8Array>,
): Promise<HullFromFile> {
  if (!hull.file) throw new InputError({ path: 'hull.file', message: 'The dossier names no hull file' });
  const file = { name: hull.file, content: await readFile(hull.file) };
  const checks: Checks = {
    drawn: ({ positions }, reading) => compareWithParticulars(extentsOf(positions), vessel, reading),
    repaired(solid, reading, report) {
      const extents = extentsOf(solid.surface.positions);
      compareWithParticulars(extents, vessel, reading);
      reviewHull(solid, vessel, reading, report);
      checkOrigin(extents, reading);
      if (!hull.axes && vessel.depth) checkUpright(solid, vessel.depth, reading);
    },
  };
  return naming(file, readSurface(file, hull, checks));
}
