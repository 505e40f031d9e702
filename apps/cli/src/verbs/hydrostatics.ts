import type { Command } from 'commander';

export function addHydrostaticsVerbs(_program: Command): void {}
