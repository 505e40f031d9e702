import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { InputError } from '@riverworthy/input';
import { mebibytes } from '@riverworthy/tables';
import { HULL_LIMITS } from '../limits';

/**
 * Work for a thread of its own. It is sent there as source text, so that every program that bundles this library
 * has it without a worker file. It may therefore use nothing outside its own body but types and globals.
 */
export type IsolatedWork<Library, Job, Result> = (library: Library, job: Job) => Result;

interface Bounds {
  seconds: number;
  /** For the library's own memory, and again for the thread's JavaScript. */
  bytes: number;
}

type Answer<Result> = { result: Result } | { failure: string; isOutOfMemory: boolean };

// The libraries are built to grow to 2 GiB. A refused growth reaches them as a failed allocation, which they may
// swallow, so the thread gives up at once.
const threadSource = (work: string) => `
  const { parentPort, workerData: { path, code, job, bytes } } = require('node:worker_threads');
  const { grow } = WebAssembly.Memory.prototype;
  WebAssembly.Memory.prototype.grow = function (pages) {
    if (this.buffer.byteLength + 65536 * pages <= bytes) return grow.call(this, pages);
    parentPort.postMessage({ failure: '', isOutOfMemory: true });
    process.exit();
  };
  const instantiateWasm = (imports, take) => WebAssembly.instantiate(code, imports).then(take);
  require(path)({ instantiateWasm, print() {}, printErr() {} })
    .then((library) => {
      try {
        parentPort.postMessage({ result: (${work})(library, job) });
      } catch (error) {
        parentPort.postMessage({ failure: String(error), isOutOfMemory: false });
      }
    });`;

/** Compiled once, since that takes longer than meshing a tank. */
const compiled = new Map<string, Promise<object>>();
declare const WebAssembly: { compile(bytes: Uint8Array): Promise<object> };

const SMALLER = 'Export the hull alone, or as a mesh in STL';

function boundsFromEnvironment(): Bounds {
  const setting = (name: string, usual: number, most: number) => {
    const value = Number(process.env[name] || usual);
    if (value > 0 && value <= most) return value;
    throw new InputError(`${name} must be a number above 0 and up to ${most}`);
  };
  return {
    seconds: setting('RIVERWORTHY_CAD_SECONDS', HULL_LIMITS.cad.seconds, 86_400),
    bytes: 2 ** 20 * setting('RIVERWORTHY_CAD_MEMORY_MB', HULL_LIMITS.cad.memoryBytes / 2 ** 20, 2048),
  };
}

/** Loads a WebAssembly library from its own package, and runs `work` with it within bounds. What it prints is dropped. */
export async function runIsolated<Library, Job, Result>(
  library: string,
  work: IsolatedWork<Library, Job, Result>,
  job: Job,
): Promise<Result> {
  const { seconds, bytes } = boundsFromEnvironment();
  const tooLarge = () =>
    new InputError(
      `The model needs more than ${mebibytes(bytes)} to be read. ${SMALLER}; or raise RIVERWORTHY_CAD_MEMORY_MB`,
    );
  const path = createRequire(import.meta.url).resolve(library);
  if (!compiled.has(path))
    compiled.set(
      path,
      readFile(path.replace(/\.js$/, '.wasm')).then((wasm) => WebAssembly.compile(wasm)),
    );
  const code = await compiled.get(path);
  const thread = new Worker(threadSource(work.toString()), {
    eval: true,
    execArgv: [],
    workerData: { path, code, job, bytes },
    resourceLimits: { maxOldGenerationSizeMb: bytes / 2 ** 20 },
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Result>((resolve, reject) => {
      const late = `The model was not read in ${seconds} s. ${SMALLER}; or raise RIVERWORTHY_CAD_SECONDS`;
      timer = setTimeout(() => reject(new InputError(late)), 1000 * seconds);
      thread.once('message', (answer: Answer<Result>) => {
        if ('result' in answer) resolve(answer.result);
        else if (answer.isOutOfMemory) reject(tooLarge());
        else
          reject(
            new InputError(
              `The model is damaged, or holds something that cannot be read (${answer.failure.slice(0, 80)}). Export it again`,
            ),
          );
      });
      thread.once('error', (error: NodeJS.ErrnoException) =>
        reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? tooLarge() : error),
      );
      thread.once('exit', (status) =>
        reject(new Error(`The thread of ${library} ended with code ${status}`)),
      );
    });
  } finally {
    clearTimeout(timer);
    await thread.terminate();
  }
}
