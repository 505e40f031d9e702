// Runs the NATS server for `serve`, and stops it when `serve` goes, even by SIGKILL.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

const [binary, configFile] = process.argv.slice(2);
const server = spawn(binary, ['--config', configFile], { stdio: ['ignore', 'inherit', 'pipe'] });

createInterface(server.stderr).on('line', (msg) => {
  console.log(JSON.stringify({ time: new Date(), pid: server.pid, service: 'nats', msg }));
  if (msg.endsWith('Server is ready') && process.connected) process.send?.({ ready: true });
});
server.on('close', (code) => process.exit(code ?? 1));

for (const event of ['SIGTERM', 'SIGINT', 'disconnect']) process.on(event, () => server.kill('SIGINT'));
if (!process.connected) server.kill('SIGINT');
