import type { Command } from 'commander';

export function addReportVerbs(_program: Command): void {}
