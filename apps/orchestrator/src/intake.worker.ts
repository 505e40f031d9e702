import { type Files, fileHashes, fileReader } from '@riverworthy/assessment';
import { settle } from '@riverworthy/bus/worker';
import { type LoadedDossier, readDossier } from '@riverworthy/intake';
import { type SpaceModel, hullOf, prepareVessel, repairsTo, vesselJob } from '@riverworthy/vessel';
import { Undecided } from '@riverworthy/working';
import type { Received } from './intake/intake';
import { type Upload, opener, partsOf } from './intake/upload';

/** Builds the hull and its spaces as the services will, so that bad geometry is refused at the door. */
async function repairsIn({ dossier, files }: LoadedDossier): Promise<Received['repairs']> {
  try {
    return repairsTo(await prepareVessel(vesselJob(dossier), fileReader(files)));
  } catch (error) {
    if (error instanceof Undecided) return [];
    throw error;
  }
}

export const receive = ({ upload, held }: { upload: Upload; held: Files }) =>
  settle(async (): Promise<Received> => {
    const { source, files } = await partsOf(upload);
    const loaded = await readDossier(source, opener(files, held));
    const hashes = fileHashes(loaded.dossier, loaded.files);
    return { ...loaded, hashes, repairs: await repairsIn(loaded) };
  });

const toTenthsOfMm = (metres: number) => Math.round(metres * 1e4) / 1e4;

const drawn = (spaces: ReadonlyMap<string, SpaceModel>) =>
  [...spaces].map(([name, { solid }]) => ({
    name,
    bounds: solid.bounds,
    facets: Array.from(solid.tree.facets, toTenthsOfMm),
  }));

export const spacesJson = ({ dossier, files }: LoadedDossier) =>
  settle(async () => {
    const { compartments, tanks } = await prepareVessel(vesselJob(dossier), fileReader(files));
    return JSON.stringify({ compartments: drawn(compartments), tanks: drawn(tanks) });
  });

export const hullJson = ({ dossier, files }: LoadedDossier) =>
  settle(async () => {
    const { mesh, repairs } = await hullOf(dossier, fileReader(files));
    const positions = Array.from(mesh.positions, toTenthsOfMm);
    return JSON.stringify({ positions, triangles: Array.from(mesh.triangles), repairs });
  });
