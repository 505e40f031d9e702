// Checks on single fields of the dossier, and on what their absence leaves open.
import { type Check, type Limit, atLeast, atMost, holds, undecided } from './checks';
import { type Gap, Undecided, allHold, attempt, given, missing } from '@riverworthy/working';

/** Those of the fields that the dossier leaves out. */
export const unstated = <T extends object>(owner: T, ...keys: (keyof T & string)[]): Gap[] =>
  keys.filter((key) => owner[key] === undefined).map((key) => ({ owner, key }));

/** Turns a verdict into missing data if the absent fields could overturn it. Its values are still shown. */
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

/** A yes-or-no field of the dossier that must be yes. The field's name is the quantity. */
export const has = <Key extends string>(
  owner: Partial<Record<NoInfer<Key>, boolean>>,
  key: Key,
  statement: string,
): Check => holds(key, statement, () => given(owner, key) === true);

/** Whether all these fields are yes. One no decides it, whatever the others lack. */
export const hasAll = <Key extends string>(owner: Partial<Record<NoInfer<Key>, boolean>>, ...keys: Key[]) =>
  allHold(...keys.map((key) => () => given(owner, key) === true));

const onField =
  (limit: typeof atLeast) =>
  <Key extends string>(
    owner: Partial<Record<NoInfer<Key>, number>>,
    key: Key,
    required: Limit['required'],
    unit = '',
  ): Check =>
    limit(key, unit, { required, actual: () => given(owner, key) as number });

/** A number of the dossier against its limit. Here too the field's name is the quantity. */
export const hasAtLeast = onField(atLeast);
export const hasAtMost = onField(atMost);
