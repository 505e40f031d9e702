import { randomUUID } from 'node:crypto';
import { rm, statfs, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

const RESERVE_BYTES = 64e6;
const RESERVE_OF_A_SMALL_DISK = 0.05;

/**
 * Why a folder cannot take new work, if it cannot. Part of its disk is held in reserve, so that work which
 * has been accepted can still be finished.
 */
export async function diskProblem(folder: string, neededBytes = 0): Promise<string | undefined> {
  // The free space says nothing of quotas and permissions, so a file is written too.
  const probe = join(folder, `.probe-${randomUUID()}`);
  try {
    await writeFile(probe, Buffer.alloc(8192));
    const { bavail, blocks, bsize } = await statfs(folder);
    const reserve = Math.min(RESERVE_BYTES, RESERVE_OF_A_SMALL_DISK * blocks * bsize);
    return bavail * bsize < reserve + neededBytes ? 'its disk is nearly full' : undefined;
  } catch (error) {
    return fileProblem(error);
  } finally {
    await rm(probe, { force: true }).catch(() => undefined);
  }
}

const PROBLEMS: Partial<Record<string, string>> = {
  ENOSPC: 'its disk is full',
  EDQUOT: 'its disk quota is used up',
  EROFS: 'it is read-only',
  EACCES: 'this user may not write to it',
  EEXIST: 'it is a file',
  ENOTDIR: 'part of its path is a file',
  EPERM: 'this user may not write to it',
};

/** An error of the file system, as the end of a sentence about a folder. */
export function fileProblem(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return PROBLEMS[code] ?? message;
}
