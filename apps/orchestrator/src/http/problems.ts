import { STATUS_CODES } from 'node:http';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import { Refusal, Unavailable, log } from '@riverworthy/bus';
import { InputError } from '@riverworthy/input';
import { StorageError } from '@riverworthy/storage';
import type { FastifyReply, FastifyRequest } from 'fastify';

function refusalFor(err: unknown, request: FastifyRequest): Refusal {
  if (err instanceof Refusal) return err;
  if (err instanceof InputError) return new Refusal(400, err.message, { problems: err.problems });
  if (err instanceof HttpException) {
    const status = err.getStatus();
    const limitBytes = request.routeOptions.bodyLimit;
    if (status !== 413) return new Refusal(status, err.message);
    return new Refusal(status, `This route takes at most ${limitBytes / 1e6} MB`, { limitBytes });
  }
  log.error({ err, request: request.id, route: request.routeOptions.url }, 'A request failed');
  if (err instanceof Unavailable) return new Refusal(503, `${err.message}. Try again shortly`);
  if (err instanceof StorageError) return new Refusal(503, 'Storage is not available. Try again shortly');
  return new Refusal(500, `The server met a fault. Its log has the cause under request ${request.id}`);
}

/** Answers every error with an RFC 9457 problem document. */
@Catch()
export class Problems implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const http = host.switchToHttp();
    sendProblem(error, http.getRequest(), http.getResponse());
  }
}

export function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const { status, message: detail, details } = refusalFor(error, request);
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  if (status === 429 || status === 503) reply.header('retry-after', details.retryAfterSeconds ?? 2);
  const instance = request.url.split('?')[0];
  void reply
    .status(status)
    .type('application/problem+json')
    .send({ ...details, type: 'about:blank', title: STATUS_CODES[status], status, detail, instance });
}
