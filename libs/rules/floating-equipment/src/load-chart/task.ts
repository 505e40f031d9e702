import type { Dossier } from '@riverworthy/dossier';
import { type Point, RADIANS } from '@riverworthy/hydrostatics';
import { type LoadChartAnnex, type SweepTask, roundDown } from '@riverworthy/rulebook';
import { type VesselJob, type VesselModel, prepareVessel } from '@riverworthy/vessel';
import * as criteria from '../model/criteria';
import type { Plan } from '../model/plan';
import { stancesAt } from '../model/stance';
import { breachIn, worstOf } from '../model/survey';

export interface ChartJob {
  vessel: VesselJob;
  /** The condition without what is lifted and what slews. */
  plan: Plan;
  axis: [x: number, y: number];
  slewingMass: number;
  /** The factor on every radius that makes a load safe between two slews of the chart. */
  allowance: number;
  draught: number;
  /** The least residual freeboard. */
  freeboard: number;
  /** All of 17-8 must hold. */
  reduced: boolean;
}

export interface CranePosition {
  outreach: number;
  slew: number;
  headHeight: number;
  slewingRadius: number;
  slewingHeight: number;
  ratedLoad?: number;
}

export type Cell = LoadChartAnnex['cells'][number];

const STEPS_A_TONNE = 100;

function limitsOf({ draught, freeboard, reduced }: ChartJob, hull: Dossier['hull']): criteria.Criterion[] {
  const closures = (['weathertight', 'none'] as const).filter((closure) =>
    criteria.hasAperture(closure, hull),
  );
  const ofSection8 = [
    criteria.metacentricHeight,
    criteria.stabilityRange('as-loaded'),
    criteria.greatestLever('as-loaded'),
    criteria.residualLever('as-loaded', hull),
  ];
  return [
    criteria.freeboardOf(freeboard, freeboard === criteria.REDUCED_FREEBOARD ? '17-8(v)' : '17-5.2'),
    criteria.heelPlusTrim,
    criteria.bottomImmersion,
    ...closures.map((closure) => criteria.clearanceOf(closure, hull)),
    criteria.draughtOf(draught),
    ...(reduced ? ofSection8 : []),
  ];
}

function lifting({ plan, axis, slewingMass, allowance }: ChartJob, crane: CranePosition, mass: number): Plan {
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
 * Searching the fillings is the costly part. So the load is halved down against one breach at its one filling, and
 * only the outcome is put to the full search. The load that is given has always passed that search.
 */
function greatestLoad(
  model: VesselModel,
  job: ChartJob,
  crane: CranePosition,
  limits: readonly criteria.Criterion[],
) {
  const planAt = (steps: number) => lifting(job, crane, steps / STEPS_A_TONNE);
  // A counterweight may break a limit with the hook empty, and every lift starts from there.
  const unladen = breachIn(model, planAt(0), limits);
  if (unladen) return { hookLoad: 0, governing: `${unladen.limit.name}, even with the hook empty` };

  const sinking = model.hull.solid.volume * Math.max(...job.plan.waterDensities);
  let steps = roundDown(Math.min(crane.ratedLoad ?? sinking, sinking) * STEPS_A_TONNE);
  let governing = 'rated load of the crane';
  for (let breach; (breach = breachIn(model, planAt(steps), limits));) {
    const { limit, shares } = breach;
    let holding = 0;
    while (steps - holding > 1) {
      const middle = Math.floor((holding + steps) / 2);
      if (worstOf(stancesAt(model, planAt(middle), shares), limit).margin >= 0) holding = middle;
      else steps = middle;
    }
    [steps, governing] = [holding, limit.name];
  }
  return { hookLoad: steps / STEPS_A_TONNE, governing };
}

export const loadChartTask: SweepTask<ChartJob, CranePosition, Cell> = {
  name: 'load-chart',
  chunkSize: 8,
  async prepare(job, readFile) {
    const model = await prepareVessel(job.vessel, readFile);
    const limits = limitsOf(job, job.vessel.hull);
    return (crane) => ({
      outreach: crane.outreach,
      slew: crane.slew,
      ...greatestLoad(model, job, crane, limits),
    });
  },
};
