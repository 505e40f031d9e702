import type { Verdict } from './finding';

type Point = [x: number, y: number, z: number];
export type Cell = string | number | null;

interface Heading {
  title: string;
  /** The same word as the `subject` of the findings that the annex supports. */
  subject?: string;
  provision?: string;
  /** The id of the rule that it supports, where that is one rule. */
  rule?: string;
  /** Where a report puts it, if not with the others of its kind or topic. */
  place?: 'heeling-test' | 'hydrostatics' | 'stability' | 'damage' | 'load-line' | 'lights';
  note?: string;
}

export interface TableAnnex extends Heading {
  kind: 'table';
  /** Where a report puts the table. */
  topic: 'loading' | 'hydrostatics' | 'hull-repairs' | 'register' | 'result';
  columns: { key: string; label: string; unit?: string; decimals?: number }[];
  rows: Record<string, Cell>[];
}

export interface LeverCurveAnnex extends Heading {
  kind: 'lever-curve';
  /** Heel in degrees towards `side`, lever in metres. */
  side: 'starboard' | 'port';
  points: { heel: number; gz: number }[];
  heelingLevers: { name: string; lever: number }[];
  angles: { name: string; heel: number }[];
  /** Each lies between the curve and the level `above` (zero if absent); in m·rad. */
  areas: { name: string; from: number; to: number; above?: number; area: number }[];
}

/** How the vessel floats, in its own axes. */
export interface Flotation {
  heel: number;
  trim: number;
  /** The water surface is `normal · p = offset`, the normal pointing up out of the water. */
  waterPlane: { normal: Point; offset: number };
  centreOfBuoyancy: Point;
  centreOfGravity: Point;
}

export interface FlotationAnnex extends Heading, Flotation {
  kind: 'flotation';
  displacement: number;
}

export interface DamageResult {
  /** The name of a damage case in the same annex. */
  case: string;
  condition: string;
  /** Share of the final floodwater: 0.25, 0.5, 0.75 or 1. */
  stage: number;
  verdict: Verdict;
  /** The criterion with the least margin, and that margin as a share of its limit. Null once the vessel is lost. */
  governing: string;
  margin: number | null;
  /** A limit of zero has no share. The margin over it is in this unit. */
  marginUnit?: string;
  values: Record<string, number | null>;
  /** Compartments that flood through openings, beyond those of the case. */
  alsoFlooded?: string[];
  /** Given for the final stage, unless the vessel is lost. */
  flotation?: Flotation;
}

export interface DamageAnnex extends Heading {
  kind: 'damage-cases';
  /** The ids of the rules that are judged on these cases. */
  rules?: string[];
  cases: { name: string; description: string; compartments: string[] }[];
  /** What the keys of each result's `values` mean. */
  quantities: { key: string; label: string; unit?: string }[];
  results: DamageResult[];
}

/** Lines on plain axes: limiting KG, cross curves, a heeling test. */
export interface ChartAnnex extends Heading {
  kind: 'chart';
  x: { label: string; unit?: string };
  y: { label: string; unit?: string };
  series: { name: string; style?: 'line' | 'points'; points: { x: number; y: number; note?: string }[] }[];
}

export interface LoadChartAnnex extends Heading {
  kind: 'load-chart';
  /** Outreach in metres, slew in degrees from the bow towards port, hook load in tonnes. */
  cells: { outreach: number; slew: number; hookLoad: number; governing: string }[];
}

export interface ChromaticityAnnex extends Heading {
  kind: 'chromaticity';
  regions: { colour: string; corners: [number, number][] }[];
  lights: { name: string; colour: string; at: [number, number]; inside: boolean }[];
}

export interface LoadLineAnnex extends Heading {
  kind: 'load-line';
  /** Heights above the baseline, in metres. The `main` mark is the one through the ring. */
  deckLine?: number;
  marks: { label: string; draught: number; kind: 'main' | 'sea' | 'inland' }[];
}

/** Data behind the findings, which reports and the console draw. Plain JSON, with finite numbers only. */
export type Annex =
  | TableAnnex
  | LeverCurveAnnex
  | FlotationAnnex
  | DamageAnnex
  | ChartAnnex
  | LoadChartAnnex
  | ChromaticityAnnex
  | LoadLineAnnex;

/** A figure for the vessel's certificate. */
export interface CertificateEntry {
  /** Names the entry whatever its wording, such as `passengers`. */
  code?: string;
  name: string;
  value: number | string;
  unit?: string;
  provision: string;
  /** One of several upper limits on the same entry, of which the certificate takes the least. */
  upperLimit?: boolean;
}
