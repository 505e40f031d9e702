import { DOSSIER_FORMAT, dossierShape } from '@riverworthy/dossier';
import { InputError, type Problem } from '@riverworthy/input';
import type { Assessment, Finding, Outcome, Service } from '@riverworthy/rulebook';
import { type Cell, type GridOptions, type TableFile, type TableRow, streamTable } from '@riverworthy/tables';
import { DOSSIER_LIMITS } from '../limits';
import type { OpenFile } from '../named-files';
import { type LoadedDossier, completeDossier } from '../read-dossier';
import { columnsFor, headersOf } from '../tables/columns';
import { type Layout, isAside, refuseOtherUnits, unknownColumn, writtenRow } from '../tables/rows';
import { type Written, entryOf } from '../written';

export const FLEET_FINDING_KEYS = [
  'provision',
  'title',
  'subject',
  'quantity',
  'relation',
  'required',
  'actual',
  'unit',
  'margin',
  'verdict',
  'missing',
  'rule',
] as const;
export type FleetFinding = Pick<Finding, (typeof FLEET_FINDING_KEYS)[number]>;

export interface FleetVessel {
  /** In the sheet that was read. */
  row: number;
  name?: string;
  eni?: string;
  /** `refused` for bad input; `fault` when the program failed on this row. */
  outcome: Outcome | 'refused' | 'fault';
  /** How many findings have each verdict. */
  counts: Partial<Record<Finding['verdict'], number>>;
  /** Those that apply and say something: a verdict from the data, or at least a required value. */
  findings: FleetFinding[];
  problems: readonly Problem[];
  /** The row's cells in the columns that were not used. */
  carried: Cell[];
}

export interface Fleet {
  /** What the outcomes speak for. Absent when no row could be assessed. */
  scope?: string;
  /** The services whose rules were not applied. The outcomes are the vessels' only when there are none. */
  notAssessed: Service[];
  /** The dossier field that each column was read as. */
  columns: { header: string; field: string }[];
  unusedColumns: { header: string; message: string }[];
  vessels: FleetVessel[];
}

export interface FleetOptions extends GridOptions {
  /** Opens the hull files and tables that cells name. */
  open: OpenFile;
  assess: (loaded: LoadedDossier) => Promise<Assessment>;
  onProgress?: (done: number, total: number) => void;
}

function asDossier(written: Written): Written {
  if (written.kind !== 'map') return written;
  const { place } = written;
  // With their sections there, a row's missing name, type and zones are reported as such.
  const implied: [string, Written][] = [
    ['format', { kind: 'value', place, cell: DOSSIER_FORMAT, notation: {} }],
    ['vessel', { kind: 'map', place, entries: [] }],
    ['navigation', { kind: 'map', place, entries: [] }],
  ];
  const added = implied
    .filter(([key]) => !entryOf(written, key))
    .map(([key, value]) => ({ key, place, value }));
  return { ...written, entries: [...added, ...written.entries] };
}

function resultOf({ outcome, findings }: Assessment): Pick<FleetVessel, 'outcome' | 'counts' | 'findings'> {
  const counts: FleetVessel['counts'] = {};
  for (const { verdict } of findings) counts[verdict] = (counts[verdict] ?? 0) + 1;
  const telling = findings
    .filter(
      ({ verdict, required }) =>
        verdict !== 'not-applicable' && (verdict !== 'missing-data' || typeof required === 'number'),
    )
    .map(
      (finding) => Object.fromEntries(FLEET_FINDING_KEYS.map((key) => [key, finding[key]])) as FleetFinding,
    );
  return { outcome, counts, findings: telling };
}

function assessRow(
  row: TableRow<string>,
  layout: Layout,
  { open, assess }: FleetOptions,
): Promise<Assessment> {
  const problems: Problem[] = [];
  return completeDossier(asDossier(writtenRow(row, layout, problems)), open, problems).then(assess);
}

function failureOf(error: unknown): Pick<FleetVessel, 'outcome' | 'counts' | 'findings' | 'problems'> {
  const nothing = { counts: {}, findings: [] };
  if (error instanceof InputError) return { outcome: 'refused', ...nothing, problems: error.problems };
  return {
    outcome: 'fault',
    ...nothing,
    problems: [{ message: `Riverworthy met a fault: ${String(error)}` }],
  };
}

/** Assesses the vessel on each row of a table. A row that fails does not stop the others. */
export async function assessFleet(file: TableFile, options: FleetOptions): Promise<Fleet> {
  const shape = dossierShape();
  const fields = columnsFor(shape, ['vessel', 'navigation']);
  const table = await streamTable(file, { ...options, columns: headersOf(fields) });
  const refusal = (message: string) => new InputError({ file: file.name, message });
  if (table.rivalSheets.length > 0)
    throw refusal(`The sheets "${table.sheet}" and "${table.rivalSheets[0]}" both fit. Name the one to read`);

  const rows: TableRow<string>[] = [];
  for await (const row of table.rows())
    if (!isAside(row, { fields }) && rows.push(row) > DOSSIER_LIMITS.fleetVessels)
      throw refusal(`A fleet has at most ${DOSSIER_LIMITS.fleetVessels} vessels. Split the table`);
  if (rows.length === 0) throw refusal('The table has no rows under its header');
  refuseOtherUnits(rows[0], { file: file.name, fields });

  const layout = {
    file: file.name,
    shape,
    fields,
    columns: table.columns,
    notations: await table.notations(),
  };
  const unused = table.columns.filter(({ key }) => !key);
  const fleet: Fleet = {
    notAssessed: [],
    columns: table.columns.flatMap(({ header, key }) => (key ? { header, field: key } : [])),
    unusedColumns: unused.map(({ header }) => ({ header, message: unknownColumn(header, fields) })),
    vessels: [],
  };
  for (const row of rows) {
    const result = await assessRow(row, layout, options).then((assessment) => {
      fleet.scope = assessment.scope;
      fleet.notAssessed = assessment.notAssessed;
      return { ...resultOf(assessment), problems: [] };
    }, failureOf);
    const [name, eni] = ['vessel.name', 'vessel.eni'].map((key) => row.values[key]?.toString());
    fleet.vessels.push({
      row: row.line,
      name,
      eni,
      ...result,
      carried: unused.map(({ column }) => row.cells[column - 1] ?? ''),
    });
    options.onProgress?.(fleet.vessels.length, rows.length);
  }
  return fleet;
}
