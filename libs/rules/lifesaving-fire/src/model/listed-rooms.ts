// A room that is not listed is not checked, so the list is held against the rest of the dossier.
import type { Compartment, Dossier, Partition, PartitionSide, Room, RoomKind } from '@riverworthy/dossier';
import {
  type Check,
  type Checks,
  type Worked,
  atLeast,
  gatherEach,
  given,
  namesOf,
  total,
} from '@riverworthy/rulebook';
import { contradiction } from '../conditions';
import { cabinRooms, forAllPassengers } from '../persons';
import { copies, occupants } from './layout';

/** The kinds of room that each side of a partition stands for. */
const KINDS_OF_SIDE = {
  'control-centre': ['control-centre'],
  stairwell: ['stairwell', 'lift'],
  lounge: ['lounge', 'lobby', 'hairdresser-or-perfumery', 'toilet', 'crew-room'],
  cabin: ['cabin', 'crew-room'],
  'engine-room': ['engine-room'],
  galley: ['galley'],
  'store-room': ['store-room', 'flammable-store'],
} satisfies Partial<Record<PartitionSide, RoomKind[]>>;
export type RoomSide = keyof typeof KINDS_OF_SIDE;

export const roomsOnSide = ({ accommodation }: Dossier, side: RoomSide) =>
  (accommodation.rooms ?? []).filter(({ kind }) => KINDS_OF_SIDE[side].some((each) => each === kind));

/** The side of a partition that a room stands on. An open deck has none, and a crew room may be either of two. */
export const sideOf = ({ kind }: Room): RoomSide | undefined =>
  kind === 'crew-room'
    ? undefined
    : (Object.keys(KINDS_OF_SIDE) as RoomSide[]).find((side) =>
        KINDS_OF_SIDE[side].some((each) => each === kind),
      );

/** One way in which the dossier shows more rooms of a kind than are listed: what shows it, if anything does. */
type Sign = (dossier: Dossier, side: RoomSide, listed: Room[]) => string | undefined;

const wheelhouse: Sign = (_, side, listed) =>
  side === 'control-centre' && !listed.length ? 'the wheelhouse is one' : undefined;

const partitions: Sign = ({ fire }, side, listed) => {
  const bounded = ({ between }: Partition) => between.filter((each) => each === side).length;
  const partition = fire.partitions?.find((each) => bounded(each) > listed.length);
  return (
    partition &&
    `the partition ${partition.name} ${bounded(partition) > 1 ? 'lies between two' : 'bounds one'}`
  );
};

const enclosedStairs: Sign = ({ accommodation: { stairs = [] } }, side, listed) => {
  if (side !== 'stairwell') return undefined;
  const bare = stairs
    .filter(({ enclosure }) => enclosure === 'all-decks' || enclosure === 'one-deck')
    .filter(({ from, to }) => !listed.some(({ name }) => name === from || name === to));
  return bare.length ? `none is at either end of the enclosed stair ${namesOf(bare)}` : undefined;
};

const USE_OF_SIDE: Partial<Record<RoomSide, Compartment['use']>> = {
  'engine-room': 'engine-room',
  'store-room': 'store',
  lounge: 'lounge',
};

const mayLieIn = ({ belowBulkheadDeck, x: own }: Room, { x }: Compartment): boolean =>
  belowBulkheadDeck !== false && (!own || !x || (own[0] < x[1] && x[0] < own[1]));

/** No room reaches through a watertight bulkhead, so each such compartment has a room of its own. */
const compartments: Sign = ({ hull }, side, listed) => {
  const wanted = (hull.compartments ?? []).filter(({ use }) => use && use === USE_OF_SIDE[side]);
  const fitting = listed.filter((room) => wanted.some((each) => mayLieIn(room, each)));
  const empty = wanted.filter((each) => !fitting.some((room) => mayLieIn(room, each)));
  if (empty.length) return `no listed one can be the compartment ${namesOf(empty)}`;
  return fitting.length < wanted.length ? `each of the compartments ${namesOf(wanted)} is one` : undefined;
};

const secondPropulsion: Sign = ({ systems }, side, listed) =>
  side === 'engine-room' && systems.secondPropulsion.separateEngineRoom && listed.length < 2
    ? 'the second propulsion has one of its own'
    : undefined;

const SIGNS = [wheelhouse, partitions, enclosedStairs, compartments, secondPropulsion];

/** A finding for each of these kinds of room of which the vessel has more than the list of rooms. */
export const unlistedRooms = (dossier: Dossier, ...sides: RoomSide[]): Check[] =>
  sides.flatMap((side) => {
    if (!dossier.accommodation.rooms) return [];
    const listed = roomsOnSide(dossier, side);
    const signs = SIGNS.flatMap((sign) => sign(dossier, side, listed) ?? []);
    const note = `accommodation.rooms has ${listed.length} of the kind ${side}, but ${signs.join('; and ')}.`;
    return signs.length ? contradiction('roomsListed', note, side) : [];
  });

/** A finding for each name that another list gives to a room, and that no room, corridor or compartment has. */
export function unknownRooms(
  { accommodation, hull }: Dossier,
  list: string,
  names: readonly string[],
): Check[] {
  if (!accommodation.rooms) return [];
  const places = [accommodation.rooms, accommodation.corridors ?? [], hull.compartments ?? []].flat();
  const known = new Set(places.map(({ name }) => name.toLowerCase()));
  const note = `${list} names this room, but no room, corridor or compartment is listed under that name.`;
  return [...new Set(names)]
    .filter((name) => !known.has(name.toLowerCase()))
    .map((name) => contradiction('roomNamed', note, name));
}

/** Widths and numbers of exits prove nothing if the rooms listed leave passengers or cabins out. */
export function roomsTakeEveryone(dossier: Dossier): Checks {
  const { passengers, accommodation } = dossier;
  const places = (rooms: Room[]) =>
    total(
      'Places in the rooms and decks listed',
      gatherEach(rooms, (room) => occupants(room) * copies(room)),
    );
  const enough = (quantity: string, required: number | undefined, actual: () => Worked) =>
    required
      ? atLeast(quantity, '', {
          required,
          actual,
          reviewIfShort: 'The rooms listed come to less than `passengers` states, so some may be left out.',
        })
      : [];
  return [
    forAllPassengers(passengers, (most) =>
      atLeast('placesInRooms', '', {
        required: most,
        actual: () => places(given(accommodation, 'rooms')),
        reviewIfShort: 'The rooms and decks listed do not take all the passengers, so some may be left out.',
      }),
    ),
    enough('placesOnDayTrips', passengers.maxOnDayTrips, () =>
      places(given(accommodation, 'rooms').filter(({ kind }) => kind !== 'cabin')),
    ),
    enough('listedBerths', passengers.berths, () => places(cabinRooms(dossier))),
    enough('listedCabins', passengers.cabins, () =>
      total('Cabins listed', gatherEach(cabinRooms(dossier), copies)),
    ),
  ];
}
