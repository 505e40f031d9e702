import type { Accommodation, Corridor } from '@riverworthy/dossier';
import type { Check, Context } from '@riverworthy/rulebook';
import { about, atLeast, atMost, each, hasAtLeast, hasAtMost, toAttest } from '@riverworthy/rulebook';
import { difference, given, missing, stated } from '@riverworthy/working';
import { isKind } from '../model/layout';
import { attestedForPassengers, passengerRule } from '../passenger-rule';
import { roomsOfKind } from '../persons';
import {
  MOBILITY_WAIVERS,
  accessibleCorridors,
  accessibleExits,
  isAccessible,
  mobilityDerogation,
  namedAccessible,
} from './15-1.4-reduced-mobility';
import { handrailsOnBothSides } from './15-6.5-corridors';

type Part = { name: string };

/** The higher limit for persons with reduced mobility: a check of its own, since it alone may be waived. */
function ifAccessible(context: Context, part: Part, quantity: string, least: number, actual: () => number) {
  const required = stated('For persons with reduced mobility', least, 'm');
  const check = atLeast(quantity, 'm', { required, actual, waivableUnder: mobilityDerogation(context) });
  return about({ quantity }, () => (isAccessible(context.accommodation, part) ? check : []));
}

function boardingOpenings(accommodation: Accommodation) {
  const openings = given(accommodation, 'boardingOpenings');
  if (!openings.length) throw missing('accommodation.boardingOpenings', 'Passengers board by at least one.');
  return openings;
}

function handrailHeight(corridor: Corridor, required: number): Check {
  const actual = given(corridor, 'handrailHeight');
  const compare = difference(actual, required) > 0 ? atMost : atLeast;
  const reviewIfShort = `The text gives ${required.toFixed(2)} m and no tolerance.`;
  return compare('handrailHeight', 'm', { required, actual, reviewIfShort });
}

export const deckRules = [
  passengerRule({
    id: 'passenger.decks.rails',
    provision: '15-6.11(i)',
    title: 'Bulwarks and rails of open passenger decks',
    figures: { leastHeight: [1, 'm'], leastAccessibleHeight: [1.1, 'm'] },
    check: (context) =>
      each(roomsOfKind(context, 'open-deck'), 'open deck', (deck) => {
        const { leastHeight, leastAccessibleHeight } = context.figures;
        const actual = () => given(deck, 'railHeight');
        const height = atLeast('railHeight', 'm', { required: leastHeight, actual });
        const note = `The railing, lower than ${leastHeight.toFixed(2)} m, meets ${deck.railStandard}.`;
        return [
          height.verdict === 'fail' && deck.railStandard && actual() > 0
            ? toAttest('railStandard', { note })
            : height,
          ifAccessible(context, deck, 'accessibleRailHeight', leastAccessibleHeight, actual),
        ];
      }),
  }),
  passengerRule({
    id: 'passenger.decks.boarding-openings',
    provision: '15-6.11(ii)',
    title: 'Openings for boarding and loading',
    figures: { leastWidth: [1, 'm'], leastAccessibleWidth: [1.5, 'm'] },
    check: (context) =>
      each(boardingOpenings(context.accommodation), 'boarding opening', (opening) => {
        const actual = () => given(opening, 'width');
        return [
          atLeast('width', 'm', { required: context.figures.leastWidth, actual }),
          ifAccessible(context, opening, 'accessibleWidth', context.figures.leastAccessibleWidth, actual),
          toAttest('securing', { note: 'It can be secured.' }),
        ];
      }),
  }),
  // prettier-ignore
  ...attestedForPassengers([
    ['passenger.decks.view-of-boarding', '15-6.11(iii)', 'Boarding can be watched from the wheelhouse, with aids if need be'],
    ['passenger.decks.sight-lines', '15-6.11(iv)', 'Seated passengers leave the sight lines clear'],
    ['passenger.decks.gangways', '15-6.13', 'Gangways built to a recognized standard'],
    ['passenger.rooms.closed-to-passengers', '15-6.12', 'Parts closed to passengers can be secured and bear the sign'],
  ]),
  passengerRule({
    id: 'passenger.reduced-mobility.traffic-areas',
    provision: '15-6.14',
    title: 'Traffic areas for persons with reduced mobility',
    waivers: MOBILITY_WAIVERS,
    figures: { leastWidth: [1.3, 'm'], greatestSill: [0.025, 'm'], handrailHeight: [0.9, 'm'] },
    check: ({ accommodation, facts, figures }) => {
      const layout = facts.layout();
      const rooms = namedAccessible(accommodation, given(accommodation, 'rooms'));
      return [
        each(accessibleCorridors(accommodation, layout), 'accessible corridor', (corridor) => [
          hasAtLeast(corridor, 'width', figures.leastWidth, 'm'),
          handrailsOnBothSides(corridor),
          corridor.handrails === 0
            ? []
            : about({ quantity: 'handrailHeight' }, () => handrailHeight(corridor, figures.handrailHeight)),
        ]),
        each(
          rooms.filter((room) => isKind(room, 'lounge', 'lobby', 'open-deck', 'stairwell')),
          'accessible room',
          (room) => hasAtLeast(room, 'aisleWidth', figures.leastWidth, 'm'),
        ),
        each(accessibleExits(accommodation, layout), 'accessible exit', (exit) =>
          hasAtMost(exit, 'sillHeight', figures.greatestSill, 'm'),
        ),
        toAttest('roomHandrails', {
          note: `Walls along the ways through rooms have handrails at ${figures.handrailHeight.toFixed(2)} m.`,
        }),
      ];
    },
  }),
];
