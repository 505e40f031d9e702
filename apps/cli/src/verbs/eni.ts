import type { Command } from 'commander';

export function addEniVerbs(_program: Command): void {}
