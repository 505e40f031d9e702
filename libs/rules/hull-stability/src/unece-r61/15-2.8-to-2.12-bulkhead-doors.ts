import { type BulkheadDoor, type Passengers, listedAs } from '@riverworthy/dossier';
import {
  type Check,
  type Checks,
  type Context,
  type RuleHeading,
  Undecided,
  about,
  atLeast,
  atMost,
  attempt,
  combine,
  difference,
  each,
  fails,
  formula,
  gather,
  given,
  holds,
  moreThan,
  need,
  notApplicable,
  passengerVessels,
  rule,
  toAttest,
  undecided,
} from '@riverworthy/rulebook';
import { unlistedDoors, watertightExits } from '../listed-doors';
import { DOOR_FRAME, type Hull, boxesOf, unlessContradicted } from '../compartment-boxes';

type DoorCheck = (door: BulkheadDoor, context: Context) => Checks;
type Row = [provision: string, title: string, check: DoorCheck, more?: Partial<RuleHeading>];
type DoorScope = (door: BulkheadDoor, context: Context) => void;

const SMALL_VESSEL = 45;
/** In metres. Less is a step in one deck. */
const STOREY = 2;
const SMALL_VESSEL_INPUTS = {
  inputs: [
    'hull.bulkheadDoors',
    'hull.singleDeck',
    'vessel.length',
    'passengers.max',
    'passengers.maxOnDayTrips',
  ],
};

const doorRules = (scope: DoorScope, rows: Row[], common: Partial<RuleHeading> = {}) =>
  rows.map(([provision, title, check, more]) =>
    rule({
      provision,
      title,
      appliesTo: passengerVessels,
      inputs: ['hull.bulkheadDoors'],
      ...common,
      ...more,
      check: (context) => [
        each(given(context.hull, 'bulkheadDoors'), 'bulkhead door', (door) => {
          scope(door, context);
          return check(door, context);
        }),
        provision === '15-2.9' ? unlistedDoors(context) : [],
      ],
    }),
  );

const anyDoor: DoorScope = () => undefined;
const seen: DoorCheck = () => toAttest();

function manual(door: BulkheadDoor): void {
  if (given(door, 'control') !== 'manual') throw notApplicable('The door has remote control.');
}

/** 15-6.3(ii) holds an exit to the terms for a door that stands open. It fails a manual one itself. */
function longOpenOrExit(door: BulkheadDoor, context: Context): void {
  if (door.control !== 'manual' && watertightExits(context).map(listedAs).includes(door.name)) return;
  if (!given(door, 'openForLongPeriods'))
    throw notApplicable('The door does not stand open for long periods.');
}

const underSmallVesselTerms: DoorScope = (door, { vessel }) =>
  void gather(
    () => manual(door),
    () => {
      if (!given(door, 'inPassengerArea')) throw notApplicable('Passengers cannot reach the door.');
    },
    () => {
      if ((vessel.lengthWaterline ?? 0) > SMALL_VESSEL || given(vessel, 'length') > SMALL_VESSEL)
        throw notApplicable('The vessel is longer than 45 m.');
    },
  );

/** Day trips of a cabin vessel count too. They need not be stated once the number is over the limit. */
function mostPassengers(passengers: Passengers, limit = Infinity): number {
  const most = Math.max(given(passengers, 'max'), passengers.maxOnDayTrips ?? 0);
  if (most <= limit && passengers.service !== 'day-trip') need(passengers, 'maxOnDayTrips');
  return most;
}

function singleDeck({ hull, stability: { deckAreas = [] } }: Context): Check {
  const check = holds('singleDeck', 'The vessel has one deck', () => given(hull, 'singleDeck'));
  const heights = deckAreas.flatMap(({ height }) => height ?? []);
  return check.verdict === 'pass' && Math.max(...heights) - Math.min(...heights) >= STOREY
    ? { ...check, verdict: 'needs-review', note: 'stability.deckAreas has decks a storey apart.' }
    : check;
}

const SMALL_VESSEL_TERMS: Row[] = [
  [
    '15-14.5',
    'Manual door in the passenger area of a vessel up to 45 m',
    (_, { vessel, passengers, hull }) => [
      atMost('passengers', '', {
        required: () => given(vessel, 'length'),
        actual: () => mostPassengers(passengers, vessel.length),
      }),
      atMost('manualDoors', '', {
        required: 1,
        actual: given(hull, 'bulkheadDoors').filter(
          (door) => door.control !== 'remote' && door.inPassengerArea !== false,
        ).length,
        reviewIfShort: 'The text allows "a" door, which may mean one only.',
      }),
    ],
  ],
  ['15-14.5(i)', 'Manual door: one deck only', (_, context) => singleDeck(context)],
  [
    '15-14.5(ii)',
    'Manual door: close to the deck',
    (door) => [
      holds('reachedFromDeck', 'The door is reached directly from the deck', () =>
        given(door, 'reachedFromDeck'),
      ),
      atMost('exitDistance', 'm', { required: 10, actual: () => given(door, 'exitDistance') }),
    ],
  ],
  [
    '15-14.5(iii)',
    'Manual door: height of the sill',
    (door) => atLeast('sillHeight', 'm', { required: 0.3, actual: () => given(door, 'sillHeight') }),
  ],
  [
    '15-14.5(iv)',
    'Manual door: bilge alarms',
    (door) =>
      holds('bilgeAlarms', 'Both compartments have a bilge level alarm', () => given(door, 'bilgeAlarms')),
  ],
];

