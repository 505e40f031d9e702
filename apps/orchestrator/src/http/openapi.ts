import { STATUS_CODES } from 'node:http';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { PROGRAM_VERSION } from '@riverworthy/assessment';
import { dossierJsonSchema } from '@riverworthy/dossier';
import type { RouteAccess } from '../access/allow';
import { answerSchemas, contentOf } from './answers';

export interface GuardedRoute {
  method: string;
  url: string;
  access: RouteAccess;
}

const PROBLEM_RESPONSE = {
  description: 'An RFC 9457 problem document',
  content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
};

function describeAnswers({ paths }: OpenAPIObject): void {
  for (const [path, operations] of Object.entries(paths))
    for (const [method, { responses }] of Object.entries(operations as Record<string, { responses: object }>))
      for (const [status, response] of Object.entries(responses as Record<string, object>))
        if (status.startsWith('2'))
          Object.assign(response, { description: STATUS_CODES[status], content: contentOf(method, path) });
}

/** Describes every route that the server really has, each with who may call it as `x-access`. */
export function openApiOf(app: NestFastifyApplication, routes: readonly GuardedRoute[]): OpenAPIObject {
  const head = new DocumentBuilder().setTitle('Riverworthy').setVersion(PROGRAM_VERSION);
  const document = SwaggerModule.createDocument(app, head.setOpenAPIVersion('3.1.0').addBearerAuth().build());
  for (const { method, url, access } of routes) {
    const path = (document.paths[url.replace(/:(\w+)/g, '{$1}')] ??= {}) as Record<
      string,
      { responses: object }
    >;
    const operation = (path[method.toLowerCase()] ??= { responses: {} });
    Object.assign(operation, {
      'x-access': access,
      security: access === 'signed-peers' ? [] : [{ bearer: [] }],
      responses: { ...operation.responses, default: PROBLEM_RESPONSE },
    });
  }
  describeAnswers(document);
  const own = { ...answerSchemas(), Dossier: dossierJsonSchema({ plain: true }) };
  Object.assign(((document.components ??= {}).schemas ??= {}), own);
  return document;
}
