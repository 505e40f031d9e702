// Times the built command, each run in a new process.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { writeCabinVessel } from '../cabin-vessel.mjs';
import { median, scratchFolder } from './report.mjs';

// Compliant, non-compliant and incomplete.
const VERDICTS = [0, 1, 3];

const REPEATS = Number(parseArgs({ options: { repeats: { type: 'string', default: '3' } } }).values.repeats);
if (!(Number.isInteger(REPEATS) && REPEATS > 0)) throw new Error('--repeats takes a whole number above zero');

function runOnce(args) {
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['--require', './bench/stability/usage.cjs', 'dist/cli/main.js', ...args, '--json'],
    { stdio: ['ignore', 'pipe', 'inherit', 'pipe'], maxBuffer: Infinity },
  );
  const seconds = (performance.now() - start) / 1000;
  if (!VERDICTS.includes(status)) throw new Error(`riverworthy ${args.join(' ')} ended with ${status}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(output[3]);
  return {
    seconds,
    cpu: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS / 1000,
    json: String(output[1]),
  };
}

/** The median times and the highest peak of memory. */
export function timeCommand(args, repeats = REPEATS) {
  const runs = Array.from({ length: repeats }, () => runOnce(args));
  return {
    seconds: median(runs.map(({ seconds }) => seconds)),
    cpu: median(runs.map(({ cpu }) => cpu)),
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
    json: runs[0].json,
  };
}

export const timeAssessment = (dossier, { threads, repeats } = {}) =>
  timeCommand(
    ['assess', dossier, '--date', '2026-01-01', ...(threads ? ['--threads', String(threads)] : [])],
    repeats,
  );

/** How many times a damage case was flooded in a loading condition. */
export const floodingsIn = ({ json }) =>
  JSON.parse(json)
    .annexes.filter(({ kind }) => kind === 'damage-cases')
    .reduce(
      (sum, { results }) => sum + new Set(results.map((each) => `${each.case}/${each.condition}`)).size,
      0,
    );

/** The cabin vessel, with its dossier or the vertices of its hull changed. Gives the paths of both. */
export function cabinVessel({ triangles, change = () => {}, move } = {}) {
  const folder = scratchFolder();
  const [dossier, hull] = [writeCabinVessel(folder, triangles), join(folder, 'hull.obj')];
  const data = JSON.parse(readFileSync(dossier, 'utf8'));
  change(data);
  writeFileSync(dossier, JSON.stringify(data));
  const moved = (_, point) => `v ${move(point.split(' ').map(Number)).join(' ')}`;
  if (move) writeFileSync(hull, readFileSync(hull, 'utf8').replace(/^v (.*)$/gm, moved));
  return { dossier, hull };
}
