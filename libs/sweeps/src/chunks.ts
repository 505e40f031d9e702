import { createHash } from 'node:crypto';
import type { Files } from '@riverworthy/rulebook';

/** A part of a sweep, as it goes to a thread or a replica. */
export interface Chunk {
  task: string;
  job: unknown;
  /** Equal for equal tasks, jobs and files, so that a worker can reuse what it prepared. */
  jobKey: string;
  items: unknown[];
}

export const hashOf = (content: Uint8Array | string): string =>
  createHash('sha256').update(content).digest('hex');

const hashes = new WeakMap<Uint8Array, string>();

function hashOnce(content: Uint8Array): string {
  const hash = hashes.get(content) ?? hashOf(content);
  hashes.set(content, hash);
  return hash;
}

/** Names a job by its content and that of its files. */
export const jobKeyOf = (task: string, job: unknown, files: Files): string =>
  hashOf(JSON.stringify([task, job, [...files].map(([name, content]) => [name, hashOnce(content)])]));

export const split = <Item>(items: readonly Item[], size: number): Item[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
