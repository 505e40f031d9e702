import type { JetStreamManager } from '@nats-io/jetstream';
import { type ObjectStore, Objm, setSha256Backend } from '@nats-io/obj';
import { deadline, nanos } from '@nats-io/transport-node';
import { fromJsonBytes, hashOf } from '@riverworthy/sweeps';
import { LRUCache } from 'lru-cache';
import type { ServiceConfig } from './config';
import { DAY_MS, failureOfWrite } from './connection';
import { BusFull, ObjectGone, Refusal, Unavailable } from './errors';
import { log } from './log';
import { OBJECT_BUCKET, STREAMS, objectChunkSubject, objectNameSubject } from './subjects';

// The store checks every transfer, by default in plain JavaScript.
setSha256Backend('native');

const LIFETIME_MS = DAY_MS / 2;
const FIRST_RELEASE_LIFETIME_MS = 2 * DAY_MS;
const CACHE_BYTES = 128 << 20;
// A transfer that a restart of the server cuts short would otherwise never end.
const TRANSFER_MS = 30_000;

/** Half of what NATS allows in a message unless told otherwise. */
export const LARGEST_INLINE = 512 << 10;

/** A value in a message, or the hash of its JSON where it is too large for one. */
export type Packed<T> = { data: T } | { ref: string };

/** Refuses what would not fit even in an empty store. */
export function requireFit(bytes: number, limitBytes: number): void {
  if (bytes > limitBytes)
    throw new Refusal(
      413,
      `${Math.ceil(bytes / 1e6)} MB cannot pass between the services. Raise RIVERWORTHY_OBJECTS_MB`,
    );
}

/**
 * Content in transit, by SHA-256. It expires, or is evicted to make room, so the lasting copy belongs in storage.
 *
 * The limit is kept here and not by the stream's `max_bytes`. NATS reserves that much of its disk, and will not
 * open the stream again after a restart with less free.
 */
export class Objects {
  readonly limitBytes: number;
  private store!: ObjectStore;
  private readonly puts = new Map<string, Promise<void>>();
  private readonly cache = new LRUCache<string, Uint8Array>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ length }) => length + 1,
    ignoreFetchAbort: true,
    fetchMethod: (hash) => this.getOnce(hash),
  });

  constructor(
    private readonly manager: JetStreamManager,
    private readonly config: ServiceConfig,
  ) {
    this.limitBytes = config.RIVERWORTHY_OBJECTS_MB * 1e6;
  }

  async ensure(): Promise<void> {
    const { manager } = this;
    const options = { ttl: nanos(LIFETIME_MS), replicas: this.config.NATS_REPLICAS };
    this.store = await new Objm(manager.jetstream()).create(OBJECT_BUCKET, options);
    if ((await this.store.status()).ttl === nanos(FIRST_RELEASE_LIFETIME_MS))
      await manager.streams.update(STREAMS.objects, { max_age: nanos(LIFETIME_MS) });
  }

  /** Makes sure that content is held, and has half its life before it. `load` is called only if it has to be sent. */
  provide(hash: string, load: () => Promise<Uint8Array>, limitBytes = this.limitBytes): Promise<void> {
    const put =
      this.puts.get(hash) ?? this.send(hash, load, limitBytes).finally(() => this.puts.delete(hash));
    this.puts.set(hash, put);
    return put;
  }

  /** Gives the hash under which the content is held. */
  async put(content: Uint8Array): Promise<string> {
    const hash = hashOf(content);
    await this.provide(hash, () => Promise.resolve(content));
    return hash;
  }

  /** For content that this process will want again, such as a hull. */
  get(hash: string): Promise<Uint8Array> {
    return this.cache.forceFetch(hash);
  }

  /** For content that is read once, such as a result, and would only crowd the cache. */
  async getOnce(hash: string): Promise<Uint8Array> {
    const content = await deadline(this.store.getBlob(hash), TRANSFER_MS).catch((cause: Error) => {
      throw new Unavailable(`NATS did not give an object: ${cause.message}`, { cause });
    });
    if (!content) throw new ObjectGone(`The object ${hash} is no longer on the bus`);
    return content;
  }

  async pack<T>(data: T, largestInline = LARGEST_INLINE): Promise<Packed<T>> {
    const json = Buffer.from(JSON.stringify(data ?? null));
    return json.length <= largestInline ? { data } : { ref: await this.put(json) };
  }

  async unpack<T>(packed: Packed<T>, { isReused = false } = {}): Promise<T> {
    if (!('ref' in packed)) return packed.data;
    return fromJsonBytes<T>(await (isReused ? this.get(packed.ref) : this.getOnce(packed.ref)));
  }

  async heldBytes(): Promise<number> {
    return (await this.store.status()).size;
  }

  /** Removes objects, oldest first, until `targetBytes` are left. Spares those `inUse`, and those too new to have been read. */
  async evict(targetBytes: number, inUse: ReadonlySet<string>): Promise<void> {
    const { streams } = this.manager;
    const newest = Date.now() - this.config.RIVERWORTHY_ACK_WAIT_SECONDS * 1000;
    let [held, evicted] = [await this.heldBytes(), 0];
    if (held <= targetBytes) return;
    const objects = await deadline(this.store.list(), TRANSFER_MS);
    for (const { name, nuid, size, mtime } of objects.sort((a, b) => a.mtime.localeCompare(b.mtime))) {
      if (held <= targetBytes || Date.parse(mtime) > newest) break;
      if (inUse.has(name)) continue;
      // The store's own `delete` begins by writing a marker, which a full server refuses.
      await streams.purge(STREAMS.objects, { filter: objectNameSubject(name) });
      await streams.purge(STREAMS.objects, { filter: objectChunkSubject(nuid) });
      held -= size;
      evicted++;
    }
    if (evicted) log.info({ evicted }, 'Evicted objects from the bus');
  }

  private async send(hash: string, load: () => Promise<Uint8Array>, limitBytes: number): Promise<void> {
    const failed = (cause: unknown) => Promise.reject(failureOfWrite(cause));
    const held = await this.store.info(hash).catch(failed);
    if (held && !held.deleted && Date.now() - Date.parse(held.mtime) < LIFETIME_MS / 2) return;
    const content = await load();
    requireFit(content.length, limitBytes);
    if ((await this.heldBytes().catch(failed)) + content.length > limitBytes)
      throw new BusFull('The files and results in transit have reached their limit');
    await deadline(this.store.putBlob({ name: hash }, content), TRANSFER_MS).catch(failed);
  }
}
