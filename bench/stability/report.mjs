import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });
export const count = (value) => value.toLocaleString('en');

export function printTable(head, rows) {
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  console.log();
}

/** A wrong result fails the run. A slow one does not, as that depends on the machine. */
export function check(holds, otherwise) {
  if (holds) return;
  console.error(otherwise);
  process.exitCode = 1;
}

/** It is removed when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'riverworthy-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
