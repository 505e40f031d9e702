import { createHash } from 'node:crypto';
import type { Dossier } from '@riverworthy/dossier';

export const sha256 = (content: Uint8Array | string): string =>
  createHash('sha256').update(content).digest('hex');

const sortedKeys = (_key: string, value: unknown): unknown =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** The same for the same data and files, however the dossier was laid out or encoded. */
export const dossierHash = (dossier: Dossier, files: Record<string, string>): string =>
  sha256(JSON.stringify({ dossier, files }, sortedKeys));
