import type { Space } from '@riverworthy/dossier';
import type { Repair } from '@riverworthy/hull-files';
import { AXES, type Box, commonBoxes, commonVolume, partInside, Solid } from '@riverworthy/hydrostatics';
import { InputError, type Problem } from '@riverworthy/input';
import { formatNumber, type ReadFile } from '@riverworthy/working';
import { ContentCache } from './content-cache';
import { hullFiles, type HullModel } from './hull';

/** A tank or compartment, cut from the hull or read from its own mesh. */
export interface SpaceModel {
  name: string;
  /** Its place in the dossier, such as `loading.tanks[2]`. */
  path: string;
  solid: Solid;
  /** Absent for a mesh of its own. */
  boxes?: readonly Box[];
  /** What reading its own file mended. */
  repairs?: readonly Repair[];
}

type Shape = Pick<SpaceModel, 'solid' | 'repairs'>;

type NamedSpace = Space & { name: string };

// In m³: less than this is what rounding leaves of a box that only touches the hull.
const NO_VOLUME = 1e-6;
// Two meshes of one curved shell never coincide, so this fraction of a space may lie outside the hull.
const MOST_OUTSIDE = 0.02;
const SPACES_KEPT = 512;

const caches = new WeakMap<HullModel, ContentCache<Shape>>();

function cacheOf(hull: HullModel): ContentCache<Shape> {
  const cache = caches.get(hull) ?? new ContentCache<Shape>(SPACES_KEPT);
  caches.set(hull, cache);
  return cache;
}

function holdsNothing({ solid }: HullModel, name: string, path: string): InputError {
  const spans = Object.entries(solid.bounds).map(
    ([axis, [from, to]]) => `${axis} ${formatNumber(from)} to ${formatNumber(to)}`,
  );
  return new InputError({
    path,
    message: `"${name}" holds no part of the hull, which spans ${spans.join(', ')} m`,
  });
}

async function meshSpace(
  hull: HullModel,
  space: NamedSpace & { path: string; file: string },
  readFile: ReadFile,
) {
  const { name, path, file, include, exclude } = space;
  const content = await readFile(file);
  return cacheOf(hull).get([file, include, exclude], content, async () => {
    const { mesh, repairs } = await (await hullFiles()).readSpace({ name: file, content }, space, hull);
    const solid = Solid.of(mesh);
    const inside = commonVolume(solid, hull.solid);
    if (inside < NO_VOLUME) throw holdsNothing(hull, name, path);
    const outside = 1 - inside / solid.volume;
    if (outside <= MOST_OUTSIDE) return { solid, repairs };
    throw new InputError({
      path: `${path}.file`,
      message: `${formatNumber(100 * outside, 2)} % of "${name}" lies outside the hull. Its mesh must be in metres and in the vessel's axes`,
    });
  });
}

async function spaceOf(
  hull: HullModel,
  space: NamedSpace,
  path: string,
  readFile: ReadFile,
): Promise<SpaceModel> {
  const { name, x, y, z, file } = space;
  if ([x ?? y ?? z, space.boxes, file].filter(Boolean).length > 1)
    throw new InputError({
      path,
      message: `Give "${name}" in one way only: as x, y and z, as boxes, or as a file`,
    });
  if (file) return { name, path, ...(await meshSpace(hull, { ...space, path, file }, readFile)) };
  const boxes = space.boxes ?? [{ x, y, z }];
  const { solid } = await cacheOf(hull).get(boxes, new Uint8Array(), () =>
    Promise.resolve({ solid: partInside(hull.solid, boxes) }),
  );
  if (solid.volume < NO_VOLUME) throw holdsNothing(hull, name, path);
  return { name, path, solid, boxes };
}

/** Builds lists of spaces, each under its dossier path. All that are wrong are reported at once. */
export async function spacesOf(
  hull: HullModel,
  lists: Record<string, readonly NamedSpace[]>,
  readFile: ReadFile,
): Promise<Map<string, SpaceModel>[]> {
  const problems: Problem[] = [];
  const built: Map<string, SpaceModel>[] = [];
  for (const [path, spaces] of Object.entries(lists)) {
    const models = new Map<string, SpaceModel>();
    for (const [i, space] of spaces.entries()) {
      try {
        models.set(space.name, await spaceOf(hull, space, `${path}[${i}]`, readFile));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        problems.push(
          ...error.problems.map((problem) => ({ ...problem, path: problem.path ?? `${path}[${i}]` })),
        );
      }
    }
    built.push(models);
  }
  if (problems.length) throw new InputError(problems);
  return built;
}

const holds = (outer: Box, inner: Box): boolean =>
  AXES.every((axis) => {
    const [[from, to], [start, end]] = [outer, inner].map((box) => box[axis] ?? [-Infinity, Infinity]);
    return from <= start && end <= to;
  });

/** The part of a space inside another, where at least one is given as boxes; undefined for two meshes. */
export function sharedSolid(first: SpaceModel, second: SpaceModel): Solid | undefined {
  if (first.boxes?.every((inner) => second.boxes?.some((outer) => holds(outer, inner)))) return first.solid;
  if (first.boxes && second.boxes) return partInside(first.solid, commonBoxes(first.boxes, second.boxes));
  if (second.boxes) return partInside(first.solid, second.boxes);
  return first.boxes && partInside(second.solid, first.boxes);
}

/** The volume that two spaces of one hull share. */
export const sharedVolume = (first: SpaceModel, second: SpaceModel): number =>
  sharedSolid(first, second)?.volume ?? commonVolume(first.solid, second.solid);
