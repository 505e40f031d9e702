import { Controller, Get, Header } from '@nestjs/common';
import {
  Counter,
  Gauge,
  Histogram,
  collectDefaultMetrics,
  prometheusContentType,
  register,
} from 'prom-client';
import type { Bus } from '../bus';
import { logOutput } from '../log';
import { STREAMS } from '../subjects';

/** From a quick request to a long sweep. */
export const SECONDS_BUCKETS = [0.01, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15, 60, 300, 1800];

export const messageEnds = new Counter({
  name: 'riverworthy_messages_total',
  help: 'Attempts at messages by their end: done, retried, dropped to be sent again, refused as bad input, or dead',
  labelNames: ['queue', 'end'],
});

export const messageSeconds = new Histogram({
  name: 'riverworthy_message_seconds',
  help: 'Time spent on one delivery of a message',
  labelNames: ['queue'],
  buckets: SECONDS_BUCKETS,
});

export const sweptItems = new Counter({
  name: 'riverworthy_sweep_items_total',
  help: 'Items of sweeps, such as damage cases, that this replica worked out',
  labelNames: ['task'],
});

new Counter({
  name: 'riverworthy_log_lines_dropped_total',
  help: 'Log lines that were lost because the disk was full or their reader did not keep up',
  collect() {
    this.reset();
    this.inc(logOutput.dropped);
  },
});

/** Reports every service's queues, so that they are seen while a service is down. */
export function measureQueues(bus: Bus): void {
  const ask = <T>(question: () => Promise<T>) =>
    bus.isConnected ? question().catch(() => undefined) : undefined;
  new Gauge({
    name: 'riverworthy_queue_messages',
    help: 'Messages on a queue, waiting or taken by a replica',
    labelNames: ['owner', 'queue', 'state'],
    async collect() {
      const consumers = await ask(() => bus.manager.consumers.list(STREAMS.work).next());
      this.reset();
      for (const { name, num_pending, num_ack_pending } of consumers ?? []) {
        const [owner, queue] = name.split('_');
        this.set({ owner, queue, state: 'waiting' }, num_pending);
        this.set({ owner, queue, state: 'taken' }, num_ack_pending);
      }
    },
  });
  new Gauge({
    name: 'riverworthy_object_bytes',
    help: 'Files and large messages that JetStream holds',
    async collect() {
      this.set((await ask(() => bus.objects.heldBytes())) ?? NaN);
    },
  });
  new Gauge({
    name: 'riverworthy_dead_letters',
    help: 'Messages that were given up and are still kept',
    async collect() {
      this.set((await ask(() => bus.manager.streams.info(STREAMS.deadLetters)))?.state.messages ?? NaN);
    },
  });
}

@Controller('metrics')
export class MetricsController {
  constructor() {
    // By default it wakes the process a hundred times a second, and each time takes a core from a sweep.
    collectDefaultMetrics({ eventLoopMonitoringPrecision: 250 });
  }

  @Get()
  @Header('content-type', prometheusContentType)
  metrics(): Promise<string> {
    return register.metrics();
  }
}
