import { PROGRAM_VERSION, RULEBOOK } from '@riverworthy/assessment';
import { counted, editionName } from '@riverworthy/figures';
import { describeProblem } from '@riverworthy/input';
import {
  type Fleet,
  type FleetVessel,
  assessFleet,
  filesBeside,
  fleetOutcome,
  fleetSheets,
  readInputFile,
} from '@riverworthy/intake';
import { SERVICES, type Service } from '@riverworthy/rulebook';
import { TABLE_LIMITS } from '@riverworthy/tables';
import { type Command, Option } from 'commander';
import { verb } from '../../options';
import { EXIT, EXIT_FOR, print } from '../../output';
import { progressBar } from '../../view/progress';
import { bold, dim, printable, table, wrap } from '../../view/text';
import { type AssessingOptions, assessLoaded, withAssessingOptions } from './assessing';
import { SPREADSHEETS, type SaveOptions, checkTarget, saveSheets, withSaveOptions } from '../../save';

interface Options extends AssessingOptions, SaveOptions {
  only?: Service;
  sheet?: string;
  encoding?: string;
}

/** The gravest first. */
const OUTCOMES: readonly FleetVessel['outcome'][] = [
  'fault',
  'refused',
  'non-compliant',
  'incomplete',
  'compliant',
];
const EXITS = { ...EXIT_FOR, refused: EXIT.badInput, fault: EXIT.fault };

function fleetView(fleet: Fleet, out?: string): string {
  const { vessels, scope } = fleet;
  const tally = OUTCOMES.map(
    (outcome) =>
      [vessels.filter((vessel) => vessel.outcome === outcome).length, fleetOutcome(fleet, outcome)] as const,
  );
  const rows = vessels.map(({ row, name = '', outcome, counts, findings }) => {
    const failed = new Set(
      findings.filter(({ verdict }) => verdict === 'fail').map(({ provision }) => provision),
    );
    return [
      String(row),
      name,
      fleetOutcome(fleet, outcome),
      String(counts['missing-data'] ?? ''),
      [...failed].join(', '),
    ];
  });
  return [
    bold(
      `${counted(vessels.length, 'vessel')}: ${tally.flatMap((pair) => (pair[0] > 0 ? pair.join(' ') : [])).join(', ')}`,
    ),
    out
      ? `Wrote ${out}`
      : `${table(['Row', 'Name', 'Outcome', 'Missing', 'Fails on'], rows)}\n\nAdd --out results.xlsx for the requirements of each vessel.`,
    ...(scope ? [dim(wrap(scope))] : []),
  ].join('\n\n');
}

function warn({ unusedColumns, vessels }: Fleet, file: string): void {
  const unused = unusedColumns
    .filter(({ header }) => !header.startsWith('#'))
    .map(({ message }) => `${file}: ${message} It is not used.`);
  const refused = vessels.flatMap(({ row, problems }) =>
    problems.map((problem) => describeProblem(problem.file ? problem : { ...problem, file, line: row })),
  );
  for (const line of [...unused, ...refused]) console.error(printable(line));
}

async function runFleet(path: string, options: Options): Promise<void> {
  const { only, out, edition, date, sheet, encoding } = options;
  await checkTarget(options, SPREADSHEETS);
  const bar = progressBar();
  const fleet = await assessFleet(
    { name: path, content: await readInputFile(path, TABLE_LIMITS.fileBytes) },
    {
      sheet,
      encoding,
      stateWith: '--encoding',
      open: filesBeside(path),
      assess: (loaded) => assessLoaded(loaded, options, only && [only]),
      onProgress: (done, total) => bar.show('vessels', done, total),
    },
  ).finally(bar.clear);
  warn(fleet, path);
  if (out)
    await saveSheets(
      out,
      fleetSheets(
        fleet,
        `${editionName(RULEBOOK, edition)}, assessed for ${date} by Riverworthy ${PROGRAM_VERSION}.`,
      ),
    );
  print(options, { edition, date, ...fleet }, () => fleetView(fleet, out));
  process.exitCode =
    EXITS[
      OUTCOMES.find((outcome) => fleet.vessels.some((vessel) => vessel.outcome === outcome)) ?? 'compliant'
    ];
}

export function addFleetVerb(program: Command): void {
  const command = verb(program, 'fleet <table>', 'assess the vessel on each row of a CSV or XLSX file');
  withAssessingOptions(withSaveOptions(command, 'write requirements and verdicts to an .xlsx or .csv file'))
    .addOption(new Option('--only <service>', "one service's rules alone").choices(SERVICES))
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--encoding <name>', 'the encoding of a CSV file, such as windows-1250')
    .action(runFleet);
}
