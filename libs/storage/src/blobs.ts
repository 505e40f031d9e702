import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import type { BackupRecord, Collection } from './collection';
import type { DocumentStore } from './document-store';
import { startingWith } from './keys';
import type { Query } from './store';

const PIECE_BYTES = 1 << 20;

interface Piece {
  id: string;
  of: number;
  gzipBase64: string;
}

const hashOf = (content: Uint8Array): string => createHash('sha256').update(content).digest('hex');

/** Content of any size, kept once by its SHA-256, in compressed pieces that each fit a document. */
export class Blobs {
  private constructor(
    private readonly pieces: Collection<Piece>,
    private readonly prefix = '',
  ) {}

  static async open(store: DocumentStore, spec: { name: string; format: number }): Promise<Blobs> {
    return new Blobs(await store.collection<Piece>(spec));
  }

  /** One owner's part. It shares nothing with another's, so it can be exported and removed by itself. */
  of(owner: string): Blobs {
    return new Blobs(this.pieces, `${owner}/`);
  }

  async put(content: Uint8Array): Promise<string> {
    const hash = hashOf(content);
    const of = Math.max(1, Math.ceil(content.length / PIECE_BYTES));
    if (of > 1 && (await this.has(hash))) return hash;
    // The first piece is written last, so that a crash never leaves what looks like a whole blob.
    for (let i = of - 1; i >= 0; i--) {
      const packed = await promisify(gzip)(content.subarray(i * PIECE_BYTES, (i + 1) * PIECE_BYTES));
      await this.pieces.insertMany([
        { id: `${this.prefix}${hash}:${i}`, of, gzipBase64: packed.toString('base64') },
      ]);
    }
    return hash;
  }

  async has(hash: string): Promise<boolean> {
    return (await this.pieces.count({ where: { id: `${this.prefix}${hash}:0` } })) > 0;
  }

  async get(hash: string): Promise<Buffer> {
    const parts: Buffer[] = [];
    for (let of = 1; parts.length < of;) {
      const piece = await this.pieces.get(`${this.prefix}${hash}:${parts.length}`);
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
    for (let i = 0; await this.pieces.remove(`${this.prefix}${hash}:${i}`);) i++;
  }

  async removeAll(): Promise<void> {
    await this.pieces.removeAll(this.all());
  }

  records(): AsyncGenerator<BackupRecord> {
    return this.pieces.records(this.all());
  }

  putJson(value: unknown): Promise<string> {
    return this.put(Buffer.from(JSON.stringify(value)));
  }

  async getJson<T>(hash: string): Promise<T> {
    return JSON.parse((await this.get(hash)).toString()) as T;
  }

  private all(): Query {
    return { where: { id: startingWith(this.prefix) }, limit: 20 };
  }
}
