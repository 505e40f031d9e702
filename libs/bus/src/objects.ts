import type { JetStreamClient } from '@nats-io/jetstream';
import { type ObjectStore, Objm, setSha256Backend } from '@nats-io/obj';
import { deadline, nanos } from '@nats-io/transport-node';
import { fromJsonBytes, hashOf } from '@riverworthy/sweeps';
import { LRUCache } from 'lru-cache';
import { DAY_MS } from './connection';

// The store checks every transfer, by default in plain JavaScript.
setSha256Backend('native');

const LIFETIME_MS = 2 * DAY_MS;
const CACHE_BYTES = 128 << 20;
// A transfer that a restart of the server cuts short would otherwise never end.
const TRANSFER_MS = 30_000;

/** Half of what NATS allows in a message unless told otherwise. */
export const LARGEST_INLINE = 512 << 10;

/** A value in a message, or the hash of its JSON where it is too large for one. */
export type Packed<T> = { data: T } | { ref: string };

/** Content in transit, by SHA-256. It expires, so the lasting copy belongs in storage. */
export class Objects {
  private store!: ObjectStore;
  private readonly puts = new Map<string, Promise<void>>();
  private readonly cache = new LRUCache<string, Uint8Array>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ length }) => length + 1,
    ignoreFetchAbort: true,
    fetchMethod: async (hash) => (await deadline(this.store.getBlob(hash), TRANSFER_MS)) ?? undefined,
  });

  async ensure(client: JetStreamClient, replicas: number): Promise<void> {
    this.store = await new Objm(client).create('riverworthy', { ttl: nanos(LIFETIME_MS), replicas });
  }

  /** Makes sure that content stays for another day. `load` is called only if it has to be sent. */
  provide(hash: string, load: () => Promise<Uint8Array>): Promise<void> {
    const put = this.puts.get(hash) ?? this.send(hash, load).finally(() => this.puts.delete(hash));
    this.puts.set(hash, put);
    return put;
  }

  /** Gives the hash under which the content is held. */
  async put(content: Uint8Array): Promise<string> {
    const hash = hashOf(content);
    await this.provide(hash, () => Promise.resolve(content));
    return hash;
  }

  async get(hash: string): Promise<Uint8Array> {
    const content = await this.cache.fetch(hash);
    if (!content) throw new Error(`The object ${hash} is not on the bus`);
    return content;
  }

  async pack<T>(data: T, largestInline = LARGEST_INLINE): Promise<Packed<T>> {
    const json = Buffer.from(JSON.stringify(data ?? null));
    return json.length <= largestInline ? { data } : { ref: await this.put(json) };
  }

  async unpack<T>(packed: Packed<T>): Promise<T> {
    return 'ref' in packed ? fromJsonBytes<T>(await this.get(packed.ref)) : packed.data;
  }

  private async send(hash: string, load: () => Promise<Uint8Array>): Promise<void> {
    const held = await this.store.info(hash);
    if (held && !held.deleted && Date.now() - Date.parse(held.mtime) < LIFETIME_MS / 2) return;
    await deadline(this.store.putBlob({ name: hash }, await load()), TRANSFER_MS);
  }
}
