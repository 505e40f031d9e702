// What the intact rules of Chapter 20B have in common: each is held against the loading conditions one by one.
import type { Dossier } from '@riverworthy/dossier';
import { Heeling, LoadedVessel, type LoadingCondition } from '@riverworthy/loading';
import type { Check, Checks, Context, Flotation, Rule } from '@riverworthy/rulebook';
import { adopt } from '@riverworthy/rulebook';
import { riverSeaVessels } from '@riverworthy/scopes';
import { SIDES, type Side, draughtAt } from '@riverworthy/stability';
import type { Requirement } from '@riverworthy/stability-checks';
import { capsizes, judge, misfits, stabilityRuleWith, worstCheck } from '@riverworthy/stability-checks';
import { type VesselModel, downfloodingOpenings, positionsOf } from '@riverworthy/vessel';
import { type Worked, cause, formula, gather, need, notApplicable, once, stated } from '@riverworthy/working';
import { draughtAmidships, windageOf } from '../particulars';
import type { SeaCondition, SeaFacts, SeaLoading } from './facts';

export function floated(loading: SeaLoading, model: () => VesselModel): SeaCondition {
  const vessel = (frozen: boolean) =>
    once(() => {
      const condition = loading.condition();
      return new LoadedVessel(model(), condition, { frozen });
    });
  return { ...loading, vessel: vessel(false), frozen: vessel(true) };
}

/** The vessel afloat, after naming at once all that it and the criterion lack. */
export function afloatWith({ condition, vessel }: SeaCondition, ...data: (() => unknown)[]): LoadedVessel {
  gather(condition, ...data);
  vessel().equilibrium();
  return vessel();
}

/** The conditions that a rule concerns. */
export const conditionsWhere =
  (concerns: (condition: SeaLoading) => boolean) =>
  ({ facts }: Context<SeaFacts>): SeaCondition[] => {
    const conditions = facts.atSea().filter(concerns);
    if (!conditions.length) throw notApplicable('The vessel has no loading condition of this kind.');
    return conditions;
  };

export const seaRule = stabilityRuleWith<SeaFacts, SeaCondition>({
  appliesTo: riverSeaVessels,
  subjects: conditionsWhere(() => true),
});

/** A rule of 2011, and the same under the number that the early draft gives it. */
export const alsoInDraft = <Facts>(original: Rule<Facts>, provision: string): Rule<Facts>[] => [
  original,
  adopt(original, { provision, edition: 'early-draft' }),
];

/** A criterion that does not depend on the side. */
export const inCondition = (condition: SeaCondition, requirement: Requirement<SeaCondition>): Check =>
  judge(requirement, () => condition, { subject: condition.name });

/** Starboard, unless port is worse. */
export const worseSide = (
  { name }: SeaCondition,
  requirement: Requirement<Side>,
  noteOn?: (side: Side) => string | undefined,
) =>
  worstCheck(
    SIDES.map((side) => ({
      side,
      check: judge(requirement, () => side, { subject: name, note: noteOn?.(side) }),
    })),
  );

/** A finding to review where the hull contradicts the stated length. */
export const withLengthFit = (checks: Check[], { vessel, facts }: Context<SeaFacts>): Checks => [
  checks,
  misfits(vessel, () => facts.model().hull, ['length']),
];

/** From the heel at equilibrium to that of vanishing stability, which is 90° at most. */
export function stableRange({ curve, side }: Heeling): { list: number; vanishing: number } {
  const [list, vanishing] = [curve.heelUnder(0), curve.vanishingAngle(0, { to: 90 })];
  if (list === undefined || vanishing === undefined)
    throw capsizes(cause('no-stable-range', `The vessel capsizes to ${side}.`, side));
  return { list, vanishing };
}

/** Where an opening that is not even weathertight goes under; undefined if none does up to 90°. */
export function floodingAngle({ hull }: Dossier, { curve, vessel }: Heeling): number | undefined {
  need(hull, 'openings', 'hasBulkheadDeck');
  return curve.immersionAngle(positionsOf(downfloodingOpenings('weathertight', hull, vessel.model.deckEdge)));
}

export const statedFloodingAngle = (angle = 90): Worked =>
  stated('Flooding angle (90° if no opening goes under before), φf', angle, '°');

export const displacementOf = ({ body }: LoadedVessel): Worked =>
  stated('Displacement, Δ', body.displacement, 't');

export const meanDraught = (dossier: Dossier, vessel: LoadedVessel): Worked =>
  stated('Draught amidships, d', draughtAmidships(dossier, vessel.upright()), 'm');

export function correctedGm(vessel: LoadedVessel): Worked {
  const { centreOfGravity, freeSurfaceCorrection, gm } = vessel.upright();
  const KG = stated('Centre of gravity above the baseline, KG', centreOfGravity[2], 'm');
  const δGM = stated('Loss to free surfaces, δGM', freeSurfaceCorrection, 'm');
  const KM = stated('Metacentre above the baseline, KM', gm + δGM.value + KG.value, 'm');
  return formula('GM = KM − KG − δGM', { KM, KG, δGM }, 'm');
}

/** The side area of the vessel and its cargo, and the height of its centre over the draught there. */
export function sideAreaOf(
  dossier: Dossier,
  model: VesselModel,
  upright: Flotation,
  { stows }: LoadingCondition,
) {
  const { ownArea, cargoArea, x, z } = windageOf(dossier, model, upright, stows);
  const A0 = stated('Side area of the vessel above the water, A0', ownArea, 'm²');
  const A = cargoArea
    ? formula('A = A0 + Ac', { A0, Ac: stated('Side area that the cargo adds, Ac', cargoArea, 'm²') }, 'm²')
    : A0;
  return { A, x, z, height: z - draughtAt(upright, x) };
}
