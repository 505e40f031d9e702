import { type Dossier, type WatertightDoor, listedAs } from '@riverworthy/dossier';
import {
  type Check,
  type Checks,
  about,
  allHold,
  atLeast,
  each,
  fails,
  given,
  holds,
  missing,
  stated,
} from '@riverworthy/rulebook';
import { type SingleExitGroup, emergencyExitsOf, headcount, singleExitGroups } from '../model/groups';
import {
  type Layout,
  type Place,
  type Way,
  avoiding,
  isBelowDeck,
  isEmergency,
  isEnclosed,
  isExit,
  isKind,
  isOpen,
  occupants,
  reached,
} from '../model/layout';
import { roomsTakeEveryone, unlistedRooms } from '../model/listed-rooms';
import { FLOW_INPUTS, type Facts, passengerRule } from '../passenger-rule';

const TWO_EXITS_FROM = { passengers: 30, berths: 12 };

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

/** What a room needs for itself. Where it shares its one exit, the group has the finding. */
function ownExits(layout: Layout, groups: readonly SingleExitGroup[], place: Place): Checks {
  if (!layout.mainWaysFrom(place).length)
    return fails('exits', 'No ordinary exit or stair from it leads on to the open air.');
  if (!isKind(place, 'lounge', 'cabin', 'hairdresser-or-perfumery')) return [];
  const within = groups.filter(({ places }) => places.includes(place));
  if (!within.length)
    return holds('twoExits', 'Two ways lead to the open air that share no exit or stair', true);
  return isKind(place, 'cabin') && occupants(place) < TWO_EXITS_FROM.berths
    ? atLeast('exits', '', { required: 1, actual: layout.mainWaysFrom(place).length })
    : [];
}

function numberOfExits(dossier: Dossier, layout: Layout): Checks {
  const groups = singleExitGroups(layout);
  return [
    layout.places
      .filter(isEnclosed)
      .map((place) => about({ subject: place.name }, () => ownExits(layout, groups, place))),
    groups.map((group) => about({ subject: group.name }, () => singleExit(dossier, layout, group))),
  ];
}

const isWatertight = ({ link }: Way): boolean => isExit(link) && link.kind === 'watertight-door';

function doorControl(hull: Dossier['hull'], exit: WatertightDoor, subject: string): Check {
  const isRemote = () => {
    const door = given(hull, 'bulkheadDoors').find(({ name }) => name === listedAs(exit));
    if (door) return given(door, 'control') === 'remote';
    throw missing(
      'hull.bulkheadDoors',
      `List "${exit.name}" there, or name its entry in the exit's \`bulkheadDoor\`.`,
    );
  };
  const note = 'The findings of 15-2.10 hold this door to the other terms.';
  return holds('remoteControl', 'The watertight door has remote control', isRemote, { subject, note });
}

function waysUp({ passengers, hull }: Dossier, { layout, flow }: Facts, place: Place): Checks {
  const leadsUp = (start: Place, ways: readonly Way[]) =>
    [...reached([start], ways)].some((to) => isOpen(to) || !isBelowDeck(to));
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
      () => leadsUp(place, ordinary) || allHold(() => leadsUp(place, direct), mayUseEmergencyExit),
    ),
    doors.map(({ link, to }) =>
      holds(
        'wayUpBeyondDoor',
        'The upper deck can be reached from beyond the watertight door',
        () => leadsUp(to, avoiding(layout().ordinaryWays, place)),
        { subject: `${place.name}, ${link.name}` },
      ),
    ),
    doors.map(({ link }) => doorControl(hull, link, `${place.name}, ${link.name}`)),
  ];
}

export const exitNumberRules = [
  passengerRule({
    id: 'passenger.exits.number',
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
    id: 'passenger.exits.below-bulkhead-deck',
    provision: '15-6.3(ii)',
    title: 'Exits of rooms below the bulkhead deck',
    reading:
      'An exit still leads directly when it passes through corridors, lobbies and stairwells alone. A watertight door that is an exit must meet 15-2.10 even if it is kept shut.',
    inputs: [...FLOW_INPUTS, 'passengers.service', 'hull.bulkheadDoors'],
    check: (context) => [
      each(
        context.facts
          .layout()
          .places.filter((place) => isKind(place, 'lounge', 'corridor', 'lobby', 'hairdresser-or-perfumery')),
        'room below the bulkhead deck',
        (place) => (isBelowDeck(place) ? waysUp(context, context.facts, place) : []),
      ),
      unlistedRooms(context, 'lounge'),
    ],
  }),
];
