import {
  Injectable,
  type OnApplicationShutdown,
  createParamDecorator,
  type ExecutionContext,
} from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { Files } from '@riverworthy/assessment';
import { Bus, Refusal, type Settled, valueOf } from '@riverworthy/bus';
import type { Repair } from '@riverworthy/hull-files';
import type { LoadedDossier } from '@riverworthy/intake';
import type { FastifyRequest } from 'fastify';
import { Piscina } from 'piscina';
import type { Upload } from './upload';

const LONGEST_READ_MS = 120_000;
const MOST_WAITING = 2000;

/** A valid dossier whose geometry can be built. */
export interface Received extends LoadedDossier {
  hashes: Record<string, string>;
  repairs: Repair[];
}

/** The request's body as an `Upload`. */
export const Uploaded = createParamDecorator((_: unknown, context: ExecutionContext): Upload => {
  const { headers, rawBody = Buffer.alloc(0) } = context.switchToHttp().getRequest<FastifyRequest>();
  return { contentType: headers['content-type'] ?? '', body: rawBody };
});

const dossier = { schema: { $ref: '#/components/schemas/Dossier' } };
const file = { type: 'string', format: 'binary' };
const form = {
  type: 'object',
  required: ['dossier'],
  properties: { dossier: file, files: { type: 'array', items: file } },
};

/** Describes a route that takes an `Upload`. */
export const TakesDossier = (summary: string): MethodDecorator =>
  ApiOperation({
    summary,
    requestBody: {
      required: true,
      content: {
        'application/json': dossier,
        'application/yaml': dossier,
        'multipart/form-data': { schema: form },
      },
    },
  });

/** Reads dossiers and hulls in threads, so that a large or awkward one holds up no other request. */
@Injectable()
export class Intake implements OnApplicationShutdown {
  private readonly threads: Piscina<unknown, Settled>;

  constructor({ config }: Bus) {
    this.threads = new Piscina({
      filename: new URL('intake.worker.js', import.meta.url).href,
      name: 'receive',
      minThreads: 1,
      maxThreads: Math.max(2, Math.min(config.RIVERWORTHY_THREADS, 4)),
      idleTimeout: 60_000,
    });
  }

  /** `held` are the files of the revision that the dossier follows. */
  receive(upload: Upload, held: Files = new Map()): Promise<Received> {
    return this.run('receive', { upload, held });
  }

  /** The repaired hull, as the JSON text of `{ positions, triangles, repairs }`. */
  hullJson(loaded: LoadedDossier): Promise<string> {
    return this.run('hullJson', loaded);
  }

  /** The surfaces of the spaces, as the JSON text of `{ compartments, tanks }`. */
  spacesJson(loaded: LoadedDossier): Promise<string> {
    return this.run('spacesJson', loaded);
  }

  onApplicationShutdown(): Promise<void> {
    return this.threads.destroy();
  }

  private async run<T>(name: string, task: unknown): Promise<T> {
    if (this.threads.queueSize >= MOST_WAITING)
      throw new Refusal(503, 'Too many dossiers are waiting to be read');
    const signal = AbortSignal.timeout(LONGEST_READ_MS);
    const settled = await this.threads.run(task, { name, signal }).catch((error: unknown) => {
      throw signal.aborted
        ? new Refusal(503, `The dossier was not read in ${LONGEST_READ_MS / 1000} s`)
        : error;
    });
    return valueOf(settled) as T;
  }
}
