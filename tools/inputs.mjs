// Writes what each rule reads from the dossier, for the named services or for all, by running their specs and the examples.
import { writeFileSync } from 'node:fs';
import { SERVICES, inputsFile } from './inputs/files.mjs';
import { scratchFolder } from './load.mjs';
import { runTool } from './setup.mjs';

const named = process.argv.slice(2);
const unknown = named.find((name) => !SERVICES.includes(name));
if (unknown) {
  console.error(`There is no service ${unknown}. Name any of: ${SERVICES.join(', ')}`);
  process.exit(2);
}

const services = named.length > 0 ? named : SERVICES;
const traces = (process.env.TRACES = scratchFolder('inputs'));
process.env.TRACED_SERVICES = services.join();
// A failing spec ends the run here, as what it would have read is unknown.
runTool('jest', [
  '--testTimeout=600000',
  'tools/inputs/examples',
  ...services.map((service) => `libs/rules/${service}/`),
]);

for (const service of services) {
  const { path, text } = await inputsFile(service, traces);
  writeFileSync(path, text);
  console.log(`Wrote ${path}`);
}
