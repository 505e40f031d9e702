import type { JetStreamClient, JetStreamManager } from '@nats-io/jetstream';
import type { ServiceConfig } from './config';
import { failureOfWrite } from './connection';
import { BusFull } from './errors';
import { PROBE_SUBJECTS } from './subjects';

const FULL_NOTICE = 'bus-full';
// Long, so that a machine that is merely busy turns no work away. Readiness has a shorter limit of its own.
const PROBE_MS = 15_000;
const PROBE_HOLDS_MS = 1000;

interface BusParts {
  config: ServiceConfig;
  jetstream: JetStreamClient;
  manager: JetStreamManager;
  notify(topic: string, data: unknown): void;
  onNotice(topic: string, listener: () => void): void;
}

/** Whether JetStream stores what it is given. A connection to NATS does not show that. */
export class Capacity {
  private refusedAt = -Infinity;
  private readonly listeners: (() => void)[] = [];
  private probe?: Promise<void>;

  constructor(private readonly bus: BusParts) {
    bus.onNotice(FULL_NOTICE, () => {
      this.refusedAt = performance.now();
      for (const listener of this.listeners) listener();
    });
  }

  /** Throws `Unavailable` unless every stream takes a message, and no work has just been turned away. */
  async check(): Promise<void> {
    // A result can be too large for the room that is left, where the probe is not.
    if (performance.now() - this.refusedAt < 500 * this.bus.config.RIVERWORTHY_ACK_WAIT_SECONDS)
      throw new BusFull('JetStream is full');
    // Callers share a probe that is under way or fresh, so that asking often costs little.
    await (this.probe ??= this.writeToEachStream().finally(() =>
      setTimeout(() => (this.probe = undefined), PROBE_HOLDS_MS).unref(),
    ));
  }

  /** A probe that was under way when the connection ended will never be answered. */
  forgetProbe(): void {
    this.probe = undefined;
  }

  /** Tells every process that there was no room for work under way. */
  reportFull(): void {
    this.bus.notify(FULL_NOTICE, null);
  }

  onFull(listener: () => void): void {
    this.listeners.push(listener);
  }

  // After a failed write to its disk, NATS lets that one stream fall silent and goes on with the others.
  private async writeToEachStream(): Promise<void> {
    const { jetstream, manager } = this.bus;
    const write = async (subject: string) => {
      const { stream, seq } = await jetstream.publish(subject, '', { timeout: PROBE_MS });
      manager.streams.deleteMessage(stream, seq, false).catch(() => undefined);
    };
    await Promise.all(PROBE_SUBJECTS.map(write)).catch((cause: unknown) => {
      const failure = failureOfWrite(cause);
      if (failure instanceof BusFull) for (const listener of this.listeners) listener();
      throw failure;
    });
  }
}
