import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, build, install } from './setup.mjs';

install();
build();

// `serve` runs in this process, so that Ctrl-C reaches it directly.
const command = join(ROOT, 'dist', 'cli', 'main.js');
process.argv.splice(1, 1, command, 'serve');
await import(pathToFileURL(command).href);
