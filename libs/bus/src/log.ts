import { AsyncLocalStorage } from 'node:async_hooks';
import type { LoggerService } from '@nestjs/common';
import { pino } from 'pino';
import { LogOutput } from './log-output';

/** Fields for every log line of a piece of work, such as `assessment`. They follow it over the bus. */
export type Trace = Record<string, string>;

const traces = new AsyncLocalStorage<Trace>();

export const currentTrace = (): Trace => traces.getStore() ?? {};
export const traced = <T>(trace: Trace, work: () => T): T => traces.run(trace, work);

// Opening `process.stdout` makes a write to a full pipe fail, where it would otherwise wait.
export const logOutput = new LogOutput(process.stdout.fd);
process.on('exit', () => logOutput.flush());

export const log = pino(
  {
    base: { pid: process.pid },
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    mixin: () => ({ ...currentTrace() }),
  },
  logOutput,
);

export const nestLogger: LoggerService = {
  log: (message: string) => log.debug(message),
  warn: (message: string) => log.warn(message),
  error: (message: unknown, stack?: unknown) => log.error({ stack }, String(message)),
};
