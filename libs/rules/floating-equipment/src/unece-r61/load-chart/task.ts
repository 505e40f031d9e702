import { lastHolding, worstOf } from '@riverworthy/criteria';
import { type Point, RADIANS } from '@riverworthy/hydrostatics';
import type { LoadChartAnnex } from '@riverworthy/rulebook';
import { type VesselJob, type VesselModel, prepareVessel } from '@riverworthy/vessel';
import { type SweepTask, roundDown } from '@riverworthy/working';
import { equilibriaAt } from '../../model/equilibrium';
import type { OperatingPlan } from '../../model/plan';
import { type UnitCriterion, breachIn } from '../../model/worst-cases';
import { type Closure, clearanceOf, closuresOf } from '../17-4-clearance';
import { freeboardOf } from '../17-5-full-freeboard';
import { BOTTOM_IMMERSION, draughtWithin, heelPlusTrimWithin } from '../17-7.1-to-7.2-confirmation';
import type { LeverFigures } from '../17-8-lever-criteria';
import { gmOf, rangeOfStability, residualLever, rightingLever } from '../17-8-lever-criteria';

export interface ChartJob {
  vessel: VesselJob;
  /** The condition without what is lifted and what slews. */
  plan: OperatingPlan;
  axis: [x: number, y: number];
  slewingMass: number;
  /** The factor on every radius that makes a load safe between two slews of the chart. */
  allowance: number;
  draught: number;
  /** The least residual freeboard, with the provision that asks for it. */
  freeboard: { least: number; provision: string };
  greatestAngle: number;
  clearances: Record<Closure, number>;
  /** Given where all of 17-8 must hold. */
  reduced?: { leastGm: number; lever: LeverFigures; residualLever: LeverFigures };
}

export interface CranePosition {
  outreach: number;
  slew: number;
  headHeight: number;
  slewingRadius: number;
  slewingHeight: number;
  ratedLoad?: number;
}

export type ChartCell = LoadChartAnnex['cells'][number];

const STEPS_A_TONNE = 100;

type NamedLimit = UnitCriterion & { name: string };

const APERTURES = { weathertight: 'weathertight apertures (17-4.2)', none: 'open apertures (17-4.3)' };

function chartLimits({ vessel: { hull }, freeboard, clearances, reduced, ...job }: ChartJob): NamedLimit[] {
  const limits = [
    { ...freeboardOf(freeboard.least), name: `residual freeboard (${freeboard.provision})` },
    { ...heelPlusTrimWithin(job.greatestAngle), name: 'heel plus trim (17-7.1)' },
    { ...BOTTOM_IMMERSION, name: 'bottom emergence (17-7.1)' },
    ...closuresOf(hull).map((closure) => ({
      ...clearanceOf(hull, closure, clearances[closure]),
      name: `clearance of ${APERTURES[closure]}`,
    })),
    { ...draughtWithin(job.draught), name: 'greatest draught' },
  ];
  if (!reduced) return limits;
  return [
    ...limits,
    { ...gmOf(reduced.leastGm), name: 'metacentric height (17-8(i))' },
    { ...rangeOfStability(reduced.lever, 'as-loaded'), name: 'range of stability (17-8(ii))' },
    { ...rightingLever(reduced.lever, 'as-loaded'), name: 'righting lever (17-8(ii))' },
    { ...residualLever(reduced.residualLever, 'as-loaded', hull), name: 'residual lever (17-8(vi))' },
  ];
}

function lifting(
  { plan, axis, slewingMass, allowance }: ChartJob,
  crane: CranePosition,
  mass: number,
): OperatingPlan {
  const at = (radius: number, z: number): Point => [
    axis[0] + allowance * radius * Math.cos(crane.slew * RADIANS),
    axis[1] + allowance * radius * Math.sin(crane.slew * RADIANS),
    z,
  ];
  const slewing = {
    name: 'Slewing loads',
    mass: slewingMass,
    cog: at(crane.slewingRadius, crane.slewingHeight),
  };
  const hook = { name: 'Hook load', mass, cog: at(crane.outreach, crane.headHeight) };
  return { ...plan, masses: [...plan.masses, slewing, hook] };
}

/**
 * Searching the fillings is the costly part. So the load is bisected against one broken limit at one filling, and only
 * the result is put to the full search. The load that is given has always passed that search.
 */
function greatestLoad(
  model: VesselModel,
  job: ChartJob,
  crane: CranePosition,
  limits: readonly NamedLimit[],
) {
  const planAt = (steps: number) => lifting(job, crane, steps / STEPS_A_TONNE);
  // A counterweight may break a limit with the hook empty, and every lift starts from there.
  const unladen = breachIn(model, planAt(0), limits);
  if (unladen) return { hookLoad: 0, governing: `${unladen.limit.name}, even with the hook empty` };

  const sinking = model.hull.solid.volume * Math.max(...job.plan.waterDensities);
  let steps = roundDown(Math.min(crane.ratedLoad ?? sinking, sinking) * STEPS_A_TONNE);
  let governing = 'rated load of the crane';
  for (let breach; (breach = breachIn(model, planAt(steps), limits));) {
    const { limit, ratios } = breach;
    steps = lastHolding(
      0,
      steps,
      (middle) => worstOf(limit, equilibriaAt(model, planAt(middle), ratios)).margin >= 0,
    );
    governing = limit.name;
  }
  return { hookLoad: steps / STEPS_A_TONNE, governing };
}

export const loadChartTask: SweepTask<ChartJob, CranePosition, ChartCell> = {
  name: 'load-chart',
  chunkSize: 8,
  async prepare(job, readFile) {
    const model = await prepareVessel(job.vessel, readFile);
    const limits = chartLimits(job);
    return (crane) => ({
      outreach: crane.outreach,
      slew: crane.slew,
      ...greatestLoad(model, job, crane, limits),
    });
  },
};
