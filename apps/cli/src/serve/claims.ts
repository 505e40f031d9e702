import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@riverworthy/input';
import type { DataFolder } from './data-folder';

const LONGEST_WAIT_MS = 10_000;

/** Makes sure that the port is free, and gives its number, which for 0 is any free one. */
export async function claimPort(host: string, port: number): Promise<number> {
  const probe = createServer().listen(port, host);
  await once(probe, 'listening').catch(({ code, message }: NodeJS.ErrnoException) => {
    throw new InputError(
      code === 'EADDRINUSE'
        ? `Port ${port} is taken by another program. Stop that, or choose another with --port`
        : `Cannot listen on ${host}:${port}: ${message}`,
    );
  });
  const claimed = (probe.address() as AddressInfo).port;
  await once(probe.close(), 'close');
  return claimed;
}

async function isOpen(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1');
  const open = await once(socket, 'connect').then(Boolean, () => false);
  socket.destroy();
  return open;
}

function isAlive(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** After a run that was killed, waits for its processes to go. A run of the first release holds no lock, and is found here. */
export async function awaitEarlierRun(folder: DataFolder): Promise<void> {
  const { pid, ports } = folder.state;
  if (pid === undefined || !ports) return;
  const anyOpen = async () => (await Promise.all(Object.values(ports).map(isOpen))).includes(true);
  // Process ids are reused, so a live one proves nothing without its ports.
  if (isAlive(pid) && (await anyOpen())) throw folder.alreadyServed();
  for (const deadline = Date.now() + LONGEST_WAIT_MS; Date.now() < deadline && (await anyOpen());)
    await sleep(100);
}
