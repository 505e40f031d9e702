import { assess } from '@riverworthy/assessment';
import type { Edition } from '@riverworthy/dossier';
import type { LoadedDossier } from '@riverworthy/intake';
import type { Assessment, Service } from '@riverworthy/rulebook';
import type { Command } from 'commander';
import { dateOption, editionOption } from '../../options';
import type { OutputOptions } from '../../output';
import { threadsOption, withSweep } from '../../sweeps';

export interface AssessingOptions extends OutputOptions {
  edition: Edition;
  date: string;
  threads?: number;
}

export const withAssessingOptions = (command: Command): Command =>
  command.addOption(editionOption()).addOption(dateOption()).addOption(threadsOption());

export const assessLoaded = (
  { dossier, files }: LoadedDossier,
  { edition, date, threads }: AssessingOptions,
  services?: readonly Service[],
): Promise<Assessment> =>
  withSweep({ threads, files }, (sweep) => assess(dossier, { edition, date, files, sweep, services }));
