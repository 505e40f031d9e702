import type { Dossier, Exit } from '@riverworthy/dossier';
import {
  type Check,
  type Checks,
  about,
  atLeast,
  each,
  fails,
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
import { CLEAR_HEIGHT_INPUTS, clearHeight } from './clear-height';
import { everyOf } from './conditions';
import { FLOW_READING } from './model/flow';
import { type SingleExitGroup, emergencyExitsOf, headcount, singleExitGroups } from './model/groups';
import {
  type Layout,
  type Place,
  type Way,
  avoiding,
  copies,
  isBelowDeck,
  isEmergency,
  isEnclosed,
  isExit,
  isForPassengers,
  isKind,
  isRoom,
  occupants,
  reached,
} from './model/layout';
import { MOBILITY_WAIVERS, accessibleExits, namedAccessible } from './model/reduced-mobility';
import { FLOW_INPUTS, type Facts, LAYOUT_INPUTS, MOBILITY_INPUTS, passengerRule } from './passenger-rule';
import { forAllPassengers, sum } from './persons';

const TWO_EXITS_FROM = { passengers: 30, berths: 12 };
const WIDTH_BY_NUMBER_ABOVE = 80;

/** Widths and numbers of exits prove nothing if the rooms listed leave passengers out. */
const roomsTakeEveryone = ({ passengers, accommodation }: Dossier): Check =>
  forAllPassengers(passengers, (most) =>
    atLeast('placesInRooms', '', {
      required: most,
      actual: () => sum(gatherEach(given(accommodation, 'rooms'), (room) => occupants(room) * copies(room))),
      reviewIfShort: 'The rooms and decks listed do not take all the passengers, so some may be left out.',
    }),
  );

function singleExit({ passengers }: Dossier, layout: Layout, group: SingleExitGroup): Checks {
  const heads = headcount(group);
  const why = `${heads.passengers} passengers, ${heads.berths} in berths, with ${group.exit.name} as the only exit`;
  const emergencyExits = (required: number) =>
    atLeast('emergencyExits', '', {
      required: stated(why, required),
      actual: emergencyExitsOf(layout, group).length,
    });
  if (heads.passengers >= TWO_EXITS_FROM.passengers || heads.berths >= TWO_EXITS_FROM.berths)
    return given(passengers, 'service') === 'day-trip'
      ? emergencyExits(2)
      : atLeast('exits', '', { required: stated(why, 2), actual: 1 });
  const isOneCabin = heads.passengers === heads.berths && isKind(layout.place(group.exit.from), 'cabin');
  return isOneCabin || heads.passengers === 0 ? [] : emergencyExits(1);
}

function numberOfExits(dossier: Dossier, layout: Layout): Checks {
  const groups = singleExitGroups(layout);
  const isAlone = (place: Place) => groups.some(({ places }) => places.length === 1 && places[0] === place);
  const perRoom = each(layout.places.filter(isEnclosed), 'passenger room', (place) => {
    if (!layout.mainWaysFrom(place).length)
      return fails('exits', 'No ordinary exit or stair from it leads on to the open air.');
    if (!isKind(place, 'lounge', 'cabin', 'hairdresser-or-perfumery')) return [];
    if (isAlone(place) && isKind(place, 'cabin') && occupants(place) < TWO_EXITS_FROM.berths)
      return atLeast('exits', '', { required: 1, actual: 1 });
    return groups.some(({ places }) => places.includes(place))
      ? []
      : holds('twoExits', 'Two ways lead to the open air that share no exit or stair', true);
  });
  return [
    perRoom,
    groups.map((group) => about({ subject: group.name }, () => singleExit(dossier, layout, group))),
  ];
}

const isWatertight = ({ link }: Way): boolean => isExit(link) && link.kind === 'watertight-door';

function waysUp({ passengers }: Dossier, { layout, flow }: Facts, place: Place): Checks {
  const leadsUp = (start: Place, ways: readonly Way[]) =>
    [...reached([start], ways)].some((to) => !isBelowDeck(to));
  const direct = layout().ways.filter(
    (way) => !isWatertight(way) && (way.from === place || isKind(way.from, 'corridor', 'stairwell', 'lobby')),
  );
  const mayUseEmergencyExit = () => {
    const fewest = isKind(place, 'corridor') ? TWO_EXITS_FROM.berths : TWO_EXITS_FROM.passengers;
    return given(passengers, 'service') === 'day-trip' || flow().through(place).value < fewest;
  };
  const doors = layout().ordinaryWays.filter((way) => way.from === place && isWatertight(way));
  const ordinary = direct.filter(({ link }) => !isEmergency(link));
  return [
    holds(
      'directExit',
      'An exit leads to the bulkhead deck or the open air, through no other room and no watertight door',
      () => leadsUp(place, ordinary) || everyOf(() => leadsUp(place, direct), mayUseEmergencyExit),
    ),
    doors.map(({ link, to }) =>
      holds(
        'wayUpBeyondDoor',
        'The upper deck can be reached from beyond the watertight door',
        () => leadsUp(to, avoiding(layout().ordinaryWays, place)),
        { subject: `${place.name}, ${link.name}` },
      ),
    ),
  ];
}

function exitWidth(layout: Layout, exit: Exit): Check {
  const rooms = exit.bothWays ? [exit.from, exit.to] : [exit.from];
  const isSmall = rooms
    .map((name) => layout.place(name))
    .every((place) => isKind(place, 'cabin', 'toilet') || (isRoom(place) && place.small));
  return atLeast('width', 'm', {
    required: isSmall ? stated('Door of a cabin or other small room', 0.7, 'm') : 0.8,
    actual: () => given(exit, 'width'),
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

export const exitRules = [
  passengerRule({
    provision: '15-6.3(i)',
    title: 'Number of exits and emergency exits',
    reading:
      'Rooms that all depend on one exit or stair form a group. Toilets and passages, where no passengers have their places, need no emergency exit of their own.',
    inputs: [...FLOW_INPUTS, 'passengers.service'],
    check: (context) => [
      roomsTakeEveryone(context),
      about({ quantity: 'exits' }, () => numberOfExits(context, context.facts.layout())),
    ],
  }),
  passengerRule({
    provision: '15-6.3(ii)',
    title: 'Exits of rooms below the bulkhead deck',
    reading: 'An exit still leads directly when it passes through corridors, lobbies and stairwells alone.',
    inputs: [...FLOW_INPUTS, 'passengers.service'],
    check: (context) =>
      each(
        context.facts
          .layout()
          .places.filter((place) => isKind(place, 'lounge', 'corridor', 'lobby', 'hairdresser-or-perfumery')),
        'room below the bulkhead deck',
        (place) => (isBelowDeck(place) ? waysUp(context, context.facts, place) : []),
      ),
  }),
  passengerRule({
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
    provision: '15-6.3(vi)',
    title: 'Size, opening and marking of emergency exits',
    inputs: ['accommodation.exits'],
    check: (context) => each(exitsOf(context, true), 'emergency exit', emergencyExit),
  }),
  passengerRule({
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
