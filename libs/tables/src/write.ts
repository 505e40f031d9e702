import type { Sheet, SheetRow } from './sheet';

const CHUNK_CHARACTERS = 2 ** 16;

function csvField(cell: SheetRow[number]): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  // A spreadsheet would run such text as a formula. Reading the file takes the apostrophe off again.
  const text = /^'*[-=+@\t\r]/.test(cell.replace(/^ +/, '')) ? `'${cell.replace(/^ +/, '')}` : cell;
  return /[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** CSV in UTF-8, with the byte-order mark that Excel needs to see that. */
export async function* streamCsv({ columns, rows }: Omit<Sheet, 'name'>): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder();
  const line = (row: SheetRow) => `${row.map(csvField).join(',')}\r\n`;
  let text = `\uFEFF${line(columns.map(({ header }) => header))}`;
  for await (const row of rows) {
    text += line(row);
    if (text.length < CHUNK_CHARACTERS) continue;
    yield encoder.encode(text);
    text = '';
  }
  yield encoder.encode(text);
}

/** A workbook with a frozen, filterable header on each sheet. Text is never written as a formula. */
export async function* streamXlsx(sheets: readonly Sheet[]): AsyncGenerator<Uint8Array> {
  yield* (await import('./xlsx-writer')).workbookChunks(sheets);
}

async function joined(stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of stream) chunks.push(chunk);
  const bytes = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

export const writeCsv = (sheet: Omit<Sheet, 'name'>): Promise<Uint8Array> => joined(streamCsv(sheet));
export const writeXlsx = (sheets: readonly Sheet[]): Promise<Uint8Array> => joined(streamXlsx(sheets));
