import type { ConsumerMessages } from '@nats-io/jetstream';
import type { ResultsJson } from '@riverworthy/sweeps';
import type { Bus } from '../bus';
import { Unavailable, revived } from '../errors';
import { log } from '../log';
import { type Queue, STREAMS, chunkResultSubject, workSubject } from '../subjects';
import { type ChunkMessage, type ChunkResult, QUEUES, type SweepOrder } from './messages';
import { tapered } from './tapered';

interface Options {
  job: string;
  order: SweepOrder;
  jobKey: string;
  /** The same for the same sweep of the same job, whichever replica asks. */
  sweepId: string;
  files: Record<string, string>;
  signal: AbortSignal;
  onDone: (items: number) => void;
}

const chunkQueue = ({ service }: Bus): Queue => ({ service, name: QUEUES.chunk });

/** Removes what a job's sweeps left on the bus. */
export async function clearSweeps(bus: Bus, job: string): Promise<void> {
  await bus.withdraw(chunkQueue(bus), `${job}.*`);
  await bus.manager.streams.purge(STREAMS.chunkResults, { filter: chunkResultSubject(`${job}.*`) });
}

/**
 * Shares a sweep out over the chunk queue. Results stay in a stream until the job ends, so a replica that
 * takes the job over goes on where the last one died. Only a few chunks for each thread are queued at a
 * time, so that another job's chunks never wait behind a whole sweep.
 */
export class QueuedSweep {
  private readonly key: string;
  private readonly shares: unknown[][];
  private readonly results = new Map<number, ResultsJson>();
  private readonly queued = new Set<number>();
  private readonly threadsOf = new Map<string, number>();
  private job!: ChunkMessage['job'];
  private next = 0;

  constructor(
    private readonly bus: Bus,
    private readonly options: Options,
  ) {
    this.key = `${options.job}.${options.sweepId}`;
    this.shares = tapered(options.order.items, options.order.chunkSize);
  }

  async run(): Promise<ResultsJson[]> {
    const { bus, options } = this;
    this.job = await bus.objects.pack(options.order.job, 16 << 10);
    const consumer = await bus.manager
      .jetstream()
      .consumers.get(STREAMS.chunkResults, { filter_subjects: chunkResultSubject(this.key) });
    const { num_pending: earlier } = await consumer.info(true);
    const messages = await consumer.consume({ expires: 5000, idle_heartbeat: 1000 });
    const stop = () => messages.stop();
    options.signal.addEventListener('abort', stop);
    const watch = this.watchForLoss(stop);
    try {
      options.signal.throwIfAborted();
      log.debug({ task: options.order.task }, 'Began a sweep');
      if (earlier === 0) await this.fillWindow();
      await this.collect(messages);
      log.info({ task: options.order.task, chunks: this.shares.length }, 'Ended a sweep');
      return [...this.results].sort(([a], [b]) => a - b).map(([, json]) => json);
    } finally {
      clearInterval(watch);
      options.signal.removeEventListener('abort', stop);
      stop();
      void consumer.delete().catch(() => undefined);
    }
  }

  private async collect(messages: ConsumerMessages): Promise<void> {
    for await (const message of messages) {
      this.record(await this.bus.open<ChunkResult>(message.json()));
      if (this.results.size === this.shares.length) return;
      // While the bus is down the chunks count as queued, and are sent again when they prove lost.
      if (message.info.pending === 0) await this.fillWindow().catch(() => undefined);
    }
    throw new Unavailable('The sweep was interrupted');
  }

  private record(result: ChunkResult): void {
    if ('error' in result) throw revived(result.error);
    this.threadsOf.set(result.replica, result.threads);
    this.queued.delete(result.index);
    if (this.results.has(result.index)) return;
    this.results.set(result.index, result.results);
    this.options.onDone(this.shares[result.index].length);
  }

  /** Two chunks for each thread that has answered so far, and two more for a replica that has not. */
  private async fillWindow(): Promise<void> {
    const threads = [...this.threadsOf.values()].reduce((sum, each) => sum + each, 0);
    const window = 2 * Math.max(threads, this.bus.config.RIVERWORTHY_THREADS) + 2;
    const sent: Promise<void>[] = [];
    for (; this.queued.size < window && this.next < this.shares.length; this.next++)
      if (!this.results.has(this.next)) sent.push(this.enqueue(this.next));
    await Promise.all(sent);
  }

  private enqueue(index: number): Promise<void> {
    const { key, job, bus } = this;
    const { order, jobKey, files } = this.options;
    const chunk: ChunkMessage = {
      key,
      index,
      task: order.task,
      job,
      jobKey,
      files,
      items: this.shares[index],
    };
    this.queued.add(index);
    const onFailure = { subject: chunkResultSubject(key), data: { index } };
    return bus.publish(workSubject(chunkQueue(bus), key), chunk, onFailure);
  }

  /**
   * Sends chunks again that are neither answered nor on the queue, as after a crash of the server. If those go unheard
   * too, the stream was made anew and our place in it is void, so the job has to read it from the start.
   */
  private watchForLoss(interrupt: () => void): NodeJS.Timeout {
    let [answered, resentAt] = [-1, -1];
    const check = async () => {
      const isStalled = answered === this.results.size;
      answered = this.results.size;
      if (!isStalled || (await this.bus.holds(chunkQueue(this.bus), this.key))) return;
      if (resentAt === this.results.size) return interrupt();
      resentAt = this.results.size;
      await Promise.all([...this.queued].map((index) => this.enqueue(index)));
      await this.fillWindow();
    };
    return setInterval(
      () => void check().catch((err: unknown) => log.warn({ err }, 'Could not check on a sweep')),
      2000,
    );
  }
}
