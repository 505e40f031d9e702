import { type Cell, type Parsed, tidy } from './cell';

export type DecimalMark = '.' | ',';

export interface NumberNotation {
  /** The decimal mark, where it is known. */
  decimal?: DecimalMark;
  /** Thousands are seen to be set off by the other mark, as in `1.234,5`. */
  grouped?: boolean;
}

const PLAIN = {
  '.': /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i,
  ',': /^[-+]?(\d+(,\d*)?|,\d+)(e[-+]?\d+)?$/i,
};
const GROUPED = { '.': /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/, ',': /^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/ };
const SPACED = /^[-+]?[1-9]\d{0,2}([ '’]\d{3})+([.,]\d+)?$/;
const MARKS = ['.', ','] as const;

/** What the text means under each decimal mark that can write it. */
function readings(typed: string): { decimal: DecimalMark; grouped: boolean; value: number }[] {
  const signed = tidy(typed).replace(/^[−–‐‑]/, '-');
  const text = SPACED.test(signed) ? signed.replace(/[ '’]/g, '') : signed;
  return MARKS.flatMap((decimal) => {
    const grouped = GROUPED[decimal].test(text);
    if (!grouped && !PLAIN[decimal].test(text)) return [];
    const digits = text.replaceAll(decimal === '.' ? ',' : '.', '').replace(',', '.');
    return [{ decimal, grouped, value: Number(digits) }];
  });
}

/** What one cell proves about the way numbers are written: `2,5` a decimal comma, `1,234` and `7` nothing. */
export function numberEvidence(text: string): NumberNotation | undefined {
  if (!/^[^a-z]*\d[.,]\d/i.test(text)) return undefined;
  const found = readings(text);
  return found.length === 1 ? found[0] : undefined;
}

/** Reads `1234.5`, `1234,5`, `1 234,5` or `1.234,5`. `1,234` and `1.234` need the notation to settle them. */
export function parseNumber(cell: Cell, { decimal, grouped }: NumberNotation = {}): Parsed<number> {
  const found =
    typeof cell === 'number' ? [{ value: cell, decimal, grouped: false }] : readings(String(cell));
  if (found.length === 0 || found.some(({ value }) => !Number.isFinite(value)))
    return {
      problem: cell === '' ? 'Expected a number, but the cell is empty' : `Expected a number, not "${cell}"`,
    };
  if (found.every(({ value }) => value === found[0].value)) return { value: found[0].value };
  const settled = found.find((reading) => reading.decimal === decimal && (grouped || !reading.grouped));
  if (settled) return { value: settled.value };
  const [small, large] = found.map(({ value }) => value).sort((a, b) => Math.abs(a) - Math.abs(b));
  return { problem: `"${cell}" may mean ${small} or ${large}. Write ${small.toFixed(4)} or ${large}` };
}
