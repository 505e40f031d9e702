// Runs the NATS server for `serve`, and stops it when `serve` goes, even by SIGKILL.
import { spawn } from 'node:child_process';
import { dirname } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { diskProblem } from '@riverworthy/bus/disk';
import { LogOutput } from '@riverworthy/bus/log-output';

const FAILED_WRITE = /critical write error|no space left on device|disk quota exceeded|will be DISABLED/i;

const [binary, configFile] = process.argv.slice(2);
const output = new LogOutput(process.stdout.fd);
const server = spawn(binary, ['--config', configFile], { stdio: ['ignore', 'inherit', 'pipe'] });
const log = (msg: string) =>
  output.write(`${JSON.stringify({ time: new Date(), pid: server.pid, service: 'nats', msg })}\n`);

/** JetStream does not recover from a failed write until it is restarted. Meanwhile NATS still carries questions. */
async function restartOnceThereIsRoom(): Promise<void> {
  do await sleep(1000);
  while (await diskProblem(dirname(configFile)));
  log('Restarting NATS, since it could not write to its disk');
  server.kill('SIGINT');
}

let restarting: Promise<void> | undefined;
createInterface(server.stderr).on('line', (msg) => {
  log(msg);
  if (msg.endsWith('Server is ready') && process.connected) process.send?.({ ready: true });
  if (FAILED_WRITE.test(msg)) restarting ??= restartOnceThereIsRoom();
});
server.on('error', ({ message }) => log(`[FTL] ${binary} cannot be run: ${message}`));
server.on('close', (code) => {
  output.flush();
  process.exit(code ?? 1);
});

for (const event of ['SIGTERM', 'SIGINT', 'disconnect']) process.on(event, () => server.kill('SIGINT'));
if (!process.connected) server.kill('SIGINT');
