import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { codeOf, formatCode, inRange, stateOfCode } from '@riverworthy/eni';
import { InputError } from '@riverworthy/input';
import type { Collection, DocumentStore } from '@riverworthy/storage';
import {
  type Authority,
  type AuthorityEntry,
  type Caller,
  type Keeper,
  RegisterRefusal,
  codesOf,
  rangeOf,
  rangesOf,
} from './api';
import type { Keyring } from './keyring';
import {
  LOCKED,
  type StoredEntry,
  awaitsFirstKey,
  decrypted,
  encrypted,
  isInTheClear,
  withStoredSecrets,
} from './secrets';

interface DirectoryDocument {
  id: string;
  /** Tells our own messages from a peer's, as both are signed with one secret. */
  installation: string;
  entries: StoredEntry[];
  keepers: Keeper[];
}

const ID = 'directory';

export const answersFor = ({ ranges }: Authority, eni: string): boolean =>
  ranges.some((range) => inRange(codeOf(eni), rangeOf(range)));

export const isKeptBy = ({ id, connector }: Authority, { organisation }: Caller): boolean =>
  connector?.type === 'local' && id === organisation;

export const outsideRange = (what: string, { ranges }: Authority): RegisterRefusal =>
  new RegisterRefusal(
    'outside-range',
    `${what} is outside the range of your organisation, ${ranges.join(', ')}`,
  );

/** The directory as it stood at one moment. */
export class Listing {
  constructor(
    readonly installation: string,
    readonly authorities: readonly Authority[],
  ) {}

  named(id: string): Authority {
    const authority = this.authorities.find((each) => each.id === id);
    if (!authority) throw new RegisterRefusal('not-found', `The directory has no authority "${id}"`);
    return authority;
  }

  of(eni: string): Authority | undefined {
    return this.authorities.find((authority) => answersFor(authority, eni));
  }

  /** The register that the caller may write to. */
  keptBy(caller: Caller): Authority {
    const kept = this.authorities.find((authority) => isKeptBy(authority, caller));
    if (kept) return kept;
    throw new RegisterRefusal(
      'outside-range',
      'Your organisation keeps no register. An administrator of the installation has to give it ENI ranges',
    );
  }

  /** To an authority: those of its own vessels, and those that another register sent by agreement (2-7.1.6). */
  showsOperatorTo(caller: Caller, eni: string): boolean {
    const keeper = this.of(eni);
    const entitled = keeper?.connector?.type === 'local' ? [keeper] : this.authorities;
    return caller.mayReadOperator && entitled.some((authority) => isKeptBy(authority, caller));
  }
}

const secretOf = (connector: Authority['connector']): string | undefined =>
  connector?.type === 'riverworthy'
    ? connector.secret
    : connector?.type === 'http'
      ? connector.notices?.secret
      : undefined;

function keptHere({ id, name, eniRanges }: Keeper): Authority {
  const codes = codesOf(eniRanges.map(({ from, to }) => `${from}-${to}`)).filter(stateOfCode);
  return { id, name, ranges: rangesOf(codes), connector: { type: 'local' } };
}

function refuseClashes(authority: Authority, others: Authority[]): void {
  const codes = new Set(codesOf(authority.ranges));
  const secret = secretOf(authority.connector);
  for (const other of others) {
    if (other.id === authority.id)
      throw new InputError({ path: 'id', message: 'An organisation here has this id' });
    const shared = codesOf(other.ranges).find((code) => codes.has(code));
    if (shared !== undefined)
      throw new InputError({
        path: 'ranges',
        message: `The code ${formatCode(shared)} belongs to "${other.id}"`,
      });
    if (secret && secret === secretOf(other.connector))
      throw new InputError({
        path: 'connector',
        message: `"${other.id}" has this secret. Each link needs its own`,
      });
  }
}

/** The authorities of 2-7.1.5. They share one document, so that no two can come to hold one code. */
export class Directory {
  private constructor(
    private readonly documents: Collection<DirectoryDocument>,
    private readonly keyring: Keyring,
  ) {}

  /** Puts secrets that are in the clear, or under an older key, under the first key. */
  static async open(store: DocumentStore, keyring: Keyring): Promise<Directory> {
    const documents = await store.collection<DirectoryDocument>({ name: 'register_directory', format: 2 });
    const directory = new Directory(documents, keyring);
    const awaits = (entry: StoredEntry) => awaitsFirstKey(entry, keyring);
    if ((await documents.get(ID))?.entries.some(awaits)) {
      await directory.change(({ entries }) => ({
        entries: entries.map((entry) =>
          awaits(entry) ? encrypted(decrypted(entry, keyring), keyring) : entry,
        ),
      }));
      await store.scrub();
    }
    return directory;
  }

  /** What an administrator should hear of the links' secrets. */
  async secretWarnings(): Promise<string[]> {
    const { entries = [] } = (await this.documents.get(ID)) ?? {};
    return entries.flatMap((entry) => {
      if (isInTheClear(entry))
        return `The secrets of the link "${entry.id}" are stored in the clear. Set RIVERWORTHY_SECRETS_KEY`;
      return decrypted(entry, this.keyring).locked ? `The link "${entry.id}" cannot be used: ${LOCKED}` : [];
    });
  }

  async read(): Promise<Listing> {
    const { installation = '', entries = [], keepers = [] } = (await this.documents.get(ID)) ?? {};
    const local = keepers.map(keptHere);
    // A code that has since been given to a keeper is no longer the link's.
    const kept = new Set(local.flatMap(({ ranges }) => codesOf(ranges)));
    const others = entries.map((entry) => ({
      ...decrypted(entry, this.keyring),
      ranges: rangesOf(codesOf(entry.ranges).filter((code) => !kept.has(code))),
    }));
    return new Listing(installation, [...others, ...local]);
  }

  /** The orchestrator owns the organisations. This copy of their ranges serves peers and assessments. */
  async setKeepers(keepers: Keeper[]): Promise<void> {
    if (!isDeepStrictEqual((await this.documents.get(ID))?.keepers ?? [], keepers))
      await this.change(() => ({ keepers }));
  }

  put(entered: AuthorityEntry): Promise<void> {
    return this.change(({ entries, keepers }) => {
      const before = entries.find(({ id }) => id === entered.id);
      const others = entries.filter((each) => each !== before);
      const entry = {
        ...entered,
        connector:
          entered.connector &&
          withStoredSecrets(entered.connector, before && decrypted(before, this.keyring)),
      };
      refuseClashes(entry, [
        ...others.map((each) => decrypted(each, this.keyring)),
        ...keepers.map(keptHere),
      ]);
      return {
        entries: [...others, encrypted(entry, this.keyring)].sort((a, b) => a.id.localeCompare(b.id)),
      };
    });
  }

  remove(id: string): Promise<void> {
    return this.change(({ entries }) => {
      if (!entries.some((each) => each.id === id))
        throw new RegisterRefusal('not-found', `No authority "${id}" has been entered`);
      return { entries: entries.filter((each) => each.id !== id) };
    });
  }

  private async change(changes: (directory: DirectoryDocument) => Partial<DirectoryDocument>): Promise<void> {
    // Made on first use, so that an untouched store stays empty and can take a backup.
    await this.documents.insertMany([{ id: ID, installation: randomUUID(), entries: [], keepers: [] }]);
    await this.documents.update(ID, (directory) => ({ ...directory, ...changes(directory) }));
  }
}
