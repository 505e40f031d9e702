import type { BulkheadDoor, Passengers } from '@riverworthy/dossier';
import type { Check, Context } from '@riverworthy/rulebook';
import {
  about,
  atMost,
  citation,
  fails,
  figuresOf,
  forReview,
  has,
  hasAtLeast,
  hasAtMost,
  holds,
  ruleFigures,
  undecided,
} from '@riverworthy/rulebook';
import { Undecided, cause, combine, gather, given, need, notApplicable } from '@riverworthy/working';
import { type DoorCheck, type DoorRow, doorRules, manualOnly } from '../bulkhead-doors';

const SMALL_VESSEL = ruleFigures('passenger.manual-door.small-vessel', {
  greatestLength: [45, 'm'],
  mostDoors: 1,
});
const NEAR_DECK = ruleFigures('passenger.manual-door.near-deck', { greatestDistance: [10, 'm'] });
const SILL = ruleFigures('passenger.manual-door.sill', { leastHeight: [0.3, 'm'] });

/** Decks that lie less than this far apart, in metres, are one deck with a step. */
const STOREY = 2;
const ONE_DOOR = cause('several-manual-doors', 'The text allows "a" door, which may mean one only.');
const TWO_DECKS = cause('decks-a-storey-apart', 'stability.deckAreas has decks a storey apart.');

function onSmallVessel(door: BulkheadDoor, context: Context): void {
  const { vessel } = context;
  const { greatestLength } = figuresOf(context, SMALL_VESSEL);
  gather(
    () => manualOnly(door),
    () => {
      if (!given(door, 'inPassengerArea')) throw notApplicable('Passengers cannot reach the door.');
    },
    () => {
      if ((vessel.lengthWaterline ?? 0) > greatestLength || given(vessel, 'length') > greatestLength)
        throw notApplicable(`The vessel is longer than ${greatestLength} m.`);
    },
  );
}

/** A cabin vessel's number for day trips counts too. It is not asked for if the limit is exceeded anyway. */
function mostPassengers(passengers: Passengers, limit = Infinity): number {
  const most = Math.max(given(passengers, 'max'), passengers.maxOnDayTrips ?? 0);
  if (most <= limit && passengers.service !== 'day-trip') need(passengers, 'maxOnDayTrips');
  return most;
}

const passengersAndDoors: DoorCheck = (_, context) => {
  const { vessel, passengers, hull } = context;
  const doors = given(hull, 'bulkheadDoors').filter(
    (door) => door.control !== 'remote' && door.inPassengerArea !== false,
  );
  const { mostDoors } = figuresOf(context, SMALL_VESSEL);
  const count = atMost('manualDoors', '', { required: mostDoors, actual: doors.length });
  const actual = () => mostPassengers(passengers, vessel.length);
  return [
    atMost('passengers', '', { required: () => given(vessel, 'length'), actual }),
    count.verdict === 'fail' ? forReview(ONE_DOOR, count) : count,
  ];
};

const singleDeck: DoorCheck = (_, { hull, stability: { deckAreas = [] } }) => {
  const check = has(hull, 'singleDeck', 'The vessel has one deck');
  const heights = deckAreas.flatMap(({ height }) => height ?? []);
  const hasStoreys = Math.max(...heights) - Math.min(...heights) >= STOREY;
  return check.verdict === 'pass' && hasStoreys ? forReview(TWO_DECKS, check) : check;
};

const nearDeck: DoorCheck = (door, context) => {
  const required = figuresOf(context, NEAR_DECK).greatestDistance;
  return [
    has(door, 'reachedFromDeck', 'The door is reached directly from the deck'),
    hasAtMost(door, 'exitDistance', required, 'm'),
  ];
};

const sill: DoorCheck = (door, context) => {
  const required = figuresOf(context, SILL).leastHeight;
  return hasAtLeast(door, 'sillHeight', required, 'm');
};

const bilgeAlarms: DoorCheck = (door) =>
  has(door, 'bilgeAlarms', 'Both compartments have a bilge level alarm');

const CONDITIONS: DoorRow[] = [
  [SMALL_VESSEL, '15-14.5', 'Manual door in the passenger area of a vessel up to 45 m', passengersAndDoors],
  ['passenger.manual-door.single-deck', '15-14.5(i)', 'Manual door: one deck only', singleDeck],
  [NEAR_DECK, '15-14.5(ii)', 'Manual door: close to the deck', nearDeck],
  [SILL, '15-14.5(iii)', 'Manual door: height of the sill', sill],
  ['passenger.manual-door.bilge-alarms', '15-14.5(iv)', 'Manual door: bilge alarms', bilgeAlarms],
];

export const manualDoorRules = doorRules(onSmallVessel, CONDITIONS);

/** Whether a manual door that passengers can reach meets all the conditions. */
export function allowedAmongPassengers(quantity: string, door: BulkheadDoor, context: Context): Check {
  const { provision } = citation(context, SMALL_VESSEL);
  const conditions = about({}, () => {
    onSmallVessel(door, context);
    return CONDITIONS.map(([, , , check]) => check(door, context));
  });
  if (conditions.some(({ verdict }) => verdict === 'fail' || verdict === 'not-applicable'))
    return fails(quantity, `Passengers can reach the door, and the conditions of ${provision} do not hold.`);
  const open = conditions.flatMap(({ verdict, note, gaps, causes }) =>
    verdict === 'missing-data' || verdict === 'needs-review'
      ? new Undecided(verdict, note, gaps, causes)
      : [],
  );
  return open.length
    ? undecided(combine(open), { quantity, note: `The door is allowed only under ${provision}.` })
    : holds(quantity, `Every condition of ${provision} holds`, true, { note: `Allowed under ${provision}.` });
}
