import { type Edition, dossierJsonSchema } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import { dossierTemplate, readDossier } from '@riverworthy/intake';
import type { Command } from 'commander';
import { editionOption, verb } from '../../options';
import { type OutputOptions, print } from '../../output';
import { type SaveOptions, checkTarget, save, withSaveOptions } from '../../save';

interface Options extends OutputOptions, SaveOptions {
  type: string;
  zone: string[];
  name: string;
  edition: Edition;
}

/** The options are read as a dossier is, so they take the same spellings and get the same errors. */
async function vesselOf({ name, type, zone }: Options) {
  const typed = JSON.stringify({
    format: 1,
    vessel: { name, type },
    navigation: { zones: zone.join(';').replace(/\brs;/gi, 'RS ') },
  });
  try {
    const { dossier } = await readDossier({ name: '', content: Buffer.from(typed) }, () =>
      Promise.resolve(undefined),
    );
    return { name: dossier.vessel.name, type: dossier.vessel.type, zones: dossier.navigation.zones };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map(({ path, message }) => ({
        path: `--${/name|type|zone/.exec(path ?? '')?.[0]}`,
        message,
      })),
    );
  }
}

export function addInitVerb(program: Command): void {
  withSaveOptions(
    verb(program, 'init', 'write a commented dossier with the sections that apply'),
    'write it here, not to standard output',
  )
    .requiredOption('--type <type>', 'type of vessel, such as motor-cargo, passenger or floating-equipment')
    .requiredOption('--zone <zone...>', 'one or more zones, such as 2 or "RS 3,5"')
    .option('--name <name>', 'name of the vessel', 'New vessel')
    .addOption(editionOption())
    .action(async (options: Options) => {
      const { out, edition } = options;
      await checkTarget(options);
      const dossier = await dossierTemplate({ ...(await vesselOf(options)), edition });
      if (out) await save(out, dossier);
      print(options, { file: out, dossier }, () =>
        out ? `Wrote ${out}. Fill it in, then run: riverworthy assess ${out}` : dossier.trimEnd(),
      );
    });
}

export function addSchemaVerb(program: Command): void {
  verb(program, 'schema', "print the dossier's JSON Schema, for editors")
    .option('--plain', 'without table references and blank values')
    .action((options: { plain?: boolean }) => print({ json: true }, dossierJsonSchema(options), () => ''));
}
