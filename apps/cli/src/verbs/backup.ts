import { existsSync } from 'node:fs';
import { InputError } from '@riverworthy/input';
import type { DocumentStore, Tally } from '@riverworthy/storage';
import { type Command, Option } from 'commander';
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
  const database = options.mongodbUrl ? 'MongoDB' : options.dataDir;
  const rows = Object.entries(collections).map(([name, count]) => [name, String(count)]);
  print(options, { file, database, collections }, () =>
    [table(['Collection', 'Documents'], rows), '', `Database: ${database}`, `Backup: ${file}`].join('\n'),
  );
}

export function addBackupVerbs(program: Command): void {
  atDatabase(verb(program, 'export <file>', 'back up all that an installation has stored'))
    .option('--force', 'replace the file if it exists')
    .action(async (file: string, options: Options) => {
      if (existsSync(file) && !options.force)
        throw new InputError({ file, message: 'Exists already. Give --force to replace it' });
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
