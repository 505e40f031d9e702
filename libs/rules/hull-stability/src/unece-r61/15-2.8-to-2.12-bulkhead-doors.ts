import type { BulkheadDoor, Compartment, Dossier, WatertightDoor } from '@riverworthy/dossier';
import { listedAs } from '@riverworthy/dossier';
import type { Check, Checks, Context } from '@riverworthy/rulebook';
import {
  atLeast,
  atMost,
  attested,
  figuresOf,
  holds,
  moreThan,
  namesOf,
  ruleFigures,
  ruleWith,
  toAttest,
  undecided,
} from '@riverworthy/rulebook';
import { allOf, only, passengerVessels } from '@riverworthy/scopes';
import {
  Undecided,
  attempt,
  combine,
  difference,
  formula,
  given,
  needsReview,
  notApplicable,
} from '@riverworthy/working';
import { type DoorCheck, doorRules, eachDoor, manualOnly } from '../bulkhead-doors';
import { type Hull, DOOR_FRAME, boxesOf, unlessContradicted } from '../compartment-boxes';
import { allowedAmongPassengers } from './15-14.5-manual-door';

const CLOSING_TIME = ruleFigures('passenger.doors.closing-time', { least: [30, 's'], greatest: [60, 's'] });

function notToEngineRoom(door: BulkheadDoor, hull: Hull): Check {
  const { x: at = NaN } = door;
  const endingAt = (end: 0 | 1, ...uses: Compartment['use'][]) =>
    boxesOf(hull, ...uses).filter(({ x }) => Math.abs(x[end] - at) <= DOOR_FRAME);
  const parted = ([0, 1] as const).flatMap((end) => {
    const sides = [endingAt(end, 'engine-room'), endingAt(end ? 0 : 1, 'lounge', 'accommodation')];
    return sides.every((side) => side.length) ? sides.flat() : [];
  });
  const statement = 'The bulkhead does not part an engine room from passengers or accommodation';
  const check = holds('doorPlace', statement, () => !given(door, 'engineRoomToAccommodation'));
  return unlessContradicted(check, parted, 'what is stated of this door');
}

function inSafeArea(door: BulkheadDoor, { vessel, hull }: Context, divisor: number): Check {
  const required = () => formula(`smin = BWL / ${divisor}`, { BWL: given(vessel, 'breadthWaterline') }, 'm');
  const fromY = () => {
    const BWL = Math.min(given(vessel, 'breadthWaterline'), hull.box?.breadth ?? Infinity);
    return formula('s = BWL / 2 − abs(y)', { BWL, y: given(door, 'y') }, 'm');
  };
  // A shaped hull may be narrower at the door than BWL, so there y can show a shortfall but never a pass.
  const actual = () => {
    const most = attempt(fromY);
    if (most instanceof Undecided) return given(door, 'sideDistance');
    if (door.sideDistance !== undefined)
      return formula('least = min(s, stated)', { s: most, stated: door.sideDistance }, 'm');
    return hull.box || difference(most.value, required().value) <= 0 ? most : given(door, 'sideDistance');
  };
  return moreThan('sideDistance', 'm', {
    required,
    actual,
    reviewIfShort: 'The door lies outside the safe area as the Rhine regulation defines it.',
  });
}

/** The watertight doors by which passengers escape. */
function watertightExits({ accommodation: { rooms = [], exits = [] } }: Dossier): WatertightDoor[] {
  const crewRooms = rooms.filter(({ kind }) => kind === 'crew-room').map(({ name }) => name);
  return exits.filter(
    ({ kind, from, to, bothWays }) =>
      kind === 'watertight-door' &&
      (bothWays ? [from, to] : [from]).some((room) => !crewRooms.includes(room)),
  );
}

const absentFrom = (listed: readonly { name: string }[], doors: readonly WatertightDoor[]) =>
  doors.filter((door) => !listed.some(({ name }) => name === listedAs(door)));

/** Watertight doors that other parts of the dossier name, and hull.bulkheadDoors does not account for. */
function unlistedDoors(context: Context): Checks {
  const doors = given(context.hull, 'bulkheadDoors');
  const amongPassengers = doors.filter(({ inPassengerArea }) => inPassengerArea !== false);
  const watertight = (context.fire.doors ?? []).filter((door) => door.watertight);
  const exits = namesOf(absentFrom(amongPassengers, watertightExits(context)));
  const fireDoors = namesOf(absentFrom(doors, watertight));
  const ofExits = `Passengers escape by ${exits}, but hull.bulkheadDoors has no such door that they can reach.`;
  const ofFireDoors = `fire.doors has ${fireDoors} as watertight, but hull.bulkheadDoors has no such door.`;
  const doubts = [
    ...(exits ? [needsReview('unlisted-watertight-exit', ofExits, exits)] : []),
    ...(fireDoors ? [needsReview('unlisted-watertight-fire-door', ofFireDoors, fireDoors)] : []),
  ];
  return doubts.length ? undecided(combine(doubts), { quantity: 'doorsListed' }) : [];
}

