import type { Dossier, Exit } from '@riverworthy/dossier';
import {
  type Check,
  type Checks,
  atLeast,
  each,
  formula,
  gather,
  gatherEach,
  given,
  holds,
  need,
  stated,
  toAttest,
  total,
} from '@riverworthy/rulebook';
import { CLEAR_HEIGHT_INPUTS, clearHeight } from '../clear-height';
import { FLOW_READING, WIDTH_BY_NUMBER_ABOVE } from '../model/flow';
import {
  type Layout,
  type Place,
  type Way,
  isEmergency,
  isEnclosed,
  isExit,
  isForPassengers,
  isKind,
  isRoom,
} from '../model/layout';
import { MOBILITY_WAIVERS, accessibleExits, namedAccessible } from '../model/reduced-mobility';
import { FLOW_INPUTS, type Facts, LAYOUT_INPUTS, MOBILITY_INPUTS, passengerRule } from '../passenger-rule';
import { sum } from '../persons';

function exitWidth(layout: Layout, exit: Exit): Check {
  const rooms = (exit.bothWays ? [exit.from, exit.to] : [exit.from]).map((name) => layout.place(name));
  const others = rooms.filter((place) => !isKind(place, 'cabin', 'toilet'));
  const narrow = stated('Door of a cabin or other small room', 0.7, 'm');
  return atLeast('width', 'm', {
    required: others.length ? 0.8 : narrow,
    actual: () => given(exit, 'width'),
    otherReading: others.every((place) => isRoom(place) && place.small)
      ? { required: narrow, why: 'The text does not say which rooms are small.' }
      : undefined,
  });
}

function totalWidth({ layout, flow }: Facts, place: Place): Checks {
  const ways = layout().mainWaysFrom(place);
  if (!ways.length && !isEnclosed(place)) return [];
  const P = flow().through(place);
  if (P.value <= WIDTH_BY_NUMBER_ABOVE) return [];
  const required = formula('Σb = 0.01 × P', { P }, 'm');
  const emergency = layout().ways.filter(({ link, from }) => from === place && isEmergency(link));
  const widths = (of: Way[]) =>
    gatherEach(
      of,
      ({ link }) => (isExit(link) && isEmergency(link) && link.diameter) || given(link, 'width'),
    );
  return atLeast('totalWidth', 'm', {
    required,
    actual: () => total(`Widths of ${ways.map(({ link }) => link.name).join(', ')}`, widths(ways), 'm'),
    otherReading: {
      required: () => required.value - sum(widths(emergency)),
      why: 'The text leaves open whether emergency exits count towards the total width.',
    },
  });
}

function emergencyExit(exit: Exit): Checks {
  const shortestSide = () => Math.min(need(exit, 'width', 'height').width, given(exit, 'height'));
  const allowed = exit.bothWays ? ['either-way'] : ['outwards', 'either-way'];
  return [
    exit.diameter === undefined
      ? atLeast('shortestSide', 'm', { required: 0.6, actual: shortestSide })
      : atLeast('diameter', 'm', { required: 0.7, actual: exit.diameter }),
    holds('opens', 'It opens in the direction of escape', () => allowed.includes(given(exit, 'opens'))),
    toAttest('marking', { note: 'It is marked on both sides.' }),
  ];
}

const exitsOf = ({ accommodation }: Dossier, emergency: boolean): Exit[] =>
  given(accommodation, 'exits').filter((exit) => isEmergency(exit) === emergency);

export const exitSizeRules = [
  passengerRule({
    id: 'passenger.exits.size',
    provision: '15-6.3(iii)',
    title: 'Clear width and height of exits',
    inputs: [...LAYOUT_INPUTS, ...CLEAR_HEIGHT_INPUTS],
    check: (context) => {
      const layout = context.facts.layout();
      return [
        each(exitsOf(context, false), 'exit', (exit) => [
          exitWidth(layout, exit),
          clearHeight(context, exit),
        ]),
        toAttest('arrangement', { note: 'The exits are suitably placed.' }),
      ];
    },
  }),
  passengerRule({
    id: 'passenger.exits.total-width',
    provision: '15-6.3(iv)',
    title: 'Total width of exits for more than 80 passengers',
    reading: FLOW_READING,
    inputs: FLOW_INPUTS,
    check: ({ facts }) =>
      each(facts.layout().places.filter(isForPassengers), 'room for more than 80 passengers', (place) =>
        totalWidth(facts, place),
      ),
  }),
  passengerRule({
    id: 'passenger.exits.width-per-passenger',
    provision: '15-6.3(v)',
    title: 'Width of each exit for more than 80 passengers',
    reading: FLOW_READING,
    inputs: FLOW_INPUTS,
    check: ({ facts: { layout, flow } }) =>
      each(layout().places.filter(isEnclosed), 'room for more than 80 passengers', (place) => {
        const P = flow().through(place);
        const ways = layout().ordinaryWays.filter(({ from }) => from === place);
        return (P.value > WIDTH_BY_NUMBER_ABOVE ? ways : []).map(({ link }) =>
          atLeast('width', 'm', {
            subject: `${place.name}, ${link.name}`,
            required: formula('b = 0.005 × P', { P }, 'm'),
            actual: () => given(link, 'width'),
          }),
        );
      }),
  }),
  passengerRule({
    id: 'passenger.exits.emergency',
    provision: '15-6.3(vi)',
    title: 'Size, opening and marking of emergency exits',
    inputs: ['accommodation.exits'],
    check: (context) => each(exitsOf(context, true), 'emergency exit', emergencyExit),
  }),
  passengerRule({
    id: 'passenger.exits.accessible-width',
    provision: '15-6.3(vii)',
    title: 'Width of exits for persons with reduced mobility',
    waivers: MOBILITY_WAIVERS,
    inputs: [...MOBILITY_INPUTS, 'accommodation.boardingOpenings'],
    check: ({ accommodation, facts }) => {
      const [exits, boarding] = gather(
        () => accessibleExits(accommodation, facts.layout()),
        () => namedAccessible(accommodation, given(accommodation, 'boardingOpenings')),
      );
      return each([...exits, ...boarding], 'exit for persons with reduced mobility', (exit) =>
        atLeast('width', 'm', { required: 'kind' in exit ? 0.9 : 1.5, actual: () => given(exit, 'width') }),
      );
    },
  }),
];
