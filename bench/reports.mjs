// The memory that reports take, with the processes that they start: npm run bench -- reports. It needs Linux.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, openSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'yaml';
import { ROOT } from '../tools/setup.mjs';

const LIMIT_MB = 600;
const COMMAND = join(ROOT, 'dist', 'cli', 'main.js');
const folder = mkdtempSync(join(tmpdir(), 'riverworthy-reports-'));
cpSync(join(ROOT, 'examples'), folder, { recursive: true });

/** The day-trip vessel, with its weights split into that many. */
function withWeights(count) {
  const dossier = parse(readFileSync(join(folder, 'day-trip.yaml'), 'utf8'));
  const [{ mass, cog }] = dossier.loading.weights;
  dossier.loading.weights = Array.from({ length: count }, (_, i) => ({
    name: `Item ${i}`,
    mass: mass / count,
    cog,
  }));
  writeFileSync(join(folder, 'weights.json'), JSON.stringify(dossier));
  return 'weights.json';
}

function residentMegabytes(pid) {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) * 1.024e-3;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + residentMegabytes(child), own);
  } catch {
    return 0;
  }
}

async function measure(saved, out) {
  const [start, samples] = [Date.now(), []];
  const child = spawn(process.execPath, [COMMAND, 'report', saved, '--out', out], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const sampling = setInterval(() => samples.push(residentMegabytes(child.pid)), 20);
  const [code] = await once(child, 'exit');
  clearInterval(sampling);
  if (code !== 0) throw new Error(`${out} was not written`);
  return { peak: Math.round(Math.max(...samples)), seconds: Math.round((Date.now() - start) / 1000) };
}

console.log('| Dossier | Format | File, MB | Time, s | Peak memory, MB |\n| --- | --- | --- | --- | --- |');
for (const [name, dossier, formats] of [
  ['Cabin vessel', () => 'cabin-vessel.yaml', ['pdf']],
  ['2,500 weights', () => withWeights(2500), ['pdf']],
  ['10,000 weights', () => withWeights(10_000), ['pdf', 'html', 'xlsx']],
]) {
  const saved = join(folder, 'saved.json');
  const stdio = ['ignore', openSync(saved, 'w'), 'inherit'];
  spawnSync(process.execPath, [COMMAND, 'assess', join(folder, dossier()), '--json'], { stdio });
  for (const format of formats) {
    const out = join(folder, `report.${format}`);
    const { peak, seconds } = await measure(saved, out);
    console.log(`| ${name} | ${format} | ${(statSync(out).size / 1e6).toFixed(1)} | ${seconds} | ${peak} |`);
    if (peak > LIMIT_MB) process.exitCode = 1;
  }
}
rmSync(folder, { recursive: true });
