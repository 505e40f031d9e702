import type { Accommodation, Corridor, Room } from '@riverworthy/dossier';
import {
  type Check,
  type Checks,
  about,
  atLeast,
  atMost,
  difference,
  each,
  given,
  missing,
  stated,
  toAttest,
} from '@riverworthy/rulebook';
import { isKind, isOpen } from '../model/layout';
import {
  MOBILITY_DEROGATION,
  MOBILITY_WAIVERS,
  accessibleCorridors,
  accessibleExits,
  isAccessible,
  namedAccessible,
} from '../model/reduced-mobility';
import { MOBILITY_INPUTS, attestedForPassengers, passengerRule } from '../passenger-rule';

const HANDRAIL_HEIGHT = 0.9;

interface RaisedLimit {
  quantity: string;
  required: number;
  actual: () => number;
}

/** The higher figure for persons with reduced mobility. It stands apart because it alone may be waived. */
const ifAccessible = (
  accommodation: Accommodation,
  part: { name: string },
  { quantity, required, actual }: RaisedLimit,
): Check[] =>
  about({ quantity }, () =>
    isAccessible(accommodation, part)
      ? atLeast(quantity, 'm', {
          required: stated('For persons with reduced mobility', required, 'm'),
          actual,
          waivableUnder: MOBILITY_DEROGATION,
        })
      : [],
  );

function guardRail(accommodation: Accommodation, deck: Room): Checks {
  const actual = () => given(deck, 'railHeight');
  const height = atLeast('railHeight', 'm', { required: 1, actual });
  return [
    height.verdict === 'fail' && deck.railStandard && actual() > 0
      ? toAttest('railStandard', { note: `The railing, lower than 1.00 m, meets ${deck.railStandard}.` })
      : height,
    ifAccessible(accommodation, deck, { quantity: 'accessibleRailHeight', required: 1.1, actual }),
  ];
}

function boardingOpenings(accommodation: Accommodation) {
  const openings = given(accommodation, 'boardingOpenings');
  if (!openings.length) throw missing('accommodation.boardingOpenings', 'Passengers board by at least one.');
  return openings;
}

/** The text names one height and no tolerance. */
function handrailHeight(corridor: Corridor): Check {
  const height = given(corridor, 'handrailHeight');
  const compare = difference(height, HANDRAIL_HEIGHT) > 0 ? atMost : atLeast;
  return compare('handrailHeight', 'm', {
    required: HANDRAIL_HEIGHT,
    actual: height,
    reviewIfShort: 'The text gives 0.90 m and no tolerance.',
  });
}

const accessibleCorridor = (corridor: Corridor): Checks => [
  atLeast('width', 'm', { required: 1.3, actual: () => given(corridor, 'width') }),
  atLeast('handrails', '', { required: 2, actual: () => given(corridor, 'handrails') }),
  corridor.handrails === 0 ? [] : about({ quantity: 'handrailHeight' }, () => handrailHeight(corridor)),
];

export const deckRules = [
  passengerRule({
    id: 'passenger.decks.rails',
    provision: '15-6.11(i)',
    title: 'Bulwarks and rails of open passenger decks',
    inputs: [
      'accommodation.rooms.railHeight',
      'accommodation.rooms.railStandard',
      'accommodation.reducedMobility',
    ],
    check: ({ accommodation }) =>
      each(given(accommodation, 'rooms').filter(isOpen), 'open deck', (deck) =>
        guardRail(accommodation, deck),
      ),
  }),
  passengerRule({
    id: 'passenger.decks.boarding-openings',
    provision: '15-6.11(ii)',
    title: 'Openings for boarding and loading',
    inputs: ['accommodation.boardingOpenings', 'accommodation.reducedMobility'],
    check: ({ accommodation }) =>
      each(boardingOpenings(accommodation), 'boarding opening', (opening) => {
        const actual = () => given(opening, 'width');
        return [
          atLeast('width', 'm', { required: 1, actual }),
          ifAccessible(accommodation, opening, { quantity: 'accessibleWidth', required: 1.5, actual }),
          toAttest('securing', { note: 'It can be secured.' }),
        ];
      }),
  }),
  ...attestedForPassengers([
    [
      'passenger.decks.view-of-boarding',
      '15-6.11(iii)',
      'Boarding can be watched from the wheelhouse, with aids if need be',
    ],
    ['passenger.decks.sight-lines', '15-6.11(iv)', 'Seated passengers leave the sight lines clear'],
  ]),
  passengerRule({
    id: 'passenger.reduced-mobility.traffic-areas',
    provision: '15-6.14',
    title: 'Traffic areas for persons with reduced mobility',
    waivers: MOBILITY_WAIVERS,
    inputs: MOBILITY_INPUTS,
    check: ({ accommodation, facts }) => {
      const layout = facts.layout();
      const rooms = namedAccessible(accommodation, given(accommodation, 'rooms'));
      return [
        each(accessibleCorridors(accommodation, layout), 'accessible corridor', accessibleCorridor),
        each(
          rooms.filter((room) => isKind(room, 'lounge', 'lobby', 'open-deck', 'stairwell')),
          'accessible room',
          (room) => atLeast('aisleWidth', 'm', { required: 1.3, actual: () => given(room, 'aisleWidth') }),
        ),
        each(accessibleExits(accommodation, layout), 'accessible exit', (exit) =>
          atMost('sillHeight', 'm', { required: 0.025, actual: () => given(exit, 'sillHeight') }),
        ),
        toAttest('roomHandrails', { note: 'Walls along the ways through rooms have handrails at 0.90 m.' }),
      ];
    },
  }),
];
