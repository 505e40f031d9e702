import { Injectable } from '@nestjs/common';
import { Bus, BusFull, log, requireFit } from '@riverworthy/bus';
import { JobStore } from './job-store';

// Shares of the object store's limit. What lies above the first is kept for the results of accepted work.
const FOR_NEW_WORK = 0.75;
const EVICT_ABOVE = 0.5;
const EVICT_DOWN_TO = 0.25;

/** Puts content on the bus for the services, and makes room there by evicting what no open job names. */
@Injectable()
export class Transit {
  private evicting?: Promise<void>;
  /** A lower limit, for a while after the files of open jobs left no room for their results. */
  private crowded = { bytes: Infinity, until: 0 };

  constructor(
    private readonly bus: Bus,
    private readonly store: JobStore,
  ) {
    bus.capacity.onFull(() => void this.inTurn(() => this.relieve()));
  }

  /** Gives 413 for work whose files could never be on the bus together. */
  requireFit(bytes: number): void {
    requireFit(bytes, FOR_NEW_WORK * this.bus.objects.limitBytes);
  }

  /** Throws `BusFull` if work under way leaves no room for it. `beside` are other hashes of the same request. */
  async provide(
    hash: string,
    load: () => Promise<Uint8Array>,
    beside: readonly string[] = [],
  ): Promise<void> {
    const { objects } = this.bus;
    const loadIfRoom = async () => {
      if (Date.now() < this.crowded.until && (await objects.heldBytes()) > this.crowded.bytes)
        throw new BusFull('JetStream is full');
      return load();
    };
    const send = () => objects.provide(hash, loadIfRoom, FOR_NEW_WORK * objects.limitBytes);
    await send().catch(async (error: unknown) => {
      if (!(error instanceof BusFull)) throw error;
      await this.clear(beside);
      await send();
    });
  }

  /** Evicts all that is neither `spared` nor a file of an open job. */
  clear(spared: readonly string[] = []): Promise<void> {
    return this.inTurn(() => this.evictUnused(0, spared));
  }

  /** Evicts in good time, so that work seldom meets the limit. */
  keepRoom(): Promise<void> {
    const { objects } = this.bus;
    return this.inTurn(async () => {
      if ((await objects.heldBytes()) > EVICT_ABOVE * objects.limitBytes)
        await this.evictUnused(EVICT_DOWN_TO * objects.limitBytes);
    });
  }

  /** Frees half of the store, if need be of open jobs' files too. Those jobs go out again as the others end. */
  private async relieve(): Promise<void> {
    const { objects, config } = this.bus;
    const half = (await objects.heldBytes()) / 2;
    await this.evictUnused(0);
    if ((await objects.heldBytes()) <= half) return;
    this.crowded = { bytes: half, until: Date.now() + 4000 * config.RIVERWORTHY_ACK_WAIT_SECONDS };
    await objects.evict(half, new Set());
  }

  private async evictUnused(targetBytes: number, spared: readonly string[] = []): Promise<void> {
    const inUse = new Set(spared);
    for await (const { files } of this.store.jobs.each({ index: 'due' }))
      for (const hash of Object.values(files)) inUse.add(hash);
    await this.bus.objects.evict(targetBytes, inUse);
  }

  /** Whoever comes during an eviction waits for that one, and starts no other. */
  private inTurn(eviction: () => Promise<void>): Promise<void> {
    return (this.evicting ??= eviction()
      .catch((err: unknown) => log.warn({ err }, 'Could not make room on the bus'))
      .finally(() => (this.evicting = undefined)));
  }
}
