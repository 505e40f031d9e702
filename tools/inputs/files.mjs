// Makes each service's file of inputs from the traces that a Jest run left.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { load } from '../load.mjs';
import { ROOT } from '../setup.mjs';

const { SECTIONS, inputList } = await load('inputs', ['@riverworthy/assessment', './tools/inputs/lists.ts']);

export const SERVICES = Object.keys(SECTIONS);

export async function inputsFile(service, folder) {
  const traces = readdirSync(folder).map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')));
  const readsOf = (id) => [...new Set(traces.flatMap((trace) => trace[service]?.[id] ?? []))];
  const ids = [...new Set(SECTIONS[service].rules.map(({ id }) => id))].sort();
  const content = {
    generated: `By npm run inputs -- ${service}. Do not edit.`,
    rules: Object.fromEntries(ids.map((id) => [id, inputList(readsOf(id))])),
  };
  const path = join(ROOT, `libs/assessment/src/inputs/${service}.json`);
  const text = await format(JSON.stringify(content), { ...(await resolveConfig(path)), filepath: path });
  return { path, text };
}
