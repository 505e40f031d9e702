// The vessel as the flooding calculation sees it: spaces, and the ways between them.
import type { Duct, Opening } from '@riverworthy/dossier';
import type { Point } from '@riverworthy/hydrostatics';

import type { ReadFile } from '@riverworthy/working';
import { GUNWALE, prepareVessel, type VesselJob, type VesselModel } from '@riverworthy/vessel';
import { type FloodableSpace, type Permeabilities, spacesNamed, floodableSpacesOf } from './spaces';

/** An opening that is not watertight. */
export interface DownfloodingPoint {
  name: string;
  path: string;
  position: Point;
  /** Not even weathertight. */
  unprotected: boolean;
  /** Empty when it leads to no known space. */
  spaces: number[];
}

export interface Passage extends Duct {
  ends: [number[], number[]];
}

/** What a subdivision is built from, as plain JSON for a sweep. */
export interface SubdivisionJob extends VesselJob {
  permeabilities: Permeabilities;
}

export interface Subdivision {
  model: VesselModel;
  job: SubdivisionJob;
  spaces: FloodableSpace[];
  downflooding: DownfloodingPoint[];
  ducts: Passage[];
}

const pointsOf = (spaces: readonly FloodableSpace[], openings: readonly Opening[]): DownfloodingPoint[] =>
  openings.flatMap(({ name, position, closure, leadsTo }, i) =>
    closure === 'watertight'
      ? []
      : {
          name,
          path: `hull.openings[${i}]`,
          position,
          unprotected: closure === 'none',
          spaces: spacesNamed(spaces, leadsTo, `hull.openings[${i}].leadsTo`),
        },
  );

/** Water that comes over the side of an open vessel swamps every compartment. */
function overTheSide(spaces: readonly FloodableSpace[], edge: readonly Point[]): DownfloodingPoint[] {
  const open = spaces.flatMap(({ kind, gross }, index) =>
    kind === 'compartment' && gross.length ? index : [],
  );
  const opening = { name: GUNWALE, path: 'hull.hasBulkheadDeck', unprotected: true, spaces: open };
  return open.length ? edge.map((position) => ({ ...opening, position })) : [];
}

export async function subdivisionOf(job: SubdivisionJob, readFile: ReadFile): Promise<Subdivision> {
  const model = await prepareVessel(job, readFile);
  const { compartments = [], openings = [], crossFlooding = [] } = job.hull;
  const spaces = floodableSpacesOf(model, compartments, job.permeabilities);
  return {
    model,
    job,
    spaces,
    downflooding: [
      ...pointsOf(spaces, openings),
      ...(job.hull.hasBulkheadDeck === false ? overTheSide(spaces, model.deckEdge()) : []),
    ],
    ducts: crossFlooding.map((duct, i) => ({
      ...duct,
      ends: [
        spacesNamed(spaces, duct.from, `hull.crossFlooding[${i}].from`),
        spacesNamed(spaces, duct.to, `hull.crossFlooding[${i}].to`),
      ],
    })),
  };
}

/** The points through which more of the vessel could flood. */
export const pointsBeyond = (
  { downflooding }: Subdivision,
  flooded: readonly number[],
): DownfloodingPoint[] =>
  downflooding.filter(({ spaces }) => !spaces.length || spaces.some((space) => !flooded.includes(space)));
