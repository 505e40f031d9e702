// From the runs of many cases to the one check that reports the governing case.
import { heelingLever } from '@riverworthy/criteria';
import type { Measure, Measurement, Run, Stage } from '@riverworthy/damage';
import { MEASURES, labelsOf, spare } from '@riverworthy/damage';
import { VesselLost } from '@riverworthy/loading';
import { type Check, type Limit, atMost, forReview, undecided } from '@riverworthy/rulebook';
import { type Requirement, judge } from '@riverworthy/stability-checks';
import type { Cause, Worked } from '@riverworthy/working';
import { Undecided, attempt, cause, combine, missing, stated } from '@riverworthy/working';
import { type DescribedCase, type Study, byCondition } from './study';
import { MEASURE_WORDS, lossInCase, rangeInWords, stageInWords } from './wording';

const CASES_NAMED = 5;

type Runs = readonly Run<DescribedCase>[];

export interface DamageLimit extends Pick<Limit, 'reviewIfShort'> {
  measure: Measure;
  /** The finding's name for it, if another. */
  quantity?: string;
  required: number;
  /** What the milder of two readings measures instead. */
  milder?: { measure: Measure; why: Cause };
}

export interface Governing {
  run: Run<DescribedCase>;
  stage: Stage;
  measurement: Measurement;
}

export function governingOf(
  { proof: { limits } }: Study,
  runs: Runs,
  measure: Measure,
): Governing | undefined {
  let [worst, least]: [Governing | undefined, number] = [undefined, Infinity];
  for (const run of runs)
    for (const stage of run.outcome.stages) {
      const measurement = stage.measurements[measure];
      if (!measurement || (worst && spare(limits, measure, measurement.value) >= least)) continue;
      [worst, least] = [{ run, stage, measurement }, spare(limits, measure, measurement.value)];
    }
  return worst;
}

function workingOf({ subdivision }: Study, measure: Measure, { run, stage, measurement }: Governing): Worked {
  const { value, side, opening, range, persons, working } = measurement;
  if (working) return working;
  const further = measurement.spaces.filter((space) => !run.case.spaces.includes(space));
  const details = [
    `Case ${run.case.name}`,
    further.length > 0 && `with ${labelsOf(subdivision.spaces, further).join(', ')} flooded too`,
    stageInWords(stage),
    side && `to ${side}`,
    opening && `at ${opening}`,
    range && rangeInWords(range),
  ];
  const Mp = side && run.condition.personsMoment?.[side];
  const lever = Mp && persons ? [heelingLever('GZK', { Mp }, { Δ: persons.displacement })] : [];
  const [unit, label] = MEASURE_WORDS[measure];
  return stated(`${details.filter(Boolean).join(', ')}: ${label}`, value, unit, ...lever);
}

/** The engine has measured already, so the state that is judged is the measurement itself. */
const requirementOf = ({
  measure,
  quantity = measure,
  required,
  reviewIfShort,
}: DamageLimit): Requirement<Worked> => ({
  quantity,
  unit: MEASURE_WORDS[measure][0],
  relation: MEASURES[measure],
  required,
  actual: (measured) => measured,
  reviewIfShort,
});

const throwing = (error: Error) => (): never => {
  throw error;
};

function worstCase(study: Study, runs: Runs, limit: DamageLimit): Check {
  const requirement = requirementOf(limit);
  const sunk = runs.filter(({ outcome }) => outcome.lost);
  const first = sunk.find((run) => !run.case.doubtful) ?? sunk.at(0);
  if (first?.outcome.lost) {
    const lost = new VesselLost(first.outcome.lost.how, {
      why: lossInCase(first.case.name, first.outcome.lost),
    });
    const count = cause(
      'cases-lost',
      `It is lost in ${sunk.length} of ${runs.length} cases.`,
      sunk.length,
      runs.length,
    );
    const check = judge(requirement, throwing(lost), { note: count.text });
    return { ...check, causes: [...(check.causes ?? []), count], damageCase: first.case.name };
  }
  const governing = governingOf(study, runs, limit.measure);
  if (!governing)
    return {
      quantity: requirement.quantity,
      verdict: 'not-applicable',
      note: 'No damage case has anything that this concerns.',
    };
  const { name, description } = governing.run.case;
  const note = `Governing case of ${runs.length}: ${name} (${description.replace(/\.$/, '')}).`;
  return {
    ...judge(requirement, () => workingOf(study, limit.measure, governing), { note }),
    damageCase: name,
  };
}

