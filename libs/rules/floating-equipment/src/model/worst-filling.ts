/** A tank's range of filling, and where it lies as a share of the hull's length and breadth. */
export interface SearchedTank {
  least: number;
  most: number;
  x: number;
  y: number;
}

export type Shares = readonly number[];
type Score = (shares: Shares) => number;

const EVERY_CORNER_UP_TO = 6;
const STARTS = 2;
// Shares of a tank's range. Just off either end, a free surface appears with hardly any change in mass.
const LEVELS = [0, 0.02, 0.25, 0.5, 0.75, 0.98, 1];
const REFINEMENTS = [1 / 8, 1 / 16, 1 / 32, 1 / 64];
const MOST_ROUNDS = 8;
// A gain in metres or degrees that is the solver's noise.
const NOISE = 1e-6;

const corner = (tanks: readonly SearchedTank[], isFull: (index: number) => boolean): Shares =>
  tanks.map(({ least, most }, i) => (isFull(i) ? most : least));

/** Tanks filled one after another from each side, end and quarter: what presses one part of the deck down most. */
function filledFromOneWay(tanks: readonly SearchedTank[]): Shares[] {
  return [0, 1, 2, 3, 4, 5, 6, 7].flatMap((eighth) => {
    const angle = (eighth * Math.PI) / 4;
    const reach = tanks.map(({ x, y }) => x * Math.cos(angle) + y * Math.sin(angle));
    return [Infinity, ...reach].map((bound) => corner(tanks, (i) => reach[i] >= bound));
  });
}

function seedsFor(tanks: readonly SearchedTank[]): Shares[] {
  const corners =
    tanks.length > EVERY_CORNER_UP_TO
      ? filledFromOneWay(tanks)
      : Array.from({ length: 2 ** tanks.length }, (_, bits) =>
          corner(tanks, (i) => Boolean((bits >> i) & 1)),
        );
  const slack = [0.1, 0.5].map((level) => tanks.map(({ least, most }) => least + level * (most - least)));
  return [...new Map([...corners, ...slack].map((shares) => [shares.join(), shares])).values()];
}

/** Moves one tank at a time for as long as that makes things worse. */
function descend(tanks: readonly SearchedTank[], start: Shares, score: Score): Shares {
  let worst = start;
  const tryShare = (index: number, share: number) => {
    const moved = worst.map((each, i) => (i === index ? share : each));
    if (score(moved) < score(worst) - NOISE) worst = moved;
  };
  for (let round = 0, before; worst !== before && round < MOST_ROUNDS; round++) {
    before = worst;
    tanks.forEach(({ least, most }, i) => {
      for (const level of LEVELS) tryShare(i, level === 1 ? most : least + level * (most - least));
    });
  }
  for (const step of REFINEMENTS)
    tanks.forEach(({ least, most }, i) => {
      const around = [-step, step].map((move) => worst[i] + move * (most - least));
      if (worst[i] === least || worst[i] === most) return;
      for (const share of around) if (share > least && share < most) tryShare(i, share);
    });
  return worst;
}

/** The filling of each tank at which `score` is least. The score is asked for again and again, so it should be kept. */
export function worstFilling(tanks: readonly SearchedTank[], score: Score): Shares {
  const byScore = (a: Shares, b: Shares) => score(a) - score(b) || 0;
  const starts = seedsFor(tanks).sort(byScore).slice(0, STARTS);
  return starts.map((start) => descend(tanks, start, score)).sort(byScore)[0];
}

/** A filling at which `score` is negative, if there is one. */
export function failingFilling(tanks: readonly SearchedTank[], score: Score): Shares | undefined {
  const seeds = seedsFor(tanks);
  const scores = seeds.map(score);
  const [least, most] = [Math.min(...scores), Math.max(...scores)];
  if (least < 0) return seeds[scores.indexOf(least)];
  // What is to spare exceeds all that the tanks change between empty, slack and full.
  if (least > most - least) return undefined;
  const worst = worstFilling(tanks, score);
  return score(worst) < 0 ? worst : undefined;
}
