import type { Accommodation, Dossier, MusterArea, Passengers, Room } from '@riverworthy/dossier';
import type { Check, Context } from '@riverworthy/rulebook';
import {
  atLeast,
  figuresOf,
  forReview,
  holds,
  informs,
  moreThan,
  ruleFigures,
  unstated,
  withheld,
} from '@riverworthy/rulebook';
import type { Gap, Worked } from '@riverworthy/working';
import {
  cause,
  difference,
  formatNumber,
  formula,
  gatherEach,
  given,
  need,
  needsReview,
  notApplicable,
  stated,
  sum,
  total,
} from '@riverworthy/working';
import { isBelowDeck } from '../model/layout';
import { attestedForPassengers, passengerRule, ruleForEach } from '../passenger-rule';

export type PassengerService = NonNullable<Passengers['service']>;

const TOTAL_AREA = ruleFigures('passenger.escape.muster-area', {
  areaPerDayPassenger: [0.35, 'm²'],
  areaPerCabinPassenger: [0.45, 'm²'],
});

const EACH_AREA = ruleFigures('passenger.escape.muster-area.size', { largerThan: [10, 'm²'] });

const AFTER_REDUCTIONS = ruleFigures('passenger.escape.muster-area.least-after-reductions', {
  leastFraction: 0.5,
});

function areaPerPassenger(context: Context, service: PassengerService): Worked {
  const figures = figuresOf(context, TOTAL_AREA);
  const area = service === 'cabin' ? figures.areaPerCabinPassenger : figures.areaPerDayPassenger;
  return stated(`a, the muster area for a passenger in ${service} service`, area, 'm²');
}

function musterArea(context: Context): Worked {
  const { largerThan } = figuresOf(context, EACH_AREA);
  const areas = gatherEach(given(context.accommodation, 'musterAreas'), (each) => given(each, 'area'));
  const counted = areas.filter((area) => area > largerThan);
  return total(`Muster areas of more than ${largerThan} m² each`, counted, 'm²');
}

/** The rooms and open decks that hold a muster area. */
export function musterRooms(accommodation: Accommodation): Room[] {
  const names = gatherEach(given(accommodation, 'musterAreas'), (each) => given(each, 'room'));
  return given(accommodation, 'rooms').filter(({ name }) => names.includes(name));
}

const areaIn = ({ name }: Room, areas: MusterArea[]): number =>
  sum(areas.filter(({ room }) => room === name).map(({ area = 0 }) => area));

/** Each room with the sum of its muster areas, leaving out those that are too small to count. */
function roomsWithAreas(context: Context) {
  const { rooms = [], musterAreas = [] } = context.accommodation;
  const counted = musterAreas.filter(({ area = 0 }) => area > figuresOf(context, EACH_AREA).largerThan);
  return rooms.map((room) => ({ room, area: areaIn(room, counted) })).filter(({ area }) => area > 0);
}

/** The persons who need no muster area. A reduction that is not stated is not made. */
function reduction(context: Context, service: PassengerService): Worked {
  const a = areaPerPassenger(context, service);
  const seats = roomsWithAreas(context).flatMap(({ room: { name, fixedSeats: seats }, area: A }) =>
    seats ? formula(`Fixed seats counted in ${name} = min(seats, floor(A / a))`, { seats, A, a }) : [],
  );
  const places = context.lifesaving.collectiveCapacity;
  const collective = places ? [stated('Places in collective life-saving appliances', places)] : [];
  return total('R, the persons left out under 15-6.8(v), (x) and (xi)', [...seats, ...collective]);
}

/** The most passengers for whom the muster areas suffice. */
export const musterCapacity = (context: Context, service: PassengerService): Worked =>
  formula(`F = floor(min(AS / a + R, ${1 / figuresOf(context, AFTER_REDUCTIONS).leastFraction} × AS / a))`, {
    AS: musterArea(context),
    a: areaPerPassenger(context, service),
    R: reduction(context, service),
  });

/** A shortfall is missing data, and no failure, until the dossier says which reductions it claims. */
export function allowingForReductions(context: Context, check: Check): Check {
  const gaps: Gap[] = [
    ...unstated(context.lifesaving, 'collectiveCapacity'),
    ...(context.accommodation.musterAreas ?? []).flatMap((each) => unstated(each, 'room')),
    ...roomsWithAreas(context).flatMap(({ room }) => unstated(room, 'fixedSeats')),
  ];
  return withheld('fail', check, gaps, 'The area falls short unless a reduction applies; state 0 for none.');
}

function terms(context: Context) {
  const { service, max } = need(context.passengers, 'service', 'max');
  return { a: areaPerPassenger(context, service), Fmax: max, R: reduction(context, service) };
}

