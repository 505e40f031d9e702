export default {
  forbidden: [
    { name: 'import-circle', severity: 'error', from: {}, to: { circular: true } },
    // An import that cannot be followed could hide a circle.
    { name: 'unresolved', severity: 'error', from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    includeOnly: '^(apps/|libs/|\\.|@riverworthy/)',
    tsConfig: { fileName: 'tsconfig.base.json' },
    // Imports of types count too.
    tsPreCompilationDeps: true,
  },
};
