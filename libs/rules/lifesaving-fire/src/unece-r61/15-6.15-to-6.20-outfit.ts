import { atLeast, each, holds, toAttest } from '@riverworthy/rulebook';
import { anyHolds, given } from '@riverworthy/working';
import { attestedForPassengers, passengerRule, vesselsWithCabins } from '../passenger-rule';
import { listedCabins, roomsOfKind } from '../persons';
import { mobilityDerogation, namedAccessible } from './15-1.4-reduced-mobility';

export const outfitRules = [
  passengerRule({
    id: 'passenger.rooms.toilets',
    provision: '15-6.18',
    title: 'Toilets, one of them for persons with reduced mobility',
    figures: { leastAccessibleToilets: 1 },
    check: (context) => {
      const { accommodation, figures } = context;
      const toilets = () => roomsOfKind(context, 'toilet');
      const waivableUnder = mobilityDerogation(context);
      return [
        atLeast('toilets', '', { required: 1, actual: () => toilets().length }),
        atLeast('accessibleToilets', '', {
          required: figures.leastAccessibleToilets,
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
  // prettier-ignore
  ...attestedForPassengers([
    ['passenger.rooms.safety-glass', '15-6.15', 'Safety glass, and marks on transparent doors and walls'],
    ['passenger.rooms.panoramic-panes', '15-6.16', 'Panoramic superstructures of materials that limit injury'],
    ['passenger.rooms.drinking-water', '15-6.17', 'Drinking water systems meet 12-8'],
    ['passenger.rooms.crew', '15-6.20', 'Rooms of the crew and personnel follow this section by analogy'],
  ]),
];