function awayFromPassengers(door: BulkheadDoor, context: Context): Check {
  manualOnly(door);
  return given(door, 'inPassengerArea')
    ? allowedAmongPassengers('manualDoorPlace', door, context)
    : holds('manualDoorPlace', 'Passengers cannot reach the door', true);
}

/** By 15-6.3(ii), a door that is an exit must meet 15-2.10 too. A manual one already fails under 15-6.3(ii). */
function longOpenOrExit(door: BulkheadDoor, context: Context): void {
  if (door.control !== 'manual' && watertightExits(context).map(listedAs).includes(door.name)) return;
  if (!given(door, 'openForLongPeriods'))
    throw notApplicable('The door does not stand open for long periods.');
}

const surveyed: DoorCheck = () => toAttest();

const keptClosed: DoorCheck = (door) =>
  holds('keptClosed', 'The door is opened only to pass through', () => !given(door, 'openForLongPeriods'));

const remoteControl: DoorCheck = (door) => [
  holds('remoteControl', 'The door has remote control', () => given(door, 'control') === 'remote'),
  toAttest('closingPoints'),
];

const closingTime: DoorCheck = (door, context) => {
  const { least, greatest } = figuresOf(context, CLOSING_TIME);
  const actual = () => given(door, 'closingTimeS');
  return [
    atLeast('leastClosingTime', 's', { required: least, actual }),
    atMost('greatestClosingTime', 's', { required: greatest, actual }),
  ];
};

const withDoors = allOf(
  passengerVessels,
  only(({ hull }) => hull.bulkheadDoors?.length !== 0, 'There are no bulkhead doors.'),
);

const rule = ruleWith({ appliesTo: passengerVessels });

export const bulkheadDoorRules = [
  rule({
    id: 'passenger.doors.not-to-engine-room',
    provision: '15-2.8',
    title: 'No door between an engine room and passengers or accommodation',
    check: (context) => eachDoor(context, (door) => notToEngineRoom(door, context.hull)),
  }),
  rule({
    id: 'passenger.doors.manual-place',
    provision: '15-2.9',
    title: 'Manual bulkhead doors only where passengers cannot go',
    check: (context) => [
      eachDoor(context, (door) => awayFromPassengers(door, context)),
      unlistedDoors(context),
    ],
  }),
  ...doorRules(manualOnly, [
    ['passenger.doors.kept-closed', '15-2.9(i)', 'Manual bulkhead doors kept closed', keptClosed],
    [
      'passenger.doors.quick-closing',
      '15-2.9(ii)',
      'Manual bulkhead doors close quickly and safely',
      surveyed,
    ],
    ['passenger.doors.notice', '15-2.9(iii)', 'Notice on both sides of manual bulkhead doors', surveyed],
  ]),
  ...doorRules(longOpenOrExit, [
    [
      'passenger.doors.closing-points',
      '15-2.10(i)',
      'Doors left open close from both sides and from above the bulkhead deck',
      remoteControl,
    ],
    [
      'passenger.doors.reopening',
      '15-2.10(ii)',
      'Doors left open can be reopened on the spot, and nothing obstructs them',
      surveyed,
    ],
    [CLOSING_TIME, '15-2.10(iii)', 'Time to close a door by remote control', closingTime],
    ['passenger.doors.closing-alarm', '15-2.10(iv)', 'Alarm sounds while a door closes', surveyed],
    [
      'passenger.doors.independent-power',
      '15-2.10(v)',
      'Independent power for door drive and alarm, and an indicator at the control',
      surveyed,
    ],
  ]),
  rule({
    id: 'passenger.doors.safe-area',
    provision: '15-2.11',
    title: 'Bulkhead doors and their actuators in the safe area',
    reading:
      'The definition in 1-2 is not in hand. As in the Rhine regulation, the safe area lies more than BWL/5 inboard of the side at the greatest draught.',
    figures: { breadthDivisor: 5 },
    check: (context) =>
      eachDoor(context, (door) => inSafeArea(door, context, context.figures.breadthDivisor)),
  }),
  ...attested({ appliesTo: withDoors }, [
    ['passenger.doors.indicator', '15-2.12', 'Open bulkhead doors are shown in the wheelhouse'],
  ]),
];
