import { catalogue } from '@riverworthy/assessment';
import {
  DOSSIER_FORMAT,
  SEA_ZONES,
  type Shape,
  type ShapeOf,
  dossierShape,
  expectation,
  unitOf,
} from '@riverworthy/dossier';
import { type VesselKind, openFindings } from './applicable';

const WIDTH = 110;
const COMMENT_COLUMN = 30;

const PREFACE = [
  'A Riverworthy dossier. Fill in what you know: `riverworthy assess` names what is still missing.',
  'A blank means "not stated", and [] means "there are none". To start a list, take the # off its first item; or put the name of a CSV or XLSX file after its key.',
  'x runs forward from the aft perpendicular, y to port and z up from the baseline.',
];

interface Plan {
  /** Paths without list indices. A path stands for all that is under it. */
  wanted: readonly string[];
  values: Readonly<Record<string, string | undefined>>;
}

function comment(text: string): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - 12}}(?= |$)`, 'g')) ?? [];
  return lines.map((line) => `# ${line}`);
}

function hintFor(shape: Shape, isRequired: boolean): string {
  const unit = unitOf(shape);
  const element = shape.kind === 'list' ? shape.item : shape.kind === 'tuple' ? shape.items[0] : shape;
  const words = ['choice', 'flag', 'date'].includes(element.kind) ? expectation(element) : undefined;
  const list = shape.kind === 'tuple' ? `a list of ${shape.items.length}` : 'a list';
  const form = shape === element ? words : [list, words].filter(Boolean).join(', each ');
  const terms = [unit, form, isRequired && 'required'].filter(Boolean).join('; ');
  return `${shape.description ?? ''}${terms && ` (${terms})`}`.trim();
}

function commented(line: string, hint: string): string[] {
  const inline = `${line.padEnd(COMMENT_COLUMN)} # ${hint}`;
  return inline.length <= WIDTH ? [inline] : [...comment(hint), line];
}

/** The first item of a list, as it reads once its comment marks are taken off. */
function itemLines({ item }: ShapeOf<'list'>, path: string, plan: Plan): string[] {
  if (item.kind === 'tuple') return [`- [${item.items.map(({ description }) => description).join(', ')}]`];
  if (item.kind !== 'group') return [];
  const lines = groupLines(item, `${path}.`, plan);
  const first = lines.findIndex((line) => !line.startsWith('#'));
  return lines.map((line, i) => (i === first ? '- ' : '  ') + line);
}

function fieldLines(key: string, field: Shape, path: string, plan: Plan): string[] {
  const value = plan.values[path];
  const hint = hintFor(field, !field.isOptional && value === undefined && field.kind !== 'group');
  const line = value === undefined ? `${key}:` : `${key}: ${value}`;
  const inner =
    field.kind === 'group'
      ? groupLines(field, `${path}.`, plan)
      : field.kind === 'list'
        ? itemLines(field, path, plan).map((each) => `# ${each}`)
        : [];
  const head = key === path ? ['', ...comment(field.description ?? key), line] : commented(line, hint);
  return [...head, ...inner.map((each) => `  ${each}`)];
}

function groupLines({ fields }: ShapeOf<'group'>, prefix: string, plan: Plan): string[] {
  const isWanted = (path: string) =>
    plan.wanted.some((wanted) => `${path}.`.startsWith(`${wanted}.`) || wanted.startsWith(`${path}.`));
  return [...fields]
    .filter(([key, field]) => !field.isOptional || (prefix && key === 'name') || isWanted(prefix + key))
    .flatMap(([key, field]) => fieldLines(key, field, prefix + key, plan));
}

/** The sections that describe another kind of vessel. A rule for several kinds has inputs there too. */
const foreignSections = ({ type, zones }: VesselKind): string[] => [
  ...(type === 'passenger' ? [] : ['passengers', 'accommodation', 'stability']),
  ...(type === 'floating-equipment' ? [] : ['floatingEquipment']),
  ...(SEA_ZONES.some((zone) => zones.includes(zone)) ? [] : ['riverSea']),
];

/** A commented dossier, valid as it is, with the fields that the rules for such a vessel read. */
export async function dossierTemplate(kind: VesselKind & { name: string }): Promise<string> {
  const findings = await openFindings(kind);
  const applying = new Set(findings.map(({ rule }) => rule));
  const foreign = foreignSections(kind);
  const wanted = [
    ...catalogue(kind.edition)
      .flatMap(({ id, inputs }) => (applying.has(id) ? inputs : []))
      .filter((path) => !foreign.includes(path.split('.')[0])),
    ...findings.flatMap(({ missing = [] }) => missing),
  ].filter((path) => !path.startsWith('attestations'));
  const values = {
    format: String(DOSSIER_FORMAT),
    'vessel.name': JSON.stringify(kind.name),
    'vessel.type': kind.type,
    'navigation.zones': `[${kind.zones.map((zone) => `"${zone}"`).join(', ')}]`,
  };
  const lines = [
    ...PREFACE.flatMap(comment),
    ...groupLines(dossierShape(), '', { wanted: [...new Set(wanted)], values }),
    '',
    ...comment(
      'What a surveyor attests. `riverworthy checklist` with `--out checklist.xlsx` writes a workbook to fill in and name here.',
    ),
    'attestations:',
  ];
  return `${lines.join('\n')}\n`;
}
