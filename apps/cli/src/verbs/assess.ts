import { type CatalogueEntry, assess, catalogue, withRuleIds } from '@riverworthy/assessment';
import type { Edition } from '@riverworthy/dossier';
import { namedFigureInWords } from '@riverworthy/figures';
import { loadDossier } from '@riverworthy/intake';
import { type Assessment, SERVICES, type Service } from '@riverworthy/rulebook';
import { type Command, Option } from 'commander';
import { dateOption, editionOption, verb } from '../options';
import { EXIT, EXIT_FOR, type OutputOptions, print } from '../output';
import { type PlaceOptions, hereOrOnServer, onTheServer } from '../remote';
import { withSweep } from '../sweeps';
import { assessmentView } from '../view/assessment';
import { table } from '../view/text';
import { reportFormatOf, writeReport } from './report';

interface Options extends OutputOptions, PlaceOptions {
  edition: Edition;
  date: string;
  only?: Service;
  all?: boolean;
  report?: string;
}

const onlyOption = () => new Option('--only <service>', "one service's rules alone").choices(SERVICES);

async function assessmentOf(path: string, options: Options): Promise<Assessment> {
  const { edition, date, only, threads, server, token } = options;
  const { dossier, files } = await loadDossier(path);
  if (server)
    return onTheServer((client, watching) =>
      client.assessOnServer({ dossier, files }, { server, token, edition, date, only, ...watching }),
    ).then(withRuleIds);
  return withSweep({ threads, files }, (sweep) =>
    assess(dossier, { edition, date, files, sweep, services: only && [only] }),
  );
}

const rulesView = (rules: CatalogueEntry[]): string =>
  table(
    ['Provision', 'Method', 'Service', 'Id', 'Title and figures'],
    rules.flatMap(({ provision, method, service, id, title, figures }) => [
      [provision, method, service, id, title],
      ...figures.map((figure) => ['', '', '', '', `  ${namedFigureInWords(figure)}`]),
    ]),
  );

export function addAssessVerbs(program: Command): void {
  hereOrOnServer(verb(program, 'assess <dossier>', 'assess a vessel'))
    .addOption(editionOption())
    .addOption(dateOption())
    .addOption(onlyOption())
    .option('--all', 'show every finding that applies, with its working')
    .option(
      '--report <file>',
      'also write a report; the extension sets the format (.html, .pdf, .xlsx, .csv)',
    )
    .action(async (path: string, options: Options) => {
      // A wrong extension is refused before the work, not after it.
      if (options.report) reportFormatOf(options.report);
      const assessment = await assessmentOf(path, options);
      print(options, assessment, () => assessmentView(assessment, options));
      if (options.report) await writeReport(assessment, options.report);
      if (options.report && !options.json) console.log(`\nWrote ${options.report}`);
      const faulted = assessment.sections.some(({ state }) => state === 'failed');
      process.exitCode = faulted ? EXIT.fault : EXIT_FOR[assessment.outcome];
    });

  verb(program, 'rules', 'list the rules')
    .addOption(editionOption())
    .addOption(onlyOption())
    .action((options: Options) => {
      const rules = catalogue(options.edition).filter(({ service }) => service === (options.only ?? service));
      print(options, rules, () => rulesView(rules));
    });
}
