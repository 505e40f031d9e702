import type { Accommodation, Corridor } from '@riverworthy/dossier';
import {
  type Check,
  type Checks,
  type Amount,
  type Worked,
  about,
  atLeast,
  atMost,
  each,
  formula,
  gather,
  gatherEach,
  given,
  holds,
} from '@riverworthy/rulebook';
import { CLEAR_HEIGHT_INPUTS, clearHeight } from '../clear-height';
import { FLOW_READING } from '../model/flow';
import { isRoom } from '../model/layout';
import { MOBILITY_DEROGATION, accessibleCorridors } from '../model/reduced-mobility';
import {
  FLOW_INPUTS,
  type Facts,
  LAYOUT_INPUTS,
  MOBILITY_INPUTS,
  attestedForPassengers,
  passengerRule,
} from '../passenger-rule';

export const SINGLE_CORRIDOR_WIDTH = 1;

export const eachCorridor = (accommodation: Accommodation, work: (corridor: Corridor) => Checks): Check[] =>
  each(given(accommodation, 'corridors'), 'corridor', work);

/** Up to 80 passengers, neither term by number comes to more than 0.80 m. */
export function corridorWidth({ layout, flow }: Facts, corridor: Corridor): Worked {
  const served = layout().ordinaryWays.filter(({ from, to }) => to === corridor && isRoom(from));
  const [P, rooms] = gather(
    () => flow().through(corridor),
    () => gatherEach(served, ({ from }) => flow().through(from)),
  );
  const Proom = rooms.sort((a, b) => b.value - a.value).at(0) ?? 0;
  return formula('b = max(0.8, 0.01 × P, 0.005 × Proom)', { P, Proom }, 'm');
}

const width = (corridor: Corridor, required: () => Amount, waivableUnder?: string): Check =>
  atLeast('width', 'm', { required, actual: () => given(corridor, 'width'), waivableUnder });

export const corridorRules = [
  passengerRule({
    id: 'passenger.corridors.width',
    provision: '15-6.5(i)',
    title: 'Clear width of corridors',
    reading: FLOW_READING,
    inputs: FLOW_INPUTS,
    check: ({ accommodation, facts }) =>
      eachCorridor(accommodation, (corridor) => width(corridor, () => corridorWidth(facts, corridor))),
  }),
  passengerRule({
    id: 'passenger.corridors.height',
    provision: '15-6.5(ii)',
    title: 'Clear height of corridors',
    inputs: ['accommodation.corridors.height', ...CLEAR_HEIGHT_INPUTS],
    check: (context) => eachCorridor(context.accommodation, (corridor) => clearHeight(context, corridor)),
  }),
  passengerRule({
    id: 'passenger.corridors.accessible-width-and-handrails',
    provision: '15-6.5(iii)',
    title: 'Corridors for persons with reduced mobility, and handrails in wide corridors',
    inputs: MOBILITY_INPUTS,
    check: ({ accommodation, facts }) => [
      about({ quantity: 'width' }, () =>
        each(accessibleCorridors(accommodation, facts.layout()), 'accessible corridor', (corridor) =>
          width(corridor, () => 1.3, MOBILITY_DEROGATION),
        ),
      ),
      about({ quantity: 'handrails' }, () =>
        eachCorridor(accommodation, (corridor) =>
          given(corridor, 'width') > 1.5
            ? atLeast('handrails', '', { required: 2, actual: () => given(corridor, 'handrails') })
            : [],
        ),
      ),
    ],
  }),
  passengerRule({
    id: 'passenger.corridors.only-access',
    provision: '15-6.5(iv)',
    title: 'Width of a corridor that is the only access',
    inputs: LAYOUT_INPUTS,
    check: ({ accommodation, facts }) =>
      eachCorridor(accommodation, (corridor) =>
        facts.layout().isOnlyAccess(corridor) ? width(corridor, () => SINGLE_CORRIDOR_WIDTH) : [],
      ),
  }),
  passengerRule({
    id: 'passenger.corridors.no-steps',
    provision: '15-6.5(v)',
    title: 'No steps in corridors',
    inputs: ['accommodation.corridors.steps'],
    check: ({ accommodation }) =>
      eachCorridor(accommodation, (corridor) =>
        holds('stepFree', 'It has no steps', () => !given(corridor, 'steps')),
      ),
  }),
  ...attestedForPassengers([
    ['passenger.corridors.destinations', '15-6.5(vi)', 'Corridors end at open decks, rooms or stairs'],
  ]),
  passengerRule({
    id: 'passenger.corridors.dead-ends',
    provision: '15-6.5(vii)',
    title: 'Length of dead ends',
    inputs: ['accommodation.corridors.deadEnd'],
    check: ({ accommodation }) =>
      eachCorridor(accommodation, (corridor) =>
        atMost('deadEnd', 'm', { required: 2, actual: () => given(corridor, 'deadEnd') }),
      ),
  }),
];
