import { assess, catalogue } from '@riverworthy/assessment';
import type { Edition } from '@riverworthy/dossier';
import { loadDossier } from '@riverworthy/intake';
import { SERVICES, type Service } from '@riverworthy/rulebook';
import { type Command, Option } from 'commander';
import { dateOption, editionOption, verb } from '../options';
import { EXIT_FOR, type OutputOptions, print } from '../output';

interface Options extends OutputOptions {
  edition: Edition;
  date: string;
  only?: Service;
}

export function addAssessVerbs(program: Command): void {
  verb(program, 'assess <dossier>', 'assess a vessel')
    .addOption(editionOption())
    .addOption(dateOption())
    .addOption(new Option('--only <service>', "apply one service's rules alone").choices(SERVICES))
    .action(async (path: string, options: Options) => {
      const { dossier, files } = await loadDossier(path);
      const assessment = await assess(dossier, {
        ...options,
        files,
        services: options.only && [options.only],
      });
      print(options, assessment, () => assessment.outcome);
      process.exitCode = EXIT_FOR[assessment.outcome];
    });

  verb(program, 'rules', 'list the rules')
    .addOption(editionOption())
    .action((options: Options) => {
      const rules = catalogue(options.edition);
      print(options, rules, () => rules.map(({ provision, title }) => `${provision} ${title}`).join('\n'));
    });
}
