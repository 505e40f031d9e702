import { InputError } from '@riverworthy/input';
import { CsvError, type Options, parse as parser } from 'csv-parse';
import { parse } from 'csv-parse/sync';
import { type GridRow, TABLE_LIMITS, type TableFile, tidy, unfenced } from './cell';
import { decodeText } from './decode-text';
import type { GridOptions, GridSource } from './grid';

// On a tie the comma comes last, because it may be a decimal comma.
const DELIMITERS = ['\t', ';', '|', ','];
const CHUNK_BYTES = 2 ** 16;
const LONGEST_LINE = 2 ** 20;
const OPTIONS: Options = {
  record_delimiter: '\n',
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  max_record_size: LONGEST_LINE,
};

/** The delimiter that splits the most lines into one and the same number of cells. */
function findDelimiter(text: string): string {
  const sample = text.slice(0, CHUNK_BYTES);
  const scores = DELIMITERS.map((delimiter) => {
    const records = parse(sample, {
      ...OPTIONS,
      ltrim: false,
      delimiter,
      to: 200,
      skip_records_with_error: true,
    });
    const linesByWidth = new Map<number, number>();
    for (const { length } of records)
      if (length > 1) linesByWidth.set(length, (linesByWidth.get(length) ?? 0) + 1);
    return Math.max(0, ...linesByWidth.values());
  });
  return Math.max(...scores) === 0 ? ',' : DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** Undoes the two ways of keeping text as text in a CSV file: `="0123"` and `'=text`. */
const cellText = (raw: string): string => tidy(raw.replace(/^="(.*)"$|^'(?='*[-=+@\t\r])/, '$1'));

async function* csvRows(file: string, bytes: Uint8Array, delimiter: string): AsyncGenerator<GridRow> {
  const ready: GridRow[] = [];
  let line = 1;
  const stream = parser({
    ...OPTIONS,
    delimiter,
    ltrim: delimiter !== '\t',
    on_record: (record: string[], { lines }) => {
      ready.push({ line, cells: record.map(cellText) });
      line = lines + 1;
      return null;
    },
  });
  // A failure comes through the callbacks below.
  stream.on('error', () => undefined);
  for (let at = 0; at < bytes.length + CHUNK_BYTES; at += CHUNK_BYTES) {
    const error = await new Promise<Error | null | undefined>((done) =>
      at < bytes.length
        ? stream.write(bytes.subarray(at, at + CHUNK_BYTES), done)
        : stream.end((error?: Error | null) => done(error)),
    );
    yield* ready.splice(0);
    if (!error) continue;
    const isOpen = error instanceof CsvError && /QUOTE_NOT_CLOSED|MAX_RECORD_SIZE/.test(error.code);
    const message = isOpen ? 'A quotation mark opens in this row and is never closed' : error.message;
    throw new InputError({ file, line, message });
  }
}

function refuseLongLines(file: string, text: string): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    if (end - start > LONGEST_LINE)
      throw new InputError({ file, line, message: `The line is longer than ${LONGEST_LINE} characters` });
    if (line > TABLE_LIMITS.rows)
      throw new InputError({ file, message: `The table has more than ${TABLE_LIMITS.rows} rows` });
    start = end;
  }
}

export function openCsv({ name, content }: TableFile, { encoding, stateWith }: GridOptions): GridSource {
  const decoded = decodeText(content, { encoding, stateWith, file: name })
    .replace(/\r\n?/g, '\n')
    .replace(/\cZ\s*$/, '');
  // Excel reads a first line such as `sep=;`.
  const stated = /^"?sep=(.)"?[,;]*(?=\n)/i.exec(decoded);
  const text = unfenced(decoded.slice(stated?.[0].length));
  refuseLongLines(name, text);
  const delimiter = stated?.[1] ?? findDelimiter(text);
  const bytes = new TextEncoder().encode(text);
  return { decimal: delimiter === ',' ? '.' : undefined, rows: () => csvRows(name, bytes, delimiter) };
}
