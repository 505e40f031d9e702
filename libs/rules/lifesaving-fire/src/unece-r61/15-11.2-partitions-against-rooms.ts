// A partition or fire door that is not listed is not checked, so those lists are held against the accommodation.
import type { Dossier, Exit, Partition, PartitionSide, Room } from '@riverworthy/dossier';
import { type Check, forReview, namesOf, undecided } from '@riverworthy/rulebook';
import { type Cause, cause, combine, needsReview } from '@riverworthy/working';
import { isKind, isOpen } from '../model/layout';
import { type RoomSide, roomsOnSide, sideOf } from '../model/listed-rooms';
import { areAlike, needsType, ratingCheck } from './15-11.2-partition-tables';

const holdsMusterArea = ({ accommodation }: Dossier, { name }: Room): boolean =>
  accommodation.musterAreas?.some(({ room }) => room === name) ?? false;

/** An exit between two places for which the tables ask a partition. */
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

const unlisted = (subject: string, ...why: Parameters<typeof cause>): Check =>
  forReview(cause(...why), { subject, quantity: 'partitionsListed' });

const WALLED: RoomSide[] = ['control-centre', 'stairwell', 'cabin', 'engine-room', 'galley', 'store-room'];

const unwalledRooms = (dossier: Dossier, partitions: Partition[]): Check[] =>
  WALLED.flatMap((side) => {
    const room = roomsOnSide(dossier, side).find(({ kind }) => kind !== 'crew-room');
    return room && !partitions.some(({ between }) => between.includes(side))
      ? unlisted(
          side,
          'room-without-partition',
          `No partition bounds a ${side}, such as ${room.name}.`,
          side,
          room.name,
        )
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
    ? [unlisted('muster-area', 'muster-room-without-partition', note, namesOf(hosts))]
    : [];
}

function unmarkedZones({ fire: { zones = [] } }: Dossier, partitions: Partition[]): Check[] {
  const note = `There are ${zones.length} fire zones, but no partition is marked as a zoneBoundary.`;
  return zones.length > 1 && !partitions.some(({ zoneBoundary }) => zoneBoundary)
    ? [unlisted('zone boundary', 'zones-without-boundary', note, zones.length)]
    : [];
}

const unwalledExits = (dossier: Dossier, partitions: Partition[]): Check[] =>
  crossings(dossier).flatMap(({ exit: { name, kind, from, to }, isIn }) => {
    const [code, note] =
      kind === 'opening'
        ? [
            'opening-in-partition',
            `It has no door, but the tables ask for a partition between ${from} and ${to}.`,
          ]
        : [
            'exit-without-partition',
            `It shows that ${from} adjoins ${to}, but no partition is listed between such rooms.`,
          ];
    if (kind !== 'opening' && partitions.some(isIn)) return [];
    return forReview(cause(code, note, from, to), { subject: name, quantity: 'partitionAtExit' });
  });

/** The partitions that rooms, muster areas, fire zones and exits call for, and that are not listed. */
export const unlistedPartitions = (dossier: Dossier): Check[] =>
  [unwalledRooms, unwalledMusterRooms, unmarkedZones, unwalledExits].flatMap((look) =>
    look(dossier, dossier.fire.partitions ?? []),
  );

/** The doors of the accommodation that are in a fire partition, and that `fire.doors` leaves out. */
export function unlistedDoors(dossier: Dossier): Check[] {
  const { partitions = [], doors = [] } = dossier.fire;
  const withDoors = partitions.filter(({ name }) => doors.some(({ partition }) => partition === name));
  return crossings(dossier)
    .filter(({ exit, isIn }) => exit.kind !== 'opening' && !withDoors.some(isIn))
    .map(({ exit: { name, from, to } }) => {
      const note = `fire.doors has no door between rooms such as ${from} and ${to}.`;
      return forReview(cause('unlisted-fire-door', note, from, to), {
        subject: name,
        quantity: 'doorsListed',
      });
    });
}

const isRoomSide = (side: PartitionSide): side is RoomSide => side !== 'muster-area' && side !== 'corridor';

/** A room without sprinklers that this partition must bound, since no other listed partition can. */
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
function asRoomsHaveIt(dossier: Dossier, partition: Partition): [why: Cause, Partition][] {
  const { rooms = [] } = dossier.accommodation;
  const { between, sprinklered, externalMusterArea, foodStore } = partition;
  const hosts = rooms.filter((room) => holdsMusterArea(dossier, room));
  const lounges = rooms.filter(({ kind }) => kind === 'lounge');
  const dry = sprinklered && unsprinkleredRoom(dossier, partition);
  const indoors = { ...partition, externalMusterArea: false };
  const versions: [Cause, Partition][] = [];
  if (dry)
    versions.push([
      cause('room-without-sprinklers', `${dry.name} is listed without sprinklers`, dry.name),
      { ...partition, sprinklered: false },
    ]);
  const stores = roomsOnSide(dossier, 'store-room');
  if (foodStore && stores.length && stores.every(({ kind }) => kind === 'flammable-store'))
    versions.push([
      cause('no-food-store', 'Every store listed is for flammable liquids'),
      { ...partition, foodStore: false },
    ]);
  if (externalMusterArea && hosts.length && !hosts.some(isOpen))
    versions.push([cause('no-outdoor-muster-area', 'No muster area is listed on an open deck'), indoors]);
  if (between.includes('lounge') && lounges.length && lounges.every((lounge) => hosts.includes(lounge))) {
    const [a, b] = between.map((side) => (side === 'lounge' ? 'muster-area' : side));
    versions.push([
      cause('lounges-are-muster-rooms', 'Every lounge listed holds a muster area'),
      { ...indoors, between: [a, b] },
    ]);
  }
  return versions;
}

/** Doubts a type that passes only because of something that the listed rooms contradict. */
export function ratingAgainstRooms(dossier: Dossier, partition: Partition, item: Pick<Partition, 'type'>) {
  if (ratingCheck(partition, item).verdict !== 'pass') return [];
  const doubts = asRoomsHaveIt(dossier, partition).flatMap(([{ code, text, facts }, version]) => {
    const { verdict, required } = ratingCheck(version, item);
    const note = `${text}, and then the table asks for ${String(required)}.`;
    return verdict === 'pass' ? [] : needsReview(code, note, String(required), ...facts);
  });
  return doubts.length ? undecided(combine(doubts), { quantity: 'typeForListedRooms' }) : [];
}
