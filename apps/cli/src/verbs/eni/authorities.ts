import type { LinkStatus, ListedAuthority } from '@riverworthy/register/api';
import type { Command } from 'commander';
import { request, requestJson } from '../../client/api';
import { onServer } from '../../client/options';
import { verb } from '../../options';
import { print } from '../../output';
import { printable, table } from '../../view/text';
import { REGISTER, type ServerOptions, readSettings } from './input';

const pathOf = (id: string): string => `${REGISTER}/authorities/${encodeURIComponent(id)}`;

function statusLines({ pausedUntil, lastError, sync, outbox }: LinkStatus): string[] {
  const lines = [
    lastError && `Failing: ${lastError}${pausedUntil ? `. Next try at ${pausedUntil}` : ''}`,
    sync && `Fetched at ${sync.at}: ${sync.received} received, ${sync.refused} refused`,
    sync?.firstRefused && `First refused: ${sync.firstRefused}`,
    outbox && (outbox.waiting ? `Batches waiting in the outbox: ${outbox.waiting}` : 'The outbox is empty'),
    outbox?.lastRefused && `It last refused ${outbox.lastRefused}`,
  ];
  return lines.flatMap((line) => (line ? printable(line) : []));
}

const describe = (authorities: ListedAuthority[]): string =>
  [
    table(
      ['Id', 'Name', 'Codes', 'Connector'],
      authorities.map(({ id, name, ranges, connector }) => [
        id,
        name,
        ranges.join(', '),
        connector?.type ?? 'none',
      ]),
    ),
    ...authorities.flatMap(({ id, status = {} }) => statusLines(status).map((line) => `${id}: ${line}`)),
  ].join('\n');

export function addAuthorityVerbs(parent: Command): void {
  onServer(verb(parent, 'list', 'list the authorities and, for operators, the state of each link')).action(
    async (options: ServerOptions) => {
      const authorities = await requestJson<ListedAuthority[]>(options, `${REGISTER}/authorities`);
      print(options, authorities, () => describe(authorities));
    },
  );

  onServer(verb(parent, 'set <id> <file>', 'enter or replace an authority, from a YAML or JSON file')).action(
    async (id: string, file: string, options: ServerOptions) => {
      const authority = await requestJson<ListedAuthority>(options, pathOf(id), {
        method: 'PUT',
        json: await readSettings(file),
      });
      print(options, authority, () => describe([authority]));
    },
  );

  onServer(verb(parent, 'remove <id>', 'remove an authority; copies of its records stay')).action(
    async (id: string, options: ServerOptions) => {
      await request(options, pathOf(id), { method: 'DELETE' });
      print(options, { id }, () => `Removed ${id}`);
    },
  );

  onServer(verb(parent, 'sync <id>', 'deliver to and fetch from an authority now')).action(
    async (id: string, options: ServerOptions) => {
      const status = await requestJson<LinkStatus>(options, `${pathOf(id)}/sync`, { method: 'POST' });
      print(
        options,
        status,
        () => statusLines(status).join('\n') || 'This link has nothing to deliver or fetch.',
      );
    },
  );
}
