import type { Crane, Reach } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import { gatherEach, given, interpolate, need, roundUp } from '@riverworthy/working';
import type { CranePosition } from './task';

type Boom = Omit<CranePosition, 'slew'>;

/** Even steps of at most `step` over the arc, and the step taken. */
export function slewsOf(
  { slewFrom = 0, slewTo = 360 }: Crane,
  step: number,
): { slews: number[]; step: number } {
  const arc = slewTo - slewFrom;
  const steps = roundUp(arc / step);
  const taken = steps && arc / steps;
  return {
    slews: Array.from({ length: arc === 360 ? steps : steps + 1 }, (_, i) => slewFrom + i * taken),
    step: taken,
  };
}

function boomOf(reach: Reach, needed: (keyof Reach)[]): Boom {
  const { outreach, ratedLoad } = reach;
  const { headHeight } = need(reach, 'headHeight', ...needed);
  return {
    outreach,
    ratedLoad,
    headHeight,
    slewingRadius: reach.slewingRadius ?? 0,
    slewingHeight: reach.slewingHeight ?? 0,
  };
}

/** Between two stated outreaches, the heights are the greater and the rated load the lesser of theirs. */
function between(booms: readonly Boom[], outreach: number): Boom {
  const [inner, outer] = [
    booms.findLast((boom) => boom.outreach <= outreach),
    booms.find((boom) => boom.outreach >= outreach),
  ];
  if (!inner || !outer)
    throw new InputError(
      `An outreach of ${outreach} m is outside the crane's, from ${booms[0].outreach} m to ${booms[booms.length - 1].outreach} m`,
    );
  const ratings = [inner, outer].flatMap(({ ratedLoad }) => ratedLoad ?? []);
  return {
    outreach,
    headHeight: Math.max(inner.headHeight, outer.headHeight),
    slewingHeight: Math.max(inner.slewingHeight, outer.slewingHeight),
    slewingRadius: interpolate(
      booms.map((boom) => [boom.outreach, boom.slewingRadius]),
      outreach,
    ),
    ratedLoad: ratings.length ? Math.min(...ratings) : undefined,
  };
}

export function boomsOf(crane: Crane, hasSlewingLoads: boolean, outreaches?: readonly number[]): Boom[] {
  const reaches = given(crane, 'reaches');
  const needed: (keyof Reach)[] = hasSlewingLoads ? ['slewingRadius', 'slewingHeight'] : [];
  // A gap among rated loads would read as a crane without limit at that outreach.
  if (reaches.some(({ ratedLoad }) => ratedLoad !== undefined)) needed.push('ratedLoad');
  const booms = gatherEach(reaches, (reach) => boomOf(reach, needed)).sort((a, b) => a.outreach - b.outreach);
  return outreaches
    ? [...new Set(outreaches)].sort((a, b) => a - b).map((outreach) => between(booms, outreach))
    : booms;
}
