import { readFileSync } from 'node:fs';
import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

// A layer may use itself and those before it. No app may use another app.
const LAYERS = ['base', 'hydrostatics', 'stability', 'model', 'rules', 'catalogue', 'io'].map(
  (layer) => `layer:${layer}`,
);
const depConstraints = [
  ...LAYERS.map((sourceTag, i) => ({ sourceTag, onlyDependOnLibsWithTags: LAYERS.slice(0, i + 1) })),
  { sourceTag: 'layer:app', onlyDependOnLibsWithTags: LAYERS },
];

const { paths } = JSON.parse(readFileSync(new URL('tsconfig.base.json', import.meta.url))).compilerOptions;
const barredToNaval = Object.entries(paths)
  .filter(([, [file]]) => !/^\.\/libs\/(naval|working|input|dossier|hull-files)\//.test(file))
  .map(([name]) => ({
    name,
    message: 'The naval architecture knows of no rule: take what it needs as an argument.',
  }));

const TESTS = ['**/*.spec.ts', '**/test/**', 'e2e/**'];
const PURE = ['libs/{rules,rulebook,working,dossier,naval,eni,figures}/**/*.ts'];

export default defineConfig(
  { ignores: ['dist', '.nx', '.cache', '.riverworthy', 'coverage'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: globals.node },
    plugins: { '@nx': nx },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      '@nx/enforce-module-boundaries': [
        'error',
        { depConstraints, checkDynamicDependenciesExceptions: ['.*'] },
      ],
    },
  },
  {
    files: ['{apps,libs}/**/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: PURE,
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*', '@nestjs/*'] }],
      'no-restricted-globals': ['error', 'process', 'fetch', 'performance'],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now' },
        { object: 'Math', property: 'random' },
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'NewExpression[callee.name="Date"][arguments.length=0]',
          message: 'The date is an input.',
        },
      ],
    },
  },
  {
    files: ['libs/naval/**/*.ts'],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { paths: barredToNaval }] },
  },
  {
    files: ['apps/console/src/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  { files: TESTS, languageOptions: { globals: globals.jest } },
);
