import { withoutInvisibles } from '@riverworthy/input';

/** A file as it was saved or uploaded. The name serves in messages; the content decides the format. */
export interface TableFile {
  name: string;
  content: Uint8Array;
}

/** CSV holds only text. A workbook also holds numbers and truth values; its dates come as ISO text. Empty is `''`. */
export type Cell = string | number | boolean;

/** A cell that shows something, but has no value to give: an error value, or a formula that was never calculated. */
export interface CellFault {
  /** Of the cell in its row, from 0. */
  index: number;
  message: string;
}

export interface GridRow {
  /** The line of the text file, or the row of the sheet, from 1. */
  line: number;
  cells: Cell[];
  /** Whoever reads one of these cells must refuse it. */
  faults?: CellFault[];
}

/** A value, or why the text does not give one. */
export type Parsed<T> = { value: T; problem?: undefined } | { value?: undefined; problem: string };

export const TABLE_LIMITS = {
  fileBytes: 128 * 2 ** 20,
  unzippedBytes: 512 * 2 ** 20,
  /** The shared text of a workbook is held in memory, unlike its sheets. */
  sharedTextBytes: 128 * 2 ** 20,
  /** The files zipped into one workbook. */
  zippedFiles: 10_000,
  rows: 1_048_576,
  columns: 2048,
  cellCharacters: 32_767,
  /** When a table is read whole rather than streamed. */
  cellsInMemory: 5_000_000,
};

export const mebibytes = (bytes: number): string => `${bytes / 2 ** 20} MiB`;

/** The name of a spreadsheet column, from 0: A, B, …, AA. */
export const columnLetters = (index: number): string =>
  (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

// A terminal's colour codes, and other control characters.
const CONTROLS = /(?![\t\n\r])\p{Cc}(\[[\d;]*m)?/gu;

/** Text pasted from a page or a message may come between code fences. Their lines are kept, empty. */
export const unfenced = (text: string): string =>
  /^\s*```/.test(text) ? text.replace(/^```\w* *$/gm, '') : text;

/** Drops the invisible characters that come along when text is pasted. */
export const tidy = (text: string): string =>
  /[^ -~]/.test(text)
    ? withoutInvisibles(text)
        .replace(CONTROLS, '')
        .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
        .replace(/[\u00A0\u2007\u2009\u202F]/g, ' ')
        .replace(/\r\n?/g, '\n')
        .normalize('NFC')
        .trim()
    : text.trim();

/** A header or word without its case, spacing and punctuation: `Mass (kg)` and `mass_kg` both give `masskg`. */
export const fold = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

const TOTAL = /^((sub|grand) ?-?)?(totals?|sum|summe|gesamt|totaal|итого|всего|razem|celkem|ukupno)\s*:?$/i;

/** Whether a cell heads a row of totals. */
export const isTotal = (cell?: Cell): boolean => TOTAL.test(String(cell));
