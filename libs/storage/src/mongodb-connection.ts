import os from 'node:os';
import mongoose, { type Connection, type mongo } from 'mongoose';

const MAJORITY_MS = 5000;
const ANSWER_MS = 15_000;
const PROBE_MS = 3000;

/** Holds the one document that readiness writes. It is no part of a backup. */
export const PROBE = 'storage_probe';

// Each of these could let a read see old data, or a write be acknowledged and then lost.
const OVERRULED =
  /^(readPreference|readPreferenceTags|maxStalenessSeconds|readConcernLevel|w|wtimeout|wtimeoutMS|j|journal)=/i;

function withoutOverruled(url: string): string {
  const start = url.indexOf('?');
  if (start < 0) return url;
  const options = url.slice(start + 1).split('&');
  const kept = options.filter((option) => !OVERRULED.test(option)).join('&');
  return url.slice(0, start) + (kept && `?${kept}`);
}

/** Credentials, TLS and the database's name come in the URL. */
export const connect = (url: string): Promise<Connection> =>
  mongoose
    .createConnection(withoutOverruled(url), {
      serverSelectionTimeoutMS: 5000,
      waitQueueTimeoutMS: ANSWER_MS,
      // The driver would load this with import(), which fails where modules run as CommonJS under Jest.
      runtimeAdapters: { os },
      // What was acknowledged must survive the loss of the primary.
      writeConcern: { w: 'majority', journal: true, wtimeoutMS: MAJORITY_MS },
      readPreference: 'primary',
      // Else a repeated request would find its own timed-out write, and be accepted on one copy.
      readConcern: { level: 'majority' },
    })
    .asPromise();

/** The server's own time limits are of no use where it is the server that stands still. */
export function inTime<T>(answer: Promise<T>, limitMs = ANSWER_MS): Promise<T> {
  return new Promise((resolve, reject) => {
    const late = setTimeout(
      () => reject(new Error(`MongoDB did not answer in ${limitMs / 1000} s`)),
      limitMs,
    );
    void answer.then(resolve, reject).finally(() => clearTimeout(late));
  });
}

export const databaseOf = (connection: Connection): mongo.Db => connection.getClient().db(connection.name);

/** A write, because a primary answers pings long after it has lost its majority. Callers share the one under way. */
export function prober(database: mongo.Db): () => Promise<void> {
  let underWay: Promise<unknown> | undefined;
  return async () => {
    underWay ??= inTime(
      database
        .collection<{ _id: string; at: Date }>(PROBE)
        .updateOne({ _id: 'ready' }, { $currentDate: { at: true } }, { upsert: true }),
      PROBE_MS,
    ).finally(() => (underWay = undefined));
    await underWay;
  };
}
