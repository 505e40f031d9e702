import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, cleanEnv } from './system';

export const COMMAND = join(ROOT, 'dist', 'cli', 'main.js');

/** Runs the built command without blocking, so that the test goes on reading its servers' logs. */
export const runCommand = (args: string[], env: Record<string, string> = {}) =>
  new Promise<{ code: number; stdout: string; stderr: string }>((resolve) => {
    const options = { env: { ...cleanEnv(), ...env }, maxBuffer: 1e9 };
    execFile(process.execPath, [COMMAND, ...args], options, (error, stdout, stderr) =>
      resolve({ code: Number(error?.code ?? 0), stdout, stderr }),
    );
  });
