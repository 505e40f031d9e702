// The lever and the area that are left beyond an equilibrium.
import type { HeelingLever, LeverCurve } from '@riverworthy/stability';
import type { Measurement, RangeEnd } from './outcome';
import type { DownfloodingPoint } from './subdivision';

// The heels at which the curve is solved anyway.
const STEP = 5;

export interface Reserve {
  lever: number;
  area: number;
  range: NonNullable<Measurement['range']>;
}

export interface ReserveSearch {
  /** The heel at equilibrium, and the heeling lever that it was found under. */
  from: number;
  under: HeelingLever;
  /** Nothing beyond this heel counts. */
  lastHeel: number;
  downflooding: readonly DownfloodingPoint[];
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
export function reserveOf(
  curve: LeverCurve,
  { from, under, lastHeel, downflooding, enough }: ReserveSearch,
): Reserve {
  const above = typeof under === 'number' ? under : 0;
  const points = downflooding.filter(({ unprotected }) => unprotected).map(({ position }) => position);
  const upTo = (to: number, end: RangeEnd): Reserve => ({
    lever: to > from ? curve.greatestLever({ from, to }).gz - above : 0,
    area: curve.area(from, to, above),
    range: { from, to, end, lastHeel },
  });
  if (from >= lastHeel) return upTo(from, 'equilibrium-beyond');
  let last = from;
  for (const to of [...stepsBetween(from, lastHeel), lastHeel]) {
    const vanishes = Math.max(from, curve.vanishingAngle(under, { to }) ?? from);
    const immerses = curve.immersionAngle(points, { from: last, to: vanishes });
    if (immerses !== undefined) return upTo(immerses, 'downflooding');
    if (vanishes < to) return upTo(vanishes, 'vanishing');
    last = to;
    if (!enough || to === lastHeel) continue;
    const lever = Math.max(...[...stepsBetween(from, to), to].map((heel) => curve.gz(heel))) - above;
    if (lever <= enough.lever) continue;
    const area = enough.area === undefined ? 0 : curve.area(from, to, above);
    if (area > (enough.area ?? -1)) return { lever, area, range: { from, to, end: 'enough', lastHeel } };
  }
  return upTo(lastHeel, 'last-heel');
}
