// From a criterion to a check. A vessel that is lost fails.
import type { Criterion } from '@riverworthy/criteria';
import { type LoadedVessel, VesselLost } from '@riverworthy/loading';
import type { Check, Limit } from '@riverworthy/rulebook';
import { VERDICTS, about, atLeast, atMost, fails, moreThan } from '@riverworthy/rulebook';
import { type Amount, type Cause, Undecided, type Worked, cause } from '@riverworthy/working';

/** A criterion, with what softens a shortfall into a review. */
export type Requirement<State> = Criterion<State> & Pick<Limit, 'otherReading' | 'reviewIfShort'>;

/** A loading condition that a rule asks for. `vessel` throws what the dossier lacks for it. */
export interface RequiredCondition {
  name: string;
  vessel: () => LoadedVessel;
}

export const LOSSES = { sinks: 'sinks', plunges: 'goes down by the head or the stern', capsizes: 'capsizes' };

/** For a rule that finds the vessel capsized, in words of its own. */
export const capsizes = (why: Cause): VesselLost => new VesselLost('capsizes', { why });

function failsAsLost({ how, detail }: VesselLost, labels: Partial<Check> & { quantity: string }): Check {
  const why = detail.why ?? cause(`vessel-${how}`, `The vessel ${LOSSES[how]} in this condition.`);
  return fails(labels.quantity, why.text, { ...labels, causes: [why] });
}

/** The check, or a failure where the vessel is lost before it can be made. */
export function unlessLost(quantity: string, check: () => Check): Check {
  try {
    return check();
  } catch (error) {
    if (error instanceof VesselLost) return failsAsLost(error, { quantity });
    throw error;
  }
}

const LIMITS = { '>=': atLeast, '>': moreThan, '<=': atMost };

type Labels = Pick<Check, 'subject' | 'note'>;

/** One criterion in one state. The limit is shown even where the state cannot be had. */
export function judge<State>(
  requirement: Requirement<State>,
  state: () => State,
  labels: Labels = {},
): Check {
  const { quantity, unit, relation, required, actual, otherReading, reviewIfShort } = requirement;
  let lost: VesselLost | undefined;
  const measured = (measure: (state: State) => Amount) => () => {
    try {
      return measure(state());
    } catch (error) {
      if (!(error instanceof VesselLost)) throw error;
      lost ??= error;
      throw new Undecided('needs-review');
    }
  };
  const sides = {
    required: typeof required === 'function' ? measured(required) : required,
    actual: measured(actual),
  };
  const check = LIMITS[relation](quantity, unit, { ...labels, ...sides, otherReading, reviewIfShort });
  if (!lost || check.verdict === 'not-applicable') return check;
  const limit = check.required === undefined ? {} : { required: check.required, working: check.working };
  return failsAsLost(lost, { ...labels, quantity, relation, unit: check.unit, ...limit });
}

// The two sides of a symmetrical vessel differ by what the solver leaves.
const SAME_MARGIN = 1e-7;

/** The gravest verdict, and then the least margin. A lost vessel has none, and is the worst. */
export const worstCheck = <T extends { check: Check }>(candidates: readonly T[]): T =>
  candidates.reduce((first, second) => {
    const [a, b] = [first.check, second.check];
    const order = VERDICTS.indexOf(b.verdict) - VERDICTS.indexOf(a.verdict);
    const isWorse = order ? order < 0 : (b.margin ?? -Infinity) < (a.margin ?? -Infinity) - SAME_MARGIN;
    return isWorse ? second : first;
  });

/** One check for each condition. */
export const inEach = (
  conditions: readonly RequiredCondition[],
  quantity: string,
  check: (vessel: LoadedVessel) => Check,
): Check[] =>
  conditions.flatMap(({ name, vessel }) =>
    about({ subject: name, quantity }, () => unlessLost(quantity, () => check(vessel()))),
  );

/** A moment has no limit of its own: its finding shows that it could be worked out, and how. */
export const momentCheck = (
  { value, steps }: Worked,
  labels: Pick<Check, 'quantity' | 'note'> = {},
): Check => ({
  ...labels,
  verdict: 'pass',
  actual: value,
  unit: 'kN·m',
  working: steps,
});
