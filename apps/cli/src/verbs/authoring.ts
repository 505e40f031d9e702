import type { Command } from 'commander';

export function addAuthoringVerbs(_program: Command): void {}
