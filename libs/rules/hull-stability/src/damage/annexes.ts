// Every case's result, and the lever curves of the cases that govern.
import {
  type Annex,
  attempt,
  type Context,
  type DamageAnnex,
  type DamageResult,
  type LeverCurveAnnex,
  Undecided,
  type Verdict,
} from '@riverworthy/rulebook';
import { leverCurveAnnex } from '@riverworthy/vessel';
import { COASTAL_PARAGRAPH } from './20B-3-4-subdivision';
import type { DamageFacts } from './facts';
import { Flooding } from './flooded';
import { byCondition, doubtsIn, type Governing, governingOf, stageInWords } from './governing';
import { type Key, QUANTITIES, spare, type Stage } from './outcome';
import { labelsOf } from './rooms';
import { INTERMEDIATE_SHARES } from './stages';
import type { Run, Study } from './study';

const EARLY = ', before equalisation';
const LAST_HEEL_DRAWN = 30;

interface Heading extends Pick<DamageAnnex, 'title' | 'provision' | 'note'> {
  shares: number[];
  /** The limit is borrowed, so falling short of it needs review. */
  borrowed?: boolean;
}

/** A share of the limit; or metres, for a clearance that need only be positive. */
const shareSpare = (key: Key, value: number): number => spare(key, value) / (QUANTITIES[key].limit || 1);

function verdictOf(study: Study, run: Run, shortfall: 'none' | 'doubtful' | 'sure'): Verdict {
  if (shortfall === 'sure' && !run.case.doubtful) return 'fail';
  if (doubtsIn(study, [run]).length) return 'missing-data';
  return shortfall === 'none' ? 'pass' : 'needs-review';
}

function stageResult(study: Study, run: Run, stage: Stage, borrowed = false): DamageResult {
  const values = Object.entries(stage.readings).map(([key, { value }]) => [key as Key, value] as const);
  const [governing, least] = values.reduce((a, b) => (shareSpare(...b) < shareSpare(...a) ? b : a));
  const short = values.filter((each) => spare(...each) < 0);
  const isSure = !borrowed && short.some(([key]) => key !== 'openingClearance');
  const { alsoFlooded } = run.outcome;
  return {
    case: run.case.name + (stage.beforeEqualisation ? EARLY : ''),
    condition: run.condition.name,
    stage: stage.share,
    verdict: verdictOf(study, run, isSure ? 'sure' : short.length ? 'doubtful' : 'none'),
    governing,
    margin: shareSpare(governing, least),
    ...(QUANTITIES[governing].limit === 0 && { marginUnit: QUANTITIES[governing].unit }),
    values: Object.fromEntries(values),
    ...(alsoFlooded.length &&
      !stage.beforeEqualisation && { alsoFlooded: labelsOf(study.ship.rooms, alsoFlooded) }),
    ...(stage.flotation && { flotation: stage.flotation }),
  };
}

function resultsOf(study: Study, run: Run, { shares, borrowed }: Heading): DamageResult[] {
  const { lost, stages } = run.outcome;
  if (!lost)
    return stages
      .toSorted((a, b) => a.share - b.share)
      .map((stage) => stageResult(study, run, stage, borrowed));
  return shares.map((stage) => ({
    case: run.case.name,
    condition: run.condition.name,
    stage,
    verdict: verdictOf(study, run, 'sure'),
    governing: lost.how,
    margin: null,
    values: {},
  }));
}

function casesAnnex(study: Study, heading: Heading): DamageAnnex {
  const { title, provision, note } = heading;
  const results = study.runs.flatMap((run) => resultsOf(study, run, heading));
  const names = new Set(results.map((result) => result.case));
  const keys = new Set(results.flatMap(({ values }) => Object.keys(values)));
  return {
    kind: 'damage-cases',
    title,
    provision,
    ...(note && { note }),
    cases: study.cases.flatMap(({ name, description, rooms }) =>
      [name + EARLY, name]
        .filter((each) => names.has(each))
        .map((each) => ({ name: each, description, compartments: labelsOf(study.ship.rooms, rooms) })),
    ),
    quantities: Object.entries(QUANTITIES)
      .filter(([key]) => keys.has(key))
      .map(([key, { label, unit }]) => ({ key, label, unit })),
    results,
  };
}

function curveAnnex({ ship }: Study, provision: string, { run, stage, reading }: Governing): LeverCurveAnnex {
  const { rooms, side = 'starboard', persons, range } = reading;
  const flooding = new Flooding(ship, run.condition);
  const { body } = stage.share < 1 ? flooding.intermediate(rooms, stage.share) : flooding.final(rooms);
  const curve = body.curve(side);
  const title = `Damage to ${run.case.name}, ${stageInWords(stage)}: ${run.condition.name}`;
  return leverCurveAnnex({ title, subject: run.condition.name, provision }, curve, {
    to: LAST_HEEL_DRAWN,
    heelingLevers: persons ? [{ name: 'Persons', lever: persons.lever }] : [],
    angles: [
      { name: 'φE', heel: range?.from ?? curve.heelUnder(persons?.lever) },
      { name: 'φm', heel: range?.to },
    ],
    areas: range && persons ? [{ name: 'A', from: range.from, to: range.to, above: persons.lever }] : [],
  });
}

// Those with a range come first, so that a curve which governs twice is drawn with it.
const CURVES: [Key, string][] = [
  ['area', '15-3.11(ii)'],
  ['lever', '15-3.11(ii)'],
  ['heel', '15-3.11(i)'],
  ['stageLever', '15-3.10(ii)'],
  ['stageHeel', '15-3.10(i)'],
];

function governingCurves(study: Study): LeverCurveAnnex[] {
  return byCondition(study).flatMap(([, runs]) => {
    // A case in which the vessel is lost governs everything, and has no curve.
    if (runs.some(({ outcome }) => outcome.lost)) return [];
    const drawn = new Set<string>();
    return CURVES.flatMap(([key, provision]) => {
      const governing = governingOf(runs, key);
      if (!governing) return [];
      const state = [governing.reading.rooms, governing.stage.share, governing.reading.side].join('|');
      if (drawn.has(state)) return [];
      drawn.add(state);
      return curveAnnex(study, provision, governing);
    });
  });
}

function ifStudied(studied: () => Study, annexes: (study: Study) => Annex[]): Annex[] {
  const study = attempt(studied);
  return study instanceof Undecided ? [] : annexes(study);
}

export const damageAnnexes = ({ facts: { damage }, edition }: Context<DamageFacts>): Annex[] => [
  ...ifStudied(damage.byStages, (study) => [
    casesAnnex(study, {
      title: 'Damage cases',
      provision: '15-3.7',
      note: 'A lever curve is followed only until it can no longer govern. The least lever and area of each loading condition are exact; greater ones may be lower bounds.',
      shares: [...INTERMEDIATE_SHARES, 1],
    }),
    ...governingCurves(study),
  ]),
  ...ifStudied(damage.symmetrical, (study) => [
    casesAnnex(study, { title: 'Symmetrical flooding', provision: '15-14.1', shares: [1] }),
  ]),
  ...Object.entries(damage.coastal).flatMap(([item, studied]) =>
    ifStudied(studied, (study) => [
      casesAnnex(study, {
        title: 'Flooding at sea',
        provision: COASTAL_PARAGRAPH[edition] + item,
        shares: [1],
        borrowed: edition === 'early-draft',
      }),
    ]),
  ),
];
