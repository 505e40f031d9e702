import { CALCULATIONS, calculate } from '@riverworthy/assessment';
import type { Edition } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import { loadDossier } from '@riverworthy/intake';
import type { Answer, Calculation } from '@riverworthy/rulebook';
import { type Command, Option } from 'commander';
import { z } from 'zod';
import { dateOption, editionOption, verb } from '../options';
import { type OutputOptions, print } from '../output';
import { type PlaceOptions, hereOrOnServer, onTheServer } from '../remote';
import { withSweep } from '../sweeps';
import { annexTable } from '../view/annex-table';
import { csvOption, printCsv } from '../view/csv';
import { dim, wrap } from '../view/text';
import { numberArgument, seriesArgument } from './hydrostatics-arguments';

type Options = OutputOptions &
  PlaceOptions & { edition: Edition; date: string; csv?: boolean } & Record<string, unknown>;

const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

const anyNumber = () => true;
const series = seriesArgument('numbers', anyNumber);

function optionOf(key: string, { type, description, enum: words }: z.core.JSONSchema.JSONSchema): Option {
  const option = (value: string) => new Option(`${flagOf(key)} ${value}`.trim(), description);
  if (type === 'boolean') return option('');
  if (type === 'array')
    return option('<A,B,…|FROM:TO:STEP>').argParser((typed) => typed.split(',').flatMap(series));
  if (type === 'number' || type === 'integer')
    return option('<number>').argParser(numberArgument('a number', anyNumber));
  return words ? option('<word>').choices(words.map(String)) : option('<text>');
}

function parametersOf({ parameters }: Calculation, options: Options): unknown {
  const parsed = parameters.safeParse(
    Object.fromEntries(Object.keys(parameters.shape).map((key) => [key, options[key]])),
  );
  if (parsed.success) return parsed.data;
  throw new InputError(
    parsed.error.issues.map(({ path, message }) => ({
      path: path.length ? flagOf(String(path[0])) : undefined,
      message,
    })),
  );
}

async function answerOf(calculation: Calculation, path: string, options: Options): Promise<Answer> {
  const { edition, date, server, token, threads } = options;
  const parameters = parametersOf(calculation, options);
  const { dossier, files } = await loadDossier(path);
  if (server)
    return onTheServer((client, watching) =>
      client.calculateOnServer(
        { dossier, files },
        { name: calculation.name, parameters },
        { server, token, edition, date, ...watching },
      ),
    );
  return withSweep({ threads, files }, (sweep) =>
    calculate(calculation.name, dossier, { edition, date, parameters, files, sweep }),
  );
}

const answerView = ({ summary, table }: Answer): string =>
  [wrap(summary), annexTable(table), ...(table.note ? [dim(wrap(table.note))] : [])].join('\n\n');

/** Each calculation is a verb, and each of its parameters an option. */
export function addCalculationVerbs(program: Command): void {
  for (const calculation of CALCULATIONS) {
    const { name, title, parameters } = calculation;
    const command = verb(
      program,
      `${name} <dossier>`,
      title.replace(/^[A-Z](?=[a-z])/, (initial) => initial.toLowerCase()),
    );
    for (const [key, shape] of Object.entries(z.toJSONSchema(parameters, { io: 'input' }).properties ?? {}))
      if (typeof shape === 'object') command.addOption(optionOf(key, shape));
    hereOrOnServer(command.addOption(csvOption()).addOption(editionOption()).addOption(dateOption())).action(
      async (path: string, options: Options) => {
        const answer = await answerOf(calculation, path, options);
        if (options.csv) await printCsv(answer.table);
        else print(options, answer, () => answerView(answer));
      },
    );
  }
}
