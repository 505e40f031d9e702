import { type CrowdArea, GRAVITY, crowdTowards, personsHeldBy } from '@riverworthy/criteria';
import type { DeckArea } from '@riverworthy/dossier';
import type { LoadingCondition } from '@riverworthy/loading';
import { type Check, type Context, atLeast, figuresOf, ruleFigures } from '@riverworthy/rulebook';
import { SIDES, type Side } from '@riverworthy/stability';
import { MEASURED, inEach, momentCheck } from '@riverworthy/stability-checks';
import type { Worked } from '@riverworthy/working';
import { formatNumber, formula, gatherEach, given, need, stated, total } from '@riverworthy/working';
import { type IntactFacts, passengerRule } from './facts';

/** The passengers of one use of the vessel. */
export interface Complement {
  service: 'day-trip' | 'cabin';
  passengers: number;
}

export const PERSONS = ruleFigures('passenger.intact.persons-moment', {
  personMass: [0.075, 't'],
  dayTripFactor: 1.1,
  cabinFactor: 1.5,
  personsOnFreeDeck: [3.75, '1/m²'],
  seatWidth: [0.5, 'm'],
  seatDepth: [0.75, 'm'],
});

export function crowdArea(context: Context, area: DeckArea): CrowdArea {
  const { personsOnFreeDeck, seatWidth, seatDepth } = figuresOf(context, PERSONS);
  const density =
    given(area, 'furniture') === 'fixed-seats' ? 1 / (seatWidth * seatDepth) : personsOnFreeDeck;
  return { name: area.name, x: area.x, y: area.y, density };
}

const crowdAreas = (context: Context, areas: readonly DeckArea[]) =>
  gatherEach(areas, (area) => crowdArea(context, area));

const deckCapacity = (areas: readonly CrowdArea[]): Worked =>
  total('Persons that the deck areas hold, Σ ni × Ai', areas.map(personsHeldBy));

function onDeckAreas(context: Context, areas: readonly CrowdArea[], side: Side, persons: number): Worked {
  const { personMass } = figuresOf(context, PERSONS);
  const moments = crowdTowards(side, areas, persons).map(({ name, density, area, arm }) =>
    formula(`${name}: Pi·yi = ni × ${personMass} × Ai × yi`, { ni: density, Ai: area, yi: arm }, 't·m'),
  );
  const n = persons - deckCapacity(areas).value;
  if (n > 0) {
    const y = Math.max(
      given(context.vessel, 'breadth') / 2,
      ...areas.flatMap((area) => area.y.map(Math.abs)),
    );
    moments.push(
      formula(`Persons with no place, at the side: Pi·yi = n × ${personMass} × y`, { n, y }, 't·m'),
    );
  }
  const ΣPy = total(`ΣPy of ${formatNumber(persons)} persons crowding to ${side}`, moments, 't·m');
  return formula(`Mp = ${GRAVITY} × ΣPy`, { ΣPy }, 'kN·m');
}

/** In kN·m. With no passengers it is that of the crew. */
export function personsMoment(context: Context, { service, passengers }: Complement, side: Side): Worked {
  const [{ deckAreas }, crew] = [context.stability, () => given(context.passengers, 'crew')];
  if (deckAreas) {
    const persons = passengers + crew();
    return onDeckAreas(context, crowdAreas(context, deckAreas), side, persons);
  }
  const { personMass, dayTripFactor, cabinFactor } = figuresOf(context, PERSONS);
  const P = passengers
    ? formula(
        `P = ${service === 'cabin' ? cabinFactor : dayTripFactor} × Fmax × ${personMass}`,
        { Fmax: passengers },
        't',
      )
    : formula(`P = crew × ${personMass}`, { crew: crew() }, 't');
  return formula(`Mp = ${GRAVITY} × P × B / 2`, { P, B: given(context.vessel, 'breadth') }, 'kN·m');
}

export const personsMomentTo = (side: Side, { personsMoment }: LoadingCondition): Worked =>
  personsMoment?.[side] ?? stated('Mp, with no passengers on board', 0, 'kN·m');

/** The figures that the persons' moment rests on must fit the vessel. */
function crowdData(context: Context<IntactFacts>): Check {
  const {
    stability: { deckAreas },
    passengers,
    vessel,
    facts,
  } = context;
  if (deckAreas)
    return atLeast('deckCapacity', '', {
      required: () => {
        const { max, crew } = need(passengers, 'max', 'crew');
        return formula('n = Fmax + crew', { Fmax: Math.max(max, passengers.maxOnDayTrips ?? 0), crew });
      },
      actual: () => deckCapacity(crowdAreas(context, deckAreas)),
      reviewIfShort:
        'The deck areas do not hold everyone, so some may be left out. The rest were put at the side.',
    });
  return atLeast('breadth', 'm', {
    required: () => formula('B = 0.99 × Bhull', { Bhull: MEASURED.breadth(facts.model().hull, vessel) }, 'm'),
    actual: () => given(vessel, 'breadth'),
    reviewIfShort: 'The hull is wider than the stated breadth, on which the moment rests.',
  });
}

export const personsRule = passengerRule({
  ...PERSONS,
  provision: '15-3.4',
  title: 'Heeling moment of persons crowding to one side',
  reading:
    'Without deck areas the short formula holds. With them, persons fill all decks from the side inwards, and none gives relief beyond the centreline. In the unladen vessel only the crew crowds.',
  check: (context) => [
    inEach(context.facts.standard(), 'personsMoment', ({ condition }) => {
      const [starboard, port] = SIDES.map((side) => personsMomentTo(side, condition));
      return momentCheck(port.value > starboard.value ? port : starboard);
    }),
    crowdData(context),
  ],
});
