import { formatCode, particularsSchema } from '@riverworthy/eni';
import { InputError } from '@riverworthy/input';
import { z } from 'zod';
import { type Authority, type Entry, type SentEntry, codesOf } from '../api';
import { answersFor } from '../directory';
import type { ReadRow } from '../files/cells';
import { reasonsOf } from '../files/import';
import { changedParticulars } from '../vessels/amend';
import { type VesselDocument, type Vessels, heldAmong } from '../vessels/documents';
import { withoutOperators } from '../vessels/erase';
import { firstRevision, revised } from '../vessels/revisions';

/** What another register says of one vessel: a sound record, or why it is none. */
export type Received = Sound | Unusable;

type Sound = Entry & Partial<SentEntry>;

export interface Unusable {
  eni?: string;
  reason: string;
}

const peerEntry = z.object({
  eni: z.string().regex(/^\d{8}$/),
  particulars: particularsSchema,
  formerNames: z.array(z.string().max(200)).max(100),
  revision: z.int().positive(),
  operatorErasedAt: z.iso.datetime().optional(),
});

export function fromPeer(item: unknown): Received {
  const parsed = peerEntry.safeParse(item);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  return {
    eni: peerEntry.pick({ eni: true }).safeParse(item).data?.eni,
    reason: `${path.join('.')}: ${message}`.slice(0, 300),
  };
}

/** A record with any bad field is unusable whole: leaving the field out would keep it from being compared. */
export function fromRow({ eni, stated, formerNames, problems }: ReadRow): Received {
  try {
    if (!eni || problems.length) throw new InputError(problems.map((message) => ({ message })));
    return { eni, particulars: changedParticulars({}, stated), formerNames };
  } catch (error) {
    return { eni, reason: reasonsOf(error).join('; ').slice(0, 300) };
  }
}

export const describeUnusable = ({ eni, reason }: Unusable): string => (eni ? `${eni}: ${reason}` : reason);

interface Occasion {
  authority: Authority;
  /** The date of the data. */
  asOf: string;
  /** This answers a question of ours about the vessel, so it renews the copy's date, whatever its revision. */
  isAnswer?: boolean;
}

function nextCopy(held: VesselDocument, entry: Sound, { authority, asOf, isAnswer }: Occasion) {
  const { copy } = held;
  const { revision, operatorErasedAt = copy?.operatorErasedAt } = entry;
  const isOlder =
    revision && copy?.revision && !isAnswer ? revision < copy.revision : !!copy && asOf < copy.asOf;
  if (isOlder) return undefined;
  const changed = revised(held, entry, { by: authority.name, action: 'received' });
  const hasNewErasure = operatorErasedAt !== copy?.operatorErasedAt;
  if (!changed && !isAnswer && !hasNewErasure && copy && !copy.delisted && copy.revision === revision)
    return undefined;
  const next = { ...(changed ?? held), copy: { asOf, revision, operatorErasedAt } };
  if (!hasNewErasure) return next;
  // The other register does not say which name it erased, so every former operator goes.
  const isFormer = (operator: string) => operator !== entry.particulars.operator;
  return withoutOperators(next, isFormer, { by: authority.name }) ?? next;
}

/** Our dated copies of the records that other registers keep. */
export class Copies {
  constructor(private readonly vessels: Vessels) {}

  /** Keeps what lies in the authority's own range, and returns the rest with what was unusable. */
  async take(received: readonly Received[], occasion: Occasion): Promise<Unusable[]> {
    const { authority, asOf } = occasion;
    const refused: Unusable[] = [];
    const entries = received.flatMap((each) => {
      if ('reason' in each) refused.push(each);
      else if (answersFor(authority, each.eni)) return each;
      else refused.push({ eni: each.eni, reason: `The number is outside the range of ${authority.name}` });
      return [];
    });
    const held = await heldAmong(
      this.vessels,
      entries.map(({ eni }) => eni),
    );
    const fresh = entries.filter(({ eni }) => !held.has(eni));
    const taken = await this.vessels.insertMany(
      fresh.map((entry) => ({
        ...firstRevision(entry, { by: authority.name, action: 'received' }),
        copy: { asOf, revision: entry.revision, operatorErasedAt: entry.operatorErasedAt },
      })),
    );
    const changed = entries.filter((entry) => {
      const document = held.get(entry.eni);
      return document && nextCopy(document, entry, occasion);
    });
    for (const entry of [...changed, ...taken.map(({ position }) => fresh[position])])
      await this.vessels.update(entry.eni, (document) => nextCopy(document, entry, occasion));
    // The register has said something new that we cannot read, so the copy no longer speaks for it.
    for (const { eni } of refused) if (eni && answersFor(authority, eni)) await this.delist(eni, asOf);
    return refused;
  }

  /** Marks a copy that its register did not confirm at `asOf`. It stays, as no number is ever deleted. */
  async delist(eni: string, asOf: string): Promise<void> {
    await this.vessels.update(eni, (document) => {
      const { copy } = document;
      return copy && !copy.delisted && copy.asOf <= asOf
        ? { ...document, copy: { ...copy, delisted: true } }
        : undefined;
    });
  }

  /** After a whole list has been read: delists the copies that were not in it. */
  async delistAllBut(listed: ReadonlySet<string>, { authority, asOf }: Occasion): Promise<void> {
    for (const prefix of codesOf(authority.ranges).map(formatCode))
      for await (const { id, copy } of this.vessels.each({ index: 'number', prefix, limit: 1000 }))
        if (!listed.has(id) && !copy?.delisted) await this.delist(id, asOf);
  }
}
