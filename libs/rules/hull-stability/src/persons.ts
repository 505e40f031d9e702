// 15-3.4: the mass of the persons on board, and their moment when they crowd to one side.
import type { DeckArea, Dossier } from '@riverworthy/dossier';
import {
  type Worked,
  formatNumber,
  formula,
  gather,
  gatherEach,
  given,
  need,
  total,
} from '@riverworthy/rulebook';
import type { Side } from '@riverworthy/stability';
import type { NamedWeight } from '@riverworthy/vessel';

/** The passengers of one use of the vessel. */
export interface Complement {
  service: 'day-trip' | 'cabin';
  passengers: number;
}

type Source = Pick<Dossier, 'vessel' | 'passengers' | 'stability'>;

/** In tonnes. */
export const PERSON = 0.075;
const SHORT_FACTOR = { 'day-trip': 1.1, cabin: 1.5 };

/** Persons to the square metre. A fixed seat takes 0.50 m by 0.75 m. */
const densityOn = (area: DeckArea): number =>
  given(area, 'furniture') === 'fixed-seats' ? 1 / (0.5 * 0.75) : 3.75;
const lengthOf = ({ x }: DeckArea): number => x[1] - x[0];
const capacityOf = (area: DeckArea): number => densityOn(area) * lengthOf(area) * (area.y[1] - area.y[0]);
const sum = (values: readonly number[]): number => values.reduce((all, value) => all + value, 0);

export const deckCapacity = (areas: readonly DeckArea[]): Worked =>
  total('Persons that the deck areas hold, Σ ni × Ai', gatherEach(areas, capacityOf));

/** The part of each area that lies more than `inner` to one side of the centreline. */
const stripsBeyond = (areas: readonly DeckArea[], side: Side, inner: number) =>
  areas.flatMap((area) => {
    const [near, far] = side === 'port' ? area.y : [-area.y[1], -area.y[0]];
    const from = Math.max(near, inner);
    if (far <= from) return [];
    return { name: area.name, n: densityOn(area), A: lengthOf(area) * (far - from), y: (from + far) / 2 };
  });

/** The crowd fills all decks from the side inwards, to the line at which everyone has a place. */
function crowd(areas: readonly DeckArea[], side: Side, persons: number) {
  const held = (inner: number) => sum(stripsBeyond(areas, side, inner).map(({ n, A }) => n * A));
  const edges = [0, ...areas.flatMap(({ y }) => y.map(Math.abs))].sort((a, b) => b - a);
  const full = edges.findIndex((edge) => held(edge) > persons);
  if (full < 0) return stripsBeyond(areas, side, 0);
  const [outer, inner] = [edges[full - 1], edges[full]];
  const share = (persons - held(outer)) / (held(inner) - held(outer));
  return stripsBeyond(areas, side, outer + share * (inner - outer));
}

function onDeckAreas({ vessel }: Source, areas: readonly DeckArea[], side: Side, persons: number): Worked {
  const unplaced = persons - deckCapacity(areas).value;
  const moments = crowd(areas, side, persons).map(({ name, n, A, y }) =>
    formula(`${name}: Pi·yi = ni × 0.075 × Ai × yi`, { ni: n, Ai: A, yi: y }, 't·m'),
  );
  if (unplaced > 0) {
    const outermost = Math.max(given(vessel, 'breadth') / 2, ...areas.flatMap(({ y }) => y.map(Math.abs)));
    moments.push(
      formula(
        'Persons with no place, at the side: Pi·yi = n × 0.075 × y',
        { n: unplaced, y: outermost },
        't·m',
      ),
    );
  }
  const ΣPy = total(`ΣPy of ${formatNumber(persons)} persons crowding to ${side}`, moments, 't·m');
  return formula('Mp = 9.81 × ΣPy', { ΣPy }, 'kN·m');
}

/** In kN·m. With no passengers it is that of the crew. */
export function personsMoment(source: Source, { service, passengers }: Complement, side: Side): Worked {
  const { deckAreas } = source.stability;
  if (deckAreas) return onDeckAreas(source, deckAreas, side, passengers + given(source.passengers, 'crew'));
  const P = passengers
    ? formula(`P = ${SHORT_FACTOR[service]} × Fmax × 0.075`, { Fmax: passengers }, 't')
    : formula('P = crew × 0.075', { crew: given(source.passengers, 'crew') }, 't');
  return formula('Mp = 9.81 × P × B / 2', { P, B: given(source.vessel, 'breadth') }, 'kN·m');
}

/** The mean height of the deck under the persons when they fill the highest areas first. */
function meanDeckHeight(areas: readonly DeckArea[], persons: number, mainDeck: number): number {
  const decks = gatherEach(areas, (area) =>
    gather(
      () => given(area, 'height'),
      () => capacityOf(area),
    ),
  );
  let [left, rise] = [persons, 0];
  for (const [height, capacity] of decks.sort(([a], [b]) => b - a)) {
    const here = Math.min(left, capacity);
    rise += here * Math.max(0, height - mainDeck);
    left -= here;
  }
  return mainDeck + (persons && rise / persons);
}

/** Passengers and crew, amidships and 1 m above their deck. */
export function personsWeight(source: Source, passengers: number): NamedWeight {
  const [{ crew, deckHeight }, length] = gather(
    () => need(source.passengers, 'crew', 'deckHeight'),
    () => given(source.vessel, 'lengthWaterline'),
  );
  const persons = passengers + crew;
  const deck = meanDeckHeight(source.stability.deckAreas ?? [], persons, deckHeight);
  return {
    name: `${passengers} passengers and ${crew} crew`,
    mass: persons * PERSON,
    cog: [length / 2, 0, deck + 1],
  };
}
