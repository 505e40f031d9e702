import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { JetStreamApiError, type JetStreamManager, RetentionPolicy, StorageType } from '@nats-io/jetstream';
import {
  AuthorizationError,
  type NatsConnection,
  type NodeConnectionOptions,
  connect,
  credsAuthenticator,
  nanos,
} from '@nats-io/transport-node';
import { InputError } from '@riverworthy/input';
import type { ServiceConfig } from './config';
import { BusFull, Unavailable } from './errors';
import { log } from './log';
import { STREAMS, chunkResultSubject } from './subjects';

export const DAY_MS = 86_400_000;
const MOST_DEAD_LETTERS = 1000;

export function connectionOptions(config: ServiceConfig, name: string): NodeConnectionOptions {
  const { NATS_TLS_CA_FILE: caFile, NATS_TLS_CERT_FILE: certFile, NATS_TLS_KEY_FILE: keyFile } = config;
  const needsTls = caFile ?? certFile ?? config.NATS_URL.includes('tls://');
  const tls = { ...(caFile && { caFile }), ...(certFile && { certFile, keyFile }) };
  return {
    name,
    servers: config.NATS_URL.split(','),
    user: config.NATS_USER,
    pass: config.NATS_PASSWORD,
    token: config.NATS_TOKEN,
    ...(config.NATS_CREDS_FILE && {
      authenticator: credsAuthenticator(readFileSync(config.NATS_CREDS_FILE)),
    }),
    ...(needsTls && { tls }),
    maxReconnectAttempts: -1,
    reconnectTimeWait: 300,
    pingInterval: 10_000,
  };
}

/** Waits for a server that is still starting, but not for one that turns us away. */
export async function connectPatiently(options: NodeConnectionOptions): Promise<NatsConnection> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await connect(options);
    } catch (error) {
      if (error instanceof AuthorizationError)
        throw new InputError(
          'NATS refused the credentials. Check NATS_USER and NATS_PASSWORD, NATS_TOKEN or NATS_CREDS_FILE',
        );
      const message = `Cannot reach NATS at ${String(options.servers)}: ${(error as Error).message}`;
      if (/certificate|tls/i.test((error as Error).message)) throw new InputError(message);
      if (attempt === 120) throw new Error(message, { cause: error });
      if (attempt % 10 === 1) log.warn(message);
      await sleep(500);
    }
  }
}

/** Makes the streams that are not there yet. Those that are keep the settings that an operator gave them. */
export async function ensureStreams(manager: JetStreamManager, replicas: number): Promise<void> {
  const held = await manager.streams.names().next();
  const streams = [
    { name: STREAMS.work, subjects: ['riverworthy.work.>'], retention: RetentionPolicy.Workqueue },
    { name: STREAMS.chunkResults, subjects: [chunkResultSubject('>')], max_age: nanos(DAY_MS) },
    {
      name: STREAMS.deadLetters,
      subjects: ['riverworthy.dead.>'],
      max_age: nanos(14 * DAY_MS),
      max_msgs: MOST_DEAD_LETTERS,
    },
  ];
  for (const stream of streams.filter(({ name }) => !held.includes(name)))
    await manager.streams.add({ ...stream, storage: StorageType.File, num_replicas: replicas });
  // The first release set no limit.
  if ((await manager.streams.info(STREAMS.deadLetters)).config.max_msgs === -1)
    await manager.streams.update(STREAMS.deadLetters, { max_msgs: MOST_DEAD_LETTERS });
}

// The limit of the account, that of the server, and one that an operator has set on the stream.
const isLimit = ({ code, message }: JetStreamApiError): boolean =>
  code === 10002 || code === 10023 || /maximum (bytes|messages) exceeded/.test(message);

export function failureOfWrite(cause: unknown): Unavailable {
  const { message } = cause as Error;
  return cause instanceof JetStreamApiError && isLimit(cause)
    ? new BusFull(`JetStream is full: ${message}`, { cause })
    : new Unavailable(`NATS did not take a message: ${message}`, { cause });
}
