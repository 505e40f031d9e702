import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '@riverworthy/input';
import { TABLE_LIMITS } from '@riverworthy/tables';
import type { Connector } from '../api';
import { inBatches } from '../batches';
import { openVesselFile } from '../files/read-file';
import { fromRow } from './copies';
import { type Answer, Outage, callExisting } from './fetch';
import type { Link, Surroundings } from './link';

const DOWNLOAD_SECONDS = 240;

async function fromDisk(path: string): Promise<Answer> {
  try {
    return { lastModified: (await stat(path)).mtime.toISOString(), content: await readFile(path) };
  } catch (error) {
    throw new Outage(`its file cannot be opened (${(error as NodeJS.ErrnoException).code})`);
  }
}

/** A register that publishes its whole list from time to time. */
export function fileLink(
  connector: Extract<Connector, { type: 'file' }>,
  { filesDir, signal }: Surroundings,
): Link {
  const { url, file = 'the file', headers, maxAgeMinutes, syncMinutes } = connector;
  return {
    maxAgeMinutes,
    syncMinutes,
    async *pull() {
      const now = new Date().toISOString();
      const { content, lastModified = now } = url
        ? await callExisting({
            url,
            headers,
            signal,
            timeoutSeconds: DOWNLOAD_SECONDS,
            mostBytes: TABLE_LIMITS.fileBytes,
          })
        : await fromDisk(join(filesDir, file));
      // Fetching an old file again does not make it new.
      const asOf = lastModified < now ? lastModified : now;
      try {
        const { rows } = await openVesselFile({ name: file, content }, connector);
        for await (const batch of inBatches(rows)) yield { received: batch.map(fromRow), asOf };
      } catch (error) {
        throw error instanceof InputError
          ? new Outage(`its list cannot be read. ${error.message.slice(0, 500)}`)
          : error;
      }
    },
  };
}
