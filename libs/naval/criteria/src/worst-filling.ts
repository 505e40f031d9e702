/** A tank's range of filling, and where it lies as a fraction of the hull's length and breadth. */
export interface SearchedTank {
  least: number;
  most: number;
  x: number;
  y: number;
}

export type FillingRatios = readonly number[];
type Score = (ratios: FillingRatios) => number;

const EVERY_CORNER_UP_TO = 6;
const STARTS = 2;
// Fractions of a tank's range. Just off either end, a free surface appears with hardly any change in mass.
const LEVELS = [0, 0.02, 0.25, 0.5, 0.75, 0.98, 1];
const REFINEMENTS = [1 / 8, 1 / 16, 1 / 32, 1 / 64];
const MOST_ROUNDS = 8;
// A gain in metres or degrees that is the solver's noise.
const NOISE = 1e-6;

const corner = (tanks: readonly SearchedTank[], isFull: (index: number) => boolean): FillingRatios =>
  tanks.map(({ least, most }, i) => (isFull(i) ? most : least));

/** Fills the tanks one by one from each of eight directions, as that presses one part of the deck edge down most. */
function filledFromOneWay(tanks: readonly SearchedTank[]): FillingRatios[] {
  return [0, 1, 2, 3, 4, 5, 6, 7].flatMap((eighth) => {
    const angle = (eighth * Math.PI) / 4;
    const reach = tanks.map(({ x, y }) => x * Math.cos(angle) + y * Math.sin(angle));
    return [Infinity, ...reach].map((bound) => corner(tanks, (i) => reach[i] >= bound));
  });
}

function seedsFor(tanks: readonly SearchedTank[]): FillingRatios[] {
  const corners =
    tanks.length > EVERY_CORNER_UP_TO
      ? filledFromOneWay(tanks)
      : Array.from({ length: 2 ** tanks.length }, (_, bits) =>
          corner(tanks, (i) => Boolean((bits >> i) & 1)),
        );
  const slack = [0.1, 0.5].map((level) => tanks.map(({ least, most }) => least + level * (most - least)));
  return [...new Map([...corners, ...slack].map((ratios) => [ratios.join(), ratios])).values()];
}

/** Moves one tank at a time for as long as that makes things worse. */
function descend(tanks: readonly SearchedTank[], start: FillingRatios, score: Score): FillingRatios {
  let worst = start;
  const tryRatio = (index: number, ratio: number) => {
    const moved = worst.map((each, i) => (i === index ? ratio : each));
    if (score(moved) < score(worst) - NOISE) worst = moved;
  };
  for (let round = 0, before; worst !== before && round < MOST_ROUNDS; round++) {
    before = worst;
    tanks.forEach(({ least, most }, i) => {
      for (const level of LEVELS) tryRatio(i, level === 1 ? most : least + level * (most - least));
    });
  }
  for (const step of REFINEMENTS)
    tanks.forEach(({ least, most }, i) => {
      const around = [-step, step].map((move) => worst[i] + move * (most - least));
      if (worst[i] === least || worst[i] === most) return;
      for (const ratio of around) if (ratio > least && ratio < most) tryRatio(i, ratio);
    });
  return worst;
}

/** The filling of each tank at which `score` is least. The score is asked for again and again, so it should be kept. */
export function worstFilling(tanks: readonly SearchedTank[], score: Score): FillingRatios {
  const byScore = (a: FillingRatios, b: FillingRatios) => score(a) - score(b) || 0;
  const starts = seedsFor(tanks).sort(byScore).slice(0, STARTS);
  return starts.map((start) => descend(tanks, start, score)).sort(byScore)[0];
}

/** A filling at which `score` is negative, if there is one. */
export function failingFilling(tanks: readonly SearchedTank[], score: Score): FillingRatios | undefined {
  const seeds = seedsFor(tanks);
  const scores = seeds.map(score);
  const [least, most] = [Math.min(...scores), Math.max(...scores)];
  if (least < 0) return seeds[scores.indexOf(least)];
  // The least margin exceeds the whole spread between empty, slack and full tanks, so no filling in between can use it up.
  if (least > most - least) return undefined;
  const worst = worstFilling(tanks, score);
  return score(worst) < 0 ? worst : undefined;
}
