import type { Command } from 'commander';
import { addHullOptions } from '../hull-options';
import { verb } from '../options';
import type { CheckOptions } from './hull/check';

export function addHullVerbs(program: Command): void {
  const hull = program.command('hull').description('work with hull files');
  addHullOptions(
    verb(
      hull,
      'check <file>',
      "read a hull file, or a dossier's hull; list the repairs and draw the body plan",
    ),
  )
    .option('--svg <file>', 'also write the body plan as SVG')
    .action(async (path: string, options: CheckOptions) =>
      (await import('./hull/check')).checkHull(path, options),
    );
}
