import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const inWorkspace = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const { paths } = JSON.parse(readFileSync(inWorkspace('tsconfig.base.json'), 'utf8')).compilerOptions;
const server = process.env.RIVERWORTHY_SERVER ?? 'http://127.0.0.1:8080';

export default defineConfig({
  cacheDir: inWorkspace('.cache/vite'),
  resolve: {
    alias: Object.entries(paths).map(([name, [file]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: inWorkspace(file),
    })),
  },
  build: {
    outDir: inWorkspace('dist/console'),
    emptyOutDir: true,
    assetsInlineLimit: 0,
    // three.js is one large chunk, which only the hull view loads.
    chunkSizeWarningLimit: 800,
    license: { fileName: 'third-party-licences.md' },
    // The libraries' "use client" marks are for servers that render.
    rolldownOptions: {
      onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning),
    },
  },
  server: { proxy: { '/v1': server, '/auth': server } },
});
