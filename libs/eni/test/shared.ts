import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parse } from 'csv-parse/sync';

const DATA = resolve('../shared/data');

/** A test on other people's data, which runs where that data lies beside the checkout. */
export const withShared = existsSync(DATA) ? it : it.skip;

export const sharedRows = (file: string): Record<string, string>[] =>
  parse(readFileSync(resolve(DATA, file)), { columns: true });
