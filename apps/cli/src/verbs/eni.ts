import { type EniReading, readEni } from '@riverworthy/eni';
import type { Command } from 'commander';
import { onServer } from '../client/options';
import { verb } from '../options';
import { EXIT, type OutputOptions, print } from '../output';
import type { AisOptions } from './eni/ais';
import { addAuthorityVerbs } from './eni/authorities';
import { addFileVerbs } from './eni/files';
import { addVesselVerbs } from './eni/vessels';

const describeReading = (reading: EniReading): string =>
  reading.valid
    ? [`${reading.eni} is valid. Assigned by: ${reading.authority}`, ...reading.notes].join('\n')
    : `${reading.needsReview ? 'Needs review' : 'Not valid'}. ${reading.reason}`;

export function addEniVerbs(program: Command): void {
  const eni = program.command('eni').description('identification numbers, Inland AIS and the register');

  verb(eni, 'check <text...>', 'read an identification number, and name the State that assigned it').action(
    (words: string[], options: OutputOptions) => {
      const reading = readEni(words.join(' '));
      print(options, reading, () => describeReading(reading));
      if (!reading.valid) process.exitCode = reading.needsReview ? EXIT.incomplete : EXIT.refused;
    },
  );

  onServer(
    verb(eni, 'decode-ais <sentence-or-log...>', 'decode Inland AIS vessel data; "-" reads standard input'),
  )
    .option('--compare', "compare what each vessel broadcasts with the server's register")
    .action(async (sources: string[], options: AisOptions) =>
      (await import('./eni/ais')).decodeAis(sources, options),
    );

  addVesselVerbs(eni);
  addFileVerbs(eni);
  addAuthorityVerbs(
    eni.command('authority').description('manage the directory of authorities and their links'),
  );
}
