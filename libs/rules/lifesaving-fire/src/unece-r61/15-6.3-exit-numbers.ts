import { type Dossier, type WatertightDoor, listedAs } from '@riverworthy/dossier';
import type { Check, Checks, Context } from '@riverworthy/rulebook';
import { about, each, atLeast, fails, figuresOf, holds, ruleFigures } from '@riverworthy/rulebook';
import { allHold, gather, gatherEach, given, missing, stated, sum } from '@riverworthy/working';
import type { Link, Place, Way } from '../model/layout';
import {
  type Layout,
  avoiding,
  copies,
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
import { type Facts, passengerRule } from '../passenger-rule';

// That there are two exits is no figure: the check looks for rooms that depend on a single one.
const EXITS = ruleFigures('passenger.exits.number', {
  twoExitsFromPassengers: 30,
  twoExitsFromBerths: 12,
  emergencyExitsForSecondExit: 2,
  leastEmergencyExits: 1,
});

/** A room or group of rooms that has one exit only. */
interface SingleExitGroup {
  name: string;
  exit: Link;
  places: Place[];
}

/** Each exit or stair that is the only ordinary way out for some passenger rooms, with those rooms. */
function singleExitGroups(layout: Layout): SingleExitGroup[] {
  const links = new Set(layout.ordinaryWays.map(({ link }) => link));
  return [...links].flatMap((exit) => {
    const places = layout.dependingOn(exit).filter(isEnclosed);
    if (!places.length) return [];
    return [{ name: places.length === 1 ? places[0].name : `rooms behind ${exit.name}`, exit, places }];
  });
}

/** The passengers and berths of a group. Behind a cabin door lies one cabin of its row. */
function headcount({ exit, places }: SingleExitGroup): { passengers: number; berths: number } {
  const heads = gatherEach(places, (place) => {
    const [each, rooms] = gather(
      () => occupants(place),
      () => (place.name === exit.from ? 1 : copies(place)),
    );
    return each * rooms;
  });
  return { passengers: sum(heads), berths: sum(heads.filter((_, i) => isKind(places[i], 'cabin'))) };
}

/**
 * The emergency exits that lead out of the group without passing its one exit.
 * A window in a cabin or toilet serves nobody else, since the door may be locked.
 */
function emergencyExitsOf(layout: Layout, { exit, places }: SingleExitGroup): Link[] {
  const others = avoiding(layout.ways, exit).filter(({ to }) => !places.includes(to));
  const leadOut = layout.withWayOut(others);
  return others
    .filter(({ link, from, to }) => isEmergency(link) && places.includes(from) && leadOut.has(to))
    .filter(({ from }) => places.length === 1 || !isKind(from, 'cabin', 'toilet'))
    .map(({ link }) => link);
}

function singleExit(context: Context, layout: Layout, group: SingleExitGroup): Checks {
  const figures = figuresOf(context, EXITS);
  const heads = headcount(group);
  const why = `${heads.passengers} passengers, ${heads.berths} in berths, with ${group.exit.name} as the only exit`;
  const emergencyExits = (required: number) =>
    atLeast('emergencyExits', '', {
      required: stated(why, required),
      actual: emergencyExitsOf(layout, group).length,
    });
  if (heads.passengers >= figures.twoExitsFromPassengers || heads.berths >= figures.twoExitsFromBerths)
    return given(context.passengers, 'service') === 'day-trip'
      ? emergencyExits(figures.emergencyExitsForSecondExit)
      : atLeast('exits', '', { required: stated(why, 2), actual: 1 });
  const isOneCabin = heads.passengers === heads.berths && isKind(layout.place(group.exit.from), 'cabin');
  return isOneCabin || heads.passengers === 0 ? [] : emergencyExits(figures.leastEmergencyExits);
}

/** The exits of one room. Rooms that depend on a single exit are judged as a group, by `singleExit`. */
function ownExits(
  context: Context,
  layout: Layout,
  groups: readonly SingleExitGroup[],
  place: Place,
): Checks {
  if (!layout.mainWaysFrom(place).length)
    return fails('exits', 'No ordinary exit or stair from it leads on to the open air.');
  if (!isKind(place, 'lounge', 'cabin', 'hairdresser-or-perfumery')) return [];
  const within = groups.filter(({ places }) => places.includes(place));
  if (!within.length)
    return holds('twoExits', 'Two ways lead to the open air that share no exit or stair', true);
  return isKind(place, 'cabin') && occupants(place) < figuresOf(context, EXITS).twoExitsFromBerths
    ? atLeast('exits', '', { required: 1, actual: layout.mainWaysFrom(place).length })
    : [];
}

function numberOfExits(context: Context, layout: Layout): Checks {
  const groups = singleExitGroups(layout);
  return [
    layout.places
      .filter(isEnclosed)
      .map((place) => about({ subject: place.name }, () => ownExits(context, layout, groups, place))),
    groups.map((group) => about({ subject: group.name }, () => singleExit(context, layout, group))),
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

function waysUp(context: Context<Facts>, place: Place): Checks {
  const { passengers, hull, facts } = context;
  const [layout, figures] = [facts.layout(), figuresOf(context, EXITS)];
  const leadsUp = (start: Place, ways: readonly Way[]) =>
    [...reached([start], ways)].some((to) => isOpen(to) || !isBelowDeck(to));
  const direct = layout.ways.filter(
    (way) => !isWatertight(way) && (way.from === place || isKind(way.from, 'corridor', 'stairwell', 'lobby')),
  );
  const mayUseEmergencyExit = () => {
    const fewest = isKind(place, 'corridor') ? figures.twoExitsFromBerths : figures.twoExitsFromPassengers;
    return given(passengers, 'service') === 'day-trip' || facts.flow().through(place).value < fewest;
  };
  const doors = layout.ordinaryWays.filter((way) => way.from === place && isWatertight(way));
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
        () => leadsUp(to, avoiding(layout.ordinaryWays, place)),
        { subject: `${place.name}, ${link.name}` },
      ),
    ),
    doors.map(({ link }) => doorControl(hull, link, `${place.name}, ${link.name}`)),
  ];
}

export const exitNumberRules = [
  passengerRule({
    ...EXITS,
    provision: '15-6.3(i)',
    title: 'Number of exits and emergency exits',
    reading:
      'Rooms that all depend on one exit or stair form a group. Toilets and passages, where no passengers have their places, need no emergency exit of their own.',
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
    check: (context) => [
      each(
        context.facts
          .layout()
          .places.filter((place) => isKind(place, 'lounge', 'corridor', 'lobby', 'hairdresser-or-perfumery')),
        'room below the bulkhead deck',
        (place) => (isBelowDeck(place) ? waysUp(context, place) : []),
      ),
      unlistedRooms(context, 'lounge'),
    ],
  }),
];
