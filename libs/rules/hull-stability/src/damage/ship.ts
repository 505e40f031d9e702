// The vessel as the flooding calculation sees it: rooms, and the ways between them.
import type { Duct, Opening } from '@riverworthy/dossier';
import type { Point } from '@riverworthy/hydrostatics';

import type { ReadFile } from '@riverworthy/rulebook';
import { deckEdgeOf, prepareVessel, type VesselJob, type VesselModel } from '@riverworthy/vessel';
import { GUNWALE } from '../particulars';
import { type Room, roomsNamed, roomsOf } from './rooms';

/** An opening that is not watertight. */
export interface Inlet {
  name: string;
  path: string;
  position: Point;
  /** Not even weathertight. */
  unprotected: boolean;
  /** Empty when it leads to no known room. */
  rooms: number[];
}

export interface Passage extends Duct {
  ends: [number[], number[]];
}

export interface Ship {
  model: VesselModel;
  deckEdge: readonly Point[];
  rooms: Room[];
  inlets: Inlet[];
  ducts: Passage[];
}

const inletsOf = (rooms: readonly Room[], openings: readonly Opening[]): Inlet[] =>
  openings.flatMap(({ name, position, closure, leadsTo }, i) =>
    closure === 'watertight'
      ? []
      : {
          name,
          path: `hull.openings[${i}]`,
          position,
          unprotected: closure === 'none',
          rooms: roomsNamed(rooms, leadsTo, `hull.openings[${i}].leadsTo`),
        },
  );

/** Water that comes over the side of an open vessel swamps every compartment. */
function overTheSide(rooms: readonly Room[], edge: readonly Point[]): Inlet[] {
  const open = rooms.flatMap(({ kind, gross }, index) =>
    kind === 'compartment' && gross.length ? index : [],
  );
  const inlet = { name: GUNWALE, path: 'hull.hasBulkheadDeck', unprotected: true, rooms: open };
  return open.length ? edge.map((position) => ({ ...inlet, position })) : [];
}

export async function shipOf(job: VesselJob, readFile: ReadFile): Promise<Ship> {
  const model = await prepareVessel(job, readFile);
  const { compartments = [], openings = [], crossFlooding = [] } = job.hull;
  const rooms = roomsOf(model, compartments);
  const deckEdge = deckEdgeOf(model.hull, job.vessel.depth);
  return {
    model,
    deckEdge,
    rooms,
    inlets: [
      ...inletsOf(rooms, openings),
      ...(job.hull.hasBulkheadDeck === false ? overTheSide(rooms, deckEdge) : []),
    ],
    ducts: crossFlooding.map((duct, i) => ({
      ...duct,
      ends: [
        roomsNamed(rooms, duct.from, `hull.crossFlooding[${i}].from`),
        roomsNamed(rooms, duct.to, `hull.crossFlooding[${i}].to`),
      ],
    })),
  };
}

/** The inlets through which more of the vessel could flood. */
export const inletsBeyond = ({ inlets }: Ship, flooded: readonly number[]): Inlet[] =>
  inlets.filter(({ rooms }) => !rooms.length || rooms.some((room) => !flooded.includes(room)));
