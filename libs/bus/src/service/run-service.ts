import 'reflect-metadata';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { type DynamicModule, Module, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { InputError } from '@riverworthy/input';
import { z } from 'zod';
import { Bus } from '../bus';
import { type ServiceConfig, readEnvironment, serviceConfigSchema } from '../config';
import { log, nestLogger } from '../log';
import type { Participant } from '../subjects';
import { JetStreamServer, QuestionServer } from '../transport/servers';
import { HealthController, Readiness } from './health';
import { MetricsController } from './metrics';

export interface ServiceOptions {
  name: Participant;
  modules: (Type | DynamicModule)[];
  /** Variables of its own, which are validated with the common ones before anything starts. */
  settings?: z.ZodObject;
  /** For a service with routes of its own. The others open a port, for health and metrics, only if given one. */
  http?: {
    defaultPort: number;
    adapter: () => FastifyAdapter;
    setUp: (app: NestFastifyApplication) => Promise<void>;
  };
}

/** What a service tells the process that started it, once it takes work. */
export interface ReadyMessage {
  ready: true;
  port?: number;
}

@Module({})
class ServiceModule {
  static around(bus: Bus, imports: ServiceOptions['modules']): DynamicModule {
    const providers = [{ provide: Bus, useValue: bus }, Readiness];
    const core = { module: CoreModule, global: true, providers, exports: [Bus, Readiness] };
    return {
      module: ServiceModule,
      imports: [core, ...imports],
      controllers: [HealthController, MetricsController],
    };
  }
}

@Module({})
class CoreModule {}

async function listen(app: NestFastifyApplication, host: string, port?: number): Promise<number | undefined> {
  if (port === undefined) return undefined;
  await app.listen(port, host).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EADDRINUSE' ? new InputError(`Port ${port} on ${host} is taken`) : error;
  });
  return (app.getHttpServer().address() as AddressInfo).port;
}

async function start({ name, modules, http }: ServiceOptions, config: ServiceConfig) {
  const bus = await Bus.connect(name, config);
  const app = await NestFactory.create<NestFastifyApplication>(
    ServiceModule.around(bus, modules),
    http?.adapter() ?? new FastifyAdapter(),
    { logger: nestLogger, abortOnError: false, bodyParser: false },
  );
  const transports = [new JetStreamServer(bus), new QuestionServer(bus)];
  for (const strategy of transports) app.connectMicroservice({ strategy });
  await http?.setUp(app);
  await app.init();
  await app.startAllMicroservices();
  const readiness = app.get(Readiness);
  readiness.isServing = true;
  const port = await listen(app, config.RIVERWORTHY_HOST, config.RIVERWORTHY_PORT ?? http?.defaultPort);
  void bus.closed().then(() => readiness.isServing && fail(new Error('The connection to NATS has ended')));

  async function stop(): Promise<void> {
    readiness.isServing = false;
    await Promise.all(transports.map((transport) => transport.close()));
    // A connection whose answer ends after the server began to close would be kept alive until it timed out.
    setInterval(() => app.getHttpServer().closeIdleConnections(), 100).unref();
    await app.close();
    await bus.close();
  }
  return { port, stop };
}

function fail(err: unknown): never {
  if (err instanceof InputError) log.fatal(err.message);
  else log.fatal({ err }, err instanceof Error ? err.message : 'The service failed');
  process.exit(err instanceof InputError ? 2 : 4);
}

async function run(options: ServiceOptions): Promise<void> {
  const config = readEnvironment(serviceConfigSchema.and(options.settings ?? z.object({})));
  log.level = config.RIVERWORTHY_LOG_LEVEL;
  // A closed channel means that the process that started this one has died.
  const stopAsked = new Promise<undefined>((resolve) => {
    for (const event of ['SIGTERM', 'SIGINT', 'disconnect']) process.on(event, () => resolve(undefined));
    if (process.send && !process.connected) resolve(undefined);
  });
  const running = await Promise.race([start(options, config), stopAsked]);
  if (!running) return;
  log.info({ port: running.port }, 'Ready');
  if (process.connected) process.send?.({ ready: true, port: running.port } satisfies ReadyMessage);
  await stopAsked;
  log.info('Draining');
  const started = Date.now();
  await Promise.race([running.stop(), sleep((config.RIVERWORTHY_DRAIN_SECONDS + 2) * 1000)]);
  const isWhole = Date.now() - started < config.RIVERWORTHY_DRAIN_SECONDS * 1000;
  if (isWhole) log.info('Drained');
  else log.warn('Stopped with work unfinished');
}

/** Runs a service until it is told to stop, and then lets its work drain. */
export async function runService(options: ServiceOptions): Promise<void> {
  log.setBindings({ service: options.name });
  process.on('uncaughtException', fail);
  await run(options).catch(fail);
  process.exit(0);
}
