import { type Command, InvalidArgumentError, Option } from 'commander';
import { addAccessVerbs } from '../client/access-verbs';
import { DEFAULT_PORT } from '../client/options';
import { addFleetVerbs } from '../client/vessel-verbs';
import { verb } from '../options';
import { dataDirOption } from '../serve/options';
import type { ServeOptions } from '../serve/serve';
import { addBackupVerbs } from './backup';

function parsePort(typed: string): number {
  if (/^\d+$/.test(typed) && Number(typed) <= 65535) return Number(typed);
  throw new InvalidArgumentError('Expected a port from 0 to 65535.');
}

export function addServerVerbs(program: Command): void {
  verb(program, 'serve', 'run the whole system on this machine')
    .addOption(
      new Option('--port <port>', 'the port to listen on; 0 takes any free one')
        .env('RIVERWORTHY_PORT')
        .argParser(parsePort)
        .default(DEFAULT_PORT),
    )
    .addOption(
      new Option('--host <address>', 'the address to listen on').env('RIVERWORTHY_HOST').default('127.0.0.1'),
    )
    .addOption(dataDirOption())
    .option('--no-examples', 'do not assess the example vessels on first start')
    .action(async (options: ServeOptions) => {
      const { serve } = await import('../serve/serve');
      await serve(options);
    });

  addBackupVerbs(program);
  addAccessVerbs(program);
  addFleetVerbs(program.command('vessel').description("search and archive a server's vessels"));
}
