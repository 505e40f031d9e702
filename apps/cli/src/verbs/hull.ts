import type { Command } from 'commander';

export function addHullVerbs(_program: Command): void {}
