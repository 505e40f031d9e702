import { notOver } from '@riverworthy/criteria';
import { type Check, type Context, attested, holds } from '@riverworthy/rulebook';
import { heightAboveWater } from '@riverworthy/stability';
import { type Worked, explained, formula, gatherEach, given, missing } from '@riverworthy/working';
import { type UnitEquilibrium, afloat } from '../model/equilibrium';
import type { UnitCriterion } from '../model/worst-cases';
import { CONDITIONS, PROOF_OF_STABILITY, conditionsOf, eachCondition, proofRule } from './scope';
import { atWorst, depthMisfit, heightAt, trimOf } from './worst-case-check';

function heelPlusTrim(state: UnitEquilibrium): Worked {
  const { heel, trim } = afloat(state.position());
  return explained(Math.abs(heel) + Math.abs(trim), () =>
    formula('φ + θ', { φ: state.heel(), θ: trimOf(state) }, '°'),
  );
}

export const heelPlusTrimWithin = (required: number): UnitCriterion =>
  notOver('heelPlusTrim', '°', required, heelPlusTrim);

export const BOTTOM_IMMERSION: UnitCriterion = {
  quantity: 'bottomImmersion',
  unit: 'm',
  relation: '>=',
  required: 0,
  actual: (state) => {
    const position = afloat(state.position());
    const depth = state.edges.bottom.reduce(
      (least, point) => Math.min(least, -heightAboveWater(position, point)),
      Infinity,
    );
    return heightAt(state, depth, () => 'Depth under water of the highest edge of the bottom');
  },
};

const uprightDraught = ({ upright }: UnitEquilibrium): number => afloat(upright).draught;

export const draughtWithin = (required: number): UnitCriterion =>
  notOver('draught', 'm', required, uprightDraught);

function covers(context: Context, underWay: boolean): Check {
  const [quantity, words] = underWay ? ['passageCovered', 'on passage'] : ['workCovered', 'at work'];
  return holds(quantity, `A condition ${words} is worked out`, () => {
    const conditions = conditionsOf(context);
    if (conditions.some((condition) => condition.underWay === underWay)) return true;
    gatherEach(conditions, (condition) => given(condition, 'underWay'));
    throw missing(CONDITIONS, `Add a condition ${words}, with \`underWay: ${underWay}\`.`);
  });
}

export const heelAndTrim = proofRule({
  id: 'floating.stability.heel-and-trim',
  provision: '17-7.1',
  title: 'Heel, trim and immersion of the bottom, at work and on passage',
  reading: 'Wind acts to the worse side. With a hull, the true lever curve is used.',
  figures: { greatestAngle: [10, '°'] },
  check: (context) => [
    eachCondition(context, (condition) =>
      [heelPlusTrimWithin(context.figures.greatestAngle), BOTTOM_IMMERSION].map((criterion) =>
        atWorst(context, condition, criterion),
      ),
    ),
    covers(context, false),
    covers(context, true),
    depthMisfit(context),
  ],
});

export const confirmationRules = [
  heelAndTrim,
  // prettier-ignore
  ...attested(PROOF_OF_STABILITY, [
    ['floating.file.drawings', '17-7.2(i)', 'Stability file: scale drawings, tanks and openings'],
    ['floating.file.hydrostatics', '17-7.2(ii)', 'Stability file: hydrostatics'],
    ['floating.file.lever-curves', '17-7.2(iii)', 'Stability file: lever curves, where needed'],
    ['floating.file.conditions', '17-7.2(iv)', 'Stability file: every operating condition, with the unladen state and the gear on passage'],
    ['floating.file.moments', '17-7.2(v)', 'Stability file: moments, angles, freeboards and clearances'],
    ['floating.file.results', '17-7.2(vi)', 'Stability file: results, operating limits and greatest loads'],
  ]),
];
