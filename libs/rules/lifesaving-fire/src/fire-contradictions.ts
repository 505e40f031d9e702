// What `fire` states, held against the rooms and the passenger figures.
import type { Dossier, Partition, PartitionSide, Room } from '@riverworthy/dossier';
import { type Check, difference, formatNumber } from '@riverworthy/rulebook';
import { contradiction } from './conditions';
import { isKind, isOpen } from './model/layout';
import { type RoomSide, roomsOnSide } from './model/listed-rooms';
import { areAlike, ratingCheck } from './unece-r61/15-11.2-partition-tables';
import { sum } from './persons';

const isRoomSide = (side: PartitionSide): side is RoomSide => side !== 'muster-area' && side !== 'corridor';

/** A room without sprinklers that this partition must stand for, as no other room or partition can. */
function unsprinkleredRoom(dossier: Dossier, { between }: Partition): Room | undefined {
  const hasDryTwin = dossier.fire.partitions?.some(
    (other) => !other.sprinklered && areAlike(other.between, between),
  );
  return between
    .filter(isRoomSide)
    .flatMap((side) => {
      const rooms = roomsOnSide(dossier, side);
      const dry = rooms.filter(({ sprinklered }) => sprinklered === false);
      if (!rooms.some(({ sprinklered }) => sprinklered)) return dry;
      return hasDryTwin ? [] : dry.filter((room) => !isKind(room, 'crew-room', 'toilet', 'lift'));
    })
    .at(0);
}

/** The partition as the listed rooms would have it, for each point on which they disagree with it. */
function asRoomsHaveIt(dossier: Dossier, partition: Partition): [why: string, Partition][] {
  const { rooms = [], musterAreas = [] } = dossier.accommodation;
  const { between, sprinklered, externalMusterArea, foodStore } = partition;
  const hosts = rooms.filter(({ name }) => musterAreas.some(({ room }) => room === name));
  const lounges = rooms.filter(({ kind }) => kind === 'lounge');
  const dry = sprinklered && unsprinkleredRoom(dossier, partition);
  const indoors = { ...partition, externalMusterArea: false };
  const versions: [string, Partition][] = [];
  if (dry) versions.push([`${dry.name} is listed without sprinklers`, { ...partition, sprinklered: false }]);
  const stores = roomsOnSide(dossier, 'store-room');
  if (foodStore && stores.length && stores.every(({ kind }) => kind === 'flammable-store'))
    versions.push(['Every store listed is for flammable liquids', { ...partition, foodStore: false }]);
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
