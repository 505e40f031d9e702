import { type ExecutionContext, createParamDecorator } from '@nestjs/common';
import { sha256 } from '@riverworthy/assessment';
import { InputError } from '@riverworthy/input';
import type { FastifyRequest } from 'fastify';
import type { Job } from './job';

/** Ties the request's `Idempotency-Key`, if it has one, to its address and to the content given. */
export type Idempotent = (content: unknown) => Job['idempotency'];

export const Idempotency = createParamDecorator((_: unknown, context: ExecutionContext): Idempotent => {
  const { headers, routeOptions, params, query } = context.switchToHttp().getRequest<FastifyRequest>();
  const key = headers['idempotency-key']?.toString();
  if (key === undefined) return () => undefined;
  if (key.length === 0 || key.length > 200)
    throw new InputError({ path: 'Idempotency-Key', message: 'Expected 1 to 200 characters' });
  const address = [routeOptions.url, params, Object.entries(query as object).sort()];
  return (content) => ({ key, fingerprint: sha256(JSON.stringify([address, content])) });
});
