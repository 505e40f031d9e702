// What comes of flooding one case in one loading condition. All of it is plain JSON.
import { marginBetween } from '@riverworthy/criteria';
import type { LossStage } from '@riverworthy/loading';
import type { Flotation, Loss, Side } from '@riverworthy/stability';
import type { Worked } from '@riverworthy/working';

/** What is measured on a flooded vessel, and on which side of its limit it must stay. */
export const MEASURES = {
  deckClearance: '>=',
  openingClearance: '>=',
  /** Of the openings that lead to undamaged spaces. */
  dryOpeningClearance: '>=',
  stageHeel: '<=',
  stageLever: '>=',
  stageOpeningClearance: '>=',
  /** This and the next three are at the final stage, with the persons to one side. */
  heel: '<=',
  lever: '>=',
  area: '>=',
  heeledOpeningClearance: '>=',
  equalisationTime: '<=',
  marginLineClearance: '>=',
  gm: '>=',
} as const;

export type Measure = keyof typeof MEASURES;

/** One that is left out is zero. */
export type Limits = Partial<Record<Measure, number>>;

/** `enough`: the curve was followed no further, as it could no longer govern. */
export type RangeEnd = 'equilibrium-beyond' | 'downflooding' | 'vanishing' | 'last-heel' | 'enough';

export interface Measurement {
  value: number;
  /** All that is flooded. */
  spaces: readonly number[];
  /** The side that the vessel is heeled to. */
  side?: Side;
  opening?: string;
  /** The heels between which a lever or area was taken, why they end there, and the last heel that may count. */
  range?: { from: number; to: number; end: RangeEnd; lastHeel: number };
  /** The persons' heeling lever, and the displacement that it refers to. */
  persons?: { lever: number; displacement: number };
  working?: Worked;
}

export interface Stage {
  /** Of the final floodwater. */
  fraction: number;
  beforeEqualisation: boolean;
  /** The worst of each measure, over both sides. */
  measurements: Partial<Record<Measure, Measurement>>;
  flotation?: Flotation;
}

export interface CaseOutcome {
  lost?: { how: Loss; stage?: LossStage };
  stages: Stage[];
  /** Spaces that flood through openings and ducts. */
  alsoFlooded: number[];
  /** Openings that go under, and lead to no known space. */
  blindOpenings: string[];
}

/** What is to spare, in the measure's own unit. */
export const spare = (limits: Limits, measure: Measure, value: number): number =>
  marginBetween(MEASURES[measure], value, limits[measure] ?? 0);
