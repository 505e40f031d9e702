import { Catch, type RpcExceptionFilter, StandardSchemaValidationPipe } from '@nestjs/common';
import { UseFilters, UsePipes, applyDecorators } from '@nestjs/common';
import { EventPattern, MessagePattern, Transport } from '@nestjs/microservices';
import { joinPath } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import { type Observable, throwError } from 'rxjs';
import type { ServiceConfig } from '../config';

export const JETSTREAM = Symbol('JetStream');

export interface QueueOptions {
  /** How many messages one replica works on at a time. */
  concurrency: (config: ServiceConfig) => number;
  /** Keeps taking work until the other queues have drained, since their work may wait for it. */
  drainsLast?: boolean;
}

/** Validates `@Body({ schema })`, `@Payload({ schema })` and the like, and lists every problem. */
export const schemaValidation = new StandardSchemaValidationPipe({
  exceptionFactory: (issues) =>
    new InputError(
      issues.map(({ message, path = [] }) => ({
        path: joinPath(path.map((step) => (typeof step === 'object' ? step.key : step))) || undefined,
        message,
      })),
    ),
});

/** Nest would turn every error into "Internal server error" before the transport saw it. */
@Catch()
class KeepErrors implements RpcExceptionFilter {
  catch(error: unknown): Observable<never> {
    return throwError(() => error);
  }
}

const handling = [UseFilters(new KeepErrors()), UsePipes(schemaValidation)];

/**
 * Handles this service's work queue of that name. A message may come more than once. An error brings it
 * back later, unless it is an `InputError`.
 */
export const Takes = (queue: string, options: QueueOptions): MethodDecorator =>
  applyDecorators(EventPattern(queue, JETSTREAM, options) as MethodDecorator, ...handling);

/** Answers `bus.ask(service, question)`. An `InputError` or `Refusal` reaches the asker as such. */
export const Answers = (question: string): MethodDecorator =>
  applyDecorators(MessagePattern(question, Transport.NATS), ...handling);
