// Runs Nx without its daemon, cloud or prompts, on any shell.
import { runTool } from './setup.mjs';

runTool('nx', process.argv.slice(2));
