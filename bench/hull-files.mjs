// Reads a closed binary and ASCII STL with the hull reader alone: node bench/hull-files.mjs [TRIANGLES...]
// Each file is read in a new process, so the figures include warming up, as they do for the command.
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, statSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100_000, 2_000_000];
const AROUND = 250;
const READER = '.cache/bench/read-hull.mjs';

/** An ellipsoid of 100 × 12 × 6 m, one ring of triangles at a time. */
function* ringsOf(triangles) {
  const rings = triangles / (2 * AROUND) + 1;
  const at = (ring, step) => {
    const [along, round] = [(Math.PI * ring) / rings, (2 * Math.PI * (step % AROUND)) / AROUND];
    const radius = ring % rings === 0 ? 0 : Math.sin(along);
    return [50 - 50 * Math.cos(along), 6 * radius * Math.cos(round), 3 + 3 * radius * Math.sin(round)];
  };
  for (let i = 0; i < rings; i++)
    yield Array.from({ length: AROUND }, (_, j) => [
      ...(i > 0 ? [[at(i, j), at(i, j + 1), at(i + 1, j + 1)]] : []),
      ...(i < rings - 1 ? [[at(i, j), at(i + 1, j + 1), at(i + 1, j)]] : []),
    ]).flat();
}

const WRITERS = {
  *binary(triangles) {
    yield new Uint32Array(21).fill(triangles, 20);
    for (const ring of ringsOf(triangles))
      yield Buffer.concat(
        ring.flatMap((corners) => [
          Buffer.from(Float32Array.of(0, 0, 0, ...corners.flat()).buffer),
          Buffer.alloc(2),
        ]),
      );
  },
  *ASCII(triangles) {
    const vertex = (point) => `   vertex ${point.map((value) => value.toExponential(6)).join(' ')}\n`;
    yield 'solid hull\n';
    for (const ring of ringsOf(triangles))
      yield ring
        .map(
          (corners) =>
            ` facet normal 0 0 0\n  outer loop\n${corners.map(vertex).join('')}  endloop\n endfacet\n`,
        )
        .join('');
    yield 'endsolid hull\n';
  },
};

await build({
  stdin: {
    resolveDir: '.',
    contents: `import { readFileSync } from 'node:fs';
      import { readHull } from './libs/hull-files/src/index.ts';
      const [content, start] = [readFileSync(process.argv[2]), performance.now()];
      const { mesh, repairs } = await readHull({ name: 'hull.stl', content });
      const seconds = Math.round(performance.now() - start) / 1000;
      const peakMiB = process.resourceUsage().maxRSS >> 10;
      console.log(JSON.stringify({ triangles: mesh.triangles.length / 3, repairs: repairs.length, seconds, peakMiB }));`,
  },
  outfile: READER,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  tsconfig: 'tsconfig.base.json',
});

const folder = mkdtempSync(join(tmpdir(), 'riverworthy-bench-'));
try {
  const path = join(folder, 'hull.stl');
  const rows = SIZES.flatMap((size) =>
    Object.entries(WRITERS).map(([format, chunksOf]) => {
      const file = openSync(path, 'w');
      for (const chunk of chunksOf(2 * AROUND * Math.ceil(size / (2 * AROUND)))) writeSync(file, chunk);
      closeSync(file);
      return {
        format,
        fileMiB: statSync(path).size >> 20,
        ...JSON.parse(execFileSync(process.execPath, [READER, path])),
      };
    }),
  );
  console.table(rows);
} finally {
  rmSync(folder, { recursive: true });
}
