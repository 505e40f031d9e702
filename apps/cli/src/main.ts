#!/usr/bin/env node
import { PROGRAM_VERSION } from '@riverworthy/assessment';
import { InputError } from '@riverworthy/input';
import { Command, CommanderError } from 'commander';
import { EXIT } from './output';
import { addAssessVerbs } from './verbs/assess';
import { addAuthoringVerbs } from './verbs/authoring';
import { addCalculationVerbs } from './verbs/calculations';
import { addEniVerbs } from './verbs/eni';
import { addHullVerbs } from './verbs/hull';
import { addHydrostaticsVerbs } from './verbs/hydrostatics';
import { addReportVerbs } from './verbs/report';
import { addServerVerbs } from './verbs/server';
import { showMeshing } from './view/meshing';

const program = new Command('riverworthy')
  .description('Assesses inland and river-sea vessels against UNECE Resolution No. 61')
  .version(PROGRAM_VERSION)
  .exitOverride();

for (const addVerbs of [
  addAssessVerbs,
  addReportVerbs,
  addAuthoringVerbs,
  addCalculationVerbs,
  addHullVerbs,
  addHydrostaticsVerbs,
  addEniVerbs,
  addServerVerbs,
])
  addVerbs(program);

function exitCodeFor(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (error instanceof InputError) {
    console.error(error.message);
    return EXIT.badInput;
  }
  // A database that is down, full or read-only needs no stack trace.
  if ((error as Error).name === 'StorageError') console.error((error as Error).message);
  else console.error('Riverworthy met a fault:', error);
  return EXIT.fault;
}

// A reader that stops early, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? undefined : EXIT.fault),
);

showMeshing();

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = exitCodeFor(error);
}
