import {
  type Check,
  type Context,
  atMost,
  attested,
  gatherEach,
  given,
  holds,
  missing,
  notApplicable,
  rule,
  about,
} from '@riverworthy/rulebook';
import type { Facts } from './facts';
import { HEEL_PLUS_TRIM, type Terms, atWorst, depthMisfit, heightAt } from './limits';
import { bottomImmersion } from './model/criteria';
import { shortcutOf } from './model/shortcut';
import { hasHull } from './model/unit';
import { CONDITIONS, PROOF_OF_STABILITY, STABILITY_INPUTS, conditionsOf, eachCondition } from './scope';

const BOTTOM_IMMERSION: Terms = {
  quantity: 'bottomImmersion',
  unit: 'm',
  relation: '>=',
  criterion: () => bottomImmersion,
  required: 0,
  actual: (worst) =>
    heightAt(
      worst,
      'Depth under water of the highest edge of the bottom',
      bottomImmersion.margin(worst.stance),
    ),
};

function covers(context: Context, underWay: boolean): Check {
  const [quantity, words] = underWay ? ['passageCovered', 'on passage'] : ['workCovered', 'at work'];
  return holds(quantity, `A condition ${words} is worked out`, () => {
    const conditions = conditionsOf(context);
    if (conditions.some((condition) => condition.underWay === underWay)) return true;
    gatherEach(conditions, (condition) => given(condition, 'underWay'));
    throw missing(CONDITIONS, `Add a condition ${words}, with \`underWay: ${underWay}\`.`);
  });
}

const heelAndTrim = rule<Facts>({
  ...PROOF_OF_STABILITY,
  provision: '17-7.1',
  title: 'Heel, trim and immersion of the bottom, at work and on passage',
  reading: 'Wind acts to the worse side. With a hull, the true lever curve is used.',
  inputs: STABILITY_INPUTS,
  check: (context) => [
    eachCondition(context, (condition) =>
      [HEEL_PLUS_TRIM, BOTTOM_IMMERSION].map((terms) => atWorst(context, condition, terms)),
    ),
    covers(context, false),
    covers(context, true),
    depthMisfit(context),
  ],
});

const shortcut = rule({
  ...PROOF_OF_STABILITY,
  provision: '17-7.5',
  title: 'The short formula for the righting moment is within its limits',
  reading:
    'The formula is Ma = 10 × D × MG × sin φ, as the Rhine regulation has it. It serves only where there is no hull; masses are then weighed with g = 10 as well.',
  inputs: [
    'floatingEquipment.float',
    `${CONDITIONS}.upright`,
    'vessel.length',
    'vessel.breadth',
    'vessel.depth',
  ],
  check: (context) => {
    if (hasHull(context)) throw notApplicable('The true lever curves of the hull are used.');
    return eachCondition(context, (condition) =>
      about({ quantity: 'heel' }, () => {
        const { heel, limit } = shortcutOf(condition, context);
        const reviewIfShort =
          'The formula does not hold this far, so the lever curves of the hull are needed.';
        return atMost('heel', '°', { required: limit, actual: heel, reviewIfShort });
      }),
    );
  },
});

export const confirmation = [
  heelAndTrim,
  ...attested(PROOF_OF_STABILITY, [
    ['17-7.2(i)', 'Stability file: scale drawings, tanks and openings'],
    ['17-7.2(ii)', 'Stability file: hydrostatics'],
    ['17-7.2(iii)', 'Stability file: lever curves, where needed'],
    [
      '17-7.2(iv)',
      'Stability file: every operating condition, with the unladen state and the gear on passage',
    ],
    ['17-7.2(v)', 'Stability file: moments, angles, freeboards and clearances'],
    ['17-7.2(vi)', 'Stability file: results, operating limits and greatest loads'],
  ]),
  shortcut,
];
