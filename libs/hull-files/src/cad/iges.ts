import type { LengthUnit } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import { decodeText, unfenced } from '@riverworthy/tables';
import { finiteNumber } from '../formats/scanner';
import { HULL_LIMITS } from '../limits';
import { type Named, tooManyBodies } from '../parts';
import { colourOf } from './colour-tags';
import type { Prepared } from './occt';

// An IGES file is made of records of 80 columns. Column 73 names the section: Start, Global, Directory,
// Parameters or Terminate. An entity has two Directory records, in fields of 8 columns.

const UNITS: [flag: number, name: RegExp, unit: LengthUnit | undefined][] = [
  [1, /^IN(CH)?$/, 'in'],
  [2, /^MM$/, 'mm'],
  [4, /^FT$/, 'ft'],
  [5, /^MI$/, undefined],
  [6, /^M$/, 'm'],
  [7, /^KM$/, undefined],
  [8, /^MIL$/, undefined],
  [9, /^UM$/, undefined],
  [10, /^CM$/, 'cm'],
  [11, /^UIN$/, undefined],
];
const UNIT_IS_NAMED = 3;
const [COLOUR, PROPERTY, LEVEL_NAME_FORM] = [314, 406, 3];
const TRIMMED_FACES = [143, 144, 510];
const SURFACES = [114, 118, 120, 122, 128, 140];
/** Solids, shells, groups and subfigures. */
const COLLECTIONS = [186, 514, 402, 308, 408];
const CURVES = [100, 102, 104, 106, 110, 112, 126];
/** Labels that give the kind of an entity, not its name. */
const OF_ITS_KIND = /^(|0|trimsrf|shell|surface|nurbssrf|3d bscrv|brep)$/i;

type Sections = Record<'S' | 'G' | 'D' | 'P' | 'T', string[]>;

interface Entity {
  type: number;
  parameters: number;
  level: number;
  isHidden: boolean;
  isIndependent: boolean;
  records: number;
  form: number;
  label: string;
}

/** The text of each record without its last eight columns. */
function sectionsOf(text: string): Sections {
  const sections: Sections = { S: [], G: [], D: [], P: [], T: [] };
  // Some programs write no line ends at all.
  const lines = /[\r\n]/.test(text.slice(0, 400)) ? text.split(/\r\n?|\n/) : (text.match(/.{1,80}/gs) ?? []);
  for (const [i, line] of lines.entries()) {
    if (line.replace('\x1a', '').trim() === '' || sections.T.length > 0) continue;
    // Found from the right, as a name in UTF-8 may make its line longer.
    const mark = /[SGDPT][ \d]{6}\d$/.exec(line.trimEnd().slice(-8))?.[0];
    if (!mark)
      throw new InputError({
        line: i + 1,
        message: 'Expected an IGES record of 80 columns. The file is cut short or damaged: export it again',
      });
    sections[mark[0] as keyof Sections].push(line.trimEnd().slice(0, -8).padEnd(72).slice(0, 72));
  }
  if (sections.T.length === 0 || sections.D.length % 2 === 1)
    throw new InputError('The IGES file is cut short. Export it again');
  return sections;
}

/** Parameters are parted by a delimiter. Text is written as its length, an H, and then itself. */
function parametersIn(text: string, [delimiter, end]: string, most: number): string[] {
  const values: string[] = [];
  const textStart = / *(\d+)H/y;
  for (let at = 0; at < text.length && values.length < most; at++) {
    textStart.lastIndex = at;
    const length = textStart.exec(text)?.[1];
    const from = length ? textStart.lastIndex : at;
    for (at = from + Number(length ?? 0); at < text.length && text[at] !== delimiter && text[at] !== end;)
      at++;
    values.push(text.slice(from, at).trim());
    if (text[at] === end) break;
  }
  return values;
}

function delimitersIn(global: string): string {
  const [, delimiter = ',', end = ';'] = /^ *(?:1H(.))?. *(?:1H(.))?/.exec(global) ?? [];
  return delimiter + end;
}

function unitIn(global: string[]): Pick<Prepared, 'unit' | 'unitNote'> {
  const [scale = 1, flag = 1] = [global[12], global[13]].map((value = '') => finiteNumber(value));
  const name = (global[14] ?? '').toUpperCase();
  const byName = UNITS.find(([, pattern]) => pattern.test(name));
  const known = flag === UNIT_IS_NAMED ? byName : UNITS.find(([each]) => each === flag);
  if (!known) throw new InputError(`The IGES file states an unknown unit (${flag}). Export it in m or mm`);
  const notes = [
    !known[2] && 'The file is in an unusual unit, and was converted to metres.',
    byName &&
      byName !== known &&
      `The file states two units; its flag (${flag}) was taken, and not "${name}".`,
    scale !== 1 && `The file states a model scale of ${scale}, which was not applied.`,
  ];
  return { unit: known[2] ?? 'm', unitNote: notes.filter(Boolean).join(' ') || undefined };
}

