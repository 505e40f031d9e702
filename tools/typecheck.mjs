// Checks the types of the project in the named folder. Projects have no tsconfig.json of their own, as eslint would load each apart.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './load.mjs';
import { ROOT, runTool } from './setup.mjs';

const project = join(ROOT, process.argv[2]);
const config = join(scratchFolder('typecheck'), 'tsconfig.json');
const settings = {
  extends: join(ROOT, 'tsconfig.base.json'),
  include: [join(project, 'src')],
  exclude: [join(project, '**/*.spec.ts')],
};
writeFileSync(config, JSON.stringify(settings));
runTool('typescript', ['-p', config], { command: 'tsc' });
