import { build, install, runTool } from './setup.mjs';

install();
build();
runTool('jest', process.argv.slice(2));
