// The words that the terminal, the console and the report share.
import type {
  Annex,
  Assessment,
  Basis,
  DamageResult,
  Finding,
  Outcome,
  Relation,
  RulebookSummary,
  Service,
  Verdict,
} from '@riverworthy/rulebook';
import { VERDICTS, relationSign } from '@riverworthy/rulebook';
import { type Step, formatApart, formatNumber, roundDown, withUnit } from '@riverworthy/working';
import { quantityInWords } from './quantities';

export { quantityInWords };

export const VERDICT_LABELS: Record<Verdict, string> = {
  fail: 'Fail',
  'needs-review': 'Needs review',
  'missing-data': 'Missing data',
  waived: 'Waived',
  pass: 'Pass',
  'not-applicable': 'Not applicable',
};

/** One character for each verdict, so that colour is never the only sign. */
export const VERDICT_MARKS: Record<Verdict, string> = {
  fail: '✗',
  'needs-review': '!',
  'missing-data': '?',
  waived: '◇',
  pass: '✓',
  'not-applicable': '–',
};

export const OUTCOME_LABELS: Record<Outcome, string> = {
  compliant: 'Compliant',
  'non-compliant': 'Non-compliant',
  incomplete: 'Incomplete',
};

const OUTCOME_VERDICTS: Record<Outcome, Verdict> = {
  compliant: 'pass',
  'non-compliant': 'fail',
  incomplete: 'needs-review',
};

type Result = Pick<Assessment, 'outcome' | 'notAssessed'>;

/** Whether the vessel is compliant under every service's rules. */
export const isWhollyCompliant = ({ outcome, notAssessed }: Result): boolean =>
  outcome === 'compliant' && notAssessed.length === 0;

/**
 * An outcome's words, and the verdict whose mark and colour it takes.
 * A pass of some services' rules must not look like a pass of the vessel.
 */
export const outcomeShown = (result: Result): { words: string; verdict: Verdict } =>
  result.outcome === 'compliant' && !isWhollyCompliant(result)
    ? { words: 'Compliant in the part assessed', verdict: 'needs-review' }
    : { words: OUTCOME_LABELS[result.outcome], verdict: OUTCOME_VERDICTS[result.outcome] };

export const SERVICE_LABELS: Record<Service, string> = {
  'hull-stability': 'Hull and stability',
  'anchoring-mooring': 'Anchoring and mooring',
  'lifesaving-fire': 'Life-saving and fire',
  'floating-equipment': 'Floating equipment',
  'vessel-identification': 'Vessel identification',
  'ship-systems': 'Ship systems',
};

export const servicesInWords = (services: readonly Service[]): string =>
  services.map((service) => SERVICE_LABELS[service]).join('; ');

export const editionName = ({ editions }: RulebookSummary, edition: string): string =>
  editions.find(({ id }) => id === edition)?.name ?? edition;

/** "Part B: Anchors". */
export function chapterHeading({ chapters }: RulebookSummary, chapter: string): string {
  const known = chapters.find(({ id }) => id === chapter);
  return known ? `${known.name}: ${known.title}` : chapter;
}

/** "leastWidth = 0.8 m". The name is left as the catalogue writes it, and the value is not rounded. */
export const namedFigureInWords = ({
  name,
  value,
  unit,
}: {
  name: string;
  value: number;
  unit?: string;
}): string => `${name} = ${withUnit(formatNumber(value, 12), unit)}`;

