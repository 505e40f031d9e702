import { type ChildProcess, fork } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { START_MS, stopProcess } from './system';

const AUDIENCE = 'urn:riverworthy:api';
const CLIENT_ID = 'riverworthy-console';
const REDIRECT = 'http://127.0.0.1/signed-in';

/** The claims of each account. The provider's page has a button with each `name`. */
const ACCOUNTS = {
  engineer: { name: 'Example engineer', organisation: 'home', roles: ['engineer'] },
  surveyor: { name: 'Example surveyor', organisation: 'home', roles: ['surveyor'] },
  visitor: { name: 'Example visitor', organisation: 'home', roles: [] },
};

/** Follows the provider's redirects as a browser would, and gives the code that it sends back. */
async function authorise(start: string, account: string) {
  const cookies = new Map<string, string>();
  let url = new URL(start);
  while (!url.href.startsWith(REDIRECT)) {
    if (url.pathname.startsWith('/interaction/')) url.searchParams.set('account', account);
    const headers = { cookie: [...cookies.values()].join('; ') };
    const response = await fetch(url, { headers, redirect: 'manual' });
    for (const cookie of response.headers.getSetCookie())
      cookies.set(cookie.split('=')[0], cookie.split(';')[0]);
    const next = response.headers.get('location');
    if (!next) throw new Error(`The provider answered ${await response.text()}`);
    url = new URL(next, url);
  }
  return String(url.searchParams.get('code'));
}

/** A real provider on loopback: authorization code with PKCE, to any redirect address on 127.0.0.1. */
export class OidcProvider {
  issuer = '';
  /** Its private key, for tokens that it would never issue. */
  key = {};
  private process?: ChildProcess;

  /** What an orchestrator needs to trust it. */
  get env() {
    return {
      RIVERWORTHY_OIDC_ISSUER: this.issuer,
      RIVERWORTHY_OIDC_AUDIENCE: AUDIENCE,
      RIVERWORTHY_OIDC_CLIENT_ID: CLIENT_ID,
    };
  }

  async start() {
    const settings = JSON.stringify({ accounts: ACCOUNTS, audience: AUDIENCE, clientId: CLIENT_ID });
    const child = (this.process = fork(join(__dirname, 'oidc-server.mjs'), [settings], { execArgv: [] }));
    await new Promise((resolve, reject) => {
      child.once('message', (started) => resolve(Object.assign(this, started)));
      child.once('exit', () => reject(new Error('The OIDC provider did not start')));
    });
  }

  /** Signs in without a browser, and gives the provider's answer with `access_token` and `id_token`. */
  async signIn(account: keyof typeof ACCOUNTS) {
    const verifier = randomBytes(32).toString('base64url');
    const client = { client_id: CLIENT_ID, redirect_uri: REDIRECT };
    const query = new URLSearchParams({
      ...client,
      response_type: 'code',
      scope: 'openid profile',
      code_challenge_method: 'S256',
      code_challenge: createHash('sha256').update(verifier).digest('base64url'),
    });
    const code = await authorise(`${this.issuer}/auth?${query}`, account);
    const body = new URLSearchParams({
      ...client,
      grant_type: 'authorization_code',
      code,
      code_verifier: verifier,
    });
    return (await fetch(`${this.issuer}/token`, { method: 'POST', body })).json();
  }

  async stop() {
    if (this.process) await stopProcess(this.process);
  }
}

/** A provider for the enclosing block. Call it before `useSystem(() => ({ env: provider.env }))`. */
export function useOidcProvider() {
  const provider = new OidcProvider();
  beforeAll(() => provider.start(), START_MS);
  afterAll(() => provider.stop());
  return provider;
}
