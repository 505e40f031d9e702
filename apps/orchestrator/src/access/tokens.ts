import { randomBytes } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { sha256 } from '@riverworthy/assessment';
import { InjectCollection, Refusal, log } from '@riverworthy/bus';
import { Collection, type CollectionSpec, type Page } from '@riverworthy/storage';
import { z } from 'zod';
import type { Paging } from '../http/paging';
import { newId, now } from '../ids';
import { settings } from '../settings';
import { Audit } from './audit';
import { Organisations } from './organisations';
import { HOME_ORGANISATION, type Principal, ROLES, holds } from './principal';

const FIRST_TOKEN = 'first';
const USUAL_DAYS = 90;

export const tokenRequest = z.strictObject({
  name: z
    .string()
    .trim()
    .min(1)
    .max(200)
    .meta({ description: 'The holder. Records are signed with this name' }),
  roles: z.array(z.enum(ROLES)).min(1).max(ROLES.length),
  days: z.number().positive().max(730).default(USUAL_DAYS).meta({ description: 'Days until it expires' }),
  organisation: z.string().optional().meta({ description: "For operators; else the caller's own" }),
});

export interface Token extends Principal {
  createdAt: string;
  revokedAt?: string;
}

type HeldToken = Token & { hash: string };

export const TOKENS: CollectionSpec<HeldToken> = {
  name: 'orchestrator_tokens',
  format: 2,
  schema: {
    name: { type: String, required: true },
    organisation: { type: String, required: true },
    roles: [String],
    hash: { type: String, required: true },
    createdAt: Date,
    expiresAt: Date,
    revokedAt: Date,
  },
  indexes: {
    hash: { unique: true, key: ({ hash }) => hash },
    organisation: { key: ({ organisation }) => organisation },
  },
};

// A secret of 256 random bits needs no slow hash.
const newSecret = (): string => `rw_${randomBytes(32).toString('base64url')}`;
const inDays = (days: number): string => new Date(Date.now() + days * 86_400_000).toISOString();
const shown = ({ hash, ...token }: HeldToken): Token => token;

const mayManage = (caller: Principal, organisation: string): boolean =>
  organisation === caller.organisation || holds(caller, 'operator');

@Injectable()
export class Tokens implements OnModuleInit {
  constructor(
    @InjectCollection(TOKENS) private readonly tokens: Collection<HeldToken>,
    private readonly organisations: Organisations,
    private readonly audit: Audit,
  ) {}

  /** Sets up the first token. A newly configured one replaces the last, which is how to regain access. */
  async onModuleInit(): Promise<void> {
    const configured = settings().RIVERWORTHY_ADMIN_TOKEN;
    const secret = configured ?? newSecret();
    const token: HeldToken = {
      id: FIRST_TOKEN,
      name: 'Administrator',
      organisation: HOME_ORGANISATION,
      roles: ['administrator'],
      hash: sha256(secret),
      createdAt: now(),
      expiresAt: configured ? undefined : inDays(USUAL_DAYS),
    };
    const isNew = (await this.tokens.insertMany([token])).length === 0;
    if (!configured) {
      if (isNew) log.warn(`Sign in at /#token=${secret} . This first token is not shown again`);
      return;
    }
    if (configured.length < 20) log.warn('RIVERWORTHY_ADMIN_TOKEN is short enough to guess');
    await this.tokens.update(FIRST_TOKEN, (held) => (held.hash === token.hash ? undefined : token));
  }

  async authenticate(secret: string): Promise<Principal> {
    const token = await this.tokens.findOne({ index: 'hash', equals: sha256(secret) });
    if (!token) throw new Refusal(401, 'The token is not known');
    const { id, name, organisation, roles, expiresAt, revokedAt } = token;
    if (revokedAt) throw new Refusal(401, `The token was revoked at ${revokedAt}`);
    if (expiresAt && expiresAt <= now()) throw new Refusal(401, `The token expired at ${expiresAt}`);
    return { id, name, organisation, roles, expiresAt };
  }

  async issue(caller: Principal, request: z.output<typeof tokenRequest>): Promise<Token & { token: string }> {
    const { name, roles, days } = request;
    const organisation = await this.managed(caller, request.organisation);
    const token = { id: newId(), name, organisation, roles, createdAt: now(), expiresAt: inDays(days) };
    const secret = newSecret();
    await this.tokens.insert({ ...token, hash: sha256(secret) });
    const details = { name, roles, expiresAt: token.expiresAt };
    await this.audit.record(caller, { action: 'token.issued', organisation, target: token.id, details });
    return { ...token, token: secret };
  }

  async list(
    caller: Principal,
    { organisation, ...page }: Paging & { organisation?: string },
  ): Promise<Page<Token>> {
    const equals = await this.managed(caller, organisation);
    const { items, next } = await this.tokens.find({ index: 'organisation', equals, ...page });
    return { items: items.map(shown), next };
  }

  async revoke(caller: Principal, id: string): Promise<Token> {
    const token = await this.tokens.update(id, (held) =>
      mayManage(caller, held.organisation) && !held.revokedAt ? { ...held, revokedAt: now() } : undefined,
    );
    if (!token || !mayManage(caller, token.organisation)) throw new Refusal(404, `There is no token ${id}`);
    await this.audit.record(caller, {
      action: 'token.revoked',
      organisation: token.organisation,
      target: id,
    });
    return shown(token);
  }

  private async managed(caller: Principal, organisation = caller.organisation): Promise<string> {
    if (!mayManage(caller, organisation))
      throw new Refusal(403, "Only an operator may manage another organisation's tokens");
    return (await this.organisations.get(organisation)).id;
  }
}
