import { Injectable, type OnModuleInit } from '@nestjs/common';
import { InjectCollection, Refusal } from '@riverworthy/bus';
import { Collection, type CollectionSpec, DuplicateError, type Page } from '@riverworthy/storage';
import { z } from 'zod';
import type { Paging } from '../http/paging';
import { now } from '../ids';
import { Audit } from './audit';
import { HOME_ORGANISATION, type Principal } from './principal';

const code = z.int().min(1).max(999);

export const organisationSchema = z.strictObject({
  id: z.string().regex(/^[a-z0-9][a-z0-9-]{0,39}$/, 'Expected up to 40 small letters, digits and hyphens'),
  name: z.string().trim().min(1).max(200),
  eniRanges: z
    .array(
      z.strictObject({ from: code, to: code }).refine(({ from, to }) => from <= to, 'Expected from ≤ to'),
    )
    .max(50)
    .optional()
    .meta({ description: 'The authority codes, the first three digits of an ENI, that it may assign under' }),
});
export type Organisation = z.output<typeof organisationSchema>;

export const organisationChange = organisationSchema.omit({ id: true }).partial();

/** A removed organisation leaves its id, so that its sign-ins and stragglers can never fall to another. */
interface HeldOrganisation extends Organisation {
  removedAt?: string;
  /** Until when its holdings are cleared again and again, in milliseconds. */
  clearUntil?: number;
}

const CLEARING_MS = 3_600_000;

export const ORGANISATIONS: CollectionSpec<HeldOrganisation> = {
  name: 'orchestrator_organisations',
  format: 2,
  schema: { name: String, eniRanges: [{ _id: false, from: Number, to: Number }], removedAt: Date },
  indexes: {
    clearing: { key: ({ clearUntil }) => clearUntil },
    // Unique, so that two organisations can never hold one code.
    eniCode: {
      unique: true,
      keys: ({ eniRanges = [] }) =>
        eniRanges.flatMap(({ from, to }) => Array.from({ length: to - from + 1 }, (_, i) => from + i)),
    },
  },
};

export const noSuchOrganisation = (id: string): Refusal =>
  new Refusal(404, `There is no organisation "${id}"`);

function refuseDuplicate(error: unknown): never {
  if (!(error instanceof DuplicateError)) throw error;
  const taken = error.index === 'id' ? 'this id, or had it' : 'one of these ENI codes';
  throw new Refusal(409, `Another organisation has ${taken}`);
}

@Injectable()
export class Organisations implements OnModuleInit {
  constructor(
    @InjectCollection(ORGANISATIONS) private readonly organisations: Collection<HeldOrganisation>,
    private readonly audit: Audit,
  ) {}

  async onModuleInit(): Promise<void> {
    await this.organisations.insertMany([{ id: HOME_ORGANISATION, name: 'Home organisation' }]);
  }

  async get(id: string): Promise<Organisation> {
    const organisation = await this.organisations.get(id);
    if (!organisation || organisation.removedAt) throw noSuchOrganisation(id);
    return organisation;
  }

  list(page: Paging): Promise<Page<Organisation>> {
    return this.organisations.find({ ...page, where: { removedAt: { present: false } } });
  }

  async create(caller: Principal, organisation: Organisation): Promise<Organisation> {
    await this.organisations.insert(organisation).catch(refuseDuplicate);
    await this.note(caller, 'organisation.created', organisation);
    return organisation;
  }

  async change(
    caller: Principal,
    id: string,
    change: z.output<typeof organisationChange>,
  ): Promise<Organisation> {
    await this.organisations
      .update(id, (held) => (held.removedAt ? undefined : { ...held, ...change }))
      .catch(refuseDuplicate);
    const changed = await this.get(id);
    await this.note(caller, 'organisation.changed', changed);
    return changed;
  }

  /** The first step of a removal. It may be repeated while the organisation is being cleared. */
  async close(id: string): Promise<void> {
    if (id === HOME_ORGANISATION)
      throw new Refusal(409, 'The home organisation runs the installation, and cannot be removed');
    const closed = await this.organisations.update(id, ({ eniRanges, removedAt }) => {
      if (eniRanges?.length)
        throw new Refusal(
          409,
          'The organisation keeps a register. Export that, and take its ENI ranges away first',
        );
      return removedAt ? undefined : { id, name: '', removedAt: now(), clearUntil: Date.now() + CLEARING_MS };
    });
    if (!closed?.clearUntil) throw noSuchOrganisation(id);
  }

  beingCleared(): AsyncIterable<HeldOrganisation> {
    return this.organisations.each({ index: 'clearing' });
  }

  async markCleared(id: string): Promise<void> {
    await this.organisations.update(id, ({ clearUntil, ...held }) => held);
  }

  private note(caller: Principal, action: string, { id, ...details }: Organisation): Promise<void> {
    return this.audit.record(caller, { action, organisation: id, target: id, details });
  }
}
