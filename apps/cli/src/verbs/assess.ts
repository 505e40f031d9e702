import { assess, catalogue } from '@riverworthy/assessment';
import type { Edition } from '@riverworthy/dossier';
import { loadDossier } from '@riverworthy/intake';
import { type Assessment, SERVICES, type Service } from '@riverworthy/rulebook';
import { type Command, Option } from 'commander';
import { dateOption, editionOption, verb } from '../options';
import { EXIT_FOR, type OutputOptions, print } from '../output';
import { threadsOption, withSweep } from '../sweeps';
import { assessmentView } from '../view/assessment';
import { table } from '../view/text';

interface Options extends OutputOptions {
  edition: Edition;
  date: string;
  only?: Service;
  all?: boolean;
  threads: number;
}

const onlyOption = () => new Option('--only <service>', "one service's rules alone").choices(SERVICES);

async function assessHere(path: string, { edition, date, only, threads }: Options): Promise<Assessment> {
  const { dossier, files } = await loadDossier(path);
  return withSweep({ threads, files }, (sweep) =>
    assess(dossier, { edition, date, files, sweep, services: only && [only] }),
  );
}

export function addAssessVerbs(program: Command): void {
  verb(program, 'assess <dossier>', 'assess a vessel')
    .addOption(editionOption())
    .addOption(dateOption())
    .addOption(onlyOption())
    .option('--all', 'show every finding that applies, with its working')
    .addOption(threadsOption())
    .action(async (path: string, options: Options) => {
      const assessment = await assessHere(path, options);
      print(options, assessment, () => assessmentView(assessment, options));
      process.exitCode = EXIT_FOR[assessment.outcome];
    });

  verb(program, 'rules', 'list the rules')
    .addOption(editionOption())
    .addOption(onlyOption())
    .action((options: Options) => {
      const rules = catalogue(options.edition).filter(({ service }) => service === (options.only ?? service));
      const rows = rules.map(({ provision, method, service, title }) => [provision, method, service, title]);
      print(options, rules, () => table(['Provision', 'Method', 'Service', 'Title'], rows));
    });
}
