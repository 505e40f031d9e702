import { type JetStreamClient, type JetStreamManager, jetstreamManager } from '@nats-io/jetstream';
import type { NatsConnection } from '@nats-io/transport-node';
import { ClientNats } from '@nestjs/microservices';
import { type JsonBytes, fromJsonBytes } from '@riverworthy/sweeps';
import { firstValueFrom, timeout } from 'rxjs';
import { Capacity } from './capacity';
import type { ServiceConfig } from './config';
import { connectPatiently, connectionOptions, ensureStreams, failureOfWrite } from './connection';
import {
  type Envelope,
  type FailureAddress,
  type Letter,
  MESSAGE_FORMAT,
  readEnvelope,
  writeLetter,
} from './envelope';
import { type Settled, Unavailable, valueOf } from './errors';
import { currentTrace, log } from './log';
import { LARGEST_INLINE, Objects } from './objects';
import {
  type Participant,
  type Queue,
  STREAMS,
  consumerName,
  noticeSubject,
  questionSubject,
  workSubject,
} from './subjects';

interface Extras {
  onFailure?: FailureAddress;
  /** A further field of the data, which a thread has written as JSON already. */
  attachment?: { field: string; json: JsonBytes };
}

/** One process's link to the others: durable work, questions with answers, and notices to all. */
export class Bus {
  readonly objects: Objects;
  readonly capacity: Capacity;
  readonly jetstream: JetStreamClient;
  private readonly asker: ClientNats;
  private connected = true;
  private losses = 0;

  private constructor(
    readonly service: Participant,
    readonly config: ServiceConfig,
    private readonly connection: NatsConnection,
    readonly manager: JetStreamManager,
  ) {
    this.jetstream = manager.jetstream();
    this.objects = new Objects(manager, config);
    this.capacity = new Capacity(this);
    this.asker = new ClientNats(connectionOptions(config, `${service} questions`));
    void this.watchConnection();
  }

  static async connect(service: Participant, config: ServiceConfig): Promise<Bus> {
    const connection = await connectPatiently(connectionOptions(config, service));
    const bus = new Bus(service, config, connection, await jetstreamManager(connection));
    // Processes that start together race to make the same streams.
    await bus.prepare().catch(() => bus.prepare());
    return bus;
  }

  get isConnected(): boolean {
    return this.connected && !this.connection.isClosed();
  }

  /** Resolves when the connection has ended for good. */
  closed(): Promise<unknown> {
    return this.connection.closed();
  }

  /** Does what can be left undone while NATS is away. Losing NATS meanwhile is no fault, even if it is back by the end. */
  async ifConnected(work: () => Promise<void>): Promise<void> {
    const { isConnected, losses } = this;
    if (!isConnected) return;
    await work().catch((error: unknown) => {
      const wasLost = !this.isConnected || this.losses > losses;
      if (!wasLost || !(error instanceof Unavailable)) throw error;
    });
  }

  /** Makes the streams, also after a server has come back without its data. */
  async prepare(): Promise<void> {
    await ensureStreams(this.manager, this.config.NATS_REPLICAS);
    await this.objects.ensure();
  }

  async seal<T>(data: T, onFailure?: FailureAddress): Promise<Envelope<T>> {
    return { format: MESSAGE_FORMAT, trace: currentTrace(), onFailure, ...(await this.objects.pack(data)) };
  }

  async open<T>(message: unknown): Promise<T> {
    return this.objects.unpack(readEnvelope<T>(message));
  }

  async attachmentOf({ envelope: { attached }, afterEnvelope }: Letter): Promise<JsonBytes> {
    return attached?.ref ? this.objects.getOnce(attached.ref) : afterEnvelope;
  }

  /** The data, with an attachment back in its place. */
  async contentOf(letter: Letter): Promise<unknown> {
    const { attached } = letter.envelope;
    const data = await this.objects.unpack(letter.envelope);
    if (!attached) return data;
    return { ...(data as object), [attached.field]: fromJsonBytes(await this.attachmentOf(letter)) };
  }

