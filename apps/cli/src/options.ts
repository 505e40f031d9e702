import { EDITIONS } from '@riverworthy/dossier';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { z } from 'zod';

/** Adds a verb. Every verb takes `--json`. */
export const verb = (parent: Command, usage: string, description: string): Command =>
  parent.command(usage).description(description).option('--json', 'write JSON alone to standard output');

export const editionOption = () =>
  new Option('--edition <edition>', 'the text of Chapter 20B to apply').choices(EDITIONS).default('2011');

export const dateOption = () =>
  new Option('--date <YYYY-MM-DD>', 'the assessment date')
    .argParser((typed) => {
      if (!z.iso.date().safeParse(typed).success)
        throw new InvalidArgumentError('Expected a date as YYYY-MM-DD.');
      return typed;
    })
    .default(new Date().toISOString().slice(0, 10), 'today, in UTC');
