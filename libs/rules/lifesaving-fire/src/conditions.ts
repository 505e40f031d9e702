import {
  type Check,
  type Gap,
  Undecided,
  attempt,
  given,
  holds,
  missing,
  undecided,
} from '@riverworthy/rulebook';

/** The gaps for those of the fields that are absent. */
export const unstated = <T extends object>(owner: T, ...keys: (keyof T & string)[]): Gap[] =>
  keys.filter((key) => owner[key] === undefined).map((key) => ({ owner, key }));

/** Holds back a verdict that data not yet stated could overturn. The figures stay. */
export const withheld = (verdict: 'pass' | 'fail', check: Check, gaps: readonly Gap[], why: string): Check =>
  check.verdict === verdict && gaps.length ? undecided(missing(gaps, why), check) : check;

/** A check that need not be met when an exemption holds. */
export function excused(check: Check, exemption: () => boolean, why: string): Check {
  if (check.verdict === 'pass') return check;
  const exempt = attempt(exemption);
  if (exempt instanceof Undecided)
    return withheld('fail', check, exempt.gaps, 'An exemption may apply, but its data are not stated.');
  return exempt
    ? { subject: check.subject, quantity: check.quantity, verdict: 'not-applicable', note: why }
    : check;
}

/** A finding of its own for a statement that another part of the dossier contradicts. */
export const contradiction = (quantity: string, note: string, subject?: string): Check => ({
  subject,
  quantity,
  verdict: 'needs-review',
  note,
});

/** A yes-or-no field of the dossier that must be yes. The field's name is the quantity. */
export const has = <Key extends string>(
  owner: Partial<Record<NoInfer<Key>, boolean>>,
  key: Key,
  statement: string,
): Check => holds(key, statement, () => given(owner, key) === true);
