// A partition or fire door that is not listed is not checked, so those lists are held against the accommodation.
import type { Dossier, Exit, Partition, PartitionSide, Room } from '@riverworthy/dossier';
import { type Check, namesOf } from '@riverworthy/rulebook';
import { contradiction } from '../conditions';
import { areAlike, needsType } from '../unece-r61/15-11.2-partition-tables';
import { isOpen } from './layout';
import { type RoomSide, roomsOnSide, sideOf } from './listed-rooms';

const holdsMusterArea = ({ accommodation }: Dossier, { name }: Room): boolean =>
  accommodation.musterAreas?.some(({ room }) => room === name) ?? false;

/** An exit between two places that the tables part. */
interface Crossing {
  exit: Exit;
  isIn: (partition: Partition) => boolean;
}

function crossings(dossier: Dossier): Crossing[] {
  const { rooms = [], corridors = [], exits = [] } = dossier.accommodation;
  const sides = new Map(corridors.map(({ name }): [string, PartitionSide[]] => [name, ['corridor']]));
  for (const room of rooms) {
    const side = sideOf(room);
    if (side) sides.set(room.name, holdsMusterArea(dossier, room) ? [side, 'muster-area'] : [side]);
  }
  return exits.flatMap((exit) => {
    const [near, far] = [sides.get(exit.from), sides.get(exit.to)];
    if (!near || !far || !needsType([near[0], far[0]])) return [];
    const isIn = ({ between }: Partition) => near.some((a) => far.some((b) => areAlike([a, b], between)));
    return { exit, isIn };
  });
}

const WALLED: RoomSide[] = ['control-centre', 'stairwell', 'cabin', 'engine-room', 'galley', 'store-room'];

const unwalledRooms = (dossier: Dossier, partitions: Partition[]): Check[] =>
  WALLED.flatMap((side) => {
    const room = roomsOnSide(dossier, side).find(({ kind }) => kind !== 'crew-room');
    return room && !partitions.some(({ between }) => between.includes(side))
      ? contradiction('partitionsListed', `No partition bounds a ${side}, such as ${room.name}.`, side)
      : [];
  });

function unwalledMusterRooms(dossier: Dossier, partitions: Partition[]): Check[] {
  const { rooms = [] } = dossier.accommodation;
  const hosts = rooms.filter((room) => !isOpen(room) && holdsMusterArea(dossier, room));
  const lounges = rooms.filter(({ kind }) => kind === 'lounge');
  const isWalled = partitions.some(
    ({ between, externalMusterArea }) => between.includes('muster-area') && !externalMusterArea,
  );
  // When every lounge holds one, the partitions of lounges are judged as those of muster areas.
  const isJudgedAsLounge = lounges.length > 0 && lounges.every((lounge) => hosts.includes(lounge));
  const note = `No partition bounds an indoor muster area, as in ${namesOf(hosts)}.`;
  return hosts.length && !isWalled && !isJudgedAsLounge
    ? [contradiction('partitionsListed', note, 'muster-area')]
    : [];
}

function unmarkedZones({ fire: { zones = [] } }: Dossier, partitions: Partition[]): Check[] {
  const note = `There are ${zones.length} fire zones, but no partition is marked as a zoneBoundary.`;
  return zones.length > 1 && !partitions.some(({ zoneBoundary }) => zoneBoundary)
    ? [contradiction('partitionsListed', note, 'zone boundary')]
    : [];
}

const unwalledExits = (dossier: Dossier, partitions: Partition[]): Check[] =>
  crossings(dossier).flatMap(({ exit: { name, kind, from, to }, isIn }) => {
    const note =
      kind === 'opening'
        ? `It has no door, but the tables ask for a partition between ${from} and ${to}.`
        : `It shows that ${from} adjoins ${to}, but no partition is listed between such rooms.`;
    return kind === 'opening' || !partitions.some(isIn) ? contradiction('partitionAtExit', note, name) : [];
  });

/** The partitions that rooms, muster areas, fire zones and exits call for, and that are not listed. */
export const unlistedPartitions = (dossier: Dossier): Check[] =>
  [unwalledRooms, unwalledMusterRooms, unmarkedZones, unwalledExits].flatMap((look) =>
    look(dossier, dossier.fire.partitions ?? []),
  );

/** The doors of the accommodation that are in a fire partition, and for which no fire door stands. */
export function unlistedDoors(dossier: Dossier): Check[] {
  const { partitions = [], doors = [] } = dossier.fire;
  const withDoors = partitions.filter(({ name }) => doors.some(({ partition }) => partition === name));
  return crossings(dossier)
    .filter(({ exit, isIn }) => exit.kind !== 'opening' && !withDoors.some(isIn))
    .map(({ exit: { name, from, to } }) =>
      contradiction('doorsListed', `fire.doors has no door between rooms such as ${from} and ${to}.`, name),
    );
}
