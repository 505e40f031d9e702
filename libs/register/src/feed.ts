import { randomUUID } from 'node:crypto';
import type { Collection, DocumentStore } from '@riverworthy/storage';
import type { FeedPage } from './api';
import { type Vessels, heldAmong } from './vessels/documents';
import { sentEntryOf } from './vessels/views';

/** Numbers that changed together. The id counts up from 1 without a gap. */
interface Batch {
  id: string;
  enis: string[];
}

/** Numbers that are about to change. */
interface Intent extends Batch {
  due: number;
  announced?: true;
}

export const FEED_START = '0';

const PAGE = { batches: 200, vessels: 500, bytes: 400_000 };
const GRACE_MS = 30_000;
const LONGEST_WRITE_MS = 3_600_000;

const idOf = (position: number): string => String(position).padStart(12, '0');

/** A cursor is the number of batches read whole and, after a dot, how many of the next. */
function placeOf(cursor: string): { done: number; within: number } {
  const [done, within = 0] = cursor.split('.').map(Number);
  return { done, within };
}

/** The order in which our vessels changed. Outboxes and peers each keep their own place in it. */
export class Feed {
  private constructor(
    private readonly batches: Collection<Batch>,
    private readonly intents: Collection<Intent>,
    private readonly vessels: Vessels,
  ) {}

  static async open(store: DocumentStore, vessels: Vessels): Promise<Feed> {
    return new Feed(
      await store.collection<Batch>({
        name: 'register_feed',
        format: 2,
        schema: { enis: [String] },
        indexes: { position: { key: ({ id }) => id } },
      }),
      await store.collection<Intent>({
        name: 'register_intents',
        format: 2,
        schema: { enis: [String], due: Number, announced: Boolean },
        indexes: { due: { key: ({ due }) => due } },
      }),
      vessels,
    );
  }

  /**
   * Runs `write`, which returns the numbers that it changed, and enters those in the feed. The two cannot be one
   * write, so an intent is stored first. If a crash comes between them, `recover` finds it.
   */
  async announcing(enis: string[], write: () => Promise<string[]>): Promise<string[]> {
    if (!enis.length) return [];
    const id = randomUUID();
    await this.intents.insert({ id, enis, due: Date.now() + GRACE_MS });
    const written = await write();
    if (written.length) await this.append(written);
    await this.intents.remove(id);
    return written;
  }

  /** Announces what a writer left unannounced, and once more later, in case that writer was only slow. */
  async recover(now: number): Promise<void> {
    for await (const { id, enis, announced } of this.intents.each({ index: 'due', to: now })) {
      await this.append(enis);
      if (announced) await this.intents.remove(id);
      else
        await this.intents.update(id, (intent) => ({
          ...intent,
          announced: true,
          due: now + LONGEST_WRITE_MS,
        }));
    }
  }

  async batchesAfter(cursor: string): Promise<number> {
    return Math.max(0, (await this.length()) - placeOf(cursor).done);
  }

  async page(cursor: string, showsOperator: (eni: string) => boolean): Promise<FeedPage> {
    const length = await this.length();
    // A place beyond the end belongs to a store that has since been restored from a backup.
    const { done, within } = placeOf(placeOf(cursor).done > length ? FEED_START : cursor);
    const page: FeedPage = { vessels: [], cursor: String(done), more: false };
    const { items } = await this.batches.find({
      index: 'position',
      from: idOf(done + 1),
      limit: PAGE.batches,
    });
    let bytes = 0;
    for (const [i, { enis }] of items.entries()) {
      const start = i ? 0 : within;
      const held = await heldAmong(this.vessels, enis.slice(start));
      for (let at = start; at < enis.length; at++) {
        if (page.vessels.length === PAGE.vessels || bytes > PAGE.bytes)
          return { ...page, cursor: `${done + i}.${at}`, more: true };
        const document = held.get(enis[at]);
        if (!document || document.copy) continue;
        const vessel = sentEntryOf(document, showsOperator(document.id));
        bytes += Buffer.byteLength(JSON.stringify(vessel));
        page.vessels.push(vessel);
      }
    }
    return { ...page, cursor: String(done + items.length), more: done + items.length < length };
  }

  private async length(): Promise<number> {
    return Number((await this.batches.findOne({ index: 'position', descending: true }))?.id ?? 0);
  }

  /** A place is taken only after the one before it was seen, so a reader never passes a batch that comes late. */
  private async append(enis: string[]): Promise<void> {
    for (let refused = true; refused;)
      refused = (await this.batches.insertMany([{ id: idOf((await this.length()) + 1), enis }])).length > 0;
  }
}
