import { Injectable } from '@nestjs/common';
import { Refusal } from '@riverworthy/bus';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { RateLimiterMemory, type RateLimiterRes } from 'rate-limiter-flexible';
import { settings } from '../settings';
import { Audit } from './audit';
import { Oidc } from './oidc';
import { type Principal, holds } from './principal';
import { Tokens } from './tokens';

export const isGuardedPath = (url: string): boolean => /^\/v1(\/|\?|$)/.test(url);

/** Decides who a request comes from, and whether it may go on. */
@Injectable()
export class Gate {
  private readonly perMinute = settings().RIVERWORTHY_REQUESTS_PER_MINUTE;
  private readonly limiter = new RateLimiterMemory({ points: this.perMinute, duration: 60 });

  constructor(
    private readonly tokens: Tokens,
    private readonly oidc: Oidc,
    private readonly audit: Audit,
  ) {}

  async admit(request: FastifyRequest, reply: FastifyReply): Promise<void> {
    const { url: route, config } = request.routeOptions;
    const access = config.access ?? (isGuardedPath(request.url) ? (['viewer'] as const) : undefined);
    if (!access) return;
    reply.header('cache-control', 'no-store');
    if (access === 'signed-peers') return this.limit(`peer ${request.ip}`);

    const principal = await this.identify(request).catch(async (error: unknown) => {
      // An outage is not the caller's fault.
      if (error instanceof Refusal) await this.limit(`stranger ${request.ip}`);
      throw error;
    });
    await this.limit(`caller ${principal.id}`);
    if (!access.some((role) => holds(principal, role))) {
      await this.audit.record(principal, { action: 'access.refused', target: `${request.method} ${route}` });
      throw new Refusal(403, `This needs the role ${access.join(' or ')}`);
    }
    request.principal = principal;
  }

  /** Whether a request that was admitted earlier would still be, for an answer that goes on and on. */
  stillAdmits(request: FastifyRequest): Promise<boolean> {
    const { principal } = request;
    return this.identify(request).then(
      ({ organisation }) => organisation === principal?.organisation,
      () => false,
    );
  }

  private async identify({ headers }: FastifyRequest): Promise<Principal> {
    const bearer = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
    if (!bearer) throw new Refusal(401, 'Send a token as "Authorization: Bearer TOKEN"');
    return (this.oidc.recognises(bearer) ? this.oidc : this.tokens).authenticate(bearer);
  }

  private async limit(key: string): Promise<void> {
    await this.limiter.consume(key).catch(({ msBeforeNext }: RateLimiterRes) => {
      const retryAfterSeconds = Math.ceil(msBeforeNext / 1000);
      const detail = `The limit is ${this.perMinute} requests a minute. Try again in ${retryAfterSeconds} s`;
      throw new Refusal(429, detail, { retryAfterSeconds });
    });
  }
}
