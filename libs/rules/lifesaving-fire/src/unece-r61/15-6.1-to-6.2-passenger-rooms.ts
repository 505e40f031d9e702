import type { Dossier, Room } from '@riverworthy/dossier';
import {
  type Checks,
  about,
  anyHolds,
  atLeast,
  atMost,
  each,
  given,
  holds,
  missing,
  toAttest,
} from '@riverworthy/rulebook';
import { type Way, isBelowDeck, isEnclosed, isExit, isKind, isRoom } from '../model/layout';
import { unlistedRooms } from '../model/listed-rooms';
import {
  MOBILITY_DEROGATION,
  MOBILITY_WAIVERS,
  accessibleExits,
  namedAccessible,
} from '../model/reduced-mobility';
import {
  LAYOUT_INPUTS,
  MOBILITY_INPUTS,
  attestedForPassengers,
  passengerRule,
  vesselsWithCabins,
} from '../passenger-rule';
import { cabinRooms } from '../persons';

const betweenBulkheads = ({ hull }: Dossier, room: Room): Checks => [
  atMost('foreEnd', 'm', {
    required: () => given(hull, 'collisionBulkhead'),
    actual: () => given(room, 'x')[1],
  }),
  about({ quantity: 'aftEnd' }, () =>
    isBelowDeck(room)
      ? atLeast('aftEnd', 'm', {
          required: () => given(hull, 'aftPeakBulkhead'),
          actual: () => given(room, 'x')[0],
        })
      : [],
  ),
];

function opensOutwards({ link, from, to, back }: Way): Checks {
  if (!isExit(link) || link.kind === 'opening') return [];
  if (!isRoom(from) || !isEnclosed(from) || isKind(to, 'corridor')) return [];
  const opens = () => given(link, 'opens') !== (back ? 'outwards' : 'inwards');
  return holds('opens', `It slides, or opens outwards from ${from.name}`, opens, {
    subject: `${from.name}, ${link.name}`,
  });
}

/** The cabins of a vessel that is known to have some. */
export function listedCabins(dossier: Dossier): Room[] {
  const cabins = cabinRooms(dossier);
  if (!cabins.length) throw missing('accommodation.rooms', 'None of the rooms listed is a cabin.');
  return cabins;
}

export const roomRules = [
  passengerRule({
    id: 'passenger.rooms.between-end-bulkheads',
    provision: '15-6.1(i)',
    title: 'Passenger rooms between the end bulkheads',
    inputs: [
      'accommodation.rooms.x',
      'accommodation.rooms.belowBulkheadDeck',
      'hull.collisionBulkhead',
      'hull.aftPeakBulkhead',
    ],
    check: (context) => [
      each(given(context.accommodation, 'rooms').filter(isEnclosed), 'passenger room', (room) =>
        betweenBulkheads(context, room),
      ),
      unlistedRooms(context, 'lounge'),
    ],
  }),
  passengerRule({
    id: 'passenger.doors.opening-direction',
    provision: '15-6.4(i)',
    title: 'Doors open outwards or slide',
    inputs: LAYOUT_INPUTS,
    check: ({ facts }) => facts.layout().ordinaryWays.map(opensOutwards),
  }),
  passengerRule({
    id: 'passenger.doors.accessible-clearance',
    provision: '15-6.4(iv)',
    title: 'Room beside doors for persons with reduced mobility',
    waivers: MOBILITY_WAIVERS,
    inputs: MOBILITY_INPUTS,
    check: ({ accommodation, facts }) =>
      each(
        accessibleExits(accommodation, facts.layout()).filter(({ kind }) => kind !== 'opening'),
        'accessible door',
        (door) =>
          atLeast('lockSideClearance', 'm', {
            required: 0.6,
            actual: () => given(door, 'lockSideClearance'),
          }),
      ),
  }),
  passengerRule({
    id: 'passenger.rooms.toilets',
    provision: '15-6.18',
    title: 'Toilets, one of them for persons with reduced mobility',
    inputs: ['accommodation.rooms', 'accommodation.reducedMobility'],
    check: ({ accommodation }) => {
      const toilets = () => given(accommodation, 'rooms').filter(({ kind }) => kind === 'toilet');
      const waivableUnder = MOBILITY_DEROGATION;
      return [
        atLeast('toilets', '', { required: 1, actual: () => toilets().length }),
        atLeast('accessibleToilets', '', {
          required: 1,
          actual: () => namedAccessible(accommodation, toilets()).length,
          waivableUnder,
        }),
        toAttest('accessibleFittings', {
          note: 'That toilet is fitted to a standard, and can be reached from the accessible areas.',
          waivableUnder,
        }),
      ];
    },
  }),
  passengerRule({
    id: 'passenger.rooms.cabin-ventilation',
    provision: '15-6.19',
    title: 'Ventilation of cabins',
    appliesTo: vesselsWithCabins,
    inputs: ['accommodation.rooms.openingWindow', 'accommodation.rooms.ventilated'],
    check: (context) =>
      each(listedCabins(context), 'cabin', (cabin) =>
        holds('ventilation', 'It has a window that opens, or a ventilation system', () =>
          anyHolds(
            () => given(cabin, 'openingWindow'),
            () => given(cabin, 'ventilated'),
          ),
        ),
      ),
  }),
  ...attestedForPassengers([
    ['passenger.rooms.gas-tight', '15-6.1(ii)', 'Passenger rooms gas-tight from engine and boiler rooms'],
    [
      'passenger.rooms.sight-lines',
      '15-6.1(iii)',
      'Sight lines from the wheelhouse pass through no passenger room',
    ],
    [
      'passenger.rooms.no-flammable-liquids',
      '15-6.2',
      'Flammable liquids are kept outside the passenger area',
    ],
    [
      'passenger.doors.cabin-locks',
      '15-6.4(ii)',
      'Cabin doors can always be unlocked from outside',
      { appliesTo: vesselsWithCabins },
    ],
    ['passenger.doors.power-failure', '15-6.4(iii)', 'Powered doors open easily without power'],
    [
      'passenger.reduced-mobility.lifts',
      '15-6.10',
      'Lifts for persons with reduced mobility built to a standard',
      { waivers: MOBILITY_WAIVERS },
    ],
    [
      'passenger.rooms.closed-to-passengers',
      '15-6.12',
      'Parts closed to passengers can be secured and bear the sign',
    ],
    ['passenger.decks.gangways', '15-6.13', 'Gangways built to a recognized standard'],
    ['passenger.rooms.safety-glass', '15-6.15', 'Safety glass, and marks on transparent doors and walls'],
    [
      'passenger.rooms.panoramic-panes',
      '15-6.16',
      'Panoramic superstructures of materials that limit injury',
    ],
    ['passenger.rooms.drinking-water', '15-6.17', 'Drinking water systems meet 12-8'],
    ['passenger.rooms.crew', '15-6.20', 'Rooms of the crew and personnel follow this section by analogy'],
  ]),
];
