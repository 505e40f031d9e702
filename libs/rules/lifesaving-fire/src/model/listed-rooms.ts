// A room that is not listed is not checked, so the list is held against the rest of the dossier.
import type { Compartment, Dossier, Partition, PartitionSide, Room, RoomKind } from '@riverworthy/dossier';
import { type Check, type Checks, atLeast, forReview, namesOf } from '@riverworthy/rulebook';
import { type Cause, type Worked, cause, gatherEach, given, total } from '@riverworthy/working';
import { forAllPassengers, roomsOfKind } from '../persons';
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

/** Something in the dossier that shows more rooms of a kind than are listed. Its text is a clause of the note. */
type Evidence = (dossier: Dossier, side: RoomSide, listed: Room[]) => Cause | false;

const wheelhouse: Evidence = (_, side, listed) =>
  side === 'control-centre' && !listed.length && cause('unlisted-wheelhouse', 'the wheelhouse is one');

const partitions: Evidence = ({ fire }, side, listed) => {
  const bounded = ({ between }: Partition) => between.filter((each) => each === side).length;
  const wall = fire.partitions?.find((each) => bounded(each) > listed.length);
  if (!wall) return false;
  return bounded(wall) > 1
    ? cause('unlisted-rooms-at-partition', `the partition ${wall.name} lies between two`, wall.name)
    : cause('unlisted-room-at-partition', `the partition ${wall.name} bounds one`, wall.name);
};

const enclosedStairs: Evidence = ({ accommodation: { stairs = [] } }, side, listed) => {
  const bare = stairs
    .filter(({ enclosure }) => enclosure === 'all-decks' || enclosure === 'one-deck')
    .filter(({ from, to }) => !listed.some(({ name }) => name === from || name === to));
  const text = `none is at either end of the enclosed stair ${namesOf(bare)}`;
  return side === 'stairwell' && bare.length > 0 && cause('unlisted-stairwell', text, namesOf(bare));
};

const USE_OF_SIDE: Partial<Record<RoomSide, Compartment['use']>> = {
  'engine-room': 'engine-room',
  'store-room': 'store',
  lounge: 'lounge',
};

const mayLieIn = ({ belowBulkheadDeck, x: own }: Room, { x }: Compartment): boolean =>
  belowBulkheadDeck !== false && (!own || !x || (own[0] < x[1] && x[0] < own[1]));

/** No room reaches through a watertight bulkhead, so each such compartment has a room of its own. */
const compartments: Evidence = ({ hull }, side, listed) => {
  const wanted = (hull.compartments ?? []).filter(({ use }) => use && use === USE_OF_SIDE[side]);
  const fitting = listed.filter((room) => wanted.some((each) => mayLieIn(room, each)));
  const empty = wanted.filter((each) => !fitting.some((room) => mayLieIn(room, each)));
  if (empty.length)
    return cause(
      'unlisted-compartment',
      `no listed one can be the compartment ${namesOf(empty)}`,
      namesOf(empty),
    );
  const text = `each of the compartments ${namesOf(wanted)} is one`;
  return fitting.length < wanted.length && cause('unlisted-compartments', text, namesOf(wanted));
};

const secondPropulsion: Evidence = ({ systems }, side, listed) =>
  side === 'engine-room' &&
  systems.secondPropulsion.separateEngineRoom === true &&
  listed.length < 2 &&
  cause('unlisted-second-engine-room', 'the second propulsion has one of its own');

const EVIDENCE = [wheelhouse, partitions, enclosedStairs, compartments, secondPropulsion];

/** A finding for each of these kinds of room of which the dossier shows more than it lists. */
export const unlistedRooms = (dossier: Dossier, ...sides: RoomSide[]): Check[] =>
  sides.flatMap((side) => {
    if (!dossier.accommodation.rooms) return [];
    const listed = roomsOnSide(dossier, side);
    const found = EVIDENCE.flatMap((look) => look(dossier, side, listed) || []);
    if (!found.length) return [];
    // A decision of release 1.0 on several clauses at once is known only by this wording, so keep it.
    const clauses = found.map(({ text }) => text).join('; and ');
    const note = `accommodation.rooms has ${listed.length} of the kind ${side}, but ${clauses}.`;
    const causes = found.map(({ code, facts }) => cause(code, note, listed.length, side, ...facts));
    return forReview(causes[0], { subject: side, quantity: 'roomsListed', causes });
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
    .map((name) => forReview(cause('unknown-room', note, list), { subject: name, quantity: 'roomNamed' }));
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
    enough('listedBerths', passengers.berths, () => places(roomsOfKind(dossier, 'cabin'))),
    enough('listedCabins', passengers.cabins, () =>
      total('Cabins listed', gatherEach(roomsOfKind(dossier, 'cabin'), copies)),
    ),
  ];
}
