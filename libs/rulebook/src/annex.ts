import { z } from 'zod';
import { verdictSchema } from './finding';
import { listOf, number, numberOrText, text, texts } from './schema-parts';

const pair = z.tuple([number, number]);
const point = z.tuple([number, number, number]);
const labelled = { label: text, unit: text.optional() };

const cell = numberOrText.nullable();
export type Cell = z.output<typeof cell>;

const heading = z.object({
  title: text,
  /** The same word as the `subject` of the findings that the annex supports. */
  subject: text.optional(),
  provision: text.optional(),
  /** The id of the rule that it supports, where that is one rule. */
  rule: text.optional(),
  /** Where a report puts it, if not with the others of its kind or topic. */
  place: z.enum(['heeling-test', 'hydrostatics', 'stability', 'damage', 'load-line', 'lights']).optional(),
  note: text.optional(),
});

const table = heading.extend({
  kind: z.literal('table'),
  /** Where a report puts the table, unless it has a `place`. */
  topic: z.enum(['loading', 'hydrostatics', 'hull-repairs', 'register', 'result']),
  columns: listOf({ key: text, ...labelled, decimals: z.int().min(0).max(20).optional() }),
  rows: z.array(z.record(text, cell)),
});
export type TableAnnex = z.output<typeof table>;

const leverCurve = heading.extend({
  kind: z.literal('lever-curve'),
  /** Heel in degrees towards `side`, lever in metres. */
  side: z.enum(['starboard', 'port']),
  points: listOf({ heel: number, gz: number }),
  heelingLevers: listOf({ name: text, lever: number }),
  angles: listOf({ name: text, heel: number }),
  /** Each lies between the curve and the level `above` (zero if absent); in m·rad. */
  areas: listOf({ name: text, from: number, to: number, above: number.optional(), area: number }),
});
export type LeverCurveAnnex = z.output<typeof leverCurve>;

const flotation = z.object({
  heel: number,
  trim: number,
  /** The water surface is `normal · p = offset`, the normal pointing up out of the water. */
  waterPlane: z.object({ normal: point, offset: number }),
  centreOfBuoyancy: point,
  centreOfGravity: point,
});
/** How the vessel floats, in its own axes. */
export type Flotation = z.output<typeof flotation>;

const floatingPosition = heading.extend({
  kind: z.literal('flotation'),
  ...flotation.shape,
  displacement: number,
});
export type FlotationAnnex = z.output<typeof floatingPosition>;

const damageResult = z.object({
  /** The name of a damage case in the same annex. */
  case: text,
  condition: text,
  /** The fraction of the final floodwater that has entered; 1 is the final stage. */
  stage: number,
  verdict: verdictSchema,
  /** The criterion with the least margin. */
  governing: text,
  /** That margin as a fraction of its limit. Null once the vessel is lost. */
  margin: number.nullable(),
  /** Given where the limit is zero. The margin is then no fraction, but is in this unit. */
  marginUnit: text.optional(),
  values: z.record(text, number.nullable()),
  /** Compartments that flood through openings, beyond those of the case. */
  alsoFlooded: texts.optional(),
  /** Given for the final stage, unless the vessel is lost. */
  flotation: flotation.optional(),
});
export type DamageResult = z.output<typeof damageResult>;

const damageCases = heading.extend({
  kind: z.literal('damage-cases'),
  /** The ids of the rules that are judged on these cases. */
  rules: texts.optional(),
  cases: listOf({ name: text, description: text, compartments: texts }),
  /** What the keys of each result's `values` mean. */
  quantities: listOf({ key: text, ...labelled }),
  results: z.array(damageResult),
});
export type DamageAnnex = z.output<typeof damageCases>;

const chart = heading.extend({
  kind: z.literal('chart'),
  x: z.object(labelled),
  y: z.object(labelled),
  series: listOf({
    name: text,
    style: z.enum(['line', 'points']).optional(),
    points: listOf({ x: number, y: number, note: text.optional() }),
  }),
});
/** Lines on plain axes: limiting KG, cross curves, a heeling test. */
export type ChartAnnex = z.output<typeof chart>;

const loadChart = heading.extend({
  kind: z.literal('load-chart'),
  /** Outreach in metres, slew in degrees from the bow towards port, hook load in tonnes. */
  cells: listOf({ outreach: number, slew: number, hookLoad: number, governing: text }),
});
export type LoadChartAnnex = z.output<typeof loadChart>;

const chromaticity = heading.extend({
  kind: z.literal('chromaticity'),
  regions: listOf({ colour: text, corners: z.array(pair) }),
  lights: listOf({ name: text, colour: text, at: pair, inside: z.boolean() }),
});
export type ChromaticityAnnex = z.output<typeof chromaticity>;

const loadLine = heading.extend({
  kind: z.literal('load-line'),
  /** Heights above the baseline, in metres. The `main` mark is the one through the ring. */
  deckLine: number.optional(),
  marks: listOf({ label: text, draught: number, kind: z.enum(['main', 'sea', 'inland']) }),
});
export type LoadLineAnnex = z.output<typeof loadLine>;

export const annexSchema = z.discriminatedUnion('kind', [
  table,
  leverCurve,
  floatingPosition,
  damageCases,
  chart,
  loadChart,
  chromaticity,
  loadLine,
]);
/** Data behind the findings, which reports and the console draw. Plain JSON, with finite numbers only. */
export type Annex = z.output<typeof annexSchema>;

const entryFields = {
  /** Names the entry whatever its wording, such as `passengers`. */
  code: text,
  /** Tells apart the entries of one code, such as the hook loads at several outreaches. */
  subject: text.optional(),
  name: text,
  value: numberOrText,
  unit: text.optional(),
  rule: text.optional(),
  provision: text,
  /** One of several upper limits on the same entry, of which the certificate takes the least. */
  upperLimit: z.boolean().optional(),
};
// Typed by its fields, so that their comments reach the package's declarations.
export const entrySchema: z.ZodObject<typeof entryFields> = z.object(entryFields);
/** A figure for the vessel's certificate. */
export type CertificateEntry = z.output<typeof entrySchema>;
