import { type ChildProcess, spawn } from 'node:child_process';
import { Api, until } from './api';
import { COMMAND } from './run-command';
import type { SmallDisk } from './small-disk';
import { START_MS, cleanEnv, stopProcess } from './system';

/** Gives a function that starts `serve`, and waits until it serves or ends. All are stopped after the enclosing block. */
export function useServe() {
  const started: ChildProcess[] = [];
  afterAll(() => Promise.all(started.map((child) => stopProcess(child, 'SIGINT'))));
  return async (dataDir: string, options: { flags?: string[]; disk?: SmallDisk } = {}) => {
    const args = [COMMAND, 'serve', '--port', '0', '--data-dir', dataDir, '--json', ...(options.flags ?? [])];
    const [program, all] = options.disk?.command(process.execPath, args) ?? [process.execPath, args];
    const child = spawn(program, all, { env: cleanEnv() });
    started.push(child);
    let [stdout, stderr, hasEnded] = ['', '', false];
    child.stdout.on('data', (text) => (stdout += text));
    child.stderr.on('data', (text) => (stderr += text));
    child.on('close', () => (hasEnded = true));
    await until(() => stdout.endsWith('\n}\n') || hasEnded, START_MS);
    const { address, signInLink, examples } = JSON.parse(stdout || '{}');
    return { child, stderr, examples, api: new Api(address, signInLink?.split('/#token=')[1]) };
  };
}
