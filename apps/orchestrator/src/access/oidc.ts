import { Controller, Get, Injectable } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { Refusal, Unavailable } from '@riverworthy/bus';
import type { JWTPayload } from 'jose';
import { z } from 'zod';
import { settings } from '../settings';
import { principalOf } from './oidc-claims';
import { ProviderKeys } from './oidc-keys';
import { oidcSettings } from './oidc-settings';
import { Organisations } from './organisations';
import type { Principal } from './principal';

const CLOCK_TOLERANCE_SECONDS = 30;
const LONGEST_FETCH_MS = 10_000;

async function fetchJson(url: string): Promise<unknown> {
  const response = await fetch(url, { signal: AbortSignal.timeout(LONGEST_FETCH_MS), redirect: 'error' });
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return response.json();
}

async function discoverKeys(issuer: string): Promise<string> {
  const metadata = await fetchJson(`${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`);
  const jwks_uri = oidcSettings.RIVERWORTHY_OIDC_JWKS_URL.unwrap();
  return z.object({ issuer: z.literal(issuer), jwks_uri }).parse(metadata).jwks_uri;
}

async function fetchKeys(): Promise<unknown> {
  const { RIVERWORTHY_OIDC_ISSUER: issuer = '', RIVERWORTHY_OIDC_JWKS_URL: url } = settings();
  return fetchJson(url ?? (await discoverKeys(issuer)));
}

/** Accepts the access tokens of one OpenID Connect provider. */
@Injectable()
export class Oidc {
  private readonly keys = new ProviderKeys(fetchKeys);

  constructor(private readonly organisations: Organisations) {}

  /** Whether this is a JSON Web Token, and a provider is configured. */
  recognises(bearer: string): boolean {
    return settings().RIVERWORTHY_OIDC_ISSUER !== undefined && /^ey[\w-]+\.[\w-]+\.[\w-]*$/.test(bearer);
  }

  async authenticate(bearer: string): Promise<Principal> {
    return principalOf(await this.verify(bearer), settings(), (id) => this.isOrganisation(id));
  }

  private isOrganisation(id: string): Promise<boolean> {
    return this.organisations.get(id).then(Boolean, (error: unknown) => {
      if (error instanceof Refusal) return false;
      throw error;
    });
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
      return await this.keys.verify(bearer, options);
    } catch (error) {
      if (error instanceof Unavailable) throw error;
      throw new Refusal(401, `The token is not accepted: ${(error as Error).message}`);
    }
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
