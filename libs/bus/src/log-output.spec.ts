import { spawnSync } from 'node:child_process';
import { closeSync, constants, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { LogOutput } from './log-output';

(process.platform === 'win32' ? test.skip : test)(
  'a reader that is stuck holds nothing up, and later gets whole lines in order, up to those that were dropped',
  async () => {
    const folder = mkdtempSync(join(tmpdir(), 'riverworthy-log-'));
    spawnSync('mkfifo', [join(folder, 'pipe')]);
    const pipe = openSync(join(folder, 'pipe'), constants.O_RDWR | constants.O_NONBLOCK);
    const output = new LogOutput(pipe);
    // Longer than a pipe writes in one piece.
    const lines = Array.from({ length: 300 }, (_, i) => `${String(i).padEnd(9999, '.')}\n`);
    for (const line of lines) output.write(line);
    expect(output.dropped).toBeGreaterThan(150);
    const kept = lines.slice(0, -output.dropped).join('');
    expect(kept.length).toBeGreaterThan(1 << 20);

    let heard = '';
    for (const buffer = Buffer.alloc(1 << 20); heard.length < kept.length; await sleep(1)) {
      heard += buffer.toString('utf8', 0, readSync(pipe, buffer));
      output.flush();
    }
    expect(heard).toBe(kept);
    closeSync(pipe);
    rmSync(folder, { recursive: true });
  },
);
