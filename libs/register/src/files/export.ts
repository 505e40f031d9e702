import { type SheetRow, streamCsv, streamXlsx } from '@riverworthy/tables';
import { COLUMNS, type Column, type Entry, type ExportFormat } from '../api';
import { inBatches } from '../batches';
import { listCell } from './cells';

const AS_TEXT = new Set<Column>(['eni', 'certificateNumber', 'nationalNumber', 'imo', 'mmsi', 'atis']);

const flat = ({ eni, particulars, formerNames }: Entry) => ({
  eni,
  ...particulars,
  formerNames: formerNames.length ? formerNames : undefined,
});

async function* jsonChunks(entries: AsyncIterable<Entry>): AsyncGenerator<Uint8Array> {
  let separator = '\n';
  yield Buffer.from('{"format":1,"vessels":[');
  for await (const batch of inBatches(entries)) {
    yield Buffer.from(separator + batch.map((entry) => JSON.stringify(flat(entry))).join(',\n'));
    separator = ',\n';
  }
  yield Buffer.from('\n]}\n');
}

async function* sheetRows(entries: AsyncIterable<Entry>, columns: Column[]): AsyncGenerator<SheetRow> {
  for await (const batch of inBatches(entries))
    for (const record of batch.map(flat))
      yield columns.map((column) => {
        const value = record[column];
        return Array.isArray(value) ? listCell(value) : value;
      });
}

/** A file that an import reads back without a mapping. */
export function exportFile(
  entries: AsyncIterable<Entry>,
  format: ExportFormat,
  withOperator: boolean,
): AsyncGenerator<Uint8Array> {
  if (format === 'json') return jsonChunks(entries);
  const columns = COLUMNS.filter((column) => withOperator || column !== 'operator');
  const sheet = {
    name: 'Vessels',
    columns: columns.map((header) => ({
      header,
      text: AS_TEXT.has(header),
      width: header === 'name' ? 28 : 18,
    })),
    rows: sheetRows(entries, columns),
  };
  return format === 'csv' ? streamCsv(sheet) : streamXlsx([sheet]);
}