function requiredArea(context: Context): Worked {
  const { R, ...plain } = terms(context);
  const { leastFraction } = figuresOf(context, AFTER_REDUCTIONS);
  return R.value
    ? formula(`AS = a × max(Fmax − R, ${leastFraction} × Fmax)`, { ...plain, R }, 'm²')
    : formula('AS = a × Fmax', plain, 'm²');
}

/** Rooms that cannot hold their muster areas, even if they ran from side to side. */
function overfilledRooms({ vessel, accommodation: { rooms = [], musterAreas = [] } }: Dossier): Check[] {
  const breadth = vessel.breadthOverall ?? vessel.breadth;
  return rooms.flatMap((room) => {
    if (!room.x || breadth === undefined) return [];
    const floor = (room.x[1] - room.x[0]) * breadth;
    if (difference(areaIn(room, musterAreas), floor) <= 0) return [];
    const note = `Its muster areas exceed its length times the vessel's breadth, ${formatNumber(floor)} m².`;
    return forReview(cause('muster-area-exceeds-room', note, formatNumber(floor)), {
      subject: room.name,
      quantity: 'areaInRoom',
    });
  });
}

function aboveMarginLine(accommodation: Accommodation, area: MusterArea): Check {
  const host = given(area, 'room');
  const doubt = 'It lies below the bulkhead deck, so its floor is most likely under the margin line.';
  if (given(accommodation, 'rooms').some((room) => room.name === host && isBelowDeck(room)))
    throw needsReview('muster-below-deck', doubt);
  return holds(
    'aboveMarginLine',
    'It lies on or above the bulkhead deck, and so above the margin line',
    true,
  );
}

const musterAreaRule = ruleForEach('muster area', ({ accommodation }) => given(accommodation, 'musterAreas'));

export const musterAreaRules = [
  passengerRule({
    ...TOTAL_AREA,
    provision: '15-6.8(i)',
    title: 'Total muster area',
    reading: 'An area of 10 m² or less is no muster area and does not count towards the total.',
    check: (context) => [
      allowingForReductions(
        context,
        atLeast('musterArea', 'm²', {
          required: () => requiredArea(context),
          actual: () => musterArea(context),
        }),
      ),
      overfilledRooms(context),
    ],
  }),
  musterAreaRule({
    ...EACH_AREA,
    provision: '15-6.8(ii)',
    title: 'Size of each muster area',
    check: (area, { figures }) =>
      moreThan('area', 'm²', { required: figures.largerThan, actual: () => given(area, 'area') }),
  }),
  // prettier-ignore
  ...attestedForPassengers([
    ['passenger.escape.muster-area.no-furniture', '15-6.8(iii)', 'No furniture stands on muster areas'],
    ['passenger.escape.muster-area.furniture-secured', '15-6.8(iv)', 'Loose furniture near muster areas, indoors or on deck, cannot slide'],
    ['passenger.escape.muster-area.appliances-in-reach', '15-6.8(vi)', 'Life-saving appliances within easy reach of evacuation areas'],
    ['passenger.escape.muster-area.both-sides', '15-6.8(vii)', 'Evacuation is possible over both sides'],
    ['passenger.escape.muster-area.signs', '15-6.8(ix)', 'Muster areas are signposted and on the safety plan'],
  ]),
  // prettier-ignore
  ...informs({}, [
    ['passenger.escape.muster-area.fixed-seats', '15-6.8(v)', 'Fixed seats reduce the muster area; applied in 15-6.8(i)'],
    ['passenger.escape.muster-area.open-decks', '15-6.8(x)', 'Furniture and fixed seats count on open decks as they do in rooms'],
    ['passenger.escape.muster-area.collective-appliances', '15-6.8(xi)', 'Collective appliances reduce the muster area; applied in 15-6.8(i)'],
  ]),
  musterAreaRule({
    id: 'passenger.escape.muster-area.above-margin-line',
    provision: '15-6.8(viii)',
    title: 'Muster areas above the margin line',
    reading: 'The margin line is taken from the Rhine regulation: at least 0.10 m under the bulkhead deck.',
    check: (area, { accommodation }) => aboveMarginLine(accommodation, area),
  }),
  passengerRule({
    ...AFTER_REDUCTIONS,
    provision: '15-6.8(xii)',
    title: 'Muster area for half the passengers, whatever the reductions',
    check: (context) => {
      const { a, Fmax, R } = terms(context);
      if (!R.value) throw notApplicable('No reduction of the muster area is claimed.');
      return atLeast('leastMusterArea', 'm²', {
        required: formula(`AS = a × ${context.figures.leastFraction} × Fmax`, { a, Fmax }, 'm²'),
        actual: () => musterArea(context),
      });
    },
  }),
];
