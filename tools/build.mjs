// Bundles the named apps into dist/<app>/. Most packages from npm stay external.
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

// The command loads these at every start, and Node takes longer to find their many files than to run them.
const BUNDLED = { cli: ['zod', 'yaml', 'commander', 'lru-cache', 'picocolors', 'fastest-levenshtein'] };
const REQUIRE =
  "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);";

const { dependencies } = JSON.parse(await readFile('package.json', 'utf8'));

function packageOptions(bundled) {
  if (!bundled) return { packages: 'external' };
  return {
    external: Object.keys(dependencies).filter((name) => !bundled.includes(name)),
    banner: { js: REQUIRE },
  };
}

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
    ...packageOptions(BUNDLED[app]),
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
