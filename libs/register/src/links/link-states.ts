import type { Collection, DocumentStore } from '@riverworthy/storage';
import type { LinkStatus } from '../api';
import { LinkError, Outage } from './fetch';

/** What all replicas know of one link. */
export interface LinkState {
  id: string;
  pause?: { until: number; failures: number };
  lastError?: string;
  /** Until then, one replica is delivering or fetching. */
  busyUntil?: Partial<Record<Chore, number>>;
  /** Our place in their change feed. */
  cursor?: string;
  sync?: LinkStatus['sync'];
  /** The outbox: all of our feed after `cursor` is still to be delivered. */
  outbox?: { cursor: string; deliveredAt?: string; lastRefused?: string };
}

export type Chore = 'deliver' | 'sync';

const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 600_000;
const LONGEST_RETRY_AFTER_MS = 86_400_000;
// Short, so that a replica's death holds nothing up for long. Work that overlaps only repeats itself.
const CLAIM_MS = 60_000;

export const isPaused = ({ pause }: LinkState): boolean => !!pause && pause.until > Date.now();

function pauseAfter({ pause }: LinkState, { retryAfterMs }: Outage): LinkState['pause'] {
  const now = Date.now();
  const asked = now + Math.min(retryAfterMs, LONGEST_RETRY_AFTER_MS);
  // Requests that fail together count as one failure.
  if (pause && pause.until > now) return { ...pause, until: Math.max(pause.until, asked) };
  const failures = (pause?.failures ?? 0) + 1;
  const backOff = Math.min(FIRST_PAUSE_MS * 2 ** (failures - 1), LONGEST_PAUSE_MS) * (1 + Math.random() / 4);
  return { until: Math.max(now + backOff, asked), failures };
}

export class LinkStates {
  private constructor(private readonly states: Collection<LinkState>) {}

  static async open(store: DocumentStore): Promise<LinkStates> {
    return new LinkStates(await store.collection<LinkState>({ name: 'register_links', format: 2 }));
  }

  async get(id: string): Promise<LinkState> {
    return (await this.states.get(id)) ?? { id };
  }

  async change(id: string, changes: (state: LinkState) => Partial<LinkState> | undefined): Promise<void> {
    const apply = (state: LinkState) => {
      const changed = changes(state);
      return changed && { ...state, ...changed };
    };
    while (!(await this.states.update(id, apply))) await this.states.insertMany([{ id }]);
  }

  async forget(id: string): Promise<void> {
    await this.states.remove(id);
  }

  /** Runs work that calls the other register, and pauses or resumes the link by how it ends. */
  async watching<T>(id: string, work: () => Promise<T>): Promise<T> {
    try {
      const result = await work();
      await this.change(id, ({ pause }) => pause && { pause: undefined, lastError: undefined });
      return result;
    } catch (error) {
      if (error instanceof Outage)
        await this.change(id, (state) => ({ pause: pauseAfter(state, error), lastError: error.message }));
      throw error;
    }
  }

  /** Does a chore unless another replica is at it. A failure of the link is in its state, and is not thrown. */
  async alone(id: string, chore: Chore, work: () => Promise<unknown>): Promise<void> {
    const claim = ({ busyUntil }: LinkState, until: number) => ({
      busyUntil: { ...busyUntil, [chore]: until },
    });
    let isOurs = false as boolean;
    await this.change(id, (state) => {
      isOurs = (state.busyUntil?.[chore] ?? 0) <= Date.now();
      return isOurs ? claim(state, Date.now() + CLAIM_MS) : undefined;
    });
    if (!isOurs) return;
    try {
      await work();
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
    } finally {
      await this.change(id, (state) => claim(state, 0));
    }
  }
}
