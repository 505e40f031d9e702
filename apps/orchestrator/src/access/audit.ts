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
  format: 2,
  schema: {
    at: { type: Date, required: true },
    organisation: { type: String, required: true },
    actor: { id: String, name: String },
    action: { type: String, required: true },
    target: { type: String, required: true },
    details: Object,
  },
  indexes: {
    organisation: { fields: ['organisation', 'id'] },
    target: { fields: ['organisation', 'target', 'id'] },
  },
};

/** The trail of who did what. No entry changes, and none is removed but with its organisation. */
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
      ? { index: 'target', where: { organisation, target } }
      : { index: 'organisation', where: { organisation } };
    return this.entries.find({ ...query, ...page, descending: true });
  }
}
