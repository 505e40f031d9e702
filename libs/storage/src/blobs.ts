import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import type { Collection } from './collection';
import type { DocumentStore } from './document-store';

const PIECE_BYTES = 1 << 20;

interface Piece {
  id: string;
  of: number;
  gzipBase64: string;
}

const hashOf = (content: Uint8Array): string => createHash('sha256').update(content).digest('hex');

/** Content of any size, kept once by its SHA-256, in compressed pieces that each fit a document. */
export class Blobs {
  private constructor(private readonly pieces: Collection<Piece>) {}

  static async open(store: DocumentStore, name: string): Promise<Blobs> {
    return new Blobs(await store.collection<Piece>({ name, format: 1 }));
  }

  async put(content: Uint8Array): Promise<string> {
    const hash = hashOf(content);
    const of = Math.max(1, Math.ceil(content.length / PIECE_BYTES));
    if (of > 1 && (await this.pieces.get(`${hash}:0`))) return hash;
    // The first piece is written last, so that a crash never leaves what looks like a whole blob.
    for (let i = of - 1; i >= 0; i--) {
      const packed = await promisify(gzip)(content.subarray(i * PIECE_BYTES, (i + 1) * PIECE_BYTES));
      await this.pieces.insertMany([{ id: `${hash}:${i}`, of, gzipBase64: packed.toString('base64') }]);
    }
    return hash;
  }

  async get(hash: string): Promise<Buffer> {
    const parts: Buffer[] = [];
    for (let of = 1; parts.length < of;) {
      const piece = await this.pieces.get(`${hash}:${parts.length}`);
      if (!piece) throw new Error(`The stored content ${hash} is missing`);
      parts.push(await promisify(gunzip)(Buffer.from(piece.gzipBase64, 'base64')));
      of = piece.of;
    }
    const content = Buffer.concat(parts);
    if (hashOf(content) !== hash) throw new Error(`The stored content ${hash} is damaged`);
    return content;
  }

  /** Only for content that nothing else can share. */
  async remove(hash: string): Promise<void> {
    for (let i = 0; await this.pieces.remove(`${hash}:${i}`);) i++;
  }

  putJson(value: unknown): Promise<string> {
    return this.put(Buffer.from(JSON.stringify(value)));
  }

  async getJson<T>(hash: string): Promise<T> {
    return JSON.parse((await this.get(hash)).toString()) as T;
  }
}
