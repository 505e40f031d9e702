// The lever and the area that are left beyond an equilibrium: 15-3.10(ii) and 15-3.11(ii).
import type { HeelingLever, LeverCurve } from '@riverworthy/stability';
import type { Reading } from './outcome';
import type { Inlet } from './ship';

const LAST_HEEL = 25;
// The heels at which the curve is solved anyway.
const STEP = 5;

export interface Reserve {
  lever: number;
  area: number;
  range: NonNullable<Reading['range']>;
}

export interface Search {
  /** The heel at equilibrium, and the heeling lever that it was found under. */
  from: number;
  under: HeelingLever;
  inlets: readonly Inlet[];
  /** A curve that has shown more than this cannot govern, and is followed no further. */
  enough?: { lever: number; area?: number };
}

/** The multiples of the step that lie strictly between two heels, in rising order. */
export function stepsBetween(a: number, b: number): number[] {
  const heels: number[] = [];
  for (let k = Math.floor(Math.min(a, b) / STEP) + 1; k * STEP < Math.max(a, b); k++) heels.push(k * STEP);
  return heels;
}

/** Exact, unless both figures exceed `enough`: then they are lower bounds. */
export function reserveOf(curve: LeverCurve, { from, under, inlets, enough }: Search): Reserve {
  const above = typeof under === 'number' ? under : 0;
  const points = inlets.filter(({ unprotected }) => unprotected).map(({ position }) => position);
  const upTo = (to: number, end: string): Reserve => ({
    lever: to > from ? curve.greatestLever({ from, to }).gz - above : 0,
    area: curve.area(from, to, above),
    range: { from, to, end },
  });
  if (from >= LAST_HEEL) return upTo(from, `the equilibrium is past ${LAST_HEEL}°`);
  let last = from;
  for (const to of [...stepsBetween(from, LAST_HEEL), LAST_HEEL]) {
    const vanishes = Math.max(from, curve.vanishingAngle(under, { to }) ?? from);
    const immerses = curve.immersionAngle(points, { from: last, to: vanishes });
    if (immerses !== undefined) return upTo(immerses, 'an unprotected opening goes under');
    if (vanishes < to) return upTo(vanishes, 'stability vanishes');
    last = to;
    if (!enough || to === LAST_HEEL) continue;
    const lever = Math.max(...[...stepsBetween(from, to), to].map((heel) => curve.gz(heel))) - above;
    if (lever <= enough.lever) continue;
    const area = enough.area === undefined ? 0 : curve.area(from, to, above);
    if (area > (enough.area ?? -1)) return { lever, area, range: { from, to, end: 'it cannot govern' } };
  }
  return upTo(LAST_HEEL, 'the range ends');
}
