// Changes each named figure up and down, and lists the changes that no test notices.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { load, scratchFolder } from './load.mjs';
import { ROOT, runTool } from './setup.mjs';

const { SECTIONS, changedValues, figureKey, figureUnit, figureValue } = await load('figures', [
  '@riverworthy/assessment',
  '@riverworthy/rulebook',
  './tools/figures/changes.ts',
]);

const fromRoot = (path) => relative(ROOT, resolve(ROOT, path)).replaceAll(sep, '/');
const isSpec = (file) => file.endsWith('.spec.ts');

// A path is the start of a file's name, and a spec and its source stand for each other.
const starts = process.argv.slice(2).map((path) => fromRoot(path).replace(/\.(spec\.)?ts$/, '.'));
const isChosen = (file) => starts.length === 0 || starts.some((start) => file.startsWith(start));

/** The service's chosen specs, and the changes to the figures of the rules whose ids the chosen files hold. */
function planOf({ service, rules }) {
  const folder = `libs/rules/${service}/src`;
  const files = readdirSync(join(ROOT, folder), { recursive: true })
    .map((name) => fromRoot(join(folder, name)))
    .filter((file) => file.endsWith('.ts'));
  const chosen = files.filter(isChosen);
  const text = chosen.map((file) => readFileSync(join(ROOT, file), 'utf8')).join();
  const changes = new Map();
  for (const { id, provision, figures } of rules) {
    if (chosen.length < files.length && !text.includes(`'${id}'`)) continue;
    Object.entries(figures).forEach(([name, figure], place) => {
      const [from, unit] = [figureValue(figure), figureUnit(figure)];
      const both = changedValues(from, unit, place).map((to) => ({
        service,
        rule: id,
        provision,
        name,
        unit,
        from,
        to,
      }));
      changes.set(figureKey(id, name, from), both);
    });
  }
  const specs = (chosen.some(isSpec) ? chosen : files).filter(isSpec);
  return { changes: [...changes.values()].flat(), specs: changes.size > 0 ? specs : [] };
}

const plans = Object.values(SECTIONS).map(planOf);
const changes = plans.flatMap((plan) => plan.changes);
if (changes.length === 0) {
  console.error('No rule with figures is named there. Give a folder or a file under libs/rules.');
  process.exit(2);
}

const folder = (process.env.FIGURES = scratchFolder('figures'));
const RECORDS = ['read', 'noticed', 'unrepeatable'];
writeFileSync(join(folder, 'changes.json'), JSON.stringify(changes));
for (const name of RECORDS) writeFileSync(join(folder, name), '');
runTool('jest', [
  '--testSequencer=./tools/figures/quickest-first.mjs',
  '--runTestsByPath',
  ...plans.flatMap(({ specs }) => specs),
]);

const [read, noticed, unrepeatable] = RECORDS.map(
  (name) => new Set(readFileSync(join(folder, name), 'utf8').split('\n').filter(Boolean)),
);
for (const name of unrepeatable) console.log(`Not counted, as it fails when run again unchanged: ${name}`);

const unnoticed = changes
  .map((change, place) => ({ ...change, place: String(place) }))
  .filter(({ place }) => !noticed.has(place));
for (const { provision, rule, name, unit, from, to, place } of unnoticed) {
  const why = read.has(place) ? '' : ' (no test reads it in its own body)';
  console.log(`${provision}  ${rule}  ${name}: ${from} can become ${[to, unit].join(' ').trim()}${why}`);
}
console.log(`Tests notice ${noticed.size} of ${changes.length} changes to ${changes.length / 2} figures.`);
process.exitCode = unnoticed.length > 0 ? 1 : 0;
