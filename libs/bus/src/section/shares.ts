/** A run of a sweep's items. */
export interface Share {
  from: number;
  count: number;
}

/** What some items took to compute, and the length of their results. */
export interface Pace {
  count: number;
  ms: number;
  bytes: number;
}

// A chunk costs the bus some milliseconds whatever its size, and other jobs wait behind a long one.
const SHORTEST_MS = 40;
const LONGEST_MS = 250;
// Results much beyond this take a slow way, through the object store.
const MOST_BYTES = 384 << 10;
// Items may grow dearer along a sweep, so a chunk is never far larger than the one that it is judged by.
const MOST_GROWTH = 4;

const sizesAt = ({ count, ms, bytes }: Pace) => ({
  least: (count * SHORTEST_MS) / ms,
  most: count * Math.min(LONGEST_MS / ms, MOST_BYTES / bytes, MOST_GROWTH),
});

/** Cuts a sweep into chunks as it goes: by the pace of the latest, and ever shorter, so that replicas finish together. */
export class Shares {
  private readonly isDone: Uint8Array;
  private done = 0;
  private next = 0;

  constructor(
    private readonly total: number,
    private readonly firstSize: number,
  ) {
    this.isDone = new Uint8Array(total);
  }

  get areAllDone(): boolean {
    return this.done === this.total;
  }

  covers({ from, count }: Share): boolean {
    return !this.isDone.subarray(from, from + count).includes(0);
  }

  /** Gives the number of items that were not yet done. An earlier holder of the job may have cut them otherwise. */
  record({ from, count }: Share): number {
    const before = this.done;
    for (let i = from; i < from + count; i++) this.done += 1 - this.isDone[i];
    this.isDone.fill(1, from, from + count);
    return this.done - before;
  }

  /** The next items that are neither done nor taken. */
  take(threads: number, pace?: Pace): Share | undefined {
    const from = this.isDone.indexOf(0, this.next);
    if (from < 0) return undefined;
    const { least, most } = pace ? sizesAt(pace) : { least: this.firstSize / 4, most: this.firstSize };
    const size = Math.ceil(Math.min(most, Math.max(least, (this.total - from) / (threads + 1))));
    const run = this.isDone.subarray(from, from + size);
    const count = run.includes(1) ? run.indexOf(1) : run.length;
    this.next = from + count;
    return { from, count };
  }
}
