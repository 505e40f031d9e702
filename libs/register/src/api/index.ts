// What the register takes and gives. The orchestrator, the command and the console share it; it loads no storage.
export * from './authorities';
export * from './files';
export * from './questions';
export * from './refusal';
export * from './vessels';
