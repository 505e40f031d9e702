import type { SweepTask } from '@riverworthy/rulebook';
import type { Side } from '@riverworthy/stability';
import type { LoadingCondition, VesselJob } from '@riverworthy/vessel';
import { Flooding } from './flooded';
import { type Outcome, VesselLost } from './outcome';
import { type Ship, shipOf } from './ship';
import { type Ceilings, floodByStages, floodSymmetrically, floodToRest, type Trial } from './stages';

export interface DamageJob {
  vessel: VesselJob;
  conditions: readonly LoadingCondition[];
}

/** What is asked of a case: all of 15-3.8 to 15-3.13, the criteria of 15-14.1, or a dry deck. */
export type Proof =
  { kind: 'stages'; moments: Record<Side, number>; ceilings?: Ceilings } | { kind: 'symmetrical' | 'deck' };

export interface DamageItem {
  rooms: readonly number[];
  /** Its place in the job's conditions. */
  condition: number;
  proof: Proof;
}

function flood(ship: Ship, condition: LoadingCondition, { rooms, proof }: DamageItem): Outcome {
  const outcome: Outcome = { stages: [], alsoFlooded: [], blindOpenings: [] };
  const trial: Trial = { flooding: new Flooding(ship, condition), damaged: rooms, outcome };
  try {
    if (proof.kind === 'stages') floodByStages({ ...trial, ceilings: proof.ceilings }, proof.moments);
    else if (proof.kind === 'deck') floodToRest(trial);
    else floodSymmetrically(trial);
    return outcome;
  } catch (error) {
    if (!(error instanceof VesselLost)) throw error;
    return { ...outcome, stages: [], lost: { how: error.how, when: error.when } };
  }
}

/** Each item is one damage case in one loading condition. */
export const damageTask: SweepTask<DamageJob, DamageItem, Outcome> = {
  name: 'damage-cases',
  chunkSize: 32,
  async prepare({ vessel, conditions }, readFile) {
    const ship = await shipOf(vessel, readFile);
    return (item) => flood(ship, conditions[item.condition], item);
  },
};
