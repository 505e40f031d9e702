import { joinPath, walk } from '@riverworthy/dossier';
import { type Check, about, joinNotes } from './checks';
import { unshownDefects } from './defects';
import type { Finding, Service } from './finding';
import { withParents } from './provision';
import { withRecords } from './records';
import { type Context, type Rule, inEdition } from './rule';
import { type Gap, tracing } from '@riverworthy/working';

/** Turns gaps into dossier paths, by finding where in the dossier each owner stands. */
export function pathFinder(dossier: object): (gap: Gap) => string {
  const places = new Map<object, readonly PropertyKey[]>();
  const visit = () => walk(dossier, (node, keys) => places.set(node, keys));
  // This touches every field, and is lent to no rule as its reading.
  if (tracing.tracer) tracing.tracer.shared().run(visit);
  else visit();
  return (gap) => (typeof gap === 'string' ? gap : joinPath([...(places.get(gap.owner) ?? []), gap.key]));
}

/** What a rule says, before any record is applied. */
export function checksOf<Facts>(rule: Rule<Facts>, context: Context<Facts>): Check[] {
  const checks = about({}, () => {
    rule.appliesTo?.(context);
    return rule.check(context);
  });
  // A rule that said nothing would vanish from the report.
  return checks.length
    ? checks
    : [{ verdict: 'not-applicable', note: 'The vessel has nothing that this concerns.' }];
}

const withoutEmpty = (finding: Finding): Finding =>
  Object.fromEntries(
    Object.entries(finding).filter(
      ([, value]) => value !== undefined && !(Array.isArray(value) && !value.length),
    ),
  ) as unknown as Finding;

/** The findings of one service's rules, in the order of the rules. */
export function findingsOf<Facts>(
  service: Service,
  rules: readonly Rule<Facts>[],
  context: Context<Facts>,
): Finding[] {
  const pathOf = pathFinder({ ...context, facts: undefined, rulebook: undefined });
  const findingOf = (rule: Rule<Facts>, check: Check): Finding => {
    const {
      gaps = [],
      attested,
      causes,
      damageCase,
      verdict,
      note,
      ...rest
    } = withRecords(rule, check, context);
    return withoutEmpty({
      rule: rule.id,
      provision: rule.provision,
      formerProvision: rule.formerProvision,
      chapter: context.rulebook.chapterOf(rule.provision),
      title: rule.title,
      service,
      verdict,
      method: attested || rule.method === 'attested' ? 'attested' : 'computed',
      ...rest,
      missing: [...new Set(gaps.map(pathOf))],
      note: joinNotes(note, verdict === 'not-applicable' ? undefined : rule.reading),
    });
  };
  const asking = inEdition(rules, context.edition).filter(({ method }) => method !== 'informs');
  const withItems = new Set(asking.flatMap(({ provision }) => withParents(provision).slice(1)));
  // Without a name of its own, attesting a paragraph's opening words would attest all its items too.
  const named = (rule: Rule<Facts>, check: Check): Check =>
    check.attested && withItems.has(rule.provision)
      ? { ...check, quantity: check.quantity ?? 'mainClause' }
      : check;
  const run = (rule: Rule<Facts>) =>
    checksOf(rule, context).map((check) => findingOf(rule, named(rule, check)));
  const byRule = asking.map((rule) => tracing.tracer?.rule(rule.id, () => run(rule)) ?? run(rule));
  const findings = byRule.flat();
  return asking.flatMap((rule, i) => [
    ...byRule[i],
    ...unshownDefects(rule, findings, context).map((check) => findingOf(rule, check)),
  ]);
}
