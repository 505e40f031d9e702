import { setTimeout as sleep } from 'node:timers/promises';
import { Global, Inject, Module, type OnApplicationShutdown, type Provider } from '@nestjs/common';
import { InputError } from '@riverworthy/input';
import { type CollectionSpec, DocumentStore, type Identified, openStore } from '@riverworthy/storage';
import { Bus } from '../bus';
import { diskProblem } from '../disk';
import { Unavailable } from '../errors';
import { log } from '../log';
import { Readiness } from './health';

/** Where the data folder is the reason why SQLite did not open, says so. */
async function explained(error: unknown, dataDir: string): Promise<unknown> {
  const problem = await diskProblem(dataDir);
  return problem
    ? new InputError(`Cannot use ${dataDir} as the data folder: ${problem}. ${(error as Error).message}`)
    : error;
}

async function requireDisk(dataDir: string, uploadBytes: number): Promise<void> {
  // An upload is written to SQLite's log, to its file, and under `serve` to JetStream beside them.
  const problem = await diskProblem(dataDir, 3 * uploadBytes);
  if (problem) throw new Unavailable(`The data folder takes no new work: ${problem}`);
}

async function openPatiently({ config }: Bus): Promise<DocumentStore> {
  const { MONGODB_URL: mongodbUrl, RIVERWORTHY_DATA_DIR: dataDir } = config;
  for (let attempt = 1; ; attempt++) {
    try {
      return await openStore({ mongodbUrl, dataDir }, (news) => log.warn(news));
    } catch (error) {
      // A database server may still be starting; a file will not change its mind.
      if (/authentication failed/i.test(String(error)))
        throw new InputError('MongoDB refused the credentials in MONGODB_URL');
      if (!mongodbUrl) throw await explained(error, dataDir);
      if (attempt === 10) throw error;
      log.warn(String(error));
      await sleep(1000);
    }
  }
}

/** Provides the `DocumentStore`, to the services that keep data. */
@Global()
@Module({
  providers: [{ provide: DocumentStore, inject: [Bus], useFactory: openPatiently }],
  exports: [DocumentStore],
})
export class StorageModule implements OnApplicationShutdown {
  constructor(
    private readonly store: DocumentStore,
    readiness: Readiness,
    { config }: Bus,
  ) {
    readiness.add('storage', () => store.ping());
    if (!config.MONGODB_URL)
      readiness.add('disk', (bytes) => requireDisk(config.RIVERWORTHY_DATA_DIR, bytes), {
        guardsNewWork: true,
      });
  }

  onApplicationShutdown(): Promise<void> {
    return this.store.close();
  }
}

/** Opens a collection for `@InjectCollection(spec)`. */
export const provideCollection = <T extends Identified>(spec: CollectionSpec<T>): Provider => ({
  provide: spec.name,
  inject: [DocumentStore],
  useFactory: (store: DocumentStore) => store.collection(spec),
});

export const InjectCollection = ({ name }: { name: string }): ParameterDecorator => Inject(name);
