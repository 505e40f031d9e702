import { subscribe } from 'node:diagnostics_channel';
import { MESHING_CHANNEL, type MeshingProgress } from '@riverworthy/input';
import { statusLine } from './progress';
import { printable } from './text';

/** Tells on standard error that a CAD file is being meshed: a running clock in a terminal, and elsewhere one line if it takes long. */
export function showMeshing(): void {
  const status = statusLine();
  const told = new Set<string>();
  subscribe(MESHING_CHANNEL, (message) => {
    const { file, seconds, isDone } = message as MeshingProgress;
    const line = `Meshing ${printable(file)}`;
    if (isDone) status.clear();
    else if (process.stderr.isTTY) status.show(`${line}: ${seconds} s`);
    else if (seconds >= 3 && !told.has(file)) {
      told.add(file);
      console.error(`${line}. A large model may take a minute the first time.`);
    }
  });
}
