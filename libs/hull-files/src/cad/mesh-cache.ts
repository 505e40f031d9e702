import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { LRUCache } from 'lru-cache';
import { HULL_LIMITS } from '../limits';
import type { CadModel } from './model';

const IN_MEMORY_BYTES = 64 * 2 ** 20;
const DIGEST_BYTES = 32;
/** Our own files, whole or half written. Nothing else in the folder is ever removed. */
const OURS = /^[\da-f]{64}\.mesh(\.[\da-f-]{36})?$/;

const inMemory = new LRUCache<string, Buffer>({
  maxSize: IN_MEMORY_BYTES,
  sizeCalculation: ({ length }) => length,
});
const underWay = new Map<string, Promise<Buffer>>();

const digestOf = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest();

function cacheFolder(): string | undefined {
  const { RIVERWORTHY_MESH_CACHE: chosen, XDG_CACHE_HOME: caches } = process.env;
  if (chosen === 'off') return undefined;
  return chosen || join(caches || join(homedir(), '.cache'), 'riverworthy', 'meshes');
}

async function load(path: string): Promise<Buffer | undefined> {
  const saved = await readFile(path);
  const packed = saved.subarray(DIGEST_BYTES);
  if (!digestOf(packed).equals(saved.subarray(0, DIGEST_BYTES))) return undefined;
  await utimes(path, new Date(), new Date()).catch(() => undefined);
  return packed;
}

async function dropLeastUsed(folder: string): Promise<void> {
  const paths = (await readdir(folder)).filter((name) => OURS.test(name)).map((name) => join(folder, name));
  const files = await Promise.all(paths.map(async (path) => ({ path, ...(await stat(path)) })));
  let bytes = 0;
  for (const { path, size } of files.sort((a, b) => b.mtimeMs - a.mtimeMs))
    if ((bytes += size) > HULL_LIMITS.cad.cacheBytes) await rm(path, { force: true });
}

async function save(folder: string, name: string, packed: Buffer): Promise<void> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const unfinished = join(folder, `${name}.${randomUUID()}`);
  await writeFile(unfinished, [digestOf(packed), packed], { mode: 0o600 });
  await rename(unfinished, join(folder, name));
  await dropLeastUsed(folder);
}

/** The cache only saves time, so a folder that cannot be read or written is no fault. */
async function fetchModel(name: string, make: () => Promise<CadModel>): Promise<Buffer> {
  const folder = cacheFolder();
  let packed = folder && (await load(join(folder, name)).catch(() => undefined));
  if (!packed) {
    packed = serialize(await make());
    if (folder) await save(folder, name, packed).catch(() => undefined);
  }
  inMemory.set(name, packed);
  return packed;
}

/** The model of a file, made once for its content and the `method` of meshing it. */
export async function cachedModel(
  content: Uint8Array,
  method: string,
  make: () => Promise<CadModel>,
): Promise<CadModel> {
  // One version of Node may not read what a later one has packed.
  const key = createHash('sha256').update(`${method} ${process.versions.v8}\n`).update(content).digest('hex');
  const name = `${key}.mesh`;
  let packed = inMemory.get(name);
  if (!packed) {
    const fetching = underWay.get(name) ?? fetchModel(name, make).finally(() => underWay.delete(name));
    underWay.set(name, fetching);
    packed = await fetching;
  }
  return deserialize(packed) as CadModel;
}