  /** Resolves once a stream holds the message. */
  async publish(subject: string, data: unknown, extras: Extras = {}): Promise<void> {
    if (!this.isConnected) throw new Unavailable('NATS cannot be reached');
    const message = writeLetter(await this.letterOf(data, extras));
    await this.jetstream.publish(subject, message).catch((cause: unknown) => {
      throw failureOfWrite(cause);
    });
  }

  /** Whether work under this key is waiting or being done. */
  async holds(queue: Queue, key: string): Promise<boolean> {
    const query = { last_by_subj: workSubject(queue, key) };
    const message = await this.manager.streams.getMessage(STREAMS.work, query);
    if (!message) return false;
    // What was acknowledged while NATS could not write to its disk stays in the stream, and is never delivered again.
    const consumer = await this.manager.consumers
      .info(STREAMS.work, consumerName(queue))
      .catch(() => undefined);
    return message.seq > (consumer?.ack_floor.stream_seq ?? 0);
  }

  async withdraw(queue: Queue, key: string): Promise<void> {
    await this.manager.streams.purge(STREAMS.work, { filter: workSubject(queue, key) });
  }

  /** Asks one replica of a service. What its `@Answers` handler throws is thrown here. */
  async ask<T>(service: Participant, question: string, data?: unknown, timeoutMs = 30_000): Promise<T> {
    const unavailable = (cause?: unknown) => new Unavailable(`${service} does not answer`, { cause });
    if (!this.isConnected) throw unavailable();
    const replies = this.asker.send<unknown>(questionSubject(service, question), await this.seal(data));
    const reply = await firstValueFrom(replies.pipe(timeout(timeoutMs))).catch((cause: unknown) => {
      throw unavailable(cause);
    });
    return valueOf(await this.open<Settled<T>>(reply));
  }

  /** Whether any replica of a service is up. */
  isUp(service: Participant): Promise<boolean> {
    return this.ask<boolean>(service, 'presence', undefined, 3000).catch(() => false);
  }

  /** Tells every listener that is connected now. Nothing may depend on a notice arriving. */
  notify(topic: string, data: unknown): void {
    const envelope: Envelope = { format: MESSAGE_FORMAT, trace: {}, data };
    if (this.isConnected) this.connection.publish(noticeSubject(topic), JSON.stringify(envelope));
  }

  onNotice<T>(topic: string, listener: (data: T) => void): void {
    const hear = async (read: () => unknown) => listener(await this.open<T>(read()));
    this.connection.subscribe(noticeSubject(topic), {
      callback: (_error, message) =>
        void hear(() => message.json()).catch((err: unknown) => log.warn({ err }, 'Ignored a notice')),
    });
  }

  async close(): Promise<void> {
    await this.asker.close();
    if (this.isConnected) await this.connection.flush().catch(() => undefined);
    await this.connection.close();
  }

  private async letterOf(data: unknown, { onFailure, attachment }: Extras): Promise<Letter> {
    const letter = { envelope: await this.seal(data, onFailure), afterEnvelope: new Uint8Array() };
    if (!attachment) return letter;
    const { field, json } = attachment;
    const ref = json.length > LARGEST_INLINE ? await this.objects.put(json) : undefined;
    const envelope = { ...letter.envelope, attached: { field, ref } };
    return { envelope, afterEnvelope: ref ? letter.afterEnvelope : json };
  }

  private async watchConnection(): Promise<void> {
    for await (const { type } of this.connection.status()) {
      if (type !== 'disconnect' && type !== 'reconnect') continue;
      this.connected = type === 'reconnect';
      if (!this.connected) this.losses++;
      this.capacity.forgetProbe();
      log.warn(this.connected ? 'NATS is back' : 'Lost NATS');
    }
  }
}
