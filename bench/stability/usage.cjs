// Preloaded into the command, to report what all its threads used.
const { writeSync } = process.getBuiltinModule('node:fs');

if (process.getBuiltinModule('node:worker_threads').isMainThread)
  process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));
