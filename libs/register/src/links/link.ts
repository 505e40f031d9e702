import type { FeedPage } from '../api';
import type { Received, Unusable } from './copies';

/** Part of what a register holds. */
export interface Portion {
  received: Received[];
  /** The date of the data. */
  asOf: string;
  /** Set by a change feed: where to go on from. Without it, the portions together are the whole register. */
  cursor?: string;
}

/** What can be done with one authority's register. Each step throws `LinkError` when it gets no usable answer. */
export interface Link {
  maxAgeMinutes: number;
  syncMinutes: number;
  /** Gives nothing where the register says that it has no such vessel. */
  lookUp?: (eni: string) => Promise<Received | undefined>;
  pull?: (cursor?: string) => AsyncIterable<Portion>;
  notices?: {
    shareOperator: boolean;
    /** Returns what the other side would not take. */
    send: (vessels: FeedPage['vessels']) => Promise<Unusable[]>;
  };
}

export interface Surroundings {
  installation: string;
  /** Where the files of file connectors lie. */
  filesDir: string;
  signal: AbortSignal;
}

/** A page of a list takes longer than one record. */
export const PAGE_TIMEOUT_FACTOR = 6;
