import type { Attestation, Decision, Derogation } from '@riverworthy/dossier';
import { type Check, joinNotes } from './checks';
import type { Basis } from './finding';
import { withParents } from './provision';
import type { Context, RuleHeading, Waiver } from './rule';
import { Undecided, attempt } from './undecided';

export type Settled = Omit<Check, 'waivableUnder'> & { basis?: Basis; waivableUnder?: string[] };

type Signed = Attestation | Derogation | Decision;

/** The records that speak of this check and stood on the assessment date, the latest first. */
function recordsOn<T extends Signed>(
  records: Record<string, T | T[]>,
  provisions: readonly string[],
  { rule, check, context }: Case,
): T[] {
  // The editions number Chapter 20B differently, so a record must say when it means the early draft's.
  const unlessStated = rule.edition === 'early-draft' ? '2011' : context.edition;
  return provisions
    .flatMap((provision): T | T[] => records[provision] ?? [])
    .filter(({ subject = check.subject }) => subject === check.subject)
    .filter(({ quantity = check.quantity }) => quantity === check.quantity)
    .filter(({ edition = unlessStated, date }) => edition === context.edition && date <= context.date)
    .sort((a, b) => b.date.localeCompare(a.date));
}

/** The latest word; of several on the same day, the one that goes against the vessel. */
const governing = <T extends Signed>(records: T[], against: (record: T) => boolean): T | undefined =>
  records.find((record) => record.date === records[0].date && against(record)) ?? records.at(0);

const basisOf = (kind: Basis['kind'], { by, date, evidence }: Signed): Basis => ({
  kind,
  by,
  date,
  evidence,
});

interface Case {
  rule: RuleHeading;
  check: Settled;
  context: Context;
}

function attest(item: Case): Settled {
  const { rule, check, context } = item;
  if (!check.attested) return check;
  const records = recordsOn(context.attestations, withParents(rule.provision), item);
  // An attestation of a whole paragraph does not lift a defect recorded on one of its items.
  const own = governing(recordsOn(context.attestations, [rule.provision], item), ({ met }) => met === false);
  const record = own?.met === false ? own : governing(records, ({ met }) => met === false);
  if (record)
    return {
      ...check,
      verdict: record.met === false ? 'fail' : 'pass',
      basis: basisOf('attestation', record),
    };
  const unused =
    rule.provision in context.attestations
      ? 'The recorded attestation is for another subject or edition, or is dated after this assessment.'
      : undefined;
  return { ...check, gaps: [`attestations.${rule.provision}`], note: joinNotes(unused, check.note) };
}

const unchanged = (reviewed: number | string | undefined, now: number | string | undefined): boolean =>
  reviewed === undefined ||
  reviewed === now ||
  (typeof reviewed === 'number' &&
    typeof now === 'number' &&
    Math.abs(reviewed - now) <= 1e-5 * Math.abs(now));

function decide(item: Case): Settled {
  const { rule, check, context } = item;
  if (check.verdict !== 'needs-review') return check;
  const records = recordsOn(context.decisions, [rule.provision], item);
  const record = governing(records, ({ verdict }) => verdict === 'fail');
  if (!record) return check;
  if (!unchanged(record.required, check.required) || !unchanged(record.actual, check.actual))
    return { ...check, note: joinNotes(`The decision of ${record.date} was on other figures.`, check.note) };
  return { ...check, verdict: record.verdict, attested: true, basis: basisOf('decision', record) };
}

function waive(item: Case, ownWaiver: string | undefined): Settled {
  const { rule, check, context } = item;
  if (check.verdict === 'pass' || check.verdict === 'not-applicable') return check;
  const waivers: Waiver[] = [...(ownWaiver ? [{ under: ownWaiver }] : []), ...(rule.waivers ?? [])];
  const answers = waivers.map(({ when }) => attempt(() => when?.(context) ?? true));
  const allowed = waivers.filter((_, i) => answers[i] === true).map(({ under }) => under);
  const keys = [rule.provision, ...waivers.flatMap(({ under, wholesale }) => (wholesale ? under : []))];
  const record = recordsOn(context.derogations, keys.flatMap(withParents), item).at(0);
  if (!record) return allowed.length ? { ...check, waivableUnder: allowed } : check;
  if (allowed.length) {
    const note = joinNotes(`Waived under ${allowed[0]}.`, check.note);
    return {
      ...check,
      verdict: 'waived',
      gaps: [],
      note,
      basis: { ...basisOf('derogation', record), under: allowed[0] },
    };
  }
  const gaps = answers.flatMap((answer) => (answer instanceof Undecided ? answer.gaps : []));
  const why = waivers.length
    ? `the conditions of ${waivers.map(({ under }) => under).join(' or ')} are not shown to hold`
    : 'the text allows none here';
  const note = joinNotes(`The recorded derogation has no effect: ${why}.`, check.note);
  return { ...check, note, gaps: [...(check.gaps ?? []), ...gaps] };
}

/** Applies the dossier's attestations, decisions and derogations, in that order. */
export function settle(rule: RuleHeading, { waivableUnder, ...check }: Check, context: Context): Settled {
  const attested = attest({ rule, check, context });
  const decided = decide({ rule, check: attested, context });
  return waive({ rule, check: decided, context }, waivableUnder);
}
