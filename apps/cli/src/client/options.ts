import { type Command, Option } from 'commander';

export const DEFAULT_PORT = 8080;

export const tokenOption = () =>
  new Option('--token <token>', "the server's API token").env('RIVERWORTHY_TOKEN');

/** Adds `--server` and `--token` to a verb that only works on a server. */
export const onServer = (command: Command): Command =>
  command
    .addOption(
      new Option('--server <url>', "the server's address")
        .env('RIVERWORTHY_SERVER')
        .default(`http://127.0.0.1:${DEFAULT_PORT}`),
    )
    .addOption(tokenOption());