/** A Greek letter is a symbol, and means another thing as a capital. */
export const capitalised = (words: string): string =>
  words.replace(/^\P{Script=Greek}/u, (letter) => letter.toUpperCase());

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`;

/** What tells a finding from the others of its rule: "bow anchor mass, zone 2". */
export const aspectOf = ({ quantity, subject }: Pick<Finding, 'quantity' | 'subject'>): string =>
  [quantity && quantityInWords(quantity), subject].filter(Boolean).join(', ');

type Compared = Pick<Finding, 'relation' | 'required' | 'actual' | 'unit' | 'margin'>;

const DIGITS = 4;

function comparedValues({ required, actual, unit }: Compared): (string | undefined)[] {
  if (typeof required === 'number' && typeof actual === 'number')
    return formatApart(required, actual, DIGITS).map((figure) => withUnit(figure, unit));
  // A limit that stands alone is used to size things, so it keeps more of its digits.
  return [required, actual].map((value) =>
    typeof value === 'number' ? withUnit(formatNumber(value), unit) : value,
  );
}

/** A margin's size. Unlike other figures, one that is not zero never prints as zero. */
const sizeOf = (margin: number, unit?: string): string =>
  withUnit(
    formatNumber(margin) === '0' && margin !== 0
      ? Math.abs(margin).toExponential(0)
      : formatNumber(Math.abs(margin), DIGITS),
    unit,
  );

/** For the columns of a table: "≥ 1200 kg", "1150 kg", "−50 kg". What is unknown is left out. */
export function comparisonOf(finding: Compared): { required?: string; actual?: string; margin?: string } {
  const { relation, margin, unit } = finding;
  const [required, actual] = comparedValues(finding);
  const sign = relation && relation !== '=' ? `${relationSign(relation)} ` : '';
  return {
    required: required === undefined ? undefined : sign + required,
    actual,
    margin: margin === undefined ? undefined : ['−', '', '+'][Math.sign(margin) + 1] + sizeOf(margin, unit),
  };
}

const RELATION_WORDS: Record<Relation, string> = {
  '>=': 'at least ',
  '>': 'more than ',
  '<=': 'at most ',
  '<': 'less than ',
  '=': '',
};

/** "short by 50 kg", "over by 0.4°", "12 kg to spare" or "exactly at the limit". */
export function marginInWords({ margin, relation, unit }: Compared): string | undefined {
  if (margin === undefined) return undefined;
  if (margin === 0) return 'exactly at the limit';
  if (margin > 0) return `${sizeOf(margin, unit)} to spare`;
  return `${relation?.startsWith('<') ? 'over' : 'short'} by ${sizeOf(margin, unit)}`;
}

/** "required at least 1200 kg, actual 1150 kg, short by 50 kg". Empty where nothing is compared. */
export function comparisonInWords(finding: Compared): string {
  const [required, actual] = comparedValues(finding);
  return [
    required && `required ${RELATION_WORDS[finding.relation ?? '=']}${required}`,
    actual && `actual ${actual}`,
    marginInWords(finding),
  ]
    .filter(Boolean)
    .join(', ');
}

/** One line of working. A test that holds or does not is no equation, so it takes colons. */
export function stepInWords({ formula, numbers, result }: Step): string {
  const joint = /^[−-]?\d/.test(result) ? ' = ' : ': ';
  return [formula, numbers, result].filter(Boolean).join(joint);
}

const BASIS_WORDS: Record<Basis['kind'], string> = {
  attestation: 'Attested',
  derogation: 'Waived',
  decision: 'Decided',
};

export const basisInWords = ({ kind, under, by, date, evidence }: Basis): string =>
  `${BASIS_WORDS[kind]}${under ? ` under ${under}` : ''} by ${by} on ${date}: ${evidence}`;

export function countVerdicts(findings: readonly Pick<Finding, 'verdict'>[]): Record<Verdict, number> {
  const counts = Object.fromEntries(VERDICTS.map((verdict) => [verdict, 0])) as Record<Verdict, number>;
  for (const { verdict } of findings) counts[verdict]++;
  return counts;
}

export const labelWithUnit = ({ label, unit }: { label: string; unit?: string }): string =>
  unit ? `${label} (${unit})` : label;

/** An annex's title, with its subject unless the title names it already. */
export const annexTitle = ({ title, subject }: Pick<Annex, 'title' | 'subject'>): string =>
  subject && !title.includes(subject) ? `${title}: ${subject}` : title;

/** A number that must not be overstated, such as a permitted load. */
export const formatDown = (value: number, decimals: number): string =>
  (roundDown(value * 10 ** decimals) / 10 ** decimals).toFixed(decimals).replace('-', '−');

/** "+12.4 %" of the limit, or "+1.40 m" over a limit of zero; rounded down so that a shortfall never prints as zero. */
export function damageMarginInWords({
  margin,
  marginUnit,
  verdict,
}: Pick<DamageResult, 'margin' | 'marginUnit' | 'verdict'>): string {
  if (margin === null) return verdict === 'fail' ? 'lost' : 'no figure';
  const size = marginUnit ? withUnit(formatDown(margin, 2), marginUnit) : `${formatDown(margin * 100, 1)} %`;
  return (margin > 0 ? '+' : '') + size;
}

export const stageInWords = (stage: number): string =>
  stage === 1 ? 'final' : `${formatNumber(stage * 100)} %`;
