import { build, install, runTool } from './setup.mjs';

// These would take `npm test` beyond 12 minutes on two cores, so they run by `npm run test:slow`.
const SLOW = [
  'e2e/deployment.spec',
  'e2e/full-bus.spec',
  'e2e/full-disk.spec',
  'e2e/stored-databases.spec',
  'libs/storage/src/replica-set.spec',
  'tools/inputs/examples.spec',
  'tools/workspace.spec',
];

function jestArguments([first, ...rest]) {
  if (first === undefined) return ['--testPathIgnorePatterns', '/node_modules/', ...SLOW];
  return first === '--slow' ? [...SLOW, ...rest] : [first, ...rest];
}

install();
build();
runTool('jest', jestArguments(process.argv.slice(2)));
