import type { Dossier, OperatingCondition } from '@riverworthy/dossier';
import { type Point, RADIANS, attitudeOf, dot } from '@riverworthy/hydrostatics';
import {
  type Worked,
  formatNumber,
  formula,
  gather,
  given,
  missing,
  need,
  needsReview,
  stated,
  total,
} from '@riverworthy/rulebook';
import { SIDES, type Side } from '@riverworthy/stability';
import { turningMoment } from '@riverworthy/vessel';
import { heelingFigure, heelingTowards, momentsOfKind } from './moments';
import { type Plan, planOf } from './plan';
import type { Stance } from './stance';
import { type Survey, worstOf } from './survey';

/** A condition worked by the formula of 17-7.5, on a pontoon of the vessel's main dimensions. */
export interface Shortcut {
  /** The greater of the heels to either side. */
  heel: Worked;
  /** The heel up to which the formula holds. */
  limit: Worked;
  /** Missing data beyond that limit. */
  survey: () => Survey;
}

const MASS_TOLERANCE = 0.005;

const hullNeeded = (why: string) =>
  missing('hull.file', `${why} Give the hull as \`hull.file\` or \`hull.box\`.`);

function limitOfShape({ floatingEquipment }: Dossier): Worked {
  const float = given(floatingEquipment, 'float');
  if (float === 'vertical-sides') return stated('φs, for vertical sides', 10, '°');
  if (float === 'slanting-sides') return stated('φs, for slanting sides', 5, '°');
  throw hullNeeded('The formula of 17-7.5 does not hold for a float of this shape.');
}

function figuresFor(condition: OperatingCondition, dossier: Dossier) {
  const { upright } = condition;
  if (!upright)
    throw missing(
      'hull.file',
      "Give the hull as `hull.file` or `hull.box`, or else the condition's `upright` figures for the formula of 17-7.5.",
    );
  const [plan, figures, size, φs] = gather(
    () => planOf(condition, dossier),
    () => need(upright, 'displacement', 'gm', 'draught', 'trim'),
    () => need(dossier.vessel, 'length', 'breadth', 'depth'),
    () => limitOfShape(dossier),
    () => dossier.loading.tanks?.length && momentsOfKind(condition, 'liquids'),
  );
  const turning = plan.turning && turningMoment({ ...plan.turning, ...figures, kg: given(upright, 'kg') });
  return { plan, figures, size, φs, turning };
}

/** The formula rounds g to 10, so the masses must be weighed with the same. */
function momentTowards(side: Side, plan: Plan, turning?: Worked): Worked {
  const across = plan.masses.reduce((sum, { mass, cog }) => sum + mass * cog[1], 0);
  const Σmy = stated(`Σmy, of the masses towards ${side}`, side === 'port' ? across : 0 - across, 't·m');
  const terms = [
    formula('Mm = 10 × Σmy', { Σmy }, 'kN·m'),
    stated('Mw, by 17-7.4.2', plan.wind.value, 'kN·m'),
    turning ?? [],
    heelingTowards(side, plan.moments).map(heelingFigure),
  ];
  return total(`M, towards ${side}`, terms.flat(), 'kN·m');
}

/** A displacement that the masses do not bear out would overstate the righting moment, or the freeboard. */
function refuseOtherMass({ masses, tanks }: Plan, displacement: number): void {
  const listed = masses.reduce((sum, { mass }) => sum + mass, 0);
  const excess = displacement / listed - 1;
  if (excess >= -MASS_TOLERANCE && (tanks.length || excess <= MASS_TOLERANCE)) return;
  throw needsReview(
    `The stated displacement is ${displacement} t, but the lightship and loads come to ${formatNumber(listed)} t.`,
  );
}

export function shortcutOf(condition: OperatingCondition, dossier: Dossier): Shortcut {
  const { plan, figures, size, φs, turning } = figuresFor(condition, dossier);
  const { displacement: D, gm: MG, draught: T, trim } = figures;
  const { length: L, breadth: B, depth: H } = size;
  refuseOtherMass(plan, D);
  if (MG <= 0) throw hullNeeded('The formula of 17-7.5 gives no righting moment unless MG is above zero.');
  const corners = (z: number) => [0, L].flatMap((x) => [-B / 2, B / 2].map((y): Point => [x, y, z]));

  const stances = SIDES.map((side): Stance => {
    const M = momentTowards(side, plan, turning);
    const heel = formula('φ = asin(min(1, abs(M) / (10 × D × MG)))', { M, D, MG }, '°');
    const starboardDown = (side === 'starboard') === M.value >= 0 ? heel.value : -heel.value;
    const normal = attitudeOf(starboardDown * RADIANS, trim * RADIANS).up;
    return {
      side,
      outline: { deckEdge: corners(H), bottom: corners(0) },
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
  const heel = stances.map((stance) => stance.heel()).sort((a, b) => b.value - a.value)[0];
  const survey = (): Survey => {
    if (heel.value > limit.value) throw hullNeeded('The heel is beyond the limit of the formula of 17-7.5.');
    return { plan, worst: (criterion) => worstOf(stances, criterion).stance };
  };
  return { heel, limit, survey };
}
