// Notes which fields of the dossier each rule reads.
import { AsyncLocalStorage } from 'node:async_hooks';
import { type Dossier, type Shape, dossierFields, dossierShape, fieldsOf } from '@riverworthy/dossier';
import type { Context, Resources, Section, SectionResult, Submission } from '@riverworthy/rulebook';
import { attempt, tracing } from '@riverworthy/working';

/** What a rule or a piece of shared work read itself, and the shared work that it used. */
interface Trace {
  paths: Set<string>;
  uses: Set<Trace>;
}

/** Paths by rule id. `PATH.*` means that the rule took a copy of the whole, so it may read any part. */
export type Reads = Map<string, Set<string>>;

const newTrace = (): Trace => ({ paths: new Set(), uses: new Set() });
const running = new AsyncLocalStorage<Trace>();
const assessing = new AsyncLocalStorage<Map<string, Trace>>();

function asRule<T>(id: string, work: () => T): T {
  const traces = assessing.getStore();
  // A rule that another's search tries out reads on behalf of that other.
  if (!traces || running.getStore()) return work();
  const trace = traces.get(id) ?? newTrace();
  traces.set(id, trace);
  return running.run(trace, work);
}

function shared() {
  const trace = newTrace();
  return {
    run: <T>(work: () => T) => running.run(trace, work),
    lend: () => void running.getStore()?.uses.add(trace),
  };
}

function pathsOf(trace: Trace): string[] {
  const all = new Set([trace]);
  for (const { uses } of all) for (const used of uses) all.add(used);
  return [...all].flatMap(({ paths }) => [...paths]);
}

const fieldPaths = new Map<string, ReadonlyMap<unknown, string>>();

function fieldsAt(path: string): ReadonlyMap<unknown, string> {
  const keys = () => [...fieldsOf(dossierFields().get(path) as Shape).keys()];
  const fields = fieldPaths.get(path) ?? new Map(keys().map((key) => [key, `${path}.${key}`]));
  fieldPaths.set(path, fields);
  return fields;
}

const note = (path: string | undefined) => path && running.getStore()?.paths.add(path);

/** A copy of a part of the dossier that notes each field read from it, stated or not. */
function watched(value: unknown, path: string): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => watched(item, path));
  const fields = fieldsAt(path);
  if (fields.size === 0) return value;
  const isSection = !path.includes('.') && dossierFields().get(path)?.kind === 'group';
  const copy = Object.fromEntries(
    Object.entries(value).map(([key, field]) => [key, watched(field, `${path}.${key}`)]),
  );
  // A spread asks for the keys and then for each field in turn.
  let beingSpread: (string | symbol)[] = [];
  return new Proxy(copy, {
    get(target, key) {
      // Sending a part to a sweep, or making a key of it, is not reading it.
      if (key === 'toJSON') return () => value;
      if (key === beingSpread[0]) beingSpread.shift();
      else note(fields.get(key));
      return Reflect.get(target, key) as unknown;
    },
    has(target, key) {
      note(fields.get(key));
      return key in target;
    },
    ownKeys(target) {
      // Sections are copied to vary one figure, and no rule reads the whole of one.
      if (isSection) beingSpread = Reflect.ownKeys(target);
      else note(`${path}.*`);
      return Reflect.ownKeys(target);
    },
  });
}

/** Attestations, derogations and decisions bear on every rule alike, so they are no rule's input. */
const isRecord = (path: string) => dossierShape().fields.get(path.split('.')[0])?.kind === 'record';

const watchedDossier = (dossier: Dossier) =>
  Object.fromEntries(
    Object.entries(dossier).map(([key, part]) => [key, isRecord(key) ? part : watched(part, key)]),
  ) as Dossier;

/** A provision that only informs gives no finding. It reads its scope, and the conditions of the waivers made under it. */
function traceInforming(context: Context): void {
  const rules = [...context.rules.values()];
  const waivers = new Set(rules.flatMap(({ waivers = [] }) => waivers));
  for (const { id, provision, appliesTo } of rules.filter(({ method }) => method === 'informs')) {
    const conditions = [...waivers].filter(({ under }) => under === provision).map(({ when }) => when);
    for (const test of [appliesTo, ...conditions]) asRule(id, () => attempt(() => test?.(context)));
  }
}

/** Assesses, and tells what each rule read or reported as missing. */
export async function assessTraced(
  section: Section,
  submission: Submission,
  resources: Resources,
): Promise<{ result: SectionResult; reads: Reads }> {
  tracing.tracer = { rule: asRule, shared };
  const traced = { ...submission, dossier: watchedDossier(submission.dossier) };
  const traces = new Map<string, Trace>();
  const result = await assessing.run(traces, () => {
    traceInforming(section.contextOf(traced));
    return section.assess(traced, resources);
  });
  const reads = new Map([...traces].map(([id, trace]) => [id, new Set(pathsOf(trace))]));
  for (const { rule, missing = [] } of result.findings)
    for (const path of missing) if (!isRecord(path)) reads.get(rule)?.add(path.replace(/\[\d+\]/g, ''));
  return { result, reads };
}
