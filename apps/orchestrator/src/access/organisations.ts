import { Injectable, type OnModuleInit } from '@nestjs/common';
import { InjectCollection, Refusal } from '@riverworthy/bus';
import { Collection, type CollectionSpec, DuplicateError, type Page } from '@riverworthy/storage';
import { z } from 'zod';
import type { Paging } from '../http/paging';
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

export const ORGANISATIONS: CollectionSpec<Organisation> = {
  name: 'orchestrator_organisations',
  format: 1,
  indexes: {
    // Unique, so that two organisations can never hold one code.
    eniCode: {
      unique: true,
      keys: ({ eniRanges = [] }) =>
        eniRanges.flatMap(({ from, to }) => Array.from({ length: to - from + 1 }, (_, i) => from + i)),
    },
  },
};

function refuseDuplicate(error: unknown): never {
  if (!(error instanceof DuplicateError)) throw error;
  const taken = error.index === 'id' ? 'this id' : 'one of these ENI codes';
  throw new Refusal(409, `Another organisation has ${taken}`);
}

@Injectable()
export class Organisations implements OnModuleInit {
  constructor(
    @InjectCollection(ORGANISATIONS) private readonly organisations: Collection<Organisation>,
    private readonly audit: Audit,
  ) {}

  async onModuleInit(): Promise<void> {
    await this.organisations.insertMany([{ id: HOME_ORGANISATION, name: 'Home organisation' }]);
  }

  async get(id: string): Promise<Organisation> {
    const organisation = await this.organisations.get(id);
    if (!organisation) throw new Refusal(404, `There is no organisation "${id}"`);
    return organisation;
  }

  list(page: Paging): Promise<Page<Organisation>> {
    return this.organisations.find(page);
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
    await this.organisations.update(id, (held) => ({ ...held, ...change })).catch(refuseDuplicate);
    const changed = await this.get(id);
    await this.note(caller, 'organisation.changed', changed);
    return changed;
  }

  private note(caller: Principal, action: string, { id, ...details }: Organisation): Promise<void> {
    return this.audit.record(caller, { action, organisation: id, target: id, details });
  }
}
