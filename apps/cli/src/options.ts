import { RULEBOOK } from '@riverworthy/assessment';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { z } from 'zod';

/** Adds a verb. Every verb takes `--json`. */
export const verb = (parent: Command, usage: string, description: string): Command =>
  parent.command(usage).description(description).option('--json', 'write JSON alone to standard output');

export const editionOption = () =>
  new Option('--edition <edition>', RULEBOOK.editions.map(({ id, name }) => `${id}: ${name}`).join('; '))
    .choices(RULEBOOK.editions.map(({ id }) => id))
    .default(RULEBOOK.editions[0].id);

export const dateOption = () =>
  new Option('--date <YYYY-MM-DD>', 'the assessment date')
    .argParser((typed) => {
      if (!z.iso.date().safeParse(typed).success)
        throw new InvalidArgumentError('Expected a date as YYYY-MM-DD.');
      return typed;
    })
    .default(new Date().toISOString().slice(0, 10), 'today, in UTC');

export function countOf(typed: string): number {
  if (/^[1-9]\d*$/.test(typed)) return Number(typed);
  throw new InvalidArgumentError('Expected a whole number from 1.');
}
