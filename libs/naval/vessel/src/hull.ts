import { type Dossier, type HullFileOptions, hullFileOptionsSchema } from '@riverworthy/dossier';
import type { Hull, HullFile } from '@riverworthy/hull-files';
import { bottomOutlineOf, boxMesh, deckEdgeOf, type Point, Solid } from '@riverworthy/hydrostatics';
import { missing, once, type ReadFile } from '@riverworthy/working';
import { ContentCache } from './content-cache';

export interface HullModel extends Hull {
  solid: Solid;
  deckEdge: () => readonly Point[];
  bottomOutline: () => readonly Point[];
}

export type HullSource = Pick<Dossier, 'vessel' | 'hull'>;

const HULLS_KEPT = 3;
const hulls = new ContentCache<HullModel>(HULLS_KEPT);

const modelOf = (hull: Hull): HullModel => ({
  ...hull,
  solid: Solid.of(hull.mesh),
  deckEdge: once(() => deckEdgeOf(hull.mesh)),
  bottomOutline: once(() => bottomOutlineOf(hull.mesh)),
});

/** The file readers are loaded only for a dossier that names a file. */
export const hullFiles = () => import('@riverworthy/hull-files');

/** A hull file by itself, as the `hydrostatics` and `gz` verbs take it. */
export function hullOfFile(file: HullFile, options: HullFileOptions): Promise<HullModel> {
  const settings = hullFileOptionsSchema.parse(options);
  return hulls.get([file.name, settings], file.content, async () =>
    modelOf(await (await hullFiles()).readHull(file, settings)),
  );
}

/** The hull of a dossier; missing data when it gives none. */
export async function hullOf({ vessel, hull }: HullSource, readFile: ReadFile): Promise<HullModel> {
  const { box, file } = hull;
  if (box)
    return hulls.get(box, new Uint8Array(), () =>
      Promise.resolve(modelOf({ mesh: boxMesh(box), repairs: [] })),
    );
  if (!file) throw missing('hull.file', 'Give the shape of the hull, as `hull.file` or `hull.box`.');
  const content = await readFile(file);
  // The reader holds the surface against the particulars, so they are part of the key.
  return hulls.get([file, hullFileOptionsSchema.parse(hull), vessel], content, async () =>
    modelOf(await (await hullFiles()).readDossierHull({ vessel, hull }, readFile)),
  );
}
