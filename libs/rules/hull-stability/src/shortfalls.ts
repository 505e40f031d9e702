// What the searches for a limit ask of the rules: which criteria fall short, and which is the worst.
import type { Test } from '@riverworthy/criteria';
import type { Check, Context, Rule } from '@riverworthy/rulebook';
import { NOT_MET, VERDICTS, findingsOf, marginRank } from '@riverworthy/rulebook';
import type { CitedCheck } from '@riverworthy/stability-checks';
import { Undecided, combine } from '@riverworthy/working';

/** The findings of these rules, with the dossier's records applied. */
export function findingsUnder<Facts>(context: Context<Facts>, rules: readonly Rule<Facts>[]): CitedCheck[] {
  const ids = new Set(rules.map(({ id }) => id));
  const inForce = [...ids].flatMap((id) => (context.rules.get(id) as Rule<Facts> | undefined) ?? []);
  return findingsOf('hull-stability', inForce, context).map(({ missing, waivableUnder, ...finding }) => ({
    ...finding,
    gaps: missing,
  }));
}

/** A shortfall on the stricter of two readings counts, so that no answer rests on the milder. */
export const fallsShort = ({ verdict, margin, working }: Check): boolean =>
  verdict === 'fail' ||
  (verdict === 'needs-review' && ((margin ?? 0) < 0 || working?.at(-1)?.result === NOT_MET));

/** The gravest verdict first, and then the least margin as a fraction of its limit. */
export const worstFirst = (a: Check, b: Check): number =>
  VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict) ||
  (marginRank(a) ?? -Number.MAX_VALUE) - (marginRank(b) ?? -Number.MAX_VALUE);

/** What keeps these checks from a verdict, if anything does. */
export function doubtIn(checks: readonly CitedCheck[]): Undecided | undefined {
  const open = checks.filter(({ verdict }) => verdict === 'missing-data' || verdict === 'needs-review');
  if (!open.length) return undefined;
  const provisions = [...new Set(open.map(({ provision }) => provision))].join(', ');
  const review = open.find(({ verdict }) => verdict === 'needs-review')?.note;
  const reason = [`Not yet decided: ${provisions}.`, review].filter(Boolean).join(' ');
  return combine(open.map(({ gaps }) => new Undecided('needs-review', reason, gaps)));
}

/** Throws when nothing falls short but something cannot be evaluated. */
function shortfalls(checks: readonly CitedCheck[]): CitedCheck[] {
  const short = checks.filter(fallsShort).sort(worstFirst);
  const doubt = short.length ? undefined : doubtIn(checks);
  if (doubt) throw doubt;
  return short;
}

/** The checks at a whole number of steps. `cases` keeps a damage run to those named. */
export type ChecksAt = (value: number, cases?: readonly string[]) => CitedCheck[] | Promise<CitedCheck[]>;

export const testOf =
  (checksAt: ChecksAt): Test<CitedCheck> =>
  async (value, cases) =>
    shortfalls(await checksAt(value, cases));

/** The provision, the quantity, the condition and any damage case, for a sentence. */
export function describe({ provision, quantity, subject, damageCase: name, verdict }: CitedCheck): string {
  const words = quantity?.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  const reading = verdict === 'needs-review' && 'on the stricter reading';
  return [provision, words, subject, name && `case ${name}`, reading].filter(Boolean).join(', ');
}
