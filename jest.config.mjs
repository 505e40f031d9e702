import { readFileSync } from 'node:fs';

const { paths } = JSON.parse(readFileSync(new URL('tsconfig.base.json', import.meta.url))).compilerOptions;

// Jest runs as CommonJS, because its ESM mode needs Node 24. These packages ship ESM alone.
const ESM_PACKAGES = ['d3-[a-z-]+', 'internmap', '@nestjs', 'jose', 'earcut', 'watr', 'manifold-3d'];

export default {
  roots: ['apps', 'libs', 'e2e', 'tools'],
  setupFilesAfterEnv: [`<rootDir>/tools/${process.env.FIGURES ? 'figures' : 'inputs'}/setup.ts`],
  testMatch: ['**/*.spec.ts'],
  testTimeout: 60_000,
  // Each server test runs eight processes of its own, so more workers only crowd them.
  maxWorkers: 2,
  workerIdleMemoryLimit: '1GB',
  moduleNameMapper: Object.fromEntries(
    Object.entries(paths).map(([name, [file]]) => [`^${name}$`, `<rootDir>/${file}`]),
  ),
  transformIgnorePatterns: [`/node_modules/(?!(${ESM_PACKAGES.join('|')})/)`, '<rootDir>/dist/'],
  transform: {
    '\\.(ts|m?js)$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2023',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true },
        },
        module: { type: 'commonjs' },
      },
    ],
  },
};
