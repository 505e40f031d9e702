import type { Attestation, Decision, Derogation } from '@riverworthy/dossier';
import { type Check, joinNotes } from './checks';
import { isOnFinding, reviewCodeOf, whyWithoutEffect } from './decisions';
import type { Basis, Finding } from './finding';
import { withParents } from './provision';
import type { Context, Rule, Waiver } from './rule';
import { Undecided, attempt } from '@riverworthy/working';

/** A check with the dossier's records applied. */
export type Recorded = Omit<Check, 'waivableUnder'> & Pick<Finding, 'basis' | 'waivableUnder' | 'reviewCode'>;

type Signed = Attestation | Derogation | Decision;

/** A record with the provision that it is keyed by. */
type Keyed<T extends Signed> = T & { provision: string };

const ids = new WeakMap<Context['rules'], ReadonlyMap<string, string>>();

function idsByProvision(rules: Context['rules']): ReadonlyMap<string, string> {
  const known = ids.get(rules) ?? new Map([...rules.values()].map(({ id, provision }) => [provision, id]));
  ids.set(rules, known);
  return known;
}

/** The records on these provisions, or on the ids of their rules, that stood on the assessment date. The latest is first. */
export function recordsInForce<T extends Signed>(
  records: Record<string, T | T[]>,
  provisions: readonly string[],
  { rule, context }: Omit<Case, 'check'>,
): Keyed<T>[] {
  // One number may hold another requirement in another edition. A record that names none means the default edition.
  const unlessStated = rule.edition ? context.rulebook.editions[0].id : context.edition;
  const on = (key: string | undefined): T[] =>
    key && Object.hasOwn(records, key) ? ([records[key]].flat() as T[]) : [];
  const idOf = (provision: string) => idsByProvision(context.rules).get(provision);
  return provisions
    .flatMap((provision) =>
      [...on(provision), ...on(idOf(provision))].map((each) => ({ ...each, provision })),
    )
    .filter(({ edition = unlessStated, date }) => edition === context.edition && date <= context.date)
    .sort((a, b) => b.date.localeCompare(a.date));
}

type Topic = Pick<Check, 'subject' | 'quantity'>;

export const speaksOf = (record: Topic, { subject, quantity }: Topic): boolean =>
  (record.subject ?? subject) === subject && (record.quantity ?? quantity) === quantity;

const recordsOn = <T extends Signed>(
  records: Record<string, T | T[]>,
  provisions: readonly string[],
  item: Case,
) => recordsInForce(records, provisions, item).filter((record) => speaksOf(record, item.check));

/** Only a later record that names its matter as narrowly lifts one: a general signature clears no defect. */
export const isLifted = (record: Keyed<Signed>, records: readonly Keyed<Signed>[]): boolean =>
  records.some(
    (later) =>
      later.date > record.date &&
      withParents(later.provision).includes(record.provision) &&
      speaksOf(record, later),
  );

/** The latest word against the vessel that has not been lifted, or else the latest word. */
const governing = <T extends Signed>(records: Keyed<T>[], against: (record: T) => boolean) =>
  records.find((record) => against(record) && !isLifted(record, records)) ?? records.at(0);

const basisOf = (kind: Basis['kind'], { by, date, evidence }: Signed): Basis => ({
  kind,
  by,
  date,
  evidence,
});

interface Case {
  rule: Rule<never>;
  check: Recorded;
  context: Context;
}

function attest(item: Case): Recorded {
  const { rule, check, context } = item;
  if (!check.attested) return check;
  const records = recordsOn(context.attestations, withParents(rule.provision), item);
  const record = governing(records, ({ met }) => met === false);
  if (record)
    return {
      ...check,
      verdict: record.met === false ? 'fail' : 'pass',
      basis: basisOf('attestation', record),
    };
  const unused =
    rule.provision in context.attestations || rule.id in context.attestations
      ? 'The recorded attestation is for another subject or edition, or is dated after this assessment.'
      : undefined;
  return { ...check, gaps: [`attestations.${rule.provision}`], note: joinNotes(unused, check.note) };
}

function decide(item: Case): Recorded {
  const { rule, context } = item;
  if (item.check.verdict !== 'needs-review') return item.check;
  const check = { ...item.check, reviewCode: reviewCodeOf(item.check) };
  const records = recordsOn(context.decisions, [rule.provision], item);
  const bearing = records.filter(
    (each) => each.verdict === 'fail' || isOnFinding(each, check, context.rulebook),
  );
  const record = governing(bearing, ({ verdict }) => verdict === 'fail') ?? records.at(0);
  if (!record) return check;
  if (!isOnFinding(record, check, context.rulebook))
    return { ...check, note: joinNotes(whyWithoutEffect(record, check, context.rulebook), check.note) };
  return { ...check, verdict: record.verdict, attested: true, basis: basisOf('decision', record) };
}

function waive(item: Case, ownWaiver: string | undefined): Recorded {
  const { rule, check, context } = item;
  if (check.verdict === 'pass' || check.verdict === 'not-applicable') return check;
  const waivers: Waiver[] = [...(ownWaiver ? [{ under: ownWaiver }] : []), ...(rule.waivers ?? [])];
  const answers = waivers.map(({ when }) => attempt(() => when?.(context) ?? true));
  const allowed = waivers.filter((_, i) => answers[i] === true);
  const wholesale = (some: Waiver[]) => some.filter((waiver) => waiver.wholesale).map(({ under }) => under);
  const latestOn = (keys: string[]) => recordsOn(context.derogations, keys.flatMap(withParents), item).at(0);
  for (const waiver of allowed) {
    // A derogation under one provision does not borrow the conditions of another.
    const record = latestOn([rule.provision, ...wholesale([waiver])]);
    if (!record) continue;
    const { under } = waiver;
    return {
      ...check,
      verdict: 'waived',
      gaps: [],
      basis: { ...basisOf('derogation', record), under },
    };
  }
  const offered = allowed.length ? { ...check, waivableUnder: allowed.map(({ under }) => under) } : check;
  if (!latestOn([rule.provision, ...wholesale(waivers)])) return offered;
  const unmet = waivers.filter((waiver) => !allowed.includes(waiver));
  const gaps = answers.flatMap((answer) => (answer instanceof Undecided ? answer.gaps : []));
  const why = unmet.length
    ? `the conditions of ${unmet.map(({ under }) => under).join(' or ')} are not shown to hold`
    : 'the text allows none here';
  const note = joinNotes(`The recorded derogation has no effect: ${why}.`, check.note);
  return { ...offered, note, gaps: [...(check.gaps ?? []), ...gaps] };
}

/** Applies the dossier's attestations, decisions and derogations, in that order. */
export function withRecords(
  rule: Rule<never>,
  { waivableUnder, ...check }: Check,
  context: Context,
): Recorded {
  const attested = attest({ rule, check, context });
  const decided = decide({ rule, check: attested, context });
  return waive({ rule, check: decided, context }, waivableUnder);
}

/** The derogation that would waive this quantity of a rule, for work that is left out once it is waived. */
export function derogationOf(context: Context, { id }: { id: string }, quantity: string): Basis | undefined {
  const rule = context.rules.get(id);
  return rule && waive({ rule, check: { verdict: 'missing-data', quantity }, context }, undefined).basis;
}
