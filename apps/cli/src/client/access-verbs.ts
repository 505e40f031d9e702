import { InputError } from '@riverworthy/input';
import { type Command, InvalidArgumentError } from 'commander';
import { verb } from '../options';
import { type OutputOptions, print } from '../output';
import { addOrganisationExport } from '../verbs/backup';
import { table } from '../view/text';
import { type Call, type Connection, eachItem, request, requestJson } from './api';
import { onServer } from './options';

type Options = Connection & OutputOptions;

interface Token {
  id: string;
  name: string;
  roles: string[];
  expiresAt?: string;
  revokedAt?: string;
}

interface Organisation {
  id: string;
  name: string;
  eniRanges?: { from: number; to: number }[];
}

interface AuditEntry {
  at: string;
  actor: { name: string };
  action: string;
  target: string;
}

const tokenTable = (tokens: Token[]): string =>
  table(
    ['Id', 'Name', 'Roles', 'Expires', 'Revoked'],
    tokens.map(({ id, name, roles, expiresAt = '', revokedAt = '' }) => [
      id,
      name,
      roles.join(', '),
      expiresAt,
      revokedAt,
    ]),
  );

const organisationTable = (organisations: Organisation[]): string =>
  table(
    ['Id', 'Name', 'ENI codes'],
    organisations.map(({ id, name, eniRanges = [] }) => [
      id,
      name,
      eniRanges.map(({ from, to }) => `${from}-${to}`).join(', '),
    ]),
  );

async function itemsOf<T>(
  options: Options,
  path: string,
  query?: Call['query'],
  most = Infinity,
): Promise<T[]> {
  const items: T[] = [];
  for await (const item of eachItem<T>(options, path, query)) if (items.push(item) >= most) break;
  return items;
}

function parseRanges(typed: string): Organisation['eniRanges'] {
  if (typed === 'none') return [];
  return typed.split(',').map((range) => {
    const [, from, to = from] = /^(\d{1,3})(?:-(\d{1,3}))?$/.exec(range.trim()) ?? [];
    if (!from) throw new InvalidArgumentError('Expected codes such as 040-059,701, or none.');
    return { from: Number(from), to: Number(to) };
  });
}

function addTokenVerbs(parent: Command): void {
  const elsewhere = ['--organisation <id>', 'another organisation than your own, for operators'] as const;
  onServer(verb(parent, 'issue <name>', 'issue a token to the holder of this name'))
    .requiredOption('--roles <roles>', 'viewer, engineer, surveyor, registrar or administrator, with commas')
    .option('--days <days>', 'days until it expires', Number, 90)
    .option(...elsewhere)
    .action(
      async (name: string, options: Options & { roles: string; days: number; organisation?: string }) => {
        const { roles, days, organisation } = options;
        const json = { name, roles: roles.split(','), days, organisation };
        const issued = await requestJson<Token & { token: string }>(options, '/v1/tokens', { json });
        print(
          options,
          issued,
          () => `${tokenTable([issued])}\n\nThe token is shown only now:\n${issued.token}`,
        );
      },
    );

  onServer(verb(parent, 'list', 'list the tokens'))
    .option(...elsewhere)
    .action(async (options: Options & { organisation?: string }) => {
      const tokens = await itemsOf<Token>(options, '/v1/tokens', { organisation: options.organisation });
      print(options, tokens, () => tokenTable(tokens));
    });

  onServer(verb(parent, 'revoke <id>', 'revoke a token')).action(async (id: string, options: Options) => {
    const token = await requestJson<Token>(options, `/v1/tokens/${encodeURIComponent(id)}`, {
      method: 'DELETE',
    });
    print(options, token, () => tokenTable([token]));
  });
}

function addOrganisationVerbs(parent: Command): void {
  const codes = [
    '--eni-ranges <codes>',
    'the ENI authority codes that it assigns under, such as 040-059',
    parseRanges,
  ] as const;
  async function save(options: Options, path: string, call: Call): Promise<void> {
    const organisation = await requestJson<Organisation>(options, `/v1/organisations${path}`, call);
    print(options, organisation, () => organisationTable([organisation]));
  }

  onServer(verb(parent, 'add <id> <name>', 'add an organisation'))
    .option(...codes)
    .action((id: string, name: string, options: Options & Partial<Organisation>) =>
      save(options, '', { json: { id, name, eniRanges: options.eniRanges } }),
    );

  onServer(verb(parent, 'change <id>', "change an organisation's name or ENI codes"))
    .option('--name <name>', 'the new name')
    .option(...codes)
    .action((id: string, { name, eniRanges, ...options }: Options & Partial<Organisation>) =>
      save(options, `/${encodeURIComponent(id)}`, { method: 'PATCH', json: { name, eniRanges } }),
    );

  onServer(verb(parent, 'remove <id>', 'remove an organisation with all that it has stored'))
    .option('--yes', 'confirm that this cannot be undone')
    .action(async (id: string, options: Options & { yes?: true }) => {
      if (!options.yes)
        throw new InputError(`This removes all of "${id}" for good. Export it first, and then give --yes`);
      await request(options, `/v1/organisations/${encodeURIComponent(id)}`, { method: 'DELETE' });
      print(options, { removed: id }, () => `Removed ${id}`);
    });

  addOrganisationExport(parent);

  onServer(verb(parent, 'list', 'list the organisations')).action(async (options: Options) => {
    const organisations = await itemsOf<Organisation>(options, '/v1/organisations');
    print(options, organisations, () => organisationTable(organisations));
  });
}

export function addAccessVerbs(program: Command): void {
  addTokenVerbs(program.command('token').description("manage a server's API tokens"));
  addOrganisationVerbs(program.command('organisation').description("manage a server's organisations"));

  onServer(verb(program, 'audit', "show your organisation's audit trail, newest first"))
    .option('--target <id>', 'only what was done to this assessment, token or organisation')
    .option('--most <count>', 'how many entries', Number, 100)
    .action(async (options: Options & { target?: string; most: number }) => {
      const entries = await itemsOf<AuditEntry>(
        options,
        '/v1/audit',
        { target: options.target },
        options.most,
      );
      const rows = entries.map(({ at, actor, action, target }) => [at, actor.name, action, target]);
      print(options, entries, () => table(['When', 'Who', 'Action', 'Target'], rows));
    });
}
