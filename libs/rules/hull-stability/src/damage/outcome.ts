// What comes of flooding one case in one loading condition. All of it is plain JSON.
import type { Worked } from '@riverworthy/rulebook';
import type { Flotation, Loss, Side } from '@riverworthy/stability';

export interface Quantity {
  label: string;
  unit: string;
  relation: '>=' | '<=';
  limit: number;
}

const least = (limit: number, unit: string, label: string): Quantity => ({
  label,
  unit,
  relation: '>=',
  limit,
});
const most = (limit: number, unit: string, label: string): Quantity => ({
  label,
  unit,
  relation: '<=',
  limit,
});

export const QUANTITIES = {
  deckClearance: least(0, 'm', 'deck edge above the water'),
  openingClearance: least(0.1, 'm', 'lowest opening above the water'),
  dryOpeningClearance: least(0.1, 'm', 'lowest opening to an undamaged room above the water'),
  stageHeel: most(15, '°', 'heel'),
  stageLever: least(0.02, 'm', 'righting lever reached'),
  stageOpeningClearance: least(0, 'm', 'lowest opening to a dry room above the water'),
  heel: most(10, '°', 'heel with the persons to one side'),
  lever: least(0.02, 'm', 'residual lever reached'),
  area: least(0.0025, 'm·rad', 'residual area reached'),
  heeledOpeningClearance: least(0, 'm', 'lowest opening to a dry room, with the persons to one side'),
  equalisationTime: most(15, 'min', 'time to equalise'),
  marginLineClearance: least(0, 'm', 'margin line above the water'),
  gm: least(0.1, 'm', 'residual metacentric height'),
};
export type Key = keyof typeof QUANTITIES;

export interface Reading {
  value: number;
  /** All that is flooded. */
  rooms: readonly number[];
  /** The side that the vessel is heeled to. */
  side?: Side;
  opening?: string;
  /** The heels between which a lever or area was taken, and why they end there. */
  range?: { from: number; to: number; end: string };
  /** The persons' heeling lever, and the displacement that it refers to. */
  persons?: { lever: number; displacement: number };
  working?: Worked;
}

export interface Stage {
  /** Of the final floodwater. */
  share: number;
  beforeEqualisation: boolean;
  /** The worst of each quantity, over both sides. */
  readings: Partial<Record<Key, Reading>>;
  flotation?: Flotation;
}

export interface Outcome {
  lost?: { how: Loss; when: string };
  stages: Stage[];
  /** Rooms that flood through openings and ducts. */
  alsoFlooded: number[];
  /** Openings that go under, and lead to no known room. */
  blindOpenings: string[];
}

/** What is to spare, in the quantity's own unit. */
export const spare = (key: Key, value: number): number =>
  QUANTITIES[key].relation === '>=' ? value - QUANTITIES[key].limit : QUANTITIES[key].limit - value;

export function stageOf(outcome: Outcome, share: number, beforeEqualisation = false): Stage {
  const known = outcome.stages.find(
    (each) => each.share === share && each.beforeEqualisation === beforeEqualisation,
  );
  if (known) return known;
  const stage = { share, beforeEqualisation, readings: {} };
  outcome.stages.push(stage);
  return stage;
}

export function record({ readings }: Stage, key: Key, reading: Reading | undefined): void {
  const held = readings[key];
  if (reading && (!held || spare(key, reading.value) < spare(key, held.value))) readings[key] = reading;
}

/** Ends the flooding of a case, from any depth. */
export class VesselLost extends Error {
  constructor(
    readonly how: Loss,
    readonly when: string,
  ) {
    super(`The vessel ${how} ${when}`);
  }
}
