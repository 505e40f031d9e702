import { setTimeout as sleep } from 'node:timers/promises';
import { type CustomTransportStrategy, type MessageHandler, Server, ServerNats } from '@nestjs/microservices';
import { isObservable, lastValueFrom } from 'rxjs';
import type { Bus } from '../bus';
import { connectionOptions } from '../connection';
import { readEnvelope } from '../envelope';
import { settle } from '../errors';
import { log, traced } from '../log';
import { questionSubject } from '../subjects';
import { JETSTREAM, type QueueOptions } from './handlers';
import { QueueWorker } from './queue-worker';

async function call(handler: MessageHandler, data: unknown, context?: unknown): Promise<unknown> {
  const result: unknown = await handler(data, context);
  return isObservable(result) ? lastValueFrom(result, { defaultValue: undefined }) : result;
}

/** Nest's transport for `@Takes`: one durable JetStream consumer for each handler. */
export class JetStreamServer extends Server implements CustomTransportStrategy {
  override transportId = JETSTREAM;
  override readonly propagatesEventHandlerErrors = true;
  private workers: { worker: QueueWorker; drainsLast?: boolean }[] = [];

  constructor(private readonly bus: Bus) {
    super();
  }

  listen(started: (error?: unknown) => void): void {
    const { bus } = this;
    this.workers = [...this.messageHandlers].map(([name, handler]) => {
      const { concurrency, drainsLast } = handler.extras as QueueOptions;
      const handle = (data: unknown) => call(handler, data);
      const worker = new QueueWorker(bus, { service: bus.service, name }, concurrency(bus.config), handle);
      return { worker, drainsLast };
    });
    Promise.all(this.workers.map(({ worker }) => worker.start())).then(() => started(), started);
  }

  async close(): Promise<void> {
    const timeUp = sleep(this.bus.config.RIVERWORTHY_DRAIN_SECONDS * 1000, undefined, { ref: false });
    const workers = this.workers.splice(0);
    for (const last of [false, true]) {
      const due = workers.filter(({ drainsLast = false }) => drainsLast === last);
      await Promise.all(due.map(({ worker }) => worker.drain(timeUp)));
    }
  }

  on(): never {
    throw new Error('The JetStream transport has no events');
  }

  unwrap<T>(): T {
    return this.bus as T;
  }
}

/** Nest's NATS request/reply for `@Answers`, with our envelopes around question and answer. */
export class QuestionServer extends ServerNats {
  constructor(private readonly bus: Bus) {
    super({
      ...connectionOptions(bus.config, `${bus.service} answers`),
      queue: bus.service,
      gracefulShutdown: true,
      gracePeriod: bus.config.RIVERWORTHY_DRAIN_SECONDS * 1000,
    });
  }

  override addHandler(question: string, handler: MessageHandler): void {
    const { bus } = this;
    const answer = async (message: unknown, context: unknown) => {
      const envelope = readEnvelope(message);
      return traced(envelope.trace, async () => call(handler, await bus.objects.unpack(envelope), context));
    };
    super.addHandler(questionSubject(bus.service, question), async (message: unknown, context: unknown) => {
      const settled = await settle(() => answer(message, context));
      if ('error' in settled && settled.error.stack) log.error({ question, ...settled }, 'Could not answer');
      return bus.seal(settled);
    });
  }
}
