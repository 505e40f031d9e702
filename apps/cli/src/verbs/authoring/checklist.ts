import { aspectOf, counted } from '@riverworthy/figures';
import {
  type Checklist,
  type ChecklistItem,
  checklistOf,
  checklistSheets,
  loadDossier,
} from '@riverworthy/intake';
import type { Command } from 'commander';
import { verb } from '../../options';
import { print } from '../../output';
import { bold, dim, printable, table, wrap } from '../../view/text';
import { type AssessingOptions, assessLoaded, withAssessingOptions } from './assessing';
import { SPREADSHEETS, type SaveOptions, checkTarget, saveSheets, withSaveOptions } from '../../save';

const itemTable = (heading: string, items: readonly ChecklistItem[]): string[] => {
  const rows = items.map((item) => [
    item.provision,
    `${item.title}${aspectOf(item) && ` (${aspectOf(item)})`}`,
  ]);
  return rows.length > 0 ? [table(['Provision', heading], rows)] : [];
};

function checklistView({ vessel, attestations, decisions, missing }: Checklist, out?: string): string {
  const lists = [
    ...itemTable('To attest', attestations),
    ...itemTable('For the authority to decide', decisions),
  ];
  const next = out
    ? `Wrote ${out}. Once it is filled in, name it in the dossier: attestations: ${out}`
    : lists.length > 0 && 'Add --out checklist.xlsx for a workbook to fill in.';
  const lacking =
    missing.length > 0 &&
    `The dossier also lacks ${counted(missing.length, 'field')}, which may bring more to attest.`;
  return [
    bold(`${printable(vessel)}: ${attestations.length} to attest, ${decisions.length} to decide`),
    ...(out ? [] : lists),
    ...(lacking ? [dim(wrap(lacking))] : []),
    ...(next ? [wrap(next)] : []),
  ].join('\n\n');
}

export function addChecklistVerb(program: Command): void {
  const command = verb(program, 'checklist <dossier>', 'list what is left to attest or decide');
  withAssessingOptions(
    withSaveOptions(command, 'write an .xlsx or .csv file that is filled in and read back'),
  ).action(async (path: string, options: AssessingOptions & SaveOptions) => {
    await checkTarget(options, SPREADSHEETS);
    const checklist = checklistOf(await assessLoaded(await loadDossier(path), options));
    if (options.out) await saveSheets(options.out, checklistSheets(checklist));
    print(options, checklist, () => checklistView(checklist, options.out));
  });
}
