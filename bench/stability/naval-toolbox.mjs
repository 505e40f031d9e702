import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

export const hasNavalToolbox = (python) => spawnSync(python, ['-c', 'import navaltoolbox']).status === 0;

/** The very triangles that the product integrates, to the precision of a binary STL file. */
export function writeStl(path, facets) {
  const triangles = facets.length / 9;
  const content = Buffer.alloc(84 + 50 * triangles);
  content.writeUInt32LE(triangles, 80);
  facets.forEach((value, i) => content.writeFloatLE(value, 96 + 50 * Math.floor(i / 9) + 4 * (i % 9)));
  writeFileSync(path, content);
}

/** The time and the levers for each of the request's masses, on one thread. */
export function navalToolboxCurves(python, request) {
  const env = { ...process.env, RAYON_NUM_THREADS: '1' };
  return JSON.parse(
    execFileSync(python, ['bench/stability/naval-toolbox.py'], { input: JSON.stringify(request), env }),
  );
}
