import { InputError } from '@riverworthy/input';
import { type Cell, type GridRow, TABLE_LIMITS, type TableFile, tidy } from './cell';
import { errorValue, uncalculated } from './cell-faults';
import type { GridSource } from './grid';
import { type NumberFormat, numberFormat } from './xlsx-formats';
import { type XmlVisitor, visitXml } from './xml-reader';
import { Archive, damagedWorkbook } from './zip-reader';

const SMALL_PART_BYTES = 32 * 2 ** 20;
const WORKBOOK = 'xl/workbook.xml';

/**
 * How far the results that are saved with formulas can be trusted. A library that writes a workbook cannot calculate,
 * so it saves a zero unless its caller gives the result.
 */
type SavedResults = 'calculated' | 'zero-if-unknown' | 'stale';

const isSet = (flag?: string) => flag === '1' || flag === 'true';
const isCleared = (flag?: string) => flag === '0' || flag === 'false';

/** From the workbook's `calcPr`, which every spreadsheet program writes. */
function savedResults(settings?: Record<string, string | undefined>): SavedResults {
  if (!settings || isSet(settings.fullCalcOnLoad)) return 'zero-if-unknown';
  const isLeftUndone = settings.calcMode === 'manual' && isCleared(settings.calcOnSave);
  return isLeftUndone || isCleared(settings.calcCompleted) ? 'stale' : 'calculated';
}

interface Workbook {
  results: SavedResults;
  archive: Archive;
  strings: string[];
  formats: (NumberFormat | undefined)[];
}

function readPart(archive: Archive, path: string, visitor: XmlVisitor, mostBytes = SMALL_PART_BYTES): void {
  Array.from(visitXml(archive, { path, mostBytes }, visitor));
}

const unescaped = (text: string): string =>
  tidy(text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))));

function sharedStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  let string = '';
  let isPhonetic = false;
  const visitor: XmlVisitor = {
    open: (name) => (isPhonetic ||= name === 'rPh'),
    close(name, text) {
      if (name === 't' && !isPhonetic) string += text;
      if (name !== 'si') return;
      strings.push(unescaped(string));
      [string, isPhonetic] = ['', false];
    },
  };
  readPart(archive, path, visitor, TABLE_LIMITS.sharedTextBytes);
  return strings;
}

function cellFormats(archive: Archive, path: string, from1904: boolean): Workbook['formats'] {
  const codes = new Map<number, string | undefined>();
  const formats: Workbook['formats'] = [];
  let list = '';
  readPart(archive, path, {
    open(name, { numFmtId = '0', formatCode }) {
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) list = name;
      if (name === 'numFmt' && list === 'numFmts') codes.set(+numFmtId, formatCode);
      if (name === 'xf' && list === 'cellXfs')
        formats.push(numberFormat(+numFmtId, codes.get(+numFmtId), from1904));
    },
  });
  return formats;
}

interface RawCell {
  type?: string;
  style: number;
  text: string;
  formula?: string;
  hasValue?: boolean;
}

function isUncalculated({ formula, hasValue, type, text }: RawCell, { results }: Workbook): boolean {
  if (formula === undefined) return false;
  // Only a formula for text can rightly give nothing.
  if (!hasValue || (text === '' && type !== 'str') || results === 'stale') return true;
  return results === 'zero-if-unknown' && type !== 's' && Number(text) === 0;
}

function cellValue({ type = 'n', style, text }: RawCell, { archive, strings, formats }: Workbook): Cell {
  if (text === '') return '';
  if (type === 'b') return text === '1' || text === 'true';
  if (type !== 's' && type !== 'n') return unescaped(text);
  // Spreadsheets show 15 digits; the rest is binary noise.
  const value = type === 's' ? strings[+text] : Number((+text).toPrecision(15));
  if (value === undefined || Number.isNaN(value)) throw damagedWorkbook(archive.file);
  return typeof value === 'number' ? (formats[style]?.(value) ?? value) : value;
}

const columnIndex = (reference: string): number =>
  [...reference.replace(/\d+$/, '')].reduce((index, letter) => index * 26 + parseInt(letter, 36) - 9, 0) - 1;

function* sheetRows(workbook: Workbook, path: string): Generator<GridRow> {
  const { archive } = workbook;
  const ready: GridRow[] = [];
  let row: GridRow = { line: 0, cells: [] };
  let cell: RawCell = { style: 0, text: '' };
  let column = -1;
  const visitor: XmlVisitor = {
    open(name, { r, s = '0', t }) {
      if (name === 'row') [row, column] = [{ line: r ? +r : row.line + 1, cells: [] }, -1];
      if (name === 'c') [cell, column] = [{ type: t, style: +s, text: '' }, r ? columnIndex(r) : column + 1];
    },
    close(name, text) {
      if (name === 'v' || name === 't') [cell.text, cell.hasValue] = [cell.text + text, true];
      if (name === 'f') cell.formula = text;
      if (name === 'row' && row.cells.length > 0) ready.push(row);
      if (name !== 'c') return;
      const isOpen = isUncalculated(cell, workbook);
      const value = isOpen ? `=${cell.formula}` : cellValue(cell, workbook);
      if (value === '') return;
      if (!(column >= row.cells.length && row.line > 0)) throw damagedWorkbook(archive.file);
      // One cell past the limit is enough for the row to be refused.
      while (row.cells.length < Math.min(column, TABLE_LIMITS.columns)) row.cells.push('');
      const index = row.cells.push(value) - 1;
      if (isOpen) (row.faults ??= []).push(uncalculated(index, row.line));
      else if (cell.type === 'e') (row.faults ??= []).push(errorValue(index, row.line, cell.text));
    },
  };
  const pieces = visitXml(archive, { path, mostBytes: TABLE_LIMITS.unzippedBytes }, visitor);
  while (!pieces.next().done) yield* ready.splice(0);
}

/** The worksheets of a workbook, in order. */
export async function openWorkbook(file: TableFile): Promise<GridSource[]> {
  const archive = await Archive.open(file);
  if (!archive.has(WORKBOOK))
    throw new InputError({
      file: file.name,
      message: 'This is not an XLSX workbook. Save it as XLSX or CSV',
    });

  const parts: { id?: string; type: string; path: string }[] = [];
  readPart(archive, 'xl/_rels/workbook.xml.rels', {
    open(_, { Id: id, Type = '', Target = '' }) {
      parts.push({
        id,
        type: Type.replace(/.*\//, ''),
        path: Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`,
      });
    },
  });
  const sheets: { sheet?: string; isHidden: boolean; path: string }[] = [];
  let from1904 = false;
  let results = savedResults();
  readPart(archive, WORKBOOK, {
    open(name, attributes) {
      if (name === 'workbookPr') from1904 ||= isSet(attributes.date1904);
      if (name === 'calcPr') results = savedResults(attributes);
      if (name !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const path = parts.find((part) => part.id === id && part.type === 'worksheet')?.path;
      if (path)
        sheets.push({ sheet: attributes.name, isHidden: /hidden/i.test(attributes.state ?? ''), path });
    },
  });

  const [strings, styles] = ['sharedStrings', 'styles'].map(
    (type) => parts.find((part) => part.type === type)?.path,
  );
  const workbook = {
    archive,
    results,
    strings: strings ? sharedStrings(archive, strings) : [],
    formats: styles ? cellFormats(archive, styles, from1904) : [],
  };
  return sheets.map(({ path, ...sheet }) => ({ ...sheet, rows: () => sheetRows(workbook, path) }));
}
