// Every case's result, and the lever curves of the cases that govern.
import { Flooding, type Measure, type Run, type Stage, labelsOf, spare } from '@riverworthy/damage';
import type { Citation, DamageAnnex, DamageResult, LeverCurveAnnex, Verdict } from '@riverworthy/rulebook';
import { leverCurveAnnex } from '@riverworthy/stability-checks';
import { type Governing, governingOf, isSure, obstaclesTo, shortAt } from './governing';
import { type DescribedCase, type Study, byCondition } from './study';
import { MEASURE_WORDS, stageInWords } from './wording';

const EARLY = ', before equalisation';
const LAST_HEEL_DRAWN = 30;

interface Heading extends Pick<DamageAnnex, 'title' | 'rule' | 'rules' | 'provision' | 'note'> {
  /** The limit is borrowed, so falling short of it needs review. */
  borrowed?: boolean;
}

function verdictOf(study: Study, run: Run<DescribedCase>, isShort: boolean, surely: boolean): Verdict {
  if (surely && !run.case.doubtful) return 'fail';
  if (obstaclesTo(study, [run]).length) return 'missing-data';
  return isShort ? 'needs-review' : 'pass';
}

function stageResult(study: Study, run: Run<DescribedCase>, stage: Stage, borrowed = false): DamageResult {
  const { limits } = study.proof;
  // A fraction of the limit; or metres, for a clearance that need only be positive.
  const marginIn = (measure: Measure, value: number) =>
    spare(limits, measure, value) / (limits[measure] || 1);
  const values = Object.entries(stage.measurements).map(
    ([measure, { value }]) => [measure as Measure, value] as const,
  );
  const [governing, least] = values.reduce((a, b) => (marginIn(...b) < marginIn(...a) ? b : a));
  const [short, { alsoFlooded }] = [shortAt(study, stage), run.outcome];
  return {
    case: run.case.name + (stage.beforeEqualisation ? EARLY : ''),
    condition: run.condition.name,
    stage: stage.fraction,
    verdict: verdictOf(study, run, short.length > 0, !borrowed && short.some(isSure)),
    governing,
    margin: marginIn(governing, least),
    ...(!limits[governing] && { marginUnit: MEASURE_WORDS[governing][0] }),
    values: Object.fromEntries(values),
    ...(alsoFlooded.length &&
      !stage.beforeEqualisation && { alsoFlooded: labelsOf(study.subdivision.spaces, alsoFlooded) }),
    ...(stage.flotation && { flotation: stage.flotation }),
  };
}

function resultsOf(study: Study, run: Run<DescribedCase>, borrowed?: boolean): DamageResult[] {
  const { lost, stages } = run.outcome;
  if (!lost)
    return stages
      .toSorted((a, b) => a.fraction - b.fraction)
      .map((stage) => stageResult(study, run, stage, borrowed));
  return [...(study.proof.kind === 'stages' ? study.proof.stages : []), 1].map((stage) => ({
    case: run.case.name,
    condition: run.condition.name,
    stage,
    verdict: verdictOf(study, run, true, true),
    governing: lost.how,
    margin: null,
    values: {},
  }));
}

export function casesAnnex(study: Study, { borrowed, ...heading }: Heading): DamageAnnex {
  const results = study.runs.flatMap((run) => resultsOf(study, run, borrowed));
  const names = new Set(results.map((result) => result.case));
  const keys = new Set(results.flatMap(({ values }) => Object.keys(values)));
  return {
    kind: 'damage-cases',
    ...heading,
    cases: study.cases.flatMap(({ name, description, spaces }) =>
      [name + EARLY, name]
        .filter((each) => names.has(each))
        .map((each) => ({
          name: each,
          description,
          compartments: labelsOf(study.subdivision.spaces, spaces),
        })),
    ),
    quantities: Object.entries(MEASURE_WORDS).flatMap(([key, [unit, label]]) =>
      keys.has(key) ? { key, label, unit } : [],
    ),
    results,
  };
}

function curveAnnex(
  { subdivision }: Study,
  cited: Citation,
  { run, stage, measurement }: Governing,
): LeverCurveAnnex {
  const { spaces, side = 'starboard', persons, range } = measurement;
  const flooding = new Flooding(subdivision, run.condition);
  const { body } =
    stage.fraction < 1 ? flooding.intermediate(spaces, stage.fraction) : flooding.final(spaces);
  const curve = body.curve(side);
  const title = `Damage to ${run.case.name}, ${stageInWords(stage)}: ${run.condition.name}`;
  return leverCurveAnnex({ title, subject: run.condition.name, ...cited, place: 'damage' }, curve, {
    to: LAST_HEEL_DRAWN,
    heelingLevers: persons ? [{ name: 'Persons', lever: persons.lever }] : [],
    angles: [
      { name: 'φE', heel: range?.from ?? curve.heelUnder(persons?.lever) },
      { name: 'φm', heel: range?.to },
    ],
    areas: range && persons ? [{ name: 'A', from: range.from, to: range.to, above: persons.lever }] : [],
  });
}

/** For each condition, the curve that governs each of these measures. One that governs several is drawn for the first. */
export const governingCurves = (study: Study, measures: readonly [Measure, Citation][]): LeverCurveAnnex[] =>
  byCondition(study).flatMap(([, runs]) => {
    // A case in which the vessel is lost governs everything, and has no curve.
    if (runs.some(({ outcome }) => outcome.lost)) return [];
    const drawn = new Set<string>();
    return measures.flatMap(([measure, cited]) => {
      const governing = governingOf(study, runs, measure);
      if (!governing) return [];
      const state = [governing.measurement.spaces, governing.stage.fraction, governing.measurement.side].join(
        '|',
      );
      if (drawn.has(state)) return [];
      drawn.add(state);
      return curveAnnex(study, cited, governing);
    });
  });
