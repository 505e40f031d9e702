import { setTimeout as sleep } from 'node:timers/promises';
import { AckPolicy, type Consumer, type ConsumerMessages, type JsMsg } from '@nats-io/jetstream';
import { nanos } from '@nats-io/transport-node';
import { InputError } from '@riverworthy/input';
import type { Bus } from '../bus';
import { type Envelope, type Letter, readLetter } from '../envelope';
import { BusFull, Refusal, isOutage, needsResending, sendable } from '../errors';
import { log, traced } from '../log';
import { messageEnds, messageSeconds } from '../service/metrics';
import { type Queue, STREAMS, consumerName, deadLetterSubject, workSubject } from '../subjects';

const PULL_MS = 3000;
const LONGEST_OUTAGE_MS = 60_000;

const backOffMs = (attempt: number): number => Math.min(100 * 2 ** attempt, 5000);

/** Takes work from one queue, no more at a time than it has room for. */
export class QueueWorker {
  private readonly working = new Map<JsMsg, Promise<void>>();
  private pulling?: ConsumerMessages;
  private roomMade?: () => void;
  private stopped = false;

  constructor(
    private readonly bus: Bus,
    private readonly queue: Queue,
    private readonly concurrency: number,
    private readonly handle: (data: unknown) => Promise<unknown>,
  ) {}

  async start(): Promise<void> {
    void this.pullUntilStopped(await this.consumer());
  }

  /** Takes no more, lets what it has finish until `timeUp`, and hands back the rest. */
  async drain(timeUp: Promise<unknown>): Promise<void> {
    this.stopped = true;
    this.pulling?.stop();
    await Promise.race([Promise.all(this.working.values()), timeUp]);
    for (const message of this.working.keys()) message.nak();
  }

  private get ackWaitMs(): number {
    return this.bus.config.RIVERWORTHY_ACK_WAIT_SECONDS * 1000;
  }

  private async consumer(): Promise<Consumer> {
    const { manager } = this.bus;
    const config = {
      durable_name: consumerName(this.queue),
      filter_subject: workSubject(this.queue, '>'),
      ack_policy: AckPolicy.Explicit,
      ack_wait: nanos(this.ackWaitMs),
      max_ack_pending: 10_000,
    };
    const info = await manager.consumers
      .add(STREAMS.work, config)
      .catch(() =>
        manager.consumers.update(STREAMS.work, config.durable_name, { ack_wait: config.ack_wait }),
      );
    return this.bus.jetstream.consumers.getConsumerFromInfo(info);
  }

  private async pullUntilStopped(first: Consumer): Promise<void> {
    for (let consumer: Consumer | undefined = first; !this.stopped;) {
      try {
        if (!consumer) await this.bus.prepare();
        consumer ??= await this.consumer();
        await this.pull(consumer);
      } catch (error) {
        log.warn({ queue: this.queue.name, reason: String(error) }, 'Cannot take work just now');
        consumer = undefined;
        await sleep(500);
      }
    }
  }

  private async pull(consumer: Consumer): Promise<void> {
    const room = this.concurrency - this.working.size;
    if (room <= 0) return new Promise((resolve) => (this.roomMade = resolve));
    if (!this.bus.isConnected) return sleep(100);
    this.pulling = await consumer.fetch({ max_messages: room, expires: PULL_MS });
    for await (const message of this.pulling) {
      if (this.stopped) message.nak();
      else this.working.set(message, this.work(message));
    }
  }

  private async work(message: JsMsg): Promise<void> {
    const beat = () => this.bus.isConnected && message.working();
    const heartbeat = setInterval(beat, this.ackWaitMs / 4);
    const stopClock = messageSeconds.startTimer({ queue: this.queue.name });
    try {
      await this.deliver(message);
    } catch (err) {
      if (needsResending(err)) this.drop(message, err);
      // Left unacknowledged, the message comes again.
      else log.error({ err, subject: message.subject }, 'Could not settle a message');
    }
    stopClock();
    clearInterval(heartbeat);
    this.working.delete(message);
    this.roomMade?.();
  }

  private async deliver(message: JsMsg): Promise<void> {
    let letter: Letter;
    try {
      letter = readLetter(message.data);
    } catch (error) {
      return this.giveUp(message, error);
    }
    return traced(letter.envelope.trace, () => this.attempt(message, letter));
  }

  private async attempt(message: JsMsg, letter: Letter): Promise<void> {
    const { envelope } = letter;
    const attempt = message.info.deliveryCount;
    const most = this.bus.config.RIVERWORTHY_ATTEMPTS;
    // Work that kills its process never reaches the catch below.
    if (attempt > most) return this.giveUp(message, new Error(`Not finished in ${most} attempts`), envelope);
    try {
      await this.handleThroughOutage(letter);
      message.ack();
      this.count('done');
    } catch (err) {
      if (needsResending(err)) return this.drop(message, err);
      if (err instanceof InputError || err instanceof Refusal || attempt === most)
        return this.giveUp(message, err, envelope);
      log.warn({ err, attempt, queue: this.queue.name }, 'Work failed and will be tried again');
      message.nak(backOffMs(attempt));
      this.count('retried');
    }
  }

  /** An outage of NATS or storage is not the message's fault, so it should not use up its attempts. */
  private async handleThroughOutage(letter: Letter): Promise<unknown> {
    for (let tries = 1, deadline: number | undefined; ; tries++) {
      try {
        return await this.handle(await this.bus.contentOf(letter));
      } catch (error) {
        deadline ??= Date.now() + LONGEST_OUTAGE_MS;
        if (!isOutage(error) || needsResending(error) || this.stopped || Date.now() > deadline) throw error;
        if (tries === 1) log.warn({ queue: this.queue.name, reason: error.message }, 'Waiting out an outage');
        await sleep(backOffMs(tries));
      }
    }
  }

  /**
   * Trying again here cannot bring an object back, and on a full bus the queued work itself may hold the room that
   * its results need. So the message goes, and the sweeper sends the work afresh from storage.
   */
  private drop(message: JsMsg, cause: Error): void {
    log.warn({ queue: this.queue.name, reason: cause.message }, 'Dropped work, which will be sent again');
    if (cause instanceof BusFull) this.bus.capacity.reportFull();
    message.ack();
    this.count('dropped');
  }

  private count(end: 'done' | 'retried' | 'dropped' | 'refused' | 'dead'): void {
    messageEnds.inc({ queue: this.queue.name, end });
  }

  private async giveUp(message: JsMsg, err: unknown, envelope?: Envelope): Promise<void> {
    const { subject } = message;
    const error = sendable(err);
    const address = envelope?.onFailure;
    if (address) await this.bus.publish(address.subject, { ...address.data, error });
    // The user's error, once reported to the user, is nothing for an operator to look into.
    const isRefused = address && err instanceof InputError;
    this.count(isRefused ? 'refused' : 'dead');
    if (!isRefused) {
      log.error({ err, subject }, 'Gave up on a message');
      await this.bus.publish(deadLetterSubject(this.queue), { subject, error, message: message.string() });
    }
    message.ack();
  }
}
