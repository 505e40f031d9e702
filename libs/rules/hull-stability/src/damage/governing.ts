// From the runs of many cases to the one check that reports the governing case.
import {
  atLeast,
  atMost,
  attempt,
  type Check,
  combine,
  fails,
  formatNumber,
  formula,
  joinNotes,
  missing,
  stated,
  undecided,
  Undecided,
  type Worked,
} from '@riverworthy/rulebook';
import { type Key, QUANTITIES, type Reading, spare, type Stage } from './outcome';
import { labelsOf } from './rooms';
import type { Run, Study } from './study';

const CASES_NAMED = 5;
const LOSSES = { sinks: 'sinks', plunges: 'goes down by the head or the stern', capsizes: 'capsizes' };

export interface Criterion {
  key: Key;
  /** The finding's name for it. */
  quantity: string;
  /** What the milder of two readings measures instead. */
  milder?: { key: Key; why: string };
  reviewIfShort?: string;
}

/** A check on damage cases, with the name of the one that governs. */
export interface CaseCheck extends Check {
  case?: string;
}

export interface Governing {
  run: Run;
  stage: Stage;
  reading: Reading;
}

export function governingOf(runs: readonly Run[], key: Key): Governing | undefined {
  let worst: Governing | undefined;
  for (const run of runs)
    for (const stage of run.outcome.stages) {
      const reading = stage.readings[key];
      if (reading && (!worst || spare(key, reading.value) < spare(key, worst.reading.value)))
        worst = { run, stage, reading };
    }
  return worst;
}

export function stageInWords({ share, beforeEqualisation }: Stage): string {
  const built = share < 1 ? `${100 * share} % of the floodwater` : 'final stage';
  if (!beforeEqualisation) return built;
  return share < 1 ? `${built}, before equalisation` : 'before equalisation';
}

const degrees = (heel: number) => `${formatNumber(heel, 4)}°`;

function personsLever({ run: { condition }, reading: { persons, side } }: Governing): Worked[] {
  const Mp = side && condition.personsMoment?.[side];
  return Mp && persons ? [formula('GZK = Mp / (9.81 × Δ)', { Mp, Δ: persons.displacement }, 'm')] : [];
}

function working({ ship }: Study, key: Key, governing: Governing): Worked {
  const { run, stage, reading } = governing;
  const { value, side, opening, range } = reading;
  if (reading.working) return reading.working;
  const further = reading.rooms.filter((room) => !run.case.rooms.includes(room));
  const details = [
    `Case ${run.case.name}`,
    further.length > 0 && `with ${labelsOf(ship.rooms, further).join(', ')} flooded too`,
    stageInWords(stage),
    side && `to ${side}`,
    opening && `at ${opening}`,
    range && `from ${degrees(range.from)} to ${degrees(range.to)}, where ${range.end}`,
  ];
  const { label, unit } = QUANTITIES[key];
  return stated(`${details.filter(Boolean).join(', ')}: ${label}`, value, unit, ...personsLever(governing));
}

const limitCheck = (
  { key, quantity, reviewIfShort }: Criterion,
  actual: () => Worked,
  labels: Pick<Check, 'subject' | 'note'> = {},
): Check => {
  const { relation, limit, unit } = QUANTITIES[key];
  return (relation === '>=' ? atLeast : atMost)(quantity, unit, {
    required: limit,
    actual,
    reviewIfShort,
    ...labels,
  });
};

function worstOf(study: Study, runs: readonly Run[], criterion: Criterion): CaseCheck {
  const { key, quantity } = criterion;
  const sunk = runs.filter(({ outcome }) => outcome.lost);
  const first = sunk.find((run) => !run.case.doubtful) ?? sunk.at(0);
  if (first?.outcome.lost) {
    const { relation, limit: required, unit } = QUANTITIES[key];
    const { how, when } = first.outcome.lost;
    const why = `In case ${first.case.name} the vessel ${LOSSES[how]} ${when}.`;
    const note = `It is lost in ${sunk.length} of ${runs.length} cases.`;
    return { ...fails(quantity, why, { relation, required, unit, note }), case: first.case.name };
  }
  const governing = governingOf(runs, key);
  if (!governing)
    return { quantity, verdict: 'not-applicable', note: 'No damage case has anything that this concerns.' };
  const { name, description } = governing.run.case;
  const note = `Governing case of ${runs.length}: ${name} (${description.replace(/\.$/, '')}).`;
  return { ...limitCheck(criterion, () => working(study, key, governing), { note }), case: name };
}

