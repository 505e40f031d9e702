// An OpenID Connect provider on loopback, for `useOidcProvider`. It signs in anyone who asks.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { exportJWK, generateKeyPair } from 'jose';
import Provider from 'oidc-provider';

const { accounts, audience, clientId } = JSON.parse(process.argv[2]);
const HOUR = 3600;

const server = createServer().listen(0, '127.0.0.1');
await once(server, 'listening');
const issuer = `http://127.0.0.1:${server.address().port}`;
const { privateKey } = await generateKeyPair('RS256', { extractable: true });
const key = { ...(await exportJWK(privateKey)), kid: 'only' };

const provider = new Provider(issuer, {
  clients: [
    { client_id: clientId, token_endpoint_auth_method: 'none', redirect_uris: ['http://127.0.0.1/'] },
  ],
  jwks: { keys: [key] },
  cookies: { keys: [randomUUID()] },
  claims: { openid: ['sub'], profile: ['name'] },
  pkce: { required: () => true },
  ttl: { AccessToken: HOUR, IdToken: HOUR, Interaction: HOUR, Grant: HOUR, Session: HOUR },
  clientBasedCORS: () => true,
  findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, name: accounts[sub].name }) }),
  extraTokenClaims: (_, { accountId }) => accounts[accountId],
  // The provider's own pages would load fonts from the internet.
  renderError: (context, error) => void (context.body = error),
  features: {
    devInteractions: { enabled: false },
    rpInitiatedLogout: { enabled: false },
    resourceIndicators: {
      defaultResource: () => audience,
      useGrantedResource: () => true,
      getResourceServerInfo: () => ({ audience, scope: 'profile', accessTokenFormat: 'jwt' }),
    },
  },
});
// The console's port is not known until its server starts.
provider.Client.prototype.redirectUriAllowed = (uri) => new URL(uri).hostname === '127.0.0.1';

async function interact(request, response) {
  const { params } = await provider.interactionDetails(request, response);
  const accountId = new URL(request.url, issuer).searchParams.get('account');
  if (!accountId) {
    const buttons = Object.entries(accounts).map(
      ([id, { name }]) => `<button name="account" value="${id}">${name}</button>`,
    );
    response.setHeader('content-type', 'text/html');
    return response.end(`<!doctype html><title>Sign in</title><form>${buttons.join('')}</form>`);
  }
  const grant = new provider.Grant({ accountId, clientId });
  grant.addOIDCScope(params.scope);
  grant.addResourceScope(audience, 'profile');
  const result = { login: { accountId }, consent: { grantId: await grant.save() } };
  return provider.interactionFinished(request, response, result);
}

const answer = provider.callback();
server.on('request', (request, response) =>
  (request.url.startsWith('/interaction/') ? interact : answer)(request, response),
);
process.on('disconnect', () => process.exit());
process.send({ issuer, key });
