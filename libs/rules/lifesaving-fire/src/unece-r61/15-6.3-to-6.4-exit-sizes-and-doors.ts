import type { Dossier, Exit } from '@riverworthy/dossier';
import type { Check, Checks, Context } from '@riverworthy/rulebook';
import { atLeast, each, figuresOf, hasAtLeast, holds, ruleFigures, toAttest } from '@riverworthy/rulebook';
import { formula, gather, gatherEach, given, need, stated, sum, total } from '@riverworthy/working';
import { FLOW_READING } from '../model/flow';
import type { Place, Way } from '../model/layout';
import {
  type Layout,
  isEmergency,
  isEnclosed,
  isExit,
  isForPassengers,
  isKind,
  isRoom,
} from '../model/layout';
import { type Facts, attestedForPassengers, passengerRule, vesselsWithCabins } from '../passenger-rule';
import { MOBILITY_WAIVERS, accessibleExits, namedAccessible } from './15-1.4-reduced-mobility';
import { clearHeight } from './15-14-exemptions';

const EXIT_SIZE = ruleFigures('passenger.exits.size', {
  leastWidth: [0.8, 'm'],
  leastWidthOfSmallRoom: [0.7, 'm'],
  leastHeight: [2, 'm'],
});

export const TOTAL_WIDTH = ruleFigures('passenger.exits.total-width', {
  abovePassengers: 80,
  widthPerPassenger: [0.01, 'm'],
});

export const EACH_WIDTH = ruleFigures('passenger.exits.width-per-passenger', {
  widthPerPassenger: [0.005, 'm'],
});

function exitWidth(context: Context, layout: Layout, exit: Exit): Check {
  const { leastWidth, leastWidthOfSmallRoom } = figuresOf(context, EXIT_SIZE);
  const rooms = (exit.bothWays ? [exit.from, exit.to] : [exit.from]).map((name) => layout.place(name));
  const others = rooms.filter((place) => !isKind(place, 'cabin', 'toilet'));
  const narrow = stated('Door of a cabin or other small room', leastWidthOfSmallRoom, 'm');
  return atLeast('width', 'm', {
    required: others.length ? leastWidth : narrow,
    actual: () => given(exit, 'width'),
    otherReading: others.every((place) => isRoom(place) && place.small)
      ? { required: narrow, why: 'The text does not say which rooms are small.' }
      : undefined,
  });
}

function totalWidth(context: Context<Facts>, place: Place): Checks {
  const { layout, flow } = context.facts;
  const { abovePassengers, widthPerPassenger } = figuresOf(context, TOTAL_WIDTH);
  const ways = layout().mainWaysFrom(place);
  if (!ways.length && !isEnclosed(place)) return [];
  const P = flow().through(place);
  if (P.value <= abovePassengers) return [];
  const required = formula(`Σb = ${widthPerPassenger} × P`, { P }, 'm');
  const emergency = layout().ways.filter(({ link, from }) => from === place && isEmergency(link));
  const widthOf = ({ link }: Way) =>
    (isExit(link) && isEmergency(link) && link.diameter) || given(link, 'width');
  const names = ways.map(({ link }) => link.name).join(', ');
  return atLeast('totalWidth', 'm', {
    required,
    actual: () => total(`Widths of ${names}`, gatherEach(ways, widthOf), 'm'),
    otherReading: {
      required: () => required.value - sum(gatherEach(emergency, widthOf)),
      why: 'The text leaves open whether emergency exits count towards the total width.',
    },
  });
}

function opensOutwards({ link, from, to, back }: Way): Checks {
  if (!isExit(link) || link.kind === 'opening') return [];
  if (!isRoom(from) || !isEnclosed(from) || isKind(to, 'corridor')) return [];
  const opens = () => given(link, 'opens') !== (back ? 'outwards' : 'inwards');
  return holds('opens', `It slides, or opens outwards from ${from.name}`, opens, {
    subject: `${from.name}, ${link.name}`,
  });
}

const crowdedRoom = (context: Context) =>
  `room for more than ${figuresOf(context, TOTAL_WIDTH).abovePassengers} passengers`;

const exitsOf = ({ accommodation }: Dossier, emergency: boolean): Exit[] =>
  given(accommodation, 'exits').filter((exit) => isEmergency(exit) === emergency);

