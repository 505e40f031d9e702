// Runs a script of bench/system against the built apps: node bench/run.mjs chaos|load|soak|replicas|fleet [OPTIONS]
import { pathToFileURL } from 'node:url';
import { bundle } from './bundle.mjs';

const SCRIPTS = ['chaos', 'load', 'soak', 'replicas', 'fleet'];
const [name] = process.argv.splice(2, 1);
if (!SCRIPTS.includes(name)) throw new Error(`Name one of ${SCRIPTS.join(', ')}`);

await import(pathToFileURL(await bundle(name, `bench/system/${name}.ts`)).href);
