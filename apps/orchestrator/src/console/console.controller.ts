import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { Controller, Get, Param, Req, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import { Refusal } from '@riverworthy/bus';
import type { FastifyReply, FastifyRequest } from 'fastify';

// The built app lies in dist/orchestrator.
const FOLDER = join(import.meta.dirname, '..', 'console');
const SERVER_PATHS = /^\/(v1|peer|auth|health|metrics|assets)(\/|\?|$)/;
const ASSET_NAME = /^[\w-]+\.(js|css|svg)$/;
const MEDIA_TYPES: Record<string, string> = {
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
};

const built = (...path: string[]) => readFile(join(FOLDER, ...path)).catch(() => undefined);

/** Serves the built console. It holds no data, so it is open to all. */
@ApiExcludeController()
@Controller()
export class ConsoleController {
  // An asset's name holds the hash of its content, so neither this nor a browser's copy goes stale.
  private readonly assets = new Map<string, { plain: Buffer; packed: Buffer }>();

  @Get('assets/:name')
  async asset(@Param('name') name: string, @Req() request: FastifyRequest, @Res() reply: FastifyReply) {
    const { plain, packed } = this.assets.get(name) ?? (await this.load(name));
    const takesGzip = /\bgzip\b/.test(request.headers['accept-encoding'] ?? '');
    if (takesGzip) reply.header('content-encoding', 'gzip');
    return reply
      .headers({ 'cache-control': 'public, max-age=31536000, immutable', vary: 'accept-encoding' })
      .type(MEDIA_TYPES[extname(name)])
      .send(takesGzip ? packed : plain);
  }

  /** Every view has its own address, and all of them are the one page. */
  @Get(['', '*'])
  async page(@Req() { url, headers }: FastifyRequest, @Res() reply: FastifyReply) {
    const [path] = url.split('?');
    const wantsPage = path === '/' || (headers.accept?.includes('text/html') && !SERVER_PATHS.test(path));
    if (!wantsPage) throw new Refusal(404, `Cannot GET ${path}`);
    const page = await built('index.html');
    if (!page) throw new Refusal(404, 'The console has not been built. Run "npm run build"');
    return reply.header('cache-control', 'no-cache').type('text/html; charset=utf-8').send(page);
  }

  private async load(name: string) {
    const plain = ASSET_NAME.test(name) ? await built('assets', name) : undefined;
    if (!plain) throw new Refusal(404, 'The console has no such file');
    const asset = { plain, packed: await promisify(gzip)(plain) };
    this.assets.set(name, asset);
    return asset;
  }
}
