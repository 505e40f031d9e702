import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { PROGRAM_VERSION } from '@riverworthy/assessment';
import { dossierJsonSchema } from '@riverworthy/dossier';
import { z } from 'zod';
import type { RouteAccess } from '../access/allow';

export interface GuardedRoute {
  method: string;
  url: string;
  access: RouteAccess;
}

const problem = z.looseObject({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  problems: z
    .array(
      z.object({
        message: z.string(),
        file: z.string().optional(),
        line: z.int().optional(),
        column: z.int().optional(),
        path: z.string().optional(),
      }),
    )
    .optional(),
});

const PROBLEM_RESPONSE = {
  description: 'An RFC 9457 problem document',
  content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
};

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
  const own = { Problem: z.toJSONSchema(problem), Dossier: dossierJsonSchema({ plain: true }) };
  Object.assign(((document.components ??= {}).schemas ??= {}), own);
  return document;
}
