import { tracing } from './tracing';

/** Something absent from the dossier: a path, or a key of one of its objects. */
export type Gap = string | { owner: object; key: string };

/** Why something needs review. A decision is tied to the code and the facts, so the text may be reworded. */
export interface Cause {
  code: string;
  text: string;
  /** The names and numbers that the text quotes, as it prints them. */
  facts: readonly string[];
}

export const cause = (code: string, text: string, ...facts: (string | number)[]): Cause => ({
  code,
  text,
  facts: facts.map(String),
});

/** Thrown from any depth of a rule when it cannot come to a pass or a fail. */
export class Undecided extends Error {
  constructor(
    readonly verdict: 'missing-data' | 'needs-review' | 'not-applicable',
    readonly reason?: string,
    readonly gaps: readonly Gap[] = [],
    readonly causes: readonly Cause[] = [],
  ) {
    super(reason ?? verdict);
  }
}

export const missing = (gaps: Gap | readonly Gap[], reason?: string) =>
  new Undecided('missing-data', reason, [gaps].flat());
export const needsReview = (code: string, text: string, ...facts: (string | number)[]) =>
  new Undecided('needs-review', text, [], [cause(code, text, ...facts)]);
export const notApplicable = (reason: string) => new Undecided('not-applicable', reason);

type Stated<T, K extends keyof T> = { [Key in K]-?: Exclude<T[Key], undefined> };

/** The named fields of a dossier object. All that are absent are reported together as missing. */
export function need<T extends object, K extends keyof T & string>(owner: T, ...keys: K[]): Stated<T, K> {
  const absent = keys.filter((key) => owner[key] === undefined);
  if (absent.length) throw missing(absent.map((key) => ({ owner, key })));
  return owner as Stated<T, K>;
}

/** One field of a dossier object, or missing data. */
export const given = <T extends object, K extends keyof T & string>(owner: T, key: K): Stated<T, K>[K] =>
  need(owner, key)[key];

export function attempt<T>(work: () => T): T | Undecided {
  try {
    return work();
  } catch (error) {
    if (error instanceof Undecided) return error;
    throw error;
  }
}

/** One answer for several: not applicable if any is, else all that is missing, else the first doubt. */
export function combine(all: readonly Undecided[]): Undecided {
  const exempt = all.find(({ verdict }) => verdict === 'not-applicable');
  if (exempt) return exempt;
  const reasons = [...new Set(all.flatMap(({ reason }) => reason ?? []))].join(' ') || undefined;
  const gaps = all.flatMap((each) => each.gaps);
  const causes = all.flatMap((each) => each.causes);
  return new Undecided(gaps.length ? 'missing-data' : 'needs-review', reasons, gaps, causes);
}

/** Runs every step even after one lacks data, so that a finding names all that is missing at once. */
export function gather<T extends unknown[]>(...works: { [I in keyof T]: () => T[I] }): T {
  const results = works.map(attempt);
  const open = results.filter((result) => result instanceof Undecided);
  if (open.length) throw combine(open);
  return results as T;
}

/** `items.map(work)`, naming what is missing from all the items and not only the first. */
export const gatherEach = <Item, T>(items: readonly Item[], work: (item: Item) => T): T[] =>
  gather(...items.map((item) => () => work(item)));

function unwrap<T>(result: T | Undecided): T {
  if (result instanceof Undecided) throw result;
  return result;
}

/** Work that several rules share: done at most once, and undecided for each of them if it is undecided. */
export function once<T>(work: () => T): () => T {
  const trace = tracing.tracer?.shared();
  let done: { result: T | Undecided } | undefined;
  return () => {
    trace?.lend();
    done ??= { result: trace ? trace.run(() => attempt(work)) : attempt(work) };
    return unwrap(done.result);
  };
}

/** As `once`, for work that must be awaited before the rules run, such as a sweep. */
export async function prepared<T>(work: () => Promise<T>): Promise<() => T> {
  const trace = tracing.tracer?.shared();
  let result: T | Undecided;
  try {
    result = await (trace ? trace.run(work) : work());
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    result = error;
  }
  return () => {
    trace?.lend();
    return unwrap(result);
  };
}

// One decisive answer settles the matter, whatever data the other tests lack.
function decidedBy(decisive: boolean, tests: (() => boolean)[]): boolean {
  const answers = tests.map(attempt);
  if (answers.includes(decisive)) return decisive;
  const open = answers.filter((answer) => answer instanceof Undecided);
  if (open.length) throw combine(open);
  return !decisive;
}

export const allHold = (...tests: (() => boolean)[]): boolean => decidedBy(false, tests);
export const anyHolds = (...tests: (() => boolean)[]): boolean => decidedBy(true, tests);

/** As `once`, for each of many objects. Further arguments must not change the result for the same object. */
export function oncePer<Key extends object, Rest extends unknown[], T>(work: (key: Key, ...rest: Rest) => T) {
  const known = new WeakMap<Key, () => T>();
  return (key: Key, ...rest: Rest): T => {
    const result = known.get(key) ?? once(() => work(key, ...rest));
    known.set(key, result);
    return result();
  };
}
