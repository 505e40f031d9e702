import { randomBytes } from 'node:crypto';

let latest = 0;

/** Ids sort by age, so an index gives the newest first without a date in its key. */
export function newId(): string {
  latest = Math.max(Date.now() * 16, latest + 1);
  return latest.toString(16).padStart(12, '0') + randomBytes(8).toString('hex');
}

export const now = (): string => new Date().toISOString();
export const today = (): string => now().slice(0, 10);
