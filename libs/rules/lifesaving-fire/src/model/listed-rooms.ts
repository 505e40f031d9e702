// A room that is not listed is not checked, so the list is held against the rest of the dossier.
import type { Dossier, PartitionSide, Room, RoomKind } from '@riverworthy/dossier';
import {
  type Check,
  type Checks,
  type Worked,
  atLeast,
  gatherEach,
  given,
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

/** What shows that the vessel has a room of this kind. */
function signOf({ fire, hull, accommodation }: Dossier, side: RoomSide): string | undefined {
  if (side === 'control-centre') return 'the wheelhouse is one';
  const stair = accommodation.stairs?.find(({ enclosure }) => enclosure === 'all-decks');
  if (side === 'stairwell' && stair) return `${stair.name} is enclosed on all decks`;
  const partition = fire.partitions?.find(({ between }) => between.includes(side));
  if (partition) return `the partition ${partition.name} bounds one`;
  const compartment = hull.compartments?.find(({ use }) => use === 'engine-room');
  return side === 'engine-room' && compartment ? `the compartment ${compartment.name} is one` : undefined;
}

/** A finding for each of these kinds of room that the vessel has and the list of rooms lacks. */
export const unlistedRooms = (dossier: Dossier, ...sides: RoomSide[]): Check[] =>
  sides.flatMap((side) => {
    const sign = dossier.accommodation.rooms && !roomsOnSide(dossier, side).length && signOf(dossier, side);
    return sign ? contradiction('roomsListed', `accommodation.rooms has no ${side}, but ${sign}.`, side) : [];
  });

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
