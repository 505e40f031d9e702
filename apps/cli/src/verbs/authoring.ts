import type { Command } from 'commander';
import { addChecklistVerb } from './authoring/checklist';
import { addCompareVerb } from './authoring/compare';
import { addExplainVerb } from './authoring/explain';
import { addFleetVerb } from './authoring/fleet';
import { addInitVerb, addSchemaVerb } from './authoring/init';

export function addAuthoringVerbs(program: Command): void {
  for (const add of [
    addInitVerb,
    addChecklistVerb,
    addExplainVerb,
    addCompareVerb,
    addFleetVerb,
    addSchemaVerb,
  ])
    add(program);
}
