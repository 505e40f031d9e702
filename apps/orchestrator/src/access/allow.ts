import { type ExecutionContext, createParamDecorator } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import type { FastifyRequest } from 'fastify';
import type { Principal, Role } from './principal';

type Needed = readonly [Role | 'operator', ...Role[]];
export type RouteAccess = Needed | 'signed-peers';

declare module 'fastify' {
  interface FastifyContextConfig {
    access?: RouteAccess;
    upload?: boolean;
  }
  interface FastifyRequest {
    principal?: Principal;
    /** The body's very bytes, for checking a signature. */
    rawBody?: Buffer;
  }
}

/** Opens a route to callers with any one of these roles. `viewer` means everyone who is signed in. */
export const Allow = (...access: Needed): MethodDecorator => RouteConfig({ access });

/** As `Allow`, for a route whose `@Body()` is a `Buffer` of any type, up to the upload limit. */
export const AllowUpload = (...access: Needed): MethodDecorator => RouteConfig({ access, upload: true });

/** Takes no bearer token. The handler must check the peer's signature, and answer 401 without a good one. */
export const SignedPeers = (): MethodDecorator => RouteConfig({ access: 'signed-peers' });

/** The `Principal` of the request. */
export const Caller = createParamDecorator(
  (_: unknown, context: ExecutionContext) => context.switchToHttp().getRequest<FastifyRequest>().principal,
);
