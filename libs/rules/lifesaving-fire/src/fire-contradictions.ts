// What `fire` states, held against the rooms and the passenger figures.
import { type Dossier, OUTSIDE, type Partition, type PartitionSide } from '@riverworthy/dossier';
import { type Check, difference, formatNumber } from '@riverworthy/rulebook';
import { contradiction } from './conditions';
import { isOpen } from './model/layout';
import { type RoomSide, roomsOnSide } from './model/listed-rooms';
import { ratingCheck } from './partition-tables';
import { sum } from './persons';

const isRoomSide = (side: PartitionSide): side is RoomSide => side !== 'muster-area' && side !== 'corridor';

/** The partition as the listed rooms would have it, for each point on which they disagree with it. */
function asRoomsHaveIt(dossier: Dossier, partition: Partition): [why: string, Partition][] {
  const { rooms = [], musterAreas = [] } = dossier.accommodation;
  const { between, sprinklered, externalMusterArea } = partition;
  const hosts = rooms.filter(({ name }) => musterAreas.some(({ room }) => room === name));
  const lounges = rooms.filter(({ kind }) => kind === 'lounge');
  const dry = between.filter(isRoomSide).find((side) => {
    const stated = roomsOnSide(dossier, side).flatMap((room) => room.sprinklered ?? []);
    return stated.length > 0 && !stated.includes(true);
  });
  const indoors = { ...partition, externalMusterArea: false };
  const versions: [string, Partition][] = [];
  if (sprinklered && dry)
    versions.push([`No ${dry} is listed with sprinklers`, { ...partition, sprinklered: false }]);
  if (externalMusterArea && hosts.length && !hosts.some(isOpen))
    versions.push(['No muster area is listed on an open deck', indoors]);
  if (between.includes('lounge') && lounges.length && lounges.every((lounge) => hosts.includes(lounge))) {
    const [a, b] = between.map((side) => (side === 'lounge' ? 'muster-area' : side));
    versions.push(['Every lounge listed holds a muster area', { ...indoors, between: [a, b] }]);
  }
  return versions;
}

/** A type that suffices only on a statement that the listed rooms do not bear out. */
export function ratingAgainstRooms(dossier: Dossier, partition: Partition, item: Pick<Partition, 'type'>) {
  if (ratingCheck(partition, item).verdict !== 'pass') return [];
  const notes = asRoomsHaveIt(dossier, partition).flatMap(([why, version]) => {
    const { verdict, required } = ratingCheck(version, item);
    return verdict === 'pass' ? [] : `${why}, and then the table asks for ${String(required)}.`;
  });
  return notes.length ? contradiction('typeForListedRooms', notes.join(' ')) : [];
}

const WALLED: RoomSide[] = ['control-centre', 'stairwell', 'cabin', 'engine-room', 'galley', 'store-room'];

/** The kinds of room that are listed, but that no listed partition bounds. */
export const unlistedPartitions = (dossier: Dossier): Check[] =>
  WALLED.flatMap((side) => {
    const room = roomsOnSide(dossier, side).find(({ kind }) => kind !== 'crew-room');
    return room && !dossier.fire.partitions?.some(({ between }) => between.includes(side))
      ? contradiction('partitionsListed', `No partition bounds a ${side}, such as ${room.name}.`, side)
      : [];
  });

/** An empty list of fire doors, where a door leads from a cabin or stairwell to another room. */
export function unlistedDoors({ fire, accommodation: { rooms = [], exits = [] } }: Dossier): Check[] {
  const kindOf = (place: string) => rooms.find(({ name }) => name === place)?.kind;
  const door = exits.find(({ kind, from, to }) => {
    const ends = [from, to].map(kindOf);
    const isIndoors = to !== OUTSIDE && !ends.includes('open-deck');
    return kind === 'door' && isIndoors && (ends.includes('cabin') || ends.includes('stairwell'));
  });
  return door && fire.doors?.length === 0
    ? [contradiction('doorsListed', `fire.doors is empty, but ${door.name} is in a fire partition.`)]
    : [];
}

export function floorAreaAgainstZones({ passengers: { floorArea }, fire: { zones = [] } }: Dossier): Check[] {
  const zoned = sum(zones.map(({ area = 0 }) => area));
  const note = `The fire zones add up to ${formatNumber(zoned)} m², more than passengers.floorArea.`;
  return floorArea !== undefined && difference(zoned, floorArea) > 0
    ? [contradiction('floorArea', note)]
    : [];
}

export function cabinsBeyondZones({ accommodation: { rooms = [] }, fire: { zones = [] } }: Dossier): Check[] {
  const zoned = sum(zones.filter(({ cabins }) => cabins !== false).map(({ length = Infinity }) => length));
  if (!Number.isFinite(zoned)) return [];
  const note = `This row of cabins is longer than all zones with cabins together, ${formatNumber(zoned)} m.`;
  return rooms
    .filter(({ kind, x }) => kind === 'cabin' && x && difference(x[1] - x[0], zoned) > 0)
    .map(({ name }) => contradiction('zonedLength', note, name));
}
