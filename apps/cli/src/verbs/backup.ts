import { existsSync } from 'node:fs';
import { InputError } from '@riverworthy/input';
import type { DocumentStore, Tally } from '@riverworthy/storage';
import { type Command, Option } from 'commander';
import { type Connection, request } from '../client/api';
import { onServer } from '../client/options';
import { verb } from '../options';
import { type OutputOptions, print } from '../output';
import { dataDirOption } from '../serve/options';
import { table } from '../view/text';

interface Options extends OutputOptions {
  dataDir: string;
  mongodbUrl?: string;
  force?: boolean;
}

const atDatabase = (command: Command): Command =>
  command
    .addOption(dataDirOption())
    .addOption(
      new Option('--mongodb-url <url>', 'use this MongoDB in place of the data folder').env('MONGODB_URL'),
    );

async function transfer(
  file: string,
  options: Options,
  work: (store: DocumentStore, file: string) => Promise<Tally>,
) {
  const { openStore } = await import('@riverworthy/storage');
  const store = await openStore(options).catch(({ message }: Error) => {
    throw new InputError(message);
  });
  const collections = await work(store, file).finally(() => store.close());
  printTally(options, { file, database: options.mongodbUrl ? 'MongoDB' : options.dataDir, collections });
}

function printTally(
  options: OutputOptions,
  told: { file: string; database: string; collections: Tally },
): void {
  const rows = Object.entries(told.collections).map(([name, count]) => [name, String(count)]);
  print(options, told, () =>
    [table(['Collection', 'Documents'], rows), '', `Database: ${told.database}`, `Backup: ${told.file}`].join(
      '\n',
    ),
  );
}

function refuseExisting(file: string, { force }: Pick<Options, 'force'>): void {
  if (existsSync(file) && !force)
    throw new InputError({ file, message: 'Exists already. Give --force to replace it' });
}

export function addOrganisationExport(parent: Command): void {
  onServer(
    verb(
      parent,
      'export <id> <file>',
      "save an organisation's vessels, assessments and audit trail as a backup",
    ),
  )
    .option('--force', 'replace the file if it exists')
    .action(
      async (id: string, file: string, options: Connection & OutputOptions & Pick<Options, 'force'>) => {
        refuseExisting(file, options);
        const { saveBackup } = await import('@riverworthy/storage');
        const { body } = await request(options, `/v1/organisations/${encodeURIComponent(id)}/export`);
        const collections = await saveBackup(file, body ?? []).catch((error: unknown) => {
          if (error instanceof InputError) throw error;
          throw new InputError(
            'The export was broken off, and nothing is saved. Try again while the organisation is idle',
          );
        });
        printTally(options, { file, database: options.server, collections });
      },
    );
}

export function addBackupVerbs(program: Command): void {
  atDatabase(verb(program, 'export <file>', 'back up all that an installation has stored'))
    .option('--force', 'replace the file if it exists')
    .action(async (file: string, options: Options) => {
      refuseExisting(file, options);
      const { exportStore, sqliteFile } = await import('@riverworthy/storage');
      if (!options.mongodbUrl && !existsSync(sqliteFile(options.dataDir)))
        throw new InputError(`${options.dataDir} holds no installation. Give --data-dir or --mongodb-url`);
      await transfer(file, options, exportStore);
    });

  atDatabase(
    verb(program, 'import <file>', 'restore a backup into a new data folder or an empty MongoDB'),
  ).action(async (file: string, options: Options) =>
    transfer(file, options, (await import('@riverworthy/storage')).importStore),
  );
}
