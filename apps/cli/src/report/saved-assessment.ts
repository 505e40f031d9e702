import { type StoredAssessment, dossierHash, withRuleIds } from '@riverworthy/assessment';
import { EDITIONS, dossierSchema, joinPath } from '@riverworthy/dossier';
import { InputError, type Problem } from '@riverworthy/input';
import {
  ASSESSMENT_FORMAT,
  type Annex,
  type Assessment,
  type Finding,
  SERVICES,
  VERDICTS,
  outcomeOf,
  servicesNotAssessed,
} from '@riverworthy/rulebook';
import { decodeText } from '@riverworthy/tables';
import { z } from 'zod';

const [text, number] = [z.string(), z.number()];
const texts = z.array(text);
const figure = z.union([number, text]);
const verdict = z.enum(VERDICTS);
const service = z.enum(SERVICES);
const pair = z.tuple([number, number]);
const point = z.tuple([number, number, number]);
const listOf = <Shape extends z.ZodRawShape>(shape: Shape) => z.array(z.object(shape));
const labelled = { label: text, unit: text.optional() };

const finding: z.ZodType<Omit<Finding, 'rule' | 'chapter'>> = z
  .object({
    formerProvision: text,
    subject: text,
    quantity: text,
    relation: z.enum(['>=', '>', '<=', '<', '=']),
    required: figure,
    actual: figure,
    unit: text,
    margin: number,
    working: listOf({ formula: text, numbers: text.optional(), result: text }),
    missing: texts,
    note: text,
    waivableUnder: texts,
    basis: z.object({
      kind: z.enum(['attestation', 'derogation', 'decision']),
      by: text,
      date: text,
      evidence: text,
      under: text.optional(),
    }),
  })
  .partial()
  .extend({ provision: text, title: text, service, verdict, method: z.enum(['computed', 'attested']) })
  .refine(
    ({ margin, required, actual }) =>
      margin === undefined || ![required, actual].some((each) => typeof each === 'string'),
    'Has a margin, so its required and actual values must be numbers',
  );

const annexOf = <Kind extends Annex['kind'], Shape extends z.ZodRawShape>(kind: Kind, shape: Shape) =>
  z.object({
    kind: z.literal(kind),
    title: text,
    subject: text.optional(),
    provision: text.optional(),
    note: text.optional(),
    ...shape,
  });

const annex: z.ZodType<Annex> = z.discriminatedUnion('kind', [
  annexOf('table', {
    topic: z.enum(['loading', 'hydrostatics', 'hull-repairs', 'register', 'result']),
    columns: listOf({ key: text, ...labelled, decimals: z.int().min(0).max(20).optional() }),
    rows: z.array(z.record(text, figure.nullable())),
  }),
  annexOf('lever-curve', {
    side: z.enum(['starboard', 'port']),
    points: listOf({ heel: number, gz: number }),
    heelingLevers: listOf({ name: text, lever: number }),
    angles: listOf({ name: text, heel: number }),
    areas: listOf({ name: text, from: number, to: number, above: number.optional(), area: number }),
  }),
  annexOf('flotation', {
    displacement: number,
    heel: number,
    trim: number,
    waterPlane: z.object({ normal: point, offset: number }),
    centreOfBuoyancy: point,
    centreOfGravity: point,
  }),
  annexOf('damage-cases', {
    cases: listOf({ name: text, description: text, compartments: texts }),
    quantities: listOf({ key: text, ...labelled }),
    results: listOf({
      case: text,
      condition: text,
      stage: number,
      verdict,
      governing: text,
      margin: number.nullable(),
      marginUnit: text.optional(),
      values: z.record(text, number.nullable()),
      alsoFlooded: texts.optional(),
    }),
  }),
  annexOf('chart', {
    x: z.object(labelled),
    y: z.object(labelled),
    series: listOf({
      name: text,
      style: z.enum(['line', 'points']).optional(),
      points: listOf({ x: number, y: number, note: text.optional() }),
    }),
  }),
  annexOf('load-chart', {
    cells: listOf({ outreach: number, slew: number, hookLoad: number, governing: text }),
  }),
  annexOf('chromaticity', {
    regions: listOf({ colour: text, corners: z.array(pair) }),
    lights: listOf({ name: text, colour: text, at: pair, inside: z.boolean() }),
  }),
  annexOf('load-line', {
    deckLine: number.optional(),
    marks: listOf({ label: text, draught: number, kind: z.enum(['main', 'sea', 'inland']) }),
  }),
]);

