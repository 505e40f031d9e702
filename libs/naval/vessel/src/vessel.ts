import {
  type Dossier,
  INLAND_ZONES,
  type Navigation,
  type Opening,
  type Tank,
  type Zone,
} from '@riverworthy/dossier';
import { given, type ReadFile } from '@riverworthy/rulebook';
import { type HullModel, hullOf, type HullSource } from './hull';
import { type SpaceModel, spacesOf } from './spaces';

/** The part of a dossier that gives a vessel its shape, as plain JSON for a sweep's job. */
export interface VesselJob extends HullSource {
  tanks: readonly Tank[];
}

/** Spaces are by name, in the dossier's order. A list that the dossier does not state is empty here. */
export interface VesselModel {
  hull: HullModel;
  tanks: ReadonlyMap<string, SpaceModel>;
  compartments: ReadonlyMap<string, SpaceModel>;
}

export const vesselJob = ({
  vessel,
  hull,
  loading,
}: Pick<Dossier, 'vessel' | 'hull' | 'loading'>): VesselJob => ({
  vessel,
  hull,
  tanks: loading.tanks ?? [],
});

export async function prepareVessel(job: VesselJob, readFile: ReadFile): Promise<VesselModel> {
  const hull = await hullOf(job, readFile);
  const lists = { 'loading.tanks': job.tanks, 'hull.compartments': job.hull.compartments ?? [] };
  const [tanks, compartments] = await spacesOf(hull, lists, readFile);
  return { hull, tanks, compartments };
}

const FRESH_WATER = 1;
const SEA_WATER = 1.025;

/** In t/m³. With no zone given, that of the vessel's zones in which it floats deepest. */
export function waterDensityOf({ waterDensity, zones }: Navigation, zone?: Zone): number {
  const inland = INLAND_ZONES.some((each) => (zone ? each === zone : zones.includes(each)));
  return waterDensity ?? (inland ? FRESH_WATER : SEA_WATER);
}

/** The openings that cannot be closed as tightly as this; missing data when the dossier does not state its openings. */
export const openingsNot = (tightness: 'watertight' | 'weathertight', hull: Dossier['hull']): Opening[] =>
  given(hull, 'openings').filter(({ closure }) => closure !== 'watertight' && closure !== tightness);
