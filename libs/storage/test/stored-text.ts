import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import os from 'node:os';
import { join } from 'node:path';
import type { mongo } from 'mongoose';

export async function withMongodb<T>(url: string, work: (database: mongo.Db) => Promise<T>) {
  const { MongoClient } = (await import('mongoose')).mongo;
  const client = await MongoClient.connect(url, { runtimeAdapters: { os } });
  return work(client.db()).finally(() => client.close());
}

/** What someone would see without the product: every byte of SQLite's files, or every document in MongoDB. */
export async function storedText({ mongodbUrl, dataDir }: { mongodbUrl?: string; dataDir: string }) {
  if (mongodbUrl)
    return withMongodb(mongodbUrl, async (database) =>
      JSON.stringify(await Promise.all((await database.collections()).map((each) => each.find().toArray()))),
    );
  // By another process, since closing a file would drop this process's SQLite locks on it.
  const files = ['riverworthy.db', 'riverworthy.db-wal']
    .map((name) => join(dataDir, name))
    .filter(existsSync);
  const script = 'for (const file of process.argv.slice(1)) process.stdout.write(fs.readFileSync(file))';
  return execFileSync(process.execPath, ['-e', script, ...files], { maxBuffer: 1e9 }).toString();
}
