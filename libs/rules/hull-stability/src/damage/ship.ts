// The vessel as the flooding calculation sees it: rooms, and the ways between them.
import type { Duct, Opening } from '@riverworthy/dossier';
import type { Point } from '@riverworthy/hydrostatics';
import { InputError, nearest } from '@riverworthy/input';
import type { ReadFile } from '@riverworthy/rulebook';
import { prepareVessel, type VesselJob, type VesselModel } from '@riverworthy/vessel-model';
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
          rooms: roomsNamed(rooms, leadsTo),
        },
  );

function endOf(rooms: readonly Room[], name: string, path: string): number[] {
  const end = roomsNamed(rooms, name);
  if (end.length) return end;
  const near = nearest(
    name,
    rooms.map(({ space }) => space.name),
  );
  const message = `"${name}" is not the name of a compartment or tank${near ? `. Did you mean "${near}"?` : ''}`;
  throw new InputError({ path, message });
}

export async function shipOf(job: VesselJob, readFile: ReadFile): Promise<Ship> {
  const model = await prepareVessel(job, readFile);
  const { compartments = [], openings = [], crossFlooding = [] } = job.hull;
  const rooms = roomsOf(model, compartments);
  return {
    model,
    rooms,
    inlets: inletsOf(rooms, openings),
    ducts: crossFlooding.map((duct, i) => ({
      ...duct,
      ends: [
        endOf(rooms, duct.from, `hull.crossFlooding[${i}].from`),
        endOf(rooms, duct.to, `hull.crossFlooding[${i}].to`),
      ],
    })),
  };
}

/** The inlets through which more of the vessel could flood. */
export const inletsBeyond = ({ inlets }: Ship, flooded: readonly number[]): Inlet[] =>
  inlets.filter(({ rooms }) => !rooms.length || rooms.some((room) => !flooded.includes(room)));
