import { turningMoment, worstOf } from '@riverworthy/criteria';
import type { OperatingCondition } from '@riverworthy/dossier';
import { type Point, RADIANS, attitudeOf, dot } from '@riverworthy/hydrostatics';
import { type Context, about, atMost, figuresOf, ruleFigures } from '@riverworthy/rulebook';
import { SIDES, type Side } from '@riverworthy/stability';
import type { Worked } from '@riverworthy/working';
import {
  formatNumber,
  formula,
  gather,
  given,
  missing,
  need,
  needsReview,
  notApplicable,
  stated,
  total,
} from '@riverworthy/working';
import type { UnitEquilibrium } from '../model/equilibrium';
import { type OperatingPlan, outerMoments } from '../model/plan';
import type { WorstCases } from '../model/worst-cases';
import { momentsOfKind, planOf } from './17-7.4-operating-plan';
import { hasHull } from './facts';
import { eachCondition, proofRule } from './scope';

/** A condition worked by the formula of 17-7.5, on a pontoon of the vessel's main dimensions. */
export interface Shortcut {
  /** The greater of the heels to either side. */
  heel: Worked;
  /** The heel up to which the formula holds. */
  limit: Worked;
  /** Missing data beyond that limit. */
  worstCases: () => WorstCases;
}

const SHORT_FORMULA = ruleFigures('floating.stability.short-formula', {
  heelForVerticalSides: [10, '°'],
  heelForSlantingSides: [5, '°'],
});

const MASS_TOLERANCE = 0.005;

const hullNeeded = (why: string) =>
  missing('hull.file', `${why} Give the hull as \`hull.file\` or \`hull.box\`.`);

function limitOfShape(context: Context): Worked {
  const [float, figures] = [given(context.floatingEquipment, 'float'), figuresOf(context, SHORT_FORMULA)];
  if (float === 'vertical-sides') return stated('φs, for vertical sides', figures.heelForVerticalSides, '°');
  if (float === 'slanting-sides') return stated('φs, for slanting sides', figures.heelForSlantingSides, '°');
  throw hullNeeded('The formula of 17-7.5 does not hold for a float of this shape.');
}

function dataFor(condition: OperatingCondition, context: Context) {
  const { upright } = condition;
  if (!upright)
    throw missing(
      'hull.file',
      "Give the hull as `hull.file` or `hull.box`, or else the condition's `upright` figures for the formula of 17-7.5.",
    );
  const [plan, hydrostatics, size, φs] = gather(
    () => planOf(context, condition),
    () => need(upright, 'displacement', 'gm', 'draught', 'trim'),
    () => need(context.vessel, 'length', 'breadth', 'depth'),
    () => limitOfShape(context),
    () => context.loading.tanks?.length && momentsOfKind(condition, 'liquids'),
  );
  const turning =
    plan.turn &&
    turningMoment(plan.turn, {
      D: hydrostatics.displacement,
      KG: given(upright, 'kg'),
      T: hydrostatics.draught,
    });
  return { plan, hydrostatics, size, φs, turning };
}

/** The formula rounds g to 10, so the masses must be weighed with the same. */
function momentTowards(side: Side, plan: OperatingPlan, turning?: Worked): Worked {
  const across = plan.masses.reduce((sum, { mass, cog }) => sum + mass * cog[1], 0);
  const Σmy = stated(`Σmy, of the masses towards ${side}`, side === 'port' ? across : 0 - across, 't·m');
  return total(
    `M, towards ${side}`,
    [formula('Mm = 10 × Σmy', { Σmy }, 'kN·m'), ...outerMoments(side, plan, turning)],
    'kN·m',
  );
}

/** A displacement that the masses do not bear out would overstate the righting moment, or the freeboard. */
function refuseOtherMass({ masses, tanks }: OperatingPlan, displacement: number): void {
  const listed = masses.reduce((sum, { mass }) => sum + mass, 0);
  const excess = displacement / listed - 1;
  if (excess >= -MASS_TOLERANCE && (tanks.length || excess <= MASS_TOLERANCE)) return;
  const sum = formatNumber(listed);
  const why = `The stated displacement is ${displacement} t, but the lightship and loads come to ${sum} t.`;
  throw needsReview('displacement-against-masses', why, displacement, sum);
}

export function shortcutOf(condition: OperatingCondition, context: Context): Shortcut {
  const { plan, hydrostatics, size, φs, turning } = dataFor(condition, context);
  const { displacement: D, gm: MG, draught: T, trim } = hydrostatics;
  const { length: L, breadth: B, depth: H } = size;
  refuseOtherMass(plan, D);
  if (MG <= 0) throw hullNeeded('The formula of 17-7.5 gives no righting moment unless MG is above zero.');
  const corners = (z: number) => [0, L].flatMap((x) => [-B / 2, B / 2].map((y): Point => [x, y, z]));

  const equilibria = SIDES.map((side): UnitEquilibrium => {
    const M = momentTowards(side, plan, turning);
    const heel = formula('φ = asin(min(1, abs(M) / (10 × D × MG)))', { M, D, MG }, '°');
    const starboardDown = (side === 'starboard') === M.value >= 0 ? heel.value : -heel.value;
    const normal = attitudeOf(starboardDown * RADIANS, trim * RADIANS).up;
    return {
      side,
      edges: { deckEdge: corners(H), bottom: corners(0) },
      position: () => ({
        heel: starboardDown,
        trim,
        waterPlane: { normal, offset: dot(normal, [L / 2, 0, T]) },
      }),
      upright: { gm: MG, draught: T },
      turning,
      heel: () => heel,
    };
  });

  const t = formula('t = L / 2 × tan(abs(θ))', { L, θ: trim }, 'm');
  const φd = formula('φd, deck edge in the water = atan((H − T − t) / (B / 2))', { H, T, t, B }, '°');
  const φb = formula('φb, bottom edge out of it = atan((T − t) / (B / 2))', { T, t, B }, '°');
  const limit = formula('Limit = min(φs, φd, φb)', { φs, φd, φb }, '°');
  const heel = equilibria.map((state) => state.heel()).sort((a, b) => b.value - a.value)[0];
  const worstCases = (): WorstCases => {
    if (heel.value > limit.value) throw hullNeeded('The heel is beyond the limit of the formula of 17-7.5.');
    return { plan, worst: (criterion) => worstOf(criterion, equilibria).state };
  };
  return { heel, limit, worstCases };
}

export const shortFormulaRule = proofRule({
  ...SHORT_FORMULA,
  provision: '17-7.5',
  title: 'The short formula for the righting moment is within its limits',
  reading:
    'The formula is Ma = 10 × D × MG × sin φ, as the Rhine regulation has it. It serves only where there is no hull; masses are then weighed with g = 10 as well.',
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