/** What keeps a pass from standing in these runs. */
export function obstaclesTo({ obstacles, subdivision }: Study, runs: Runs): Undecided[] {
  const blind = [...new Set(runs.flatMap(({ outcome }) => outcome.blindOpenings))];
  if (!blind.length) return obstacles;
  const paths = subdivision.downflooding.flatMap(({ name, path }) =>
    blind.includes(name) ? `${path}.leadsTo` : [],
  );
  return [
    ...obstacles,
    missing(paths, `Water enters through ${blind.join(', ')}, for which no compartment or tank is named.`),
  ];
}

const STRICTER_ONLY = cause(
  'stricter-cases-only',
  'Only cases that the stricter reading asks for fall short.',
);

/** A failure that a milder reading avoids needs review. Anything but a failure is missing data while there is an obstacle. */
function qualified(study: Study, runs: Runs, strict: Check, milder: [() => Check, Cause][]): Check {
  const why =
    strict.verdict === 'fail' ? milder.find(([check]) => check().verdict !== 'fail')?.[1] : undefined;
  const check = why ? forReview(why, strict) : strict;
  const obstacles = obstaclesTo(study, runs);
  return check.verdict === 'fail' || !obstacles.length ? check : undecided(combine(obstacles), check);
}

const certain = (runs: Runs): Runs => runs.filter((run) => !run.case.doubtful);

function checkOf(study: Study, runs: Runs, limit: DamageLimit): Check {
  const readings: [() => Check, Cause][] = [[() => worstCase(study, certain(runs), limit), STRICTER_ONLY]];
  const { milder } = limit;
  if (milder)
    readings.push([() => worstCase(study, certain(runs), { ...limit, measure: milder.measure }), milder.why]);
  return qualified(study, runs, worstCase(study, runs, limit), readings);
}

/** One check for each loading condition; or one that gives the limit and says what is lacking. */
export function caseChecks(studied: () => Study, limit: DamageLimit): Check[] {
  const study = attempt(studied);
  if (study instanceof Undecided) return [judge(requirementOf(limit), throwing(study))];
  return [
    ...byCondition(study).map(([subject, runs]) => ({ ...checkOf(study, runs, limit), subject })),
    ...(study.unbuilt
      ? [judge(requirementOf(limit), throwing(study.unbuilt), { subject: 'further loading conditions' })]
      : []),
  ];
}

export interface Tally {
  quantity: string;
  /** Follows "Cases in which". */
  what: string;
  counts: (run: Run) => boolean;
  /** Counts under the milder reading, where that differs. */
  surely?: (run: Run) => boolean;
  from?: Worked[];
}

/** No case may be one that counts. */
export function tallyCheck(study: Study, runs: Runs, tally: Tally): Check {
  const { quantity, what, counts, surely = counts, from = [] } = tally;
  const among = (some: Runs, test: (run: Run) => boolean) => {
    const names = [...new Set(some.filter(test).map((run) => run.case.name))];
    const all = new Set(some.map((run) => run.case)).size;
    const more = names.length > CASES_NAMED ? `; and ${names.length - CASES_NAMED} more` : '';
    const note = names.length ? `Cases: ${names.slice(0, CASES_NAMED).join('; ')}${more}.` : undefined;
    const actual = stated(`Cases, of ${all}, in which ${what}`, names.length, '', ...from);
    return atMost(quantity, '', { required: 0, actual, note });
  };
  return qualified(study, runs, among(runs, counts), [[() => among(certain(runs), surely), STRICTER_ONLY]]);
}

export const LOST: Tally = {
  quantity: 'casesLost',
  what: 'the vessel sinks or capsizes',
  counts: ({ outcome }) => outcome.lost !== undefined,
};

/** The measures of a stage that miss their limits. */
export const shortAt = ({ proof }: Study, { measurements }: Stage): Measure[] =>
  Object.entries(measurements).flatMap(([measure, { value }]) =>
    spare(proof.limits, measure as Measure, value) < 0 ? (measure as Measure) : [],
  );

/** An opening that leads only into the damaged spaces counts on the stricter reading alone. */
export const isSure = (measure: Measure): boolean => measure !== 'openingClearance';
