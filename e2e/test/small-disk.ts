import { type ChildProcess, execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdtempSync, rmSync, rmdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const OWN_MOUNTS = ['--user', '--map-root-user', '--mount'];

/** Linux can give a process a file system of its own, where user namespaces are allowed. */
export function hasSmallDisks() {
  if (spawnSync('unshare', [...OWN_MOUNTS, 'mount', '-t', 'tmpfs', 'tmpfs', tmpdir()]).status === 0)
    return true;
  process.stderr.write('`unshare` cannot mount a small disk here. What needs one is skipped.\n');
  return false;
}

/** A real file system of a few megabytes, which only the processes started through `command` can see. */
export class SmallDisk {
  readonly path = mkdtempSync(join(tmpdir(), 'riverworthy-disk-'));
  private holder!: ChildProcess;

  async mount(megabytes: number) {
    const script = `mount -t tmpfs -o size=${megabytes}m tmpfs "$0" && echo mounted && exec cat`;
    const holder = spawn('unshare', [...OWN_MOUNTS, 'sh', '-c', script, this.path]);
    this.holder = holder;
    const [said] = await Promise.race([once(holder.stdout, 'data'), once(holder, 'exit')]);
    if (!String(said).startsWith('mounted')) throw new Error('The small disk was not mounted');
    return this;
  }

  /** The program and arguments that run this one with the disk mounted, under the same process id. */
  command(program: string, args: string[] = []): [string, string[]] {
    const target = ['--target', String(this.holder.pid), '--user', '--mount', '--preserve-credentials'];
    return ['nsenter', [...target, program, ...args]];
  }

  /** A file on it, as this process reaches it. */
  file(...names: string[]) {
    return join(`/proc/${this.holder.pid}/root`, this.path, ...names);
  }

  fill() {
    try {
      for (const block = Buffer.alloc(1 << 20); ;) appendFileSync(this.file('filler'), block);
    } catch (error) {
      if (error.code !== 'ENOSPC') throw error;
    }
  }

  free() {
    rmSync(this.file('filler'));
  }

  makeReadOnly() {
    execFileSync(...this.command('mount', ['-o', 'remount,bind,ro', this.path]));
  }

  async remove() {
    this.holder.kill();
    await once(this.holder, 'exit');
    rmdirSync(this.path);
  }
}
