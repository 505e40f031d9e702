import { type Dossier, INLAND_ZONES, type Navigation, type Tank, type Zone } from '@riverworthy/dossier';
import type { Repair } from '@riverworthy/hull-files';
import type { Point } from '@riverworthy/hydrostatics';
import { once, type ReadFile } from '@riverworthy/working';
import { type HullModel, hullOf, type HullSource } from './hull';
import { type SpaceModel, spacesOf } from './spaces';

/** The part of a dossier that gives a vessel its shape, as plain JSON for a sweep's job. */
export interface VesselJob extends HullSource {
  tanks: readonly Tank[];
}

/** Spaces are by name, in the dossier's order. A list that the dossier does not state is empty here. */
export interface VesselModel {
  hull: HullModel;
  deckEdge: () => readonly Point[];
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

export const lowestOf = (points: readonly Point[]): number =>
  points.reduce((least, [, , z]) => Math.min(least, z), Infinity);

/** The hull's own, lowered to the stated depth where the surface stands higher, as with a bulwark drawn solid. */
function deckEdgeOf(hull: HullModel, depth = Infinity): readonly Point[] {
  const edge = hull.deckEdge();
  const excess = lowestOf(edge) - depth;
  return excess > 0 ? edge.map(([x, y, z]) => [x, y, z - excess]) : edge;
}

export async function prepareVessel(job: VesselJob, readFile: ReadFile): Promise<VesselModel> {
  const hull = await hullOf(job, readFile);
  const lists = { 'loading.tanks': job.tanks, 'hull.compartments': job.hull.compartments ?? [] };
  const [tanks, compartments] = await spacesOf(hull, lists, readFile);
  return { hull, deckEdge: once(() => deckEdgeOf(hull, job.vessel.depth)), tanks, compartments };
}

/** The repairs to the hull's file, then those to the files of its spaces, each under the space's name. */
export const repairsTo = ({ hull, tanks, compartments }: VesselModel): Repair[] => [
  ...hull.repairs,
  ...[...tanks.values(), ...compartments.values()].flatMap(({ name, repairs = [] }) =>
    repairs.map(({ kind, message }) => ({ kind, message: `"${name}": ${message}` })),
  ),
];

const FRESH_WATER = 1;
const SEA_WATER = 1.025;

/** In t/m³. With no zone given, that of the vessel's zones in which it floats deepest. */
export function waterDensityOf({ waterDensity, zones }: Navigation, zone?: Zone): number {
  const inland = INLAND_ZONES.some((each) => (zone ? each === zone : zones.includes(each)));
  return waterDensity ?? (inland ? FRESH_WATER : SEA_WATER);
}
