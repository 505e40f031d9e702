// The limits that 17-4 to 17-7 share with 17-8, each as a check on one operating condition.
import type { OperatingCondition } from '@riverworthy/dossier';
import {
  type Check,
  type Worked,
  about,
  atLeast,
  atMost,
  fails,
  formatNumber,
  formula,
  gather,
  joinNotes,
  notApplicable,
  stated,
} from '@riverworthy/rulebook';
import { lowestPoint } from '@riverworthy/stability';
import { misfits } from '@riverworthy/vessel';
import type { UnitContext } from './facts';
import * as criteria from './model/criteria';
import type { Attitude, Stance } from './model/stance';
import type { Survey } from './model/survey';

export const percent = (share: number): string => `${formatNumber(100 * share, 3)} %`;

/** Which of the ways that a condition can turn out this is. */
export function caseOf(stance: Stance, { plan }: Survey): string {
  const { loading, end } = stance.withHull ?? {};
  const fillings = loading?.fillings.map(({ tank, share }) => `${tank} ${percent(share)}`).join(', ');
  const parts = [
    `wind pressing ${stance.side} down`,
    end && plan.moments.some(({ trimmingKnm }) => trimmingKnm) && `stated moments pressing the ${end} down`,
    loading && plan.waterDensities.length > 1 && `water of ${loading.waterDensity} t/m³`,
    fillings && `tanks at ${fillings}`,
  ];
  return `Worst case: ${parts.filter(Boolean).join('; ')}.`;
}

export interface Worst {
  stance: Stance;
  position: Attitude;
}

export interface Terms {
  quantity: string;
  unit: string;
  relation: '>=' | '<=';
  criterion: () => criteria.Criterion;
  required: number | Worked | ((worst: Worst) => Worked);
  actual: (worst: Worst) => Worked;
  otherReading?: { required: number; why: string };
}

/** Holds a condition against a limit, at the filling and to the side that are worst for it. */
export function atWorst({ facts }: UnitContext, condition: OperatingCondition, terms: Terms): Check {
  const { quantity, unit, relation, required, otherReading } = terms;
  const limit = relation === '>=' ? atLeast : atMost;
  const fixed = typeof required === 'function' ? undefined : required;
  const asked = { relation, unit, required: typeof fixed === 'object' ? fixed.value : fixed };
  const [check] = about({ quantity }, () => {
    const [survey, criterion] = gather(() => facts.unit.survey(condition), terms.criterion);
    const stance = survey.worst(criterion);
    const position = stance.position();
    const note = caseOf(stance, survey);
    if (!position) return fails(quantity, 'The unit sinks or capsizes.', { note });
    const worst = { stance, position };
    return limit(quantity, unit, {
      required: typeof required === 'function' ? required(worst) : required,
      actual: terms.actual(worst),
      otherReading,
      note,
    });
  });
  if (check.verdict === 'not-applicable') return check;
  return {
    ...asked,
    ...check,
    note: joinNotes(check.note, check.verdict === 'pass' ? unstated(condition) : undefined),
  };
}

function unstated({ acrossCurrent, inertiaMatters, moments }: OperatingCondition): string | undefined {
  return [acrossCurrent, inertiaMatters, moments].includes(undefined)
    ? 'This rests on the moments stated so far; 17-7.4 names those still to be stated.'
    : undefined;
}

export const trimOf = ({ position }: Worst): Worked =>
  stated(`θ, trim by the ${position.trim < 0 ? 'stern' : 'bow'}`, Math.abs(position.trim), '°');

/** A height that the heel and trim of the worst case give. */
export const heightAt = (worst: Worst, what: string, height: number): Worked =>
  stated(what, height, 'm', worst.stance.heel(), trimOf(worst));

export const HEEL_PLUS_TRIM: Terms = {
  quantity: 'heelPlusTrim',
  unit: '°',
  relation: '<=',
  criterion: () => criteria.heelPlusTrim,
  required: criteria.GREATEST_ANGLE,
  actual: (worst) => formula('φ + θ', { φ: worst.stance.heel(), θ: trimOf(worst) }, '°'),
};

export const residualFreeboard = (required: number | Worked): Terms => ({
  quantity: 'residualFreeboard',
  unit: 'm',
  relation: '>=',
  criterion: () => criteria.freeboard,
  required,
  actual: (worst) => {
    const { deckEdge } = worst.stance.outline;
    const { height, index } = lowestPoint(worst.position, deckEdge);
    const place = deckEdge[index].map((value) => formatNumber(value, 4)).join(', ');
    return heightAt(worst, `Height above the water of the deck edge at (${place})`, height);
  },
});

export function residualClearance({ hull }: UnitContext, closure: criteria.Closure, quantity: string): Terms {
  return {
    quantity,
    unit: 'm',
    relation: '>=',
    criterion: () => {
      if (criteria.hasAperture(closure, hull)) return criteria.clearanceOf(closure, hull);
      throw notApplicable(
        closure === 'none' ? 'Every aperture can be closed.' : 'No aperture is merely weathertight.',
      );
    },
    required: criteria.CLEARANCES[closure],
    actual: (worst) => {
      const openings = criteria.aperturesWith(closure, hull, worst.stance.outline);
      const { height, index } = lowestPoint(
        worst.position,
        openings.map(({ position }) => position),
      );
      return heightAt(worst, `Height above the water of "${openings[index].name}"`, height);
    },
  };
}

/** A lever curve takes buoyancy from all of the hull, so one that stands above the deck needs review. */
export const depthMisfit = ({ vessel, facts }: UnitContext): Check[] =>
  misfits(vessel, () => facts.unit.model().hull, ['depth']);
