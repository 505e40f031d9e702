import helmet from '@fastify/helmet';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { Refusal, log, schemaValidation } from '@riverworthy/bus';
import { InputError } from '@riverworthy/input';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Gate, isGuardedPath } from '../access/gate';
import { newId } from '../ids';
import { requestSeconds } from '../metrics';
import { settings } from '../settings';
import { type GuardedRoute, openApiOf } from './openapi';
import { Problems, sendProblem } from './problems';

export const newAdapter = (): FastifyAdapter =>
  new FastifyAdapter({
    bodyLimit: 1e6,
    // A calculation's parameters stand in the address, and may list 2,000 draughts.
    http: { maxHeaderSize: 64 << 10 },
    requestTimeout: 300_000,
    genReqId: newId,
    trustProxy: settings().RIVERWORTHY_TRUSTED_PROXIES,
    routerOptions: { maxParamLength: 2000 },
    frameworkErrors: (error: Error, request: FastifyRequest, reply: FastifyReply) =>
      sendProblem(new InputError(error.message), request, reply),
  });

/** An upload stays as it came, since its reader reports errors by line. Every other body is JSON. */
function parseBody(request: FastifyRequest, body: Buffer): unknown {
  request.rawBody = body;
  if (request.routeOptions.config.upload) return body;
  if (body.length === 0 || request.is404) return undefined;
  if (!/^application\/([\w.-]+\+)?json\b/i.test(request.headers['content-type'] ?? ''))
    throw new Refusal(415, 'Send the body as application/json');
  try {
    return JSON.parse(body.toString());
  } catch (error) {
    throw new InputError(`The body is not JSON: ${(error as Error).message}`);
  }
}

/** A route under /v1 that does not say who may call it stops the server from starting. */
function watchRoutes(server: FastifyInstance): GuardedRoute[] {
  const routes: GuardedRoute[] = [];
  server.addHook('onRoute', (route) => {
    const { url, config: { access, upload } = {} } = route;
    if (upload) route.bodyLimit = Math.round(settings().RIVERWORTHY_UPLOAD_MB * 1e6);
    if (!access && isGuardedPath(url)) throw new Error(`The route ${url} needs @Allow or @SignedPeers`);
    for (const method of [route.method].flat())
      if (access && method !== 'HEAD') routes.push({ method, url, access });
  });
  return routes;
}

export async function setUpHttp(app: NestFastifyApplication): Promise<void> {
  const server = app.getHttpAdapter().getInstance();
  const routes = watchRoutes(server);
  const issuer = settings().RIVERWORTHY_OIDC_ISSUER;
  await app.register(helmet, {
    contentSecurityPolicy: {
      directives: {
        // The console exchanges its code for a token at the provider.
        connectSrc: ["'self'", ...(issuer ? [new URL(issuer).origin] : [])],
        fontSrc: ["'self'"],
        styleSrc: ["'self'"],
        imgSrc: ["'self'"],
        frameAncestors: ["'none'"],
        // TLS ends at a proxy, and a server on a private network may have none.
        upgradeInsecureRequests: null,
      },
    },
  });

  // This hook runs before the body is read, so a stranger cannot make the server buffer an upload.
  const gate = app.get(Gate);
  server.addHook('onRequest', (request, reply) => gate.admit(request, reply));
  server.addHook('onResponse', ({ id, method, routeOptions }, { statusCode, elapsedTime }, done) => {
    const labels = { method, route: routeOptions.url ?? 'none', status: statusCode };
    requestSeconds.observe(labels, elapsedTime / 1000);
    log.debug({ request: id, ...labels, ms: elapsedTime }, 'Request');
    done();
  });
  server.removeAllContentTypeParsers();
  server.addContentTypeParser('*', { parseAs: 'buffer' }, (request: FastifyRequest, body: Buffer) =>
    Promise.resolve().then(() => parseBody(request, body)),
  );
  app.useGlobalPipes(schemaValidation);
  app.useGlobalFilters(new Problems());

  let description: object | undefined;
  server.get('/openapi.json', () => (description ??= openApiOf(app, routes)));
}
