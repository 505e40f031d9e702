import type { LengthUnit } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import { type Cell, fold, type Notation, parseNumber } from '@riverworthy/tables';
import { METRES_IN } from '../placement';

const UNIT_NAMES: Record<LengthUnit, string> = {
  mm: 'mm|millimet(?:re|er)s?|мм',
  cm: 'cm|centimet(?:re|er)s?|см',
  m: 'm|met(?:re|er)s?|м',
  ft: 'ft|feet|foot',
  in: 'inch(?:es)?|in(?=[)\\]]|$)',
};
const UNIT = new RegExp(
  `(?<!\\p{L})(?:in )?(?:${Object.entries(UNIT_NAMES)
    .map(([unit, names]) => `(?<${unit}>${names})`)
    .join('|')})(?![\\p{L}\\d²³/]|\\.\\p{L})`,
  'iu',
);

/** The unit that a heading names, as in `x (mm)`, `z_ft` or `0.5 m`. */
export function unitIn(cell: Cell): LengthUnit | undefined {
  const named = Object.entries(UNIT.exec(String(cell))?.groups ?? {}).find(([, text]) => text !== undefined);
  return named?.[0] as LengthUnit | undefined;
}

const withoutUnit = (text: string): string =>
  text
    .replace(UNIT, '')
    .replace(/[([]\s*[)\]]/, '')
    .trim();

const ROLES = {
  x: /^(x|stationx|xstation|xposition|position|distance|longitudinal|long(itudinal)?pos(ition)?|fromap|xfromap|х)$/,
  y: /^(y|(half(breadth|beam|width)s?|transverse|offset)y?|yhalfbreadth|у)$/,
  z: /^(z|(height|vertical)z?|zheight|waterlinez|wlz)$/,
  station: /^(station|stn|sta|st|section|frame|fr|ordinate|spant|шпангоут)(s|no|nr|number|index)?$/,
  waterline: /^(waterline|wl|wasserlinie|ватерлиния|вл)(s|no|nr|number)?$/,
  deckY: /^((deck|sheer)(edge)?(y|halfbreadth)|y(deck|sheer))$/,
  deckZ: /^((deck|sheer)(edge)?(z|height)|z(deck|sheer))$/,
  keelZ: /^((keel|bottom)(z|height)|z(keel|bottom))$/,
  remark: /^(notes?|remarks?|comments?|name|id|no|nr|point|index|label|unnamed\d+)$/,
};
export type Role = keyof typeof ROLES;

/** What a heading says that its column holds. In a corner such as `x \ z`, the part before the stroke speaks. */
export function roleOf(cell: Cell): Role | undefined {
  const word = fold(withoutUnit(String(cell).split(/[\\/|]/)[0]));
  return (Object.keys(ROLES) as Role[]).find((role) => ROLES[role].test(word));
}

/** The position of a station or waterline, as in `2.5`, `x = 10`, `WL 500 mm` or `St 3`. */
export interface Label {
  value: number;
  unit?: LengthUnit;
  /** The word before the number. */
  role?: Role;
}

/** A label's word, if it has one, and the rest without any unit. */
export function partsOf(text: string): [word: string, digits: string] {
  const bare = withoutUnit(text);
  const [lead = '', word = ''] = /^(\p{L}[\p{L} ]*)[.=:@_]?\s*/u.exec(bare) ?? [];
  return [word, bare.slice(lead.length)];
}

/** Reads the cells of one table. */
export class OffsetCells {
  constructor(
    private readonly notation: Notation,
    /** The unit of every figure that names none. */
    readonly unit?: LengthUnit,
  ) {}

  label(cell: Cell): Label | undefined {
    if (typeof cell !== 'string') return typeof cell === 'number' ? { value: cell } : undefined;
    const [word, digits] = partsOf(cell);
    const role = roleOf(word);
    const { value } = parseNumber(digits, this.notation);
    return value === undefined || (word && !role) ? undefined : { value, unit: unitIn(cell), role };
  }

  /** A figure in the unit of the table, or nothing for an empty cell or a dash. */
  length(cell: Cell | undefined, line: number, unit?: LengthUnit): number | undefined {
    if (cell === undefined || /^([-–—]*|n\/?a)$/i.test(String(cell))) return undefined;
    const own = unitIn(cell);
    const { value, problem } = parseNumber(own ? withoutUnit(String(cell)) : cell, this.notation);
    if (problem !== undefined) throw new InputError({ line, message: problem });
    return this.converted(value, own ?? unit, line);
  }

  converted(value: number, unit: LengthUnit | undefined, line?: number): number {
    if (!unit || unit === this.unit) return value;
    if (this.unit) return (value * METRES_IN[unit]) / METRES_IN[this.unit];
    throw new InputError({
      line,
      message: `A figure is in ${unit}, but the table names no unit for the others. Put "Offsets in ${unit}", or their own unit, above it`,
    });
  }
}

/** Whether figures run 0, 1, 2 or the like, and so may be the numbers of stations rather than their places. */
export function mayBeNumbering(values: readonly number[]): boolean {
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  const steps = sorted.slice(1).map((value, i) => value - sorted[i]);
  return (
    sorted.every((value) => Number.isInteger(4 * value)) &&
    steps.includes(1) &&
    steps.every((step) => step <= 1)
  );
}
