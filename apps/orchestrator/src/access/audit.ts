import { Injectable } from '@nestjs/common';
import { InjectCollection } from '@riverworthy/bus';
import { Collection, type CollectionSpec, type Page } from '@riverworthy/storage';
import type { Paging } from '../http/paging';
import { newId, now } from '../ids';
import { type Actor, actorOf } from './principal';

export interface AuditEntry {
  id: string;
  at: string;
  organisation: string;
  actor: Actor;
  /** Such as `token.revoked`. */
  action: string;
  /** The id of what was acted on. */
  target: string;
  details?: object;
}

type Event = Pick<AuditEntry, 'action' | 'target'> & Partial<Omit<AuditEntry, 'actor'>>;

export const AUDIT: CollectionSpec<AuditEntry> = {
  name: 'orchestrator_audit',
  format: 1,
  indexes: {
    organisation: { key: ({ organisation }) => organisation },
    target: { key: ({ organisation, target }) => [organisation, target] },
  },
};

/** The trail of who did what. Nothing changes or removes an entry. */
@Injectable()
export class Audit {
  constructor(@InjectCollection(AUDIT) private readonly entries: Collection<AuditEntry>) {}

  /** An event with an `id` of its own is recorded once, however often this is called. */
  async record(actor: Actor & { organisation: string }, event: Event): Promise<void> {
    const { organisation } = actor;
    await this.entries.insertMany([
      { id: newId(), at: now(), organisation, actor: actorOf(actor), ...event },
    ]);
  }

  list(organisation: string, { target, ...page }: Paging & { target?: string }): Promise<Page<AuditEntry>> {
    const query = target
      ? { index: 'target', equals: [organisation, target] }
      : { index: 'organisation', equals: organisation };
    return this.entries.find({ ...query, ...page, descending: true });
  }
}
