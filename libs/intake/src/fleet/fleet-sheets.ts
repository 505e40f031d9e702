import { VERDICT_LABELS, quantityInWords, outcomeShown } from '@riverworthy/figures';
import { describeProblem } from '@riverworthy/input';
import { VERDICTS, compareProvisions } from '@riverworthy/rulebook';
import type { Sheet, SheetColumn, SheetRow } from '@riverworthy/tables';
import { FLEET_FINDING_KEYS, type Fleet, type FleetFinding, type FleetVessel } from './assess-fleet';

const COUNTED = VERDICTS.filter((verdict) => verdict !== 'not-applicable');
// A sheet holds 1,048,576 rows.
const FINDINGS_PER_SHEET = 1_000_000;
const VESSEL: SheetColumn[] = [
  { header: 'Row', width: 7 },
  { header: 'Name', text: true, width: 26 },
  { header: 'ENI', text: true },
];

/** Findings share a column if they set the same kind of limit under the same rule. */
const requirementOf = ({ rule, quantity, relation, unit }: FleetFinding): string =>
  [rule, quantity, relation, unit].join(' ');

const headerOf = ({ provision, quantity = '', relation, unit }: FleetFinding): string =>
  `${provision} ${quantityInWords(quantity)} ${relation ?? '='}${unit ? ` (${unit})` : ''}`;

const limits = ({ findings }: FleetVessel) => findings.filter(({ required }) => typeof required === 'number');

/** Of one limit on several subjects, the strictest value and the worst verdict. */
function governing(findings: readonly FleetFinding[] = []): SheetRow {
  if (findings.length === 0) return ['', ''];
  const values = findings.map(({ required }) => Number(required));
  const strictest = findings[0].relation?.startsWith('<') ? Math.min(...values) : Math.max(...values);
  return [strictest, VERDICTS.find((verdict) => findings.some((finding) => finding.verdict === verdict))];
}

/** A row's outcome as it is shown, which says so when a pass is of some services' rules only. */
export const fleetOutcome = ({ notAssessed }: Fleet, outcome: FleetVessel['outcome']): string =>
  outcome === 'compliant' ? outcomeShown({ outcome, notAssessed }).words.toLowerCase() : outcome;

function* vesselRows(fleet: Fleet, requirements: readonly string[]): Generator<SheetRow> {
  for (const vessel of fleet.vessels) {
    const { row, name, eni, outcome, counts, findings, problems, carried } = vessel;
    const own = new Map<string, FleetFinding[]>();
    for (const finding of limits(vessel))
      own.set(requirementOf(finding), [...(own.get(requirementOf(finding)) ?? []), finding]);
    const failed = new Set(
      findings.filter(({ verdict }) => verdict === 'fail').map(({ provision }) => provision),
    );
    yield [
      ...[row, name, eni, fleetOutcome(fleet, outcome), [...failed].join(', ')],
      problems.map(({ path, message }) => describeProblem({ path, message })).join('\n'),
      ...COUNTED.map((verdict) => (problems.length > 0 ? '' : (counts[verdict] ?? 0))),
      ...carried,
      ...requirements.flatMap((requirement) => governing(own.get(requirement))),
    ];
  }
}

function vesselSheet(fleet: Fleet): Sheet {
  const { vessels, unusedColumns } = fleet;
  const samples = new Map(vessels.flatMap(limits).map((finding) => [requirementOf(finding), finding]));
  const requirements = [...samples.values()].sort((a, b) => compareProvisions(a.provision, b.provision));
  const columns = [
    ...VESSEL,
    { header: 'Outcome', width: 15 },
    { header: 'Fails on', text: true, width: 24 },
    { header: 'Problems', width: 50 },
    ...COUNTED.map((verdict) => ({ header: VERDICT_LABELS[verdict] })),
    ...unusedColumns.map(({ header }) => ({ header })),
    ...requirements.map(headerOf).flatMap((header) => [
      { header, width: 22 },
      { header: `${header} verdict`, width: 22 },
    ]),
  ];
  return { name: 'Vessels', columns, rows: vesselRows(fleet, requirements.map(requirementOf)) };
}

const FINDING_KEYS = FLEET_FINDING_KEYS.filter((key) => key !== 'missing' && key !== 'rule');
const FINDING_COLUMNS: SheetColumn[] = [
  ...VESSEL,
  ...FINDING_KEYS.map((key) => ({
    header: key[0].toUpperCase() + key.slice(1),
    width: key === 'title' ? 50 : 16,
    text: key === 'provision',
  })),
  { header: 'Missing', width: 50 },
  { header: 'Rule', width: 36 },
];

function findingSheets({ vessels }: Fleet): Sheet[] {
  const all = vessels.flatMap((vessel) => vessel.findings.map((finding) => ({ vessel, finding })));
  function* rowsFrom(start: number): Generator<SheetRow> {
    for (const { vessel, finding } of all.slice(start, start + FINDINGS_PER_SHEET))
      yield [
        vessel.row,
        vessel.name,
        vessel.eni,
        ...FINDING_KEYS.map((key) => finding[key]),
        finding.missing?.join(', '),
        finding.rule,
      ];
  }
  return Array.from({ length: Math.ceil(all.length / FINDINGS_PER_SHEET) }, (_, i) => ({
    name: i === 0 ? 'Findings' : `Findings ${i + 1}`,
    columns: FINDING_COLUMNS,
    rows: rowsFrom(i * FINDINGS_PER_SHEET),
  }));
}

/** A row for each vessel, which alone serves as CSV; then a row for each finding; then what the results rest on. */
export function fleetSheets(fleet: Fleet, basis: string): Sheet[] {
  const notes = [
    basis,
    fleet.scope,
    ...fleet.columns.map(({ header, field }) => `The column "${header}" was read as ${field}.`),
    ...fleet.unusedColumns.map(({ message }) => `Not used: ${message}`),
  ];
  const about = {
    name: 'About',
    columns: [{ header: 'Notes', width: 120 }],
    rows: notes.map((note) => [note]),
  };
  return [vesselSheet(fleet), ...findingSheets(fleet), about];
}