/** A name, from the bytes that `text` stands for. */
const decoded = (text: string) =>
  decodeText(Buffer.from(text.replaceAll('\0', ''), 'latin1'), { lenient: true });

function entitiesIn(directory: string[]): Entity[] {
  return Array.from({ length: directory.length / 2 }, (_, i) => {
    const field = (n: number) => (directory[2 * i] + directory[2 * i + 1]).slice(8 * n, 8 * n + 8);
    const status = field(8).replaceAll(' ', '0');
    return {
      type: Number(field(0)),
      parameters: Number(field(1)),
      level: Number(field(4)),
      isHidden: status.startsWith('01'),
      isIndependent: status.slice(2, 4) === '00' || status.slice(2, 4) === '02',
      records: Number(field(12)),
      form: Number(field(13)),
      label: field(16).trim(),
    };
  });
}

function levelNames(entities: Entity[], parameters: string[], delimiters: string): Map<number, string> {
  const names = entities
    .filter(({ type, form }) => type === PROPERTY && form === LEVEL_NAME_FORM)
    .map(({ parameters: first, records }) => {
      const own = parameters.slice(first - 1, first - 1 + Math.min(records, 10));
      const [, , level, name = ''] = parametersIn(
        own.map((line) => line.slice(0, 64)).join(''),
        delimiters,
        4,
      );
      return [Number(level), decoded(name)] as const;
    });
  return new Map(names);
}

const fields = (...values: (string | number)[]) => values.map((value) => String(value).padStart(8)).join('');

/** Gives each surface the colour of its tag, and every other entity none. */
function paint({ D, P }: Sections, tagOf: (number | undefined)[], count: number, [comma, end]: string): void {
  const firstColour = D.length + 1;
  tagOf.forEach((tag, i) => {
    const colour = tag === undefined ? 0 : -(firstColour + 2 * tag);
    D[2 * i + 1] = D[2 * i + 1].slice(0, 16) + fields(colour) + D[2 * i + 1].slice(24);
  });
  for (let tag = 0; tag < count; tag++) {
    const percentages = colourOf(tag).map((share) => (100 * share).toFixed(4));
    P.push(`${[COLOUR, ...percentages].join(comma)}${end}`.padEnd(64) + fields(D.length + 1));
    D.push(fields(COLOUR, P.length, 0, 0, 0, 0, 0, 0, '00000200'), fields(COLOUR, 0, 0, 1, 0, '', '', '', 0));
  }
}

function written({ S, G, D, P }: Sections): Uint8Array {
  const numbered = (letter: string, number: number) => letter + String(number).padStart(7, '0');
  const sections = Object.entries({ S: S.length > 0 ? S : [''], G, D, P });
  const T = [sections.map(([letter, { length }]) => numbered(letter, length)).join('')];
  const records = [...sections, ['T', T] as const].flatMap(([letter, lines]) =>
    lines.map((line, i) => `${line.padEnd(72)}${numbered(letter, i + 1)}\n`),
  );
  return Buffer.from(records.join(''), 'latin1');
}

/** `text` has one character for each byte. */
export function prepareIges(text: string): Prepared {
  const sections = sectionsOf(unfenced(text));
  const global = sections.G.join('');
  const delimiters = delimitersIn(global);
  const entities = entitiesIn(sections.D);
  const levels = levelNames(entities, sections.P, delimiters);

  const tags: Named[] = [];
  const numbers = new Map<string, number>();
  const tagOf = entities.map(({ type, level, label, isHidden, isIndependent }) => {
    const isSurface = TRIMMED_FACES.includes(type) || SURFACES.includes(type);
    // What is part of another entity goes with that one.
    if (!isIndependent || !(isSurface || COLLECTIONS.includes(type))) return undefined;
    const names = [
      levels.get(level),
      level > 0 && `level ${level}`,
      !OF_ITS_KIND.test(label) && decoded(label),
    ].filter((name): name is string => Boolean(name));
    if (names.length === 0 && !isHidden) return undefined;
    const key = [isHidden, ...names].join('\n');
    if (!numbers.has(key)) numbers.set(key, tags.push({ names, isHidden }) - 1);
    return numbers.get(key);
  });
  if (tags.length > HULL_LIMITS.pieces) throw tooManyBodies();
  paint(sections, tagOf, tags.length, delimiters);

  const isFace = ({ type, isIndependent }: Entity) =>
    TRIMMED_FACES.includes(type) || (isIndependent && SURFACES.includes(type));
  return {
    content: written(sections),
    ...unitIn(parametersIn(global, delimiters, 15)),
    tags,
    faces: entities.filter(isFace).length,
    hasCurves: entities.some(({ type }) => CURVES.includes(type)),
    hasLinks: entities.some(({ type }) => type === 416),
  };
}