const assessment = z.object({
  format: z.literal(ASSESSMENT_FORMAT),
  outcome: z.enum(['compliant', 'non-compliant', 'incomplete']),
  notAssessed: z.array(service),
  edition: z.enum(EDITIONS),
  date: z.iso.date(),
  programVersion: text,
  scope: text,
  sections: z.array(
    z.discriminatedUnion('state', [
      z.object({ service, state: z.literal('done') }),
      z.object({ service, state: z.literal('failed'), reason: text }),
    ]),
  ),
  findings: z.array(finding),
  entries: listOf({
    name: text,
    value: figure,
    unit: text.optional(),
    provision: text,
    upperLimit: z.boolean().optional(),
  }),
  readings: listOf({ provisions: texts, reading: text }),
  annexes: z.array(annex),
  // A report reads no more of the dossier than this, so one from an older version still prints.
  dossier: z.object({ vessel: dossierSchema.shape.vessel, navigation: dossierSchema.shape.navigation }),
  dossierHash: text,
  files: z.record(text, text),
});

const MOST_PROBLEMS = 10;

function contradictions({
  outcome,
  notAssessed,
  findings,
  sections,
  dossier,
  files,
  dossierHash: hash,
}: Assessment): Problem[] {
  const found = outcomeOf(findings);
  const isWhole = sections.length > 0 && sections.every(({ state }) => state === 'done');
  const due = found === 'compliant' && !isWhole ? 'incomplete' : found;
  return [
    ...(outcome === due
      ? []
      : [{ path: 'outcome', message: `Says ${outcome}, but the findings and sections make it ${due}` }]),
    ...(String(notAssessed) === String(servicesNotAssessed(sections))
      ? []
      : [{ path: 'notAssessed', message: 'Does not match the sections' }]),
    ...(hash === dossierHash(dossier, files)
      ? []
      : [{ path: 'dossier', message: 'Does not match dossierHash. Assess the changed dossier again' }]),
  ];
}

const MEND = 'Save an assessment with `riverworthy assess DOSSIER --json`';

function parseJson(source: string, file: string): unknown {
  try {
    return JSON.parse(source);
  } catch (error) {
    throw new InputError({ file, message: `Not JSON, or cut short (${(error as Error).message}). ${MEND}` });
  }
}

function problemsOf(data: unknown): Problem[] {
  if (!z.object({ outcome: text, findings: z.array(z.unknown()) }).safeParse(data).success)
    return [{ message: `Not an assessment. ${MEND}` }];
  const { error } = assessment.safeParse(data);
  return (
    error?.issues.map(({ path, message }) => ({ path: joinPath(path), message })) ??
    contradictions(data as Assessment)
  );
}

/** Checks what `assess --json` wrote. A file that contradicts itself never becomes a report to sign. */
export function parseSavedAssessment(content: Uint8Array, file: string): Assessment {
  // PowerShell redirects output as UTF-16.
  const source = decodeText(content, { file });
  const data = parseJson(source, file);
  const problems = problemsOf(data);
  if (!problems.length) return withRuleIds(data as StoredAssessment);
  // Accents that were stored apart from their letters change the dossier's hash, but not its meaning.
  const composed = parseJson(source.normalize(), file);
  if (!problemsOf(composed).length) return withRuleIds(composed as StoredAssessment);
  throw new InputError(problems.slice(0, MOST_PROBLEMS).map((problem) => ({ file, ...problem })));
}