/** What keeps a pass from standing in these runs. */
export function doubtsIn({ doubts, ship }: Study, runs: readonly Run[]): Undecided[] {
  const blind = [...new Set(runs.flatMap(({ outcome }) => outcome.blindOpenings))];
  if (!blind.length) return doubts;
  const why = `Water enters through ${blind.join(', ')}, for which no compartment or tank is named.`;
  const paths = ship.inlets.flatMap(({ name, path }) => (blind.includes(name) ? `${path}.leadsTo` : []));
  return [...doubts, missing(paths, why)];
}

const STRICTER_ONLY = 'Only cases that the stricter reading asks for fall short.';

/** A failure that rests on a doubtful case or reading needs review, and nothing but a failure survives a doubt. */
function qualified(
  study: Study,
  runs: readonly Run[],
  strict: CaseCheck,
  milder: [() => Check, string][],
): CaseCheck {
  const why =
    strict.verdict === 'fail' ? milder.find(([check]) => check().verdict !== 'fail')?.[1] : undefined;
  const check: CaseCheck = why
    ? { ...strict, verdict: 'needs-review', note: joinNotes(why, strict.note) }
    : strict;
  const doubts = doubtsIn(study, runs);
  return check.verdict === 'fail' || !doubts.length ? check : undecided(combine(doubts), check);
}

const certain = (runs: readonly Run[]): Run[] => runs.filter((run) => !run.case.doubtful);

function checkOf(study: Study, runs: readonly Run[], criterion: Criterion): CaseCheck {
  const { milder } = criterion;
  const readings: [() => Check, string][] = [[() => worstOf(study, certain(runs), criterion), STRICTER_ONLY]];
  if (milder)
    readings.push([() => worstOf(study, certain(runs), { ...criterion, key: milder.key }), milder.why]);
  return qualified(study, runs, worstOf(study, runs, criterion), readings);
}

export const byCondition = <S extends Study>(study: S): [string, S['runs']][] =>
  study.conditions.map((condition) => [
    condition.name,
    study.runs.filter((run) => run.condition === condition),
  ]);

/** One check for each loading condition; or one that gives the limit and says what is lacking. */
export function caseChecks(studied: () => Study, criterion: Criterion): CaseCheck[] {
  const study = attempt(studied);
  const lacking = (cause: Undecided, subject?: string) =>
    limitCheck(
      criterion,
      () => {
        throw cause;
      },
      { subject },
    );
  if (study instanceof Undecided) return [lacking(study)];
  return [
    ...byCondition(study).map(([subject, runs]) => ({ ...checkOf(study, runs, criterion), subject })),
    ...(study.unbuilt ? [lacking(study.unbuilt, 'further loading conditions')] : []),
  ];
}

/** As `caseChecks`, with only the fields that a finding has. */
export const criterionChecks = (studied: () => Study, criterion: Criterion): Check[] =>
  caseChecks(studied, criterion).map((check): CaseCheck => ({ ...check, case: undefined }));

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
export function tallyCheck(study: Study, runs: readonly Run[], tally: Tally): Check {
  const { quantity, what, counts, surely = counts, from = [] } = tally;
  const among = (some: readonly Run[], test: (run: Run) => boolean) => {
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

/** Whether a run misses a limit, leaving one quantity aside. */
export const fallsShort = ({ outcome }: Run, aside?: Key): boolean =>
  outcome.lost !== undefined ||
  outcome.stages.some(({ readings }) =>
    Object.entries(readings).some(([key, { value }]) => key !== aside && spare(key as Key, value) < 0),
  );
