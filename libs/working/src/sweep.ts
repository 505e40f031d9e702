/** Reads a file that the dossier names. */
export type ReadFile = (name: string) => Promise<Uint8Array>;

/**
 * Heavy work made of independent items, which threads and replicas share out. The job, items and results
 * travel as JSON, and a result must not depend on which other items ran before it.
 */
export interface SweepTask<Job = never, Item = never, Result = unknown> {
  name: string;
  /** How many items make a chunk until their pace is known: about a tenth of a second of work. */
  chunkSize: number;
  /** Builds what the items share, such as the hull's tree. Workers keep it for the job's later chunks. */
  prepare: (job: Job, readFile: ReadFile) => Promise<(item: Item) => Result>;
}

/** Runs a task over items, and gives the results in the order of the items. */
export type Sweep = <Job, Item, Result>(
  task: SweepTask<Job, Item, Result>,
  job: Job,
  items: readonly Item[],
) => Promise<Result[]>;

/** The value as it would arrive over the bus. */
export const asSent = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

/** Sweeps in the calling thread. */
export const inlineSweep =
  (readFile: ReadFile): Sweep =>
  async (task, job, items) =>
    asSent(asSent(items).map(await task.prepare(asSent(job), readFile)));
