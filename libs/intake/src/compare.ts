import { type StoredAssessment, withRuleIds } from '@riverworthy/assessment';
import {
  type Assessment,
  type CertificateEntry,
  type Finding,
  type Verdict,
  compareProvisions,
} from '@riverworthy/rulebook';
import { type ValueChange, valueChanges } from './dossier-changes';

export interface FindingChange extends Pick<
  Finding,
  'rule' | 'provision' | 'title' | 'subject' | 'quantity'
> {
  /** `verdict` when that differs; `figures` when only a value, or the record behind it, does. */
  change: 'added' | 'removed' | 'verdict' | 'figures';
  /** For the vessel: by the verdict, or else by the margin. */
  effect: 'worse' | 'better' | 'neutral';
  before?: Finding;
  after?: Finding;
}

type Terms = Pick<
  Assessment,
  'outcome' | 'notAssessed' | 'edition' | 'date' | 'programVersion' | 'dossierHash'
>;

export interface Comparison {
  before: Terms;
  after: Terms;
  dossier: ValueChange[];
  /** Files whose content differs under the same name. */
  files: string[];
  findings: FindingChange[];
  /** Entries for the certificate, with their names as paths. Empty unless both assessed the same services. */
  entries: ValueChange[];
  /** How many findings that apply are the same in both. */
  unchanged: number;
}

const SEVERITY: Record<Verdict, number> = {
  fail: 3,
  'needs-review': 2,
  'missing-data': 2,
  waived: 1,
  pass: 0,
  'not-applicable': 0,
};

type Pair = [before: Finding | undefined, after: Finding | undefined];
type Identity = (finding: Finding) => unknown[] | undefined;

const byRule: Identity = ({ rule, subject, quantity }) => [rule, subject, quantity];

// One edition may split a rule of another in several, as by zone. Their ids then begin with the same two words.
const byFamily: Identity = ({ rule, subject, quantity }) =>
  quantity ? [rule.split('.', 2), subject, quantity] : undefined;

/** Pairs findings by the first identity, then what is left by the next. */
function paired(before: Finding[], after: Finding[], [identity, ...looser]: Identity[]): Pair[] {
  if (!identity)
    return [...before.map((old): Pair => [old, undefined]), ...after.map((now): Pair => [undefined, now])];
  const waiting = new Map<string, Finding[]>();
  for (const old of before.filter(identity)) {
    const key = JSON.stringify(identity(old));
    waiting.set(key, [...(waiting.get(key) ?? []), old]);
  }
  const pairs = after.map((now): Pair => [waiting.get(JSON.stringify(identity(now)))?.shift(), now]);
  const taken = new Set(pairs.flatMap((pair) => (pair[0] ? pair : [])));
  const isLeft = (finding: Finding) => !taken.has(finding);
  return [...pairs.filter(([old]) => old), ...paired(before.filter(isLeft), after.filter(isLeft), looser)];
}

const applies = (finding?: Finding): finding is Finding =>
  finding !== undefined && finding.verdict !== 'not-applicable';

// A solver's last digits are no change.
const isSame = (a: unknown, b: unknown): boolean =>
  typeof a === 'number' && typeof b === 'number'
    ? Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(a))
    : valueChanges(a, b).length === 0;

function kindOfChange([before, after]: Pair): FindingChange['change'] | undefined {
  if (!before || !after) return after ? 'added' : 'removed';
  if (before.verdict !== after.verdict) return 'verdict';
  const figures = ['required', 'actual', 'relation', 'basis'] as const;
  return figures.every((key) => isSame(before[key], after[key])) ? undefined : 'figures';
}

function effectOf([before, after]: Pair): FindingChange['effect'] {
  const severity = (finding?: Finding) => (finding ? SEVERITY[finding.verdict] : 0);
  const [old, now] = [before?.margin, after?.margin];
  const gain =
    severity(before) - severity(after) ||
    (old === undefined || now === undefined || isSame(old, now) ? 0 : now - old);
  return gain === 0 ? 'neutral' : gain > 0 ? 'better' : 'worse';
}

function changeOf(pair: Pair): FindingChange | [] {
  const [before, after] = pair;
  const change = kindOfChange(pair);
  const finding = after ?? before;
  if (!change || !finding) return [];
  const { rule, provision, title, subject, quantity } = finding;
  return { rule, provision, title, subject, quantity, change, effect: effectOf(pair), before, after };
}

const termsOf = ({
  outcome,
  notAssessed,
  edition,
  date,
  programVersion,
  dossierHash,
}: Assessment): Terms => ({
  outcome,
  notAssessed,
  edition,
  date,
  programVersion,
  dossierHash,
});

function entryChanges(before: CertificateEntry[], after: CertificateEntry[]): ValueChange[] {
  const keyOf = ({ code, subject }: CertificateEntry) => JSON.stringify([code, subject]);
  const names = new Map([...before, ...after].map((entry) => [keyOf(entry), entry.name]));
  return [...names].flatMap(([key, name]) => {
    const [old, now] = [before, after].map((entries) => {
      const values = entries.filter((entry) => keyOf(entry) === key).map(({ value }) => value);
      return values.length > 1 ? values : values[0];
    });
    return valueChanges(old, now, name);
  });
}

/** What differs between two assessments: of two revisions of a dossier, or of one under two editions. */
export function compareAssessments(earlier: StoredAssessment, later: StoredAssessment): Comparison {
  const [before, after] = [earlier, later].map(withRuleIds);
  const identities = before.edition === after.edition ? [byRule] : [byRule, byFamily];
  // A failure that was not looked for again has not gone away.
  const left = new Set([...before.notAssessed, ...after.notAssessed]);
  const [old, now] = [before, after].map((side) => side.findings.filter(({ service }) => !left.has(service)));
  const isSameScope = String(before.notAssessed) === String(after.notAssessed);
  const pairs = paired(old, now, identities).filter((pair) => pair.some(applies));
  const findings = pairs.flatMap(changeOf).sort((a, b) => compareProvisions(a.provision, b.provision));
  return {
    before: termsOf(before),
    after: termsOf(after),
    dossier: valueChanges(before.dossier, after.dossier),
    files: Object.keys(after.files).filter(
      (name) => name in before.files && before.files[name] !== after.files[name],
    ),
    findings,
    entries: isSameScope ? entryChanges(before.entries, after.entries) : [],
    unchanged: pairs.length - findings.length,
  };
}