export const exitAndDoorRules = [
  passengerRule({
    ...EXIT_SIZE,
    provision: '15-6.3(iii)',
    title: 'Clear width and height of exits',
    check: (context) => {
      const layout = context.facts.layout();
      return [
        each(exitsOf(context, false), 'exit', (exit) => [
          exitWidth(context, layout, exit),
          clearHeight(context, exit, context.figures.leastHeight),
        ]),
        toAttest('arrangement', { note: 'The exits are suitably placed.' }),
      ];
    },
  }),
  passengerRule({
    ...TOTAL_WIDTH,
    provision: '15-6.3(iv)',
    title: 'Total width of exits for more than 80 passengers',
    reading: FLOW_READING,
    check: (context) =>
      each(context.facts.layout().places.filter(isForPassengers), crowdedRoom(context), (place) =>
        totalWidth(context, place),
      ),
  }),
  passengerRule({
    ...EACH_WIDTH,
    provision: '15-6.3(v)',
    title: 'Width of each exit for more than 80 passengers',
    reading: FLOW_READING,
    check: (context) =>
      each(context.facts.layout().places.filter(isEnclosed), crowdedRoom(context), (place) => {
        const P = context.facts.flow().through(place);
        if (P.value <= figuresOf(context, TOTAL_WIDTH).abovePassengers) return [];
        const ways = context.facts.layout().ordinaryWays.filter(({ from }) => from === place);
        return ways.map(({ link }) =>
          atLeast('width', 'm', {
            subject: `${place.name}, ${link.name}`,
            required: formula(`b = ${context.figures.widthPerPassenger} × P`, { P }, 'm'),
            actual: () => given(link, 'width'),
          }),
        );
      }),
  }),
  passengerRule({
    id: 'passenger.exits.emergency',
    provision: '15-6.3(vi)',
    title: 'Size, opening and marking of emergency exits',
    figures: { leastSide: [0.6, 'm'], leastDiameter: [0.7, 'm'] },
    check: (context) =>
      each(exitsOf(context, true), 'emergency exit', (exit) => {
        const { leastSide, leastDiameter } = context.figures;
        const shortestSide = () => Math.min(need(exit, 'width', 'height').width, given(exit, 'height'));
        const allowed = exit.bothWays ? ['either-way'] : ['outwards', 'either-way'];
        return [
          exit.diameter === undefined
            ? atLeast('shortestSide', 'm', { required: leastSide, actual: shortestSide })
            : hasAtLeast(exit, 'diameter', leastDiameter, 'm'),
          holds('opens', 'It opens in the direction of escape', () => allowed.includes(given(exit, 'opens'))),
          toAttest('marking', { note: 'It is marked on both sides.' }),
        ];
      }),
  }),
  passengerRule({
    id: 'passenger.exits.accessible-width',
    provision: '15-6.3(vii)',
    title: 'Width of exits for persons with reduced mobility',
    waivers: MOBILITY_WAIVERS,
    figures: { leastWidth: [0.9, 'm'], leastBoardingWidth: [1.5, 'm'] },
    check: ({ accommodation, facts, figures }) => {
      const [exits, boarding] = gather(
        () => accessibleExits(accommodation, facts.layout()),
        () => namedAccessible(accommodation, given(accommodation, 'boardingOpenings')),
      );
      return each([...exits, ...boarding], 'exit for persons with reduced mobility', (exit) =>
        hasAtLeast(exit, 'width', 'kind' in exit ? figures.leastWidth : figures.leastBoardingWidth, 'm'),
      );
    },
  }),
  passengerRule({
    id: 'passenger.doors.opening-direction',
    provision: '15-6.4(i)',
    title: 'Doors open outwards or slide',
    check: ({ facts }) => facts.layout().ordinaryWays.map(opensOutwards),
  }),
  passengerRule({
    id: 'passenger.doors.accessible-clearance',
    provision: '15-6.4(iv)',
    title: 'Room beside doors for persons with reduced mobility',
    waivers: MOBILITY_WAIVERS,
    figures: { leastClearance: [0.6, 'm'] },
    check: ({ accommodation, facts, figures }) =>
      each(
        accessibleExits(accommodation, facts.layout()).filter(({ kind }) => kind !== 'opening'),
        'accessible door',
        (door) => hasAtLeast(door, 'lockSideClearance', figures.leastClearance, 'm'),
      ),
  }),
  // prettier-ignore
  ...attestedForPassengers([
    ['passenger.doors.cabin-locks', '15-6.4(ii)', 'Cabin doors can always be unlocked from outside', { appliesTo: vesselsWithCabins }],
    ['passenger.doors.power-failure', '15-6.4(iii)', 'Powered doors open easily without power'],
  ]),
];
