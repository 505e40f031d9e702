import type { AssignedVessel, ErasureReport, FeedPage, Revision, Vessel } from '@riverworthy/register/api';
import type { Command } from 'commander';
import { firstItems, requestJson } from '../../client/api';
import { onServer } from '../../client/options';
import { countOf, verb } from '../../options';
import { print } from '../../output';
import { REGISTER, type ServerOptions, readParticulars, vesselPath } from './input';
import { describeErasure, describeHistory, describeVessel, vesselTable } from './views';

interface WriteOptions extends ServerOptions {
  from?: string;
  reason?: string;
}

interface AssignOptions extends WriteOptions {
  code?: string;
  notSameAs?: string;
  key?: string;
}

type Criteria = Partial<
  Record<'name' | 'mmsi' | 'imo' | 'nationalNumber' | 'expiresFrom' | 'expiresTo', string>
>;

const writing = (command: Command): Command =>
  onServer(command)
    .option('--from <file>', 'read the fields from a YAML or JSON file')
    .option('--reason <text>', 'why, for the history');

async function assign(pairs: string[], options: AssignOptions): Promise<void> {
  const { from, code, reason, key } = options;
  const stated = Object.entries(await readParticulars(pairs, from)).filter(([, value]) => value !== null);
  const json = {
    particulars: Object.fromEntries(stated),
    code,
    reason,
    notSameAs: options.notSameAs?.split(','),
  };
  const headers = key === undefined ? undefined : { 'idempotency-key': key };
  const vessel = await requestJson<AssignedVessel>(options, `${REGISTER}/vessels`, { json, headers });
  const lead = vessel.repeated
    ? `This request got ${vessel.eni} on ${vessel.assignedAt}.`
    : `Assigned ${vessel.eni}.`;
  print(options, vessel, () => `${lead}\n\n${describeVessel(vessel)}`);
}

async function search(words: string[], options: ServerOptions & Criteria & { most: number }): Promise<void> {
  const { name, mmsi, imo, nationalNumber, expiresFrom, expiresTo, most } = options;
  const query = {
    q: words.join(' ') || undefined,
    name,
    mmsi,
    imo,
    nationalNumber,
    expiresFrom,
    expiresTo,
  };
  const found = await firstItems<Vessel>(options, `${REGISTER}/vessels`, query, most);
  print(options, found, () => (found.length ? vesselTable(found) : 'No vessel matches.'));
}

export function addVesselVerbs(eni: Command): void {
  writing(verb(eni, 'assign [field=value...]', 'assign the next number of your range'))
    .option('--code <code>', 'the first three digits; else the first code with room')
    .option('--not-same-as <enis>', 'confirm that these likely matches are other vessels, with commas')
    .option('--key <key>', 'your own name for this request, such as the number of the application')
    .action(assign);

  writing(
    verb(eni, 'amend <eni> [field=value...]', "change a vessel's particulars; an empty value clears a field"),
  )
    .option('--revision <revision>', 'refuse if the record is no longer at this revision', countOf)
    .action(async (number: string, pairs: string[], options: WriteOptions & { revision?: number }) => {
      const { from, reason, revision } = options;
      const json = { changes: await readParticulars(pairs, from), reason, revision };
      const vessel = await requestJson<Vessel>(options, vesselPath(number), { method: 'PATCH', json });
      print(options, vessel, () => describeVessel(vessel));
    });

  onServer(
    verb(eni, 'erase-operator <name>', "erase an operator's name from the records and their histories"),
  )
    .option('--reason <text>', 'why, for the history')
    .option('--yes', 'erase it, which cannot be undone; without this, only tell where it stands')
    .action(async (operator: string, options: WriteOptions & { yes?: true }) => {
      const json = { operator, reason: options.reason, dryRun: !options.yes };
      const report = await requestJson<ErasureReport>(options, `${REGISTER}/erasures`, { json });
      print(options, report, () => describeErasure(report));
    });

  onServer(verb(eni, 'show <eni>', 'show a vessel; a foreign number is looked up at its authority')).action(
    async (number: string, options: ServerOptions) => {
      const vessel = await requestJson<Vessel>(options, vesselPath(number));
      print(options, vessel, () => describeVessel(vessel));
    },
  );

  onServer(verb(eni, 'history <eni>', 'show every change to a vessel')).action(
    async (number: string, options: ServerOptions) => {
      const history = await requestJson<Revision[]>(options, `${vesselPath(number)}/history`);
      print(options, history, () => describeHistory(history));
    },
  );

  onServer(verb(eni, 'search [text...]', 'find vessels by the start of a number or of a name'))
    .option('--name <name>', 'a present or former name')
    .option('--mmsi <mmsi>', 'a whole MMSI')
    .option('--imo <number>', 'a whole IMO number')
    .option('--national-number <number>', 'a whole national number')
    .option('--expires-from <YYYY-MM-DD>', 'the certificate expires on or after this day')
    .option('--expires-to <YYYY-MM-DD>', 'the certificate expires on or before this day')
    .option('--most <count>', 'how many vessels', countOf, 100)
    .action(search);

  onServer(verb(eni, 'changes', 'show one page of the change feed'))
    .option('--after <cursor>', 'the cursor of the page before')
    .action(async (options: ServerOptions & { after?: string }) => {
      const page = await requestJson<FeedPage>(options, `${REGISTER}/changes`, {
        query: { after: options.after },
      });
      print(
        options,
        page,
        () =>
          `${vesselTable(page.vessels)}\n\n${page.more ? 'More follow' : 'Later changes will follow'}: --after ${page.cursor}`,
      );
    });
}
