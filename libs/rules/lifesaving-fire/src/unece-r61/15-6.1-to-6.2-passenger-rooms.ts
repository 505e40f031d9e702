import type { Dossier, Room } from '@riverworthy/dossier';
import { type Checks, about, atLeast, atMost, each } from '@riverworthy/rulebook';
import { given } from '@riverworthy/working';
import { isBelowDeck, isEnclosed } from '../model/layout';
import { unlistedRooms } from '../model/listed-rooms';
import { attestedForPassengers, passengerRule } from '../passenger-rule';

function betweenBulkheads({ hull }: Dossier, room: Room): Checks {
  const end = (i: 0 | 1) => () => given(room, 'x')[i];
  const aftEnd = () =>
    atLeast('aftEnd', 'm', { required: () => given(hull, 'aftPeakBulkhead'), actual: end(0) });
  return [
    atMost('foreEnd', 'm', { required: () => given(hull, 'collisionBulkhead'), actual: end(1) }),
    about({ quantity: 'aftEnd' }, () => (isBelowDeck(room) ? aftEnd() : [])),
  ];
}

export const roomRules = [
  passengerRule({
    id: 'passenger.rooms.between-end-bulkheads',
    provision: '15-6.1(i)',
    title: 'Passenger rooms between the end bulkheads',
    check: (context) => [
      each(given(context.accommodation, 'rooms').filter(isEnclosed), 'passenger room', (room) =>
        betweenBulkheads(context, room),
      ),
      unlistedRooms(context, 'lounge'),
    ],
  }),
  // prettier-ignore
  ...attestedForPassengers([
    ['passenger.rooms.gas-tight', '15-6.1(ii)', 'Passenger rooms gas-tight from engine and boiler rooms'],
    ['passenger.rooms.sight-lines', '15-6.1(iii)', 'Sight lines from the wheelhouse pass through no passenger room'],
    ['passenger.rooms.no-flammable-liquids', '15-6.2', 'Flammable liquids are kept outside the passenger area'],
  ]),
];
