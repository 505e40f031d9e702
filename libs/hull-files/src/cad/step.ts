import type { LengthUnit } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import { decodeText } from '@riverworthy/tables';
import { sum } from '../geometry/lists';
import { HULL_LIMITS } from '../limits';
import { type Named, tooManyBodies } from '../parts';
import { colourOf } from './colour-tags';
import type { Prepared } from './occt';

const UNITS: [RegExp, LengthUnit][] = [
  [/\.MILLI\.,\.METRE\.|'MILLIMET(RE|ER)S?'/i, 'mm'],
  [/\.CENTI\.,\.METRE\.|'CENTIMET(RE|ER)S?'/i, 'cm'],
  [/\$,\.METRE\.|'MET(RE|ER)S?'/i, 'm'],
  [/'INCH(ES)?'/i, 'in'],
  [/'(FOOT|FEET)'/i, 'ft'],
];
const BODY = /^(MANIFOLD_SOLID_BREP|BREP_WITH_VOIDS|FACETED_BREP|SHELL_BASED_SURFACE_MODEL)\(/;
const FACE = /^(ADVANCED_FACE|FACE_SURFACE)\(/;
const CURVES = /^GEOMETRIC_(CURVE_)?SET\(/;
const LINK = /^(DOCUMENT_FILE|EXTERNAL_SOURCE)\(/;
/** The time that the library takes over colours grows with the square of their number. */
const MOST_FACES_PAINTED = 5000;
const POINT = /^\s*(CARTESIAN_POINT|DIRECTION)\b/;

interface Statements {
  /** Each entity but points and directions, by its number, without spaces outside its texts. */
  entities: Map<number, string>;
  highest: number;
  /** Where the last section of data ends. */
  end: number;
}

/** Statements end with a semicolon, which a text or a comment may hold too. */
function statementsIn(text: string): Statements {
  const found: Statements = { entities: new Map(), highest: 0, end: -1 };
  const marks = /[;']|\/\*/g;
  let [statement, from, start] = ['', 0, 0];
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    const closing = { "'": "'", '/*': '*/' }[mark[0]];
    if (closing) {
      const close = text.indexOf(closing, marks.lastIndex);
      if (close < 0) break;
      marks.lastIndex = close + closing.length;
      if (closing === '*/') [statement, from] = [statement + text.slice(from, mark.index), marks.lastIndex];
      continue;
    }
    statement = (statement + text.slice(from, mark.index)).trim();
    if (statement === 'END-ISO-10303-21' && found.end >= 0) return found;
    if (statement === 'ENDSEC') found.end = start;
    const [head, number] = /^#(\d+)\s*=/.exec(statement) ?? [''];
    const body = statement.slice(head.length);
    found.highest = Math.max(found.highest, Number(number ?? 0));
    if (number && !POINT.test(body))
      found.entities.set(Number(number), body.replace(/[\r\n]/g, '').replace(/('[^']*')|\s+/g, '$1'));
    [statement, from, start] = ['', marks.lastIndex, marks.lastIndex];
  }
  throw new InputError('The STEP file ends without END-ISO-10303-21, so it is cut short. Export it again');
}

const referencesIn = (entity: string): number[] =>
  [...entity.replace(/'[^']*'/g, '').matchAll(/#(\d+)/g)].map(([, number]) => Number(number));

/** The first text of an entity. Letters beyond ASCII are written in hexadecimal, or else as they were typed. */
function nameOf(entity: string): string {
  const typed = /^\w+\('((?:[^']|''){0,2000})'/.exec(entity)?.[1].replaceAll("''", "'") ?? '';
  const letters = (digits: string) =>
    String.fromCharCode(...(digits.match(/.{1,4}/g) ?? []).map((code) => parseInt(code, 16)));
  return decodeText(Buffer.from(typed.replaceAll('\0', ''), 'latin1'), { lenient: true }).replace(
    /\\X2\\([\dA-F]+)\\X0\\|\\X\\([\dA-F]{2})/g,
    (_, wide?: string, narrow?: string) => letters(wide ?? narrow ?? ''),
  );
}

function unitIn(entities: Statements['entities']): Pick<Prepared, 'unit' | 'unitNote'> {
  const lengths = [...entities.values()]
    .flatMap((entity) => referencesIn(/GLOBAL_UNIT_ASSIGNED_CONTEXT\(\([^)]{0,200}/.exec(entity)?.[0] ?? ''))
    .map((number) => entities.get(number) ?? '')
    .filter((entity) => entity.includes('LENGTH_UNIT('));
  const units = [...new Set(lengths.map((entity) => UNITS.find(([name]) => name.test(entity))?.[1]))];
  if (units.length === 0) return {};
  return units.length === 1 && units[0]
    ? { unit: units[0] }
    : { unit: 'm', unitNote: 'The file is in an unusual unit, or in several, and was converted to metres.' };
}

/** The solids and shells by their numbers, each with its layers and its name. */
function bodiesIn(entities: Statements['entities']): Map<number, Named> {
  const all = [...entities];
  const bodies = new Map<number, Named>(
    all.flatMap(([number, entity]) => (BODY.test(entity) ? [[number, { names: [nameOf(entity)] }]] : [])),
  );
  if (bodies.size > HULL_LIMITS.pieces) throw tooManyBodies();
  // A layer or a mark of invisibility names a body itself, or its style, representation or layer.
  const reached = (entity: string, depth = 2): Named[] =>
    referencesIn(entity).flatMap((number) => {
      const next = entities.get(number) ?? '';
      const leadsOn =
        depth > 0 && /^(STYLED_ITEM|PRESENTATION_LAYER_ASSIGNMENT|\w*SHAPE_REPRESENTATION)\(/.test(next);
      return bodies.get(number) ?? (leadsOn ? reached(next, depth - 1) : []);
    });
  for (const [, entity] of all) {
    if (entity.startsWith('INVISIBILITY(')) for (const body of reached(entity)) body.isHidden = true;
    if (entity.startsWith('PRESENTATION_LAYER_ASSIGNMENT('))
      for (const body of new Set(reached(entity, 1))) body.names.unshift(nameOf(entity));
  }
  return bodies;
}

/** Entities that give each body the colour of its place in the list. */
function paintFor(bodies: number[], { entities, highest }: Statements): string {
  const context = [...entities].find(([, entity]) => entity.includes('GEOMETRIC_REPRESENTATION_CONTEXT(3'));
  const lines: string[] = [];
  const add = (entity: string) => `#${highest + lines.push(`\n#${highest + lines.length + 1}=${entity};`)}`;
  // The library may take a body apart, and then its faces alone keep their colour.
  const facesOf = (number: number, depth: number): number[] => {
    const entity = entities.get(number) ?? '';
    if (FACE.test(entity)) return [number];
    return depth > 0 ? referencesIn(entity).flatMap((inner) => facesOf(inner, depth - 1)) : [];
  };
  const faces = bodies.map((body) => facesOf(body, 2));
  const paintsFaces = sum(faces.map(({ length }) => length)) <= MOST_FACES_PAINTED;
  const styles = bodies.flatMap((body, tag) => {
    const colour = add(
      `COLOUR_RGB('',${colourOf(tag)
        .map((share) => share.toFixed(6))
        .join()})`,
    );
    const fill = add(`FILL_AREA_STYLE('',(${add(`FILL_AREA_STYLE_COLOUR('',${colour})`)}))`);
    const side = add(`SURFACE_SIDE_STYLE('',(${add(`SURFACE_STYLE_FILL_AREA(${fill})`)}))`);
    const style = add(`PRESENTATION_STYLE_ASSIGNMENT((${add(`SURFACE_STYLE_USAGE(.BOTH.,${side})`)}))`);
    return [body, ...(paintsFaces ? faces[tag] : [])].map((item) =>
      add(`STYLED_ITEM('',(${style}),#${item})`),
    );
  });
  add(`MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',(${styles.join(',\n')}),#${context?.[0]})`);
  return context ? lines.join('') : '';
}

/** `typed` has one character for each byte. */
export function prepareStep(typed: string): Prepared {
  const text = typed.slice(typed.indexOf('ISO-10303-21'));
  const statements = statementsIn(text);
  const { entities, end } = statements;
  const bodies = bodiesIn(entities);
  const tags = [...bodies.values()];
  const paint = bodies.size > 1 ? paintFor([...bodies.keys()], statements) : '';
  const all = [...entities.values()];
  return {
    content: Buffer.from(`${text.slice(0, end)}${paint}\nENDSEC;\nEND-ISO-10303-21;\n`, 'latin1'),
    ...unitIn(entities),
    tags,
    untagged: tags.length === 1 ? tags[0] : undefined,
    faces: all.filter((entity) => FACE.test(entity)).length,
    hasCurves: all.some((entity) => CURVES.test(entity)),
    hasLinks: all.some((entity) => LINK.test(entity)),
  };
}
