import { Controller, Get, Injectable } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { Refusal, Unavailable } from '@riverworthy/bus';
import { type JWTPayload, type JWTVerifyGetKey, createRemoteJWKSet, errors, jwtVerify } from 'jose';
import { z } from 'zod';
import { settings } from '../settings';
import { principalOf } from './oidc-claims';
import { oidcSettings } from './oidc-settings';
import { Organisations } from './organisations';
import type { Principal } from './principal';

const CLOCK_TOLERANCE_SECONDS = 30;
const LONGEST_FETCH_MS = 10_000;

async function discoverKeys(issuer: string): Promise<string> {
  const url = `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
  const response = await fetch(url, { signal: AbortSignal.timeout(LONGEST_FETCH_MS), redirect: 'error' });
  const jwks_uri = oidcSettings.RIVERWORTHY_OIDC_JWKS_URL.unwrap();
  return z.object({ issuer: z.literal(issuer), jwks_uri }).parse(await response.json()).jwks_uri;
}

const isTheTokensFault = (error: unknown): boolean =>
  error instanceof errors.JWKSNoMatchingKey ||
  error instanceof errors.JWKSMultipleMatchingKeys ||
  error instanceof errors.JOSENotSupported;

/** Accepts the access tokens of one OpenID Connect provider. */
@Injectable()
export class Oidc {
  private keys?: Promise<JWTVerifyGetKey>;

  constructor(private readonly organisations: Organisations) {}

  /** Whether this is a JSON Web Token, and a provider is configured. */
  recognises(bearer: string): boolean {
    return settings().RIVERWORTHY_OIDC_ISSUER !== undefined && /^ey[\w-]+\.[\w-]+\.[\w-]*$/.test(bearer);
  }

  async authenticate(bearer: string): Promise<Principal> {
    const principal = principalOf(await this.verify(bearer), settings());
    await this.organisations.get(principal.organisation).catch((error: unknown) => {
      throw error instanceof Refusal ? new Refusal(403, error.message) : error;
    });
    return principal;
  }

  private async verify(bearer: string): Promise<JWTPayload> {
    const { RIVERWORTHY_OIDC_ISSUER: issuer, RIVERWORTHY_OIDC_AUDIENCE: audience } = settings();
    const options = {
      issuer,
      audience,
      requiredClaims: ['sub', 'exp'],
      clockTolerance: CLOCK_TOLERANCE_SECONDS,
    };
    try {
      return (await jwtVerify(bearer, this.keyFor, options)).payload;
    } catch (error) {
      if (error instanceof Unavailable) throw error;
      throw new Refusal(401, `The token is not accepted: ${(error as Error).message}`);
    }
  }

  // A provider that is down must not look like a bad token, or everyone would be signed out.
  private readonly keyFor: JWTVerifyGetKey = async (header, token) => {
    try {
      return await (
        await (this.keys ??= this.openKeys())
      )(header, token);
    } catch (cause) {
      if (isTheTokensFault(cause)) throw cause;
      this.keys = undefined;
      throw new Unavailable("The identity provider's keys cannot be fetched", { cause });
    }
  };

  private async openKeys(): Promise<JWTVerifyGetKey> {
    const { RIVERWORTHY_OIDC_ISSUER: issuer = '', RIVERWORTHY_OIDC_JWKS_URL: url } = settings();
    return createRemoteJWKSet(new URL(url ?? (await discoverKeys(issuer))), {
      timeoutDuration: LONGEST_FETCH_MS,
    });
  }
}

@ApiTags('Access')
@Controller('auth')
export class SignInController {
  @Get('config')
  @ApiOperation({ summary: 'How a browser signs in. Open to all' })
  config() {
    const { RIVERWORTHY_OIDC_ISSUER: issuer, RIVERWORTHY_OIDC_CLIENT_ID: clientId } = settings();
    const { RIVERWORTHY_OIDC_AUDIENCE: audience, RIVERWORTHY_OIDC_SCOPE: scope } = settings();
    return issuer && clientId ? { oidc: { issuer, clientId, audience, scope } } : {};
  }
}
