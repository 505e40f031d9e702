// Bundles the named apps into dist/<app>/. Packages from npm stay external.
import { transform } from '@swc/core';
import { build } from 'esbuild';
import { readFile, readdir, rm } from 'node:fs/promises';

const USES_DECORATORS = /^\s*@[A-Z]\w*\(/m;

// Nest reads constructor types from decorator metadata, which esbuild cannot emit.
const decoratorMetadata = {
  name: 'decorator-metadata',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      if (!USES_DECORATORS.test(source)) return undefined;
      const { code } = await transform(source, {
        filename: path,
        sourceMaps: 'inline',
        jsc: {
          target: 'es2023',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true },
        },
      });
      return { contents: code, loader: 'js' };
    });
  },
};

async function buildApp(app) {
  const entries = (await readdir(`apps/${app}/src`)).filter((file) =>
    /^main\.ts$|\.(worker|entry)\.ts$/.test(file),
  );
  await rm(`dist/${app}`, { recursive: true, force: true });
  await build({
    entryPoints: entries.map((file) => `apps/${app}/src/${file}`),
    outdir: `dist/${app}`,
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20.19',
    sourcemap: true,
    sourcesContent: false,
    tsconfig: 'tsconfig.base.json',
    plugins: [decoratorMetadata],
    logLevel: 'warning',
  });
}

await Promise.all(process.argv.slice(2).map(buildApp));
