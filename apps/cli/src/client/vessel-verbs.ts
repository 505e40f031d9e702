import { VERDICT_LABELS, aspectOf } from '@riverworthy/figures';
import type { Finding } from '@riverworthy/rulebook';
import { formatNumber, withUnit } from '@riverworthy/working';
import type { Command } from 'commander';
import { countOf, verb } from '../options';
import { type OutputOptions, print } from '../output';
import { csvOption, printCsv } from '../view/csv';
import { table } from '../view/text';
import { type Connection, firstItems, requestJson } from './api';
import { onServer } from './options';

type Options = Connection & OutputOptions;

const VESSEL_COLUMNS = ['id', 'name', 'eni', 'type', 'assessment', 'revision', 'date', 'outcome'];
const FINDING_COLUMNS = [
  'rule',
  'provision',
  'subject',
  'quantity',
  'verdict',
  'required',
  'actual',
  'margin',
  'unit',
] as const;

interface Vessel {
  id: string;
  name: string;
  type: string;
  eni?: string;
  assessment: string;
  revision: number;
  date: string;
  outcome: string;
  findings?: Pick<Finding, (typeof FINDING_COLUMNS)[number]>[];
}

/** Each is the query parameter of the same name. */
const FILTERS = {
  rule: ['--rule <id>', 'vessels with a finding under this rule'],
  provision: ['--provision <number>', 'or under this provision, with all that stands under it'],
  verdict: ['--verdict <verdicts>', 'with commas; fail unless stated, or all where a margin is'],
  marginFrom: ['--margin-from <number>', "the least margin, in the finding's unit"],
  marginTo: ['--margin-to <number>', "the greatest margin, in the finding's unit"],
  rulebook: ['--rulebook <id>', 'assessed against this rulebook'],
  edition: ['--edition <edition>', 'assessed against this edition'],
  type: ['--type <type>', 'the type of vessel'],
  outcome: ['--outcome <outcome>', 'compliant, non-compliant or incomplete'],
  dateFrom: ['--date-from <YYYY-MM-DD>', 'assessed on or after this day'],
  dateTo: ['--date-to <YYYY-MM-DD>', 'assessed on or before this day'],
} as const;

type Filter = keyof typeof FILTERS;
type ListOptions = Options & Partial<Record<Filter, string>> & { archived?: true; csv?: true; most: number };

function vesselTable(vessels: Vessel[]): string {
  const lead = ({ id, name, type, date }: Vessel) => [id, name, type, date];
  const headings = ['Vessel', 'Name', 'Type', 'Assessed'];
  if (!vessels[0].findings)
    return table(
      [...headings, 'Revision', 'Outcome'],
      vessels.map((vessel) => [...lead(vessel), String(vessel.revision), vessel.outcome]),
    );
  const rows = vessels.flatMap((vessel) =>
    (vessel.findings ?? []).map((finding, i) => [
      ...lead(vessel).map((cell) => (i ? '' : cell)),
      finding.provision,
      VERDICT_LABELS[finding.verdict],
      finding.margin === undefined ? '' : withUnit(formatNumber(finding.margin), finding.unit),
      aspectOf(finding),
    ]),
  );
  return table([...headings, 'Provision', 'Verdict', 'Margin', 'Of'], rows);
}

async function list(options: ListOptions): Promise<void> {
  const filters = Object.fromEntries((Object.keys(FILTERS) as Filter[]).map((name) => [name, options[name]]));
  const query = { ...filters, archived: options.archived && 'true' };
  const vessels = await firstItems<Vessel>(options, '/v1/vessels', query, options.most);
  if (!options.csv)
    return print(options, vessels, () => (vessels.length ? vesselTable(vessels) : 'No vessel matches.'));
  const rows = vessels.flatMap(({ findings = [{}], ...vessel }) =>
    findings.map((finding) => ({ ...finding, ...vessel })),
  );
  await printCsv({
    columns: [...VESSEL_COLUMNS, ...FINDING_COLUMNS].map((key) => ({ key, label: key })),
    rows,
  });
}

export function addFleetVerbs(parent: Command): void {
  const listing = onServer(
    verb(parent, 'list', 'list vessels by their latest revisions, such as those that fail a rule'),
  );
  for (const [flags, description] of Object.values(FILTERS)) listing.option(flags, description);
  listing
    .option('--archived', 'the archived vessels alone')
    .option('--most <count>', 'how many vessels', countOf, 1000)
    .addOption(csvOption())
    .action(list);

  for (const [action, description, done] of [
    ['archive', 'take a vessel out of the lists; its assessments are kept', 'Archived'],
    ['restore', 'bring an archived vessel back', 'Restored'],
  ])
    onServer(verb(parent, `${action} <id>`, description)).action(async (id: string, options: Options) => {
      const path = `/v1/vessels/${encodeURIComponent(id)}/${action}`;
      const vessel = await requestJson<Vessel>(options, path, { method: 'POST' });
      print(options, vessel, () => `${done}:\n${vesselTable([vessel])}`);
    });
}