function awayFromPassengers(door: BulkheadDoor, context: Context): Check {
  const quantity = 'manualDoorPlace';
  if (!given(door, 'inPassengerArea')) return holds(quantity, 'Passengers cannot reach the door', true);
  const terms = about({}, () => {
    underSmallVesselTerms(door, context);
    return SMALL_VESSEL_TERMS.map(([, , check]) => check(door, context));
  });
  if (terms.some(({ verdict }) => verdict === 'fail' || verdict === 'not-applicable'))
    return fails(quantity, 'Passengers can reach the door, and the conditions of 15-14.5 do not hold.');
  const open = terms.flatMap(({ verdict, note, gaps }) =>
    verdict === 'missing-data' || verdict === 'needs-review' ? new Undecided(verdict, note, gaps) : [],
  );
  if (open.length)
    return undecided(combine(open), { quantity, note: 'The door is allowed only under 15-14.5.' });
  return holds(quantity, 'Every condition of 15-14.5 holds', true, { note: 'Allowed under 15-14.5.' });
}

function notToEngineRoom(door: BulkheadDoor, hull: Hull): Check {
  const { x: at = NaN } = door;
  const endingAt = (end: 0 | 1, ...uses: Parameters<typeof boxesOf>[1][]) =>
    boxesOf(hull, ...uses).filter(({ x }) => Math.abs(x[end] - at) <= DOOR_FRAME);
  const parted = ([0, 1] as const).flatMap((end) => {
    const sides = [endingAt(end, 'engine-room'), endingAt(end ? 0 : 1, 'lounge', 'accommodation')];
    return sides.every((side) => side.length) ? sides.flat() : [];
  });
  const statement = 'The bulkhead does not part an engine room from passengers or accommodation';
  const check = holds('doorPlace', statement, () => !given(door, 'engineRoomToAccommodation'));
  return unlessContradicted(check, parted, 'what is stated of this door');
}

function inSafeArea(door: BulkheadDoor, { vessel, hull }: Context): Check {
  const required = () => formula('smin = BWL / 5', { BWL: given(vessel, 'breadthWaterline') }, 'm');
  const fromY = () => {
    const BWL = Math.min(given(vessel, 'breadthWaterline'), hull.box?.breadth ?? Infinity);
    return formula('s = BWL / 2 − abs(y)', { BWL, y: need(door, 'y').y }, 'm');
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

export const bulkheadDoorRules = [
  ...doorRules(anyDoor, [
    [
      '15-2.8',
      'No door between an engine room and passengers or accommodation',
      (door, { hull }) => notToEngineRoom(door, hull),
      { inputs: ['hull.bulkheadDoors', 'hull.compartments'] },
    ],
    [
      '15-2.11',
      'Bulkhead doors and their actuators in the safe area',
      inSafeArea,
      {
        inputs: ['hull.bulkheadDoors', 'vessel.breadthWaterline'],
        reading:
          'The definition in 1-2 is not in hand. As in the Rhine regulation, the safe area lies more than BWL/5 inboard of the side at the greatest draught.',
      },
    ],
  ]),
  ...doorRules(manual, [
    [
      '15-2.9',
      'Manual bulkhead doors only where passengers cannot go',
      awayFromPassengers,
      SMALL_VESSEL_INPUTS,
    ],
    [
      '15-2.9(i)',
      'Manual bulkhead doors kept closed',
      (door) =>
        holds(
          'keptClosed',
          'The door is opened only to pass through',
          () => !given(door, 'openForLongPeriods'),
        ),
    ],
    ['15-2.9(ii)', 'Manual bulkhead doors close quickly and safely', seen],
    ['15-2.9(iii)', 'Notice on both sides of manual bulkhead doors', seen],
  ]),
  ...doorRules(longOpenOrExit, [
    [
      '15-2.10(i)',
      'Doors left open close from both sides and from above the bulkhead deck',
      (door) => [
        holds('remoteControl', 'The door has remote control', () => given(door, 'control') === 'remote'),
        toAttest('closingPoints'),
      ],
    ],
    ['15-2.10(ii)', 'Doors left open can be reopened on the spot, and nothing obstructs them', seen],
    [
      '15-2.10(iii)',
      'Time to close a door by remote control',
      (door) => {
        const actual = () => given(door, 'closingTimeS');
        return [
          atLeast('leastClosingTime', 's', { required: 30, actual }),
          atMost('greatestClosingTime', 's', { required: 60, actual }),
        ];
      },
    ],
    ['15-2.10(iv)', 'Alarm sounds while a door closes', seen],
    ['15-2.10(v)', 'Independent power for door drive and alarm, and an indicator at the control', seen],
  ]),
  ...doorRules(underSmallVesselTerms, SMALL_VESSEL_TERMS, SMALL_VESSEL_INPUTS),
];
