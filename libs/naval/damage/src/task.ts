import { type LoadingCondition, VesselLost } from '@riverworthy/loading';
import type { SweepTask } from '@riverworthy/working';
import { Flooding } from './flooding';
import type { CaseOutcome } from './outcome';
import { type Ceilings, floodByStages, floodToEquilibrium, type Proof } from './stages';
import { type Subdivision, type SubdivisionJob, subdivisionOf } from './subdivision';

export type { Proof, StagedProof } from './stages';

export interface DamageJob {
  vessel: SubdivisionJob;
  conditions: readonly LoadingCondition[];
  proof: Proof;
}

/** One damage case in one loading condition. */
export interface DamageItem {
  spaces: readonly number[];
  /** Its place in the job's conditions. */
  condition: number;
  ceilings?: Ceilings;
}

function flood(
  subdivision: Subdivision,
  { conditions, proof }: DamageJob,
  { spaces, condition, ceilings }: DamageItem,
): CaseOutcome {
  const outcome: CaseOutcome = { stages: [], alsoFlooded: [], blindOpenings: [] };
  const run = {
    flooding: new Flooding(subdivision, conditions[condition]),
    damaged: spaces,
    outcome,
    ceilings,
  };
  try {
    if (proof.kind === 'stages') floodByStages({ ...run, proof });
    else floodToEquilibrium({ ...run, proof });
    return outcome;
  } catch (error) {
    if (!(error instanceof VesselLost)) throw error;
    return { ...outcome, stages: [], lost: { how: error.how, stage: error.detail.stage } };
  }
}

export const damageTask: SweepTask<DamageJob, DamageItem, CaseOutcome> = {
  name: 'damage-cases',
  chunkSize: 32,
  async prepare(job, readFile) {
    const subdivision = await subdivisionOf(job.vessel, readFile);
    return (item) => flood(subdivision, job, item);
  },
};
