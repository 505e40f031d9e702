import { basename, extname } from 'node:path';
import { InputError } from '@riverworthy/input';
import { readInputFile } from '@riverworthy/intake';
import type { ImportReport, Layout } from '@riverworthy/register/api';
import { TABLE_LIMITS } from '@riverworthy/tables';
import type { Command } from 'commander';
import { request, requestJson } from '../../client/api';
import { onServer } from '../../client/options';
import { verb } from '../../options';
import { EXIT, print } from '../../output';
import { save } from '../../save';
import { printable } from '../../view/text';
import { REGISTER, type ServerOptions, readSettings } from './input';

interface ImportOptions extends ServerOptions, Omit<Layout, 'mapping'> {
  mapping?: string;
  dryRun?: boolean;
}

function describeReport({
  dryRun,
  rows,
  added,
  changed,
  unchanged,
  mended,
  refused,
  ignoredColumns,
}: ImportReport): string {
  return [
    ...refused.map(({ row, eni, reasons }) => `Row ${row}${eni ? ` (${eni})` : ''}: ${reasons.join('; ')}`),
    ...(ignoredColumns.length ? [`Columns that were not read: ${ignoredColumns.join(', ')}`] : []),
    ...(mended ? [`Numbers that got back a leading zero, or had an O read as zero: ${mended}`] : []),
    `Of ${rows} rows: ${added} added, ${changed} changed, ${unchanged} unchanged, ${refused.length} refused.`,
    ...(dryRun ? ['This was a dry run, and nothing was stored.'] : []),
  ]
    .map(printable)
    .join('\n');
}

async function importFile(file: string, options: ImportOptions): Promise<void> {
  const { sheet, encoding, items, dryRun = false } = options;
  const mapping = options.mapping && JSON.stringify(await readSettings(options.mapping));
  const query = { name: basename(file), dryRun: String(dryRun), mapping, sheet, encoding, items };
  const body = (await readInputFile(file, TABLE_LIMITS.fileBytes)) as Uint8Array<ArrayBuffer>;
  const headers = { 'content-type': 'application/octet-stream' };
  const report = await requestJson<ImportReport>(options, `${REGISTER}/import`, { query, body, headers });
  print(options, report, () => describeReport(report));
  if (report.refused.length) process.exitCode = EXIT.refused;
}

async function exportFile(file: string, options: ServerOptions): Promise<void> {
  const format = extname(file).slice(1).toLowerCase();
  if (!['csv', 'xlsx', 'json'].includes(format))
    throw new InputError({ file, message: 'Expected a name that ends in .csv, .xlsx or .json' });
  const { body } = await request(options, `${REGISTER}/export`, { query: { format } });
  await save(file, body ?? '');
  print(options, { file }, () => `Wrote ${file}`);
}

export function addFileVerbs(eni: Command): void {
  onServer(verb(eni, 'import <file>', 'import vessels that have numbers, from CSV, XLSX or JSON'))
    .option('--dry-run', 'report what would happen, and store nothing')
    .option('--mapping <file>', 'a YAML or JSON file that says which column holds which field')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--encoding <name>', 'the code page of text that is not Unicode, such as windows-1250')
    .option('--items <path>', 'the dotted path to the list in a JSON object')
    .action(importFile);

  onServer(verb(eni, 'export <file>', 'write the vessels that you keep as .csv, .xlsx or .json')).action(
    exportFile,
  );
}
