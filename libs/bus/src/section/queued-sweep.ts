import type { ConsumerMessages } from '@nats-io/jetstream';
import type { JsonBytes } from '@riverworthy/sweeps';
import type { Bus } from '../bus';
import { readLetter } from '../envelope';
import { Unavailable, revived } from '../errors';
import { log } from '../log';
import { type Queue, STREAMS, chunkResultSubject, workSubject } from '../subjects';
import { type ChunkMessage, type ChunkResult, QUEUES, type SweepOrder, type SweptPart } from './messages';
import { type Pace, type Share, Shares } from './shares';

interface Options {
  job: string;
  order: SweepOrder;
  jobKey: string;
  /** The same for the same sweep of the same job, whichever replica asks. */
  sweepId: string;
  files: Record<string, string>;
  /** The latest pace of each task in this job, which the sweep goes by and keeps up to date. */
  paces: Map<string, Pace>;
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
  private readonly shares: Shares;
  private readonly parts: SweptPart[] = [];
  private readonly queued = new Set<Share>();
  private readonly threadsOf = new Map<string, number>();
  private job!: ChunkMessage['job'];

  constructor(
    private readonly bus: Bus,
    private readonly options: Options,
  ) {
    this.key = `${options.job}.${options.sweepId}`;
    this.shares = new Shares(options.order.items.length, options.order.chunkSize);
  }

  async run(): Promise<SweptPart[]> {
    const { bus, options } = this;
    const started = Date.now();
    // The files may have expired or been evicted since this replica read them, and the others need them too.
    for (const hash of Object.values(options.files))
      await bus.objects.provide(hash, () => bus.objects.get(hash));
    this.job = await bus.objects.pack(options.order.job, 16 << 10);
    const consumer = await bus.jetstream.consumers.get(STREAMS.chunkResults, {
      filter_subjects: chunkResultSubject(this.key),
    });
    const { num_pending: earlier } = await consumer.info(true);
    const messages = await consumer.consume({ expires: 5000, idle_heartbeat: 1000 });
    const stop = () => messages.stop();
    options.signal.addEventListener('abort', stop);
    const watch = this.watchForLoss(stop);
    try {
      options.signal.throwIfAborted();
      if (earlier === 0) await this.fillWindow();
      await this.collect(messages);
      const ms = Date.now() - started;
      log.info({ task: options.order.task, chunks: this.parts.length, ms }, 'Ended a sweep');
      return this.parts;
    } finally {
      clearInterval(watch);
      options.signal.removeEventListener('abort', stop);
      stop();
      void consumer.delete().catch(() => undefined);
    }
  }

  private async collect(messages: ConsumerMessages): Promise<void> {
    for await (const message of messages) {
      const letter = readLetter<ChunkResult>(message.data);
      this.record(await this.bus.objects.unpack(letter.envelope), await this.bus.attachmentOf(letter));
      if (this.shares.areAllDone) return;
      // While the bus is down the chunks count as queued, and are sent again when they prove lost.
      if (message.info.pending === 0) await this.fillWindow().catch(() => undefined);
    }
    throw new Unavailable('The sweep was interrupted');
  }

  private record(result: ChunkResult, results: JsonBytes): void {
    if ('error' in result) throw revived(result.error);
    this.threadsOf.set(result.replica, result.threads);
    this.options.paces.set(this.options.order.task, { ...result, bytes: results.length });
    const items = this.shares.record(result);
    for (const share of this.queued) if (this.shares.covers(share)) this.queued.delete(share);
    if (!items) return;
    this.parts.push({ from: result.from, results });
    this.options.onDone(items);
  }

  /** Two chunks for each thread that has answered so far, and two more for a replica that has not. */
  private async fillWindow(): Promise<void> {
    const { paces, order } = this.options;
    const heard = [...this.threadsOf.values()].reduce((sum, each) => sum + each, 0);
    const threads = Math.max(heard, this.bus.config.RIVERWORTHY_THREADS);
    const sent: Promise<void>[] = [];
    while (this.queued.size < 2 * threads + 2) {
      const share = this.shares.take(Math.max(threads, 2), paces.get(order.task));
      if (!share) break;
      sent.push(this.enqueue(share));
    }
    await Promise.all(sent);
  }

  private enqueue(share: Share): Promise<void> {
    const { key, job, bus } = this;
    const { order, jobKey, files } = this.options;
    const chunk: ChunkMessage = {
      key,
      from: share.from,
      task: order.task,
      job,
      jobKey,
      files,
      items: order.items.slice(share.from, share.from + share.count),
    };
    this.queued.add(share);
    const onFailure = { subject: chunkResultSubject(key), data: {} };
    return bus.publish(workSubject(chunkQueue(bus), key), chunk, { onFailure });
  }

  /**
   * Sends chunks again that are neither answered nor on the queue, as after a crash of the server. If those go unheard
   * too, the stream was made anew and our place in it is void, so the job has to read it from the start.
   */
  private watchForLoss(interrupt: () => void): NodeJS.Timeout {
    let [answered, resentAt] = [-1, -1];
    const check = async () => {
      const isStalled = answered === this.parts.length;
      answered = this.parts.length;
      if (!isStalled || (await this.bus.holds(chunkQueue(this.bus), this.key))) return;
      if (resentAt === this.parts.length) return interrupt();
      resentAt = this.parts.length;
      await Promise.all([...this.queued].map((share) => this.enqueue(share)));
      await this.fillWindow();
    };
    return setInterval(
      () => void check().catch((err: unknown) => log.warn({ err }, 'Could not check on a sweep')),
      2000,
    );
  }
}
