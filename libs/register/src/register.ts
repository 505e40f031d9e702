import { isDeepStrictEqual } from 'node:util';
import type { EniLookUp } from '@riverworthy/eni';
import type { DocumentStore, Page } from '@riverworthy/storage';
import type { TableFile } from '@riverworthy/tables';
import {
  type Amendment,
  type AssignedVessel,
  type Authority,
  type AuthorityEntry,
  type Keeper,
  type Caller,
  type Entry,
  type Erasure,
  type ErasureReport,
  type ExportFormat,
  type FeedPage,
  type ImportReport,
  type Layout,
  type LinkStatus,
  type ListedAuthority,
  type PeerOperation,
  RegisterRefusal,
  type Revision,
  type Search,
  type Vessel,
} from './api';
import { Directory, type Listing, answersFor, isKeptBy, outsideRange } from './directory';
import { FEED_START, Feed } from './feed';
import { exportFile } from './files/export';
import { Import } from './files/import';
import { openVesselFile } from './files/read-file';
import type { Keyring } from './keyring';
import { Copies } from './links/copies';
import { LinkError } from './links/fetch';
import { LinkStates } from './links/link-states';
import { type Consulted, Linked } from './links/linked';
import { answerPeer } from './links/peer-desk';
import { withoutSecrets } from './secrets';
import { amendVessel } from './vessels/amend';
import { Assigner, type AssignmentRequest } from './vessels/assign';
import { type VesselDocument, type Vessels, holdsAny, openVessels } from './vessels/documents';
import { eraseOperator } from './vessels/erase';
import { historyOf } from './vessels/revisions';
import { searchVessels } from './vessels/search';
import { changedAt, entryOf, viewOf, withoutOperator } from './vessels/views';

interface Parts {
  store: DocumentStore;
  directory: Directory;
  vessels: Vessels;
  feed: Feed;
  copies: Copies;
  states: LinkStates;
  filesDir: string;
}

/** The register of section 2-7. Any number of replicas may open one store. */
export class Register {
  private readonly assigner: Assigner;
  private readonly stopping = new AbortController();
  private readonly attending = new Map<string, Promise<void>>();

  private constructor(private readonly parts: Parts) {
    this.assigner = new Assigner(parts.vessels, parts.feed);
  }

  /** `filesDir` is the folder that file connectors read from. */
  static async open(store: DocumentStore, filesDir: string, keyring: Keyring): Promise<Register> {
    const vessels = await openVessels(store);
    const [directory, feed, states] = [
      await Directory.open(store, keyring),
      await Feed.open(store, vessels),
      await LinkStates.open(store),
    ];
    return new Register({ store, directory, vessels, feed, states, copies: new Copies(vessels), filesDir });
  }

  async assign(request: AssignmentRequest): Promise<AssignedVessel> {
    const listing = await this.parts.directory.read();
    const { document, repeated } = await this.assigner.assign(request, listing);
    return { ...viewOf(document, listing, request.caller), assignedAt: document.history[0].at, repeated };
  }

  async amend(caller: Caller, eni: string, { reason, ...change }: Amendment): Promise<Vessel> {
    const { directory, vessels, feed } = this.parts;
    const listing = await directory.read();
    const authority = listing.keptBy(caller);
    if (!answersFor(authority, eni)) throw outsideRange(eni, authority);
    const stamp = { by: caller.name, action: 'amended', reason } as const;
    await feed.announcing([eni], async () =>
      (await amendVessel(vessels, eni, { ...change, stamp })) ? [eni] : [],
    );
    return viewOf(await this.stored(eni), listing, caller);
  }

  async erase(caller: Caller, erasure: Erasure): Promise<ErasureReport> {
    const { store, directory, vessels, feed } = this.parts;
    const listing = await directory.read();
    listing.keptBy(caller);
    const reaches = (eni: string) => listing.showsOperatorTo(caller, eni);
    const report = await eraseOperator(erasure, { vessels, feed, by: caller.name, reaches });
    if (!erasure.dryRun) await store.scrub();
    return report;
  }

  /** One vessel. A foreign number is looked up at its authority. */
  async vessel(caller: Caller, eni: string): Promise<Vessel> {
    const listing = await this.parts.directory.read();
    const { document, asOf = '', failure } = (await this.consult(eni, listing)) ?? {};
    const trouble = failure && `The register of ${listing.of(eni)?.name} could not be consulted: ${failure}`;
    if (trouble && !document) throw new RegisterRefusal('link-failed', trouble);
    const vessel = viewOf(document ?? (await this.stored(eni)), listing, caller);
    return document?.copy ? { ...vessel, copy: { asOf, warning: trouble } } : vessel;
  }

  /** For an assessment. */
  async lookUp(eni: string): Promise<EniLookUp> {
    const listing = await this.parts.directory.read();
    const consulted = await this.consult(eni, listing);
    if (!consulted) return { state: 'no-register' };
    const { document, asOf = '', failure } = consulted;
    const register = listing.of(eni)?.name ?? document?.particulars.creator ?? 'this installation';
    const record = document && { eni, asOf, particulars: withoutOperator(document.particulars) };
    if (failure) return { state: 'unreachable', register, reason: failure, record };
    return record ? { state: 'found', register, record } : { state: 'not-found', register };
  }

  async history(caller: Caller, eni: string): Promise<Revision[]> {
    const showsOperator = (await this.parts.directory.read()).showsOperatorTo(caller, eni);
    return historyOf(await this.stored(eni)).map((revision) =>
      // A reason is free text, and the reason for a change is often a sale.
      showsOperator
        ? revision
        : {
            ...revision,
            reason: undefined,
            changes: revision.changes.filter(({ field }) => field !== 'operator'),
          },
    );
  }

  async search(caller: Caller, search: Search): Promise<Page<Vessel>> {
    const listing = await this.parts.directory.read();
    const { items, next } = await searchVessels(this.parts.vessels, search);
    return { items: items.map((document) => viewOf(document, listing, caller)), next };
  }

  async changes(caller: Caller, after = FEED_START): Promise<FeedPage> {
    const listing = await this.parts.directory.read();
    return this.parts.feed.page(after, (eni) => listing.showsOperatorTo(caller, eni));
  }

  async import(
    caller: Caller,
    file: TableFile,
    options: Layout & { dryRun: boolean },
  ): Promise<ImportReport> {
    const { directory, vessels, feed } = this.parts;
    const authority = (await directory.read()).keptBy(caller);
    const stamp = { by: caller.name, action: 'imported', reason: file.name } as const;
    return new Import({ vessels, feed, authority, stamp, dryRun: options.dryRun }).run(
      await openVesselFile(file, options),
    );
  }

  /** The vessels that the caller's organisation keeps, in the order of their numbers. */
  async export(caller: Caller, format: ExportFormat): Promise<AsyncIterable<Uint8Array>> {
    const { directory, vessels } = this.parts;
    const authority = (await directory.read()).keptBy(caller);
    async function* entries(): AsyncGenerator<Entry> {
      for await (const document of vessels.each({ index: 'number', limit: 1000 }))
        if (answersFor(authority, document.id)) yield entryOf(document, caller.mayReadOperator);
    }
    return exportFile(entries(), format, caller.mayReadOperator);
  }

  /** `inFull` adds each connector's settings, without its secrets, and the state of its link. */
  async authorities(caller: Caller, inFull: boolean): Promise<ListedAuthority[]> {
    const listing = await this.parts.directory.read();
    return Promise.all(
      listing.authorities.map(async (authority) => {
        const { connector, locked, ...listed } = authority;
        return {
          ...listed,
          connector:
            connector &&
            (inFull && connector.type !== 'local' ? withoutSecrets(connector) : { type: connector.type }),
          ours: isKeptBy(authority, caller),
          status: inFull ? await this.linked(authority, listing)?.status() : undefined,
        };
      }),
    );
  }

  secretWarnings(): Promise<string[]> {
    return this.parts.directory.secretWarnings();
  }

  setKeepers(keepers: Keeper[]): Promise<void> {
    return this.parts.directory.setKeepers(keepers);
  }

  async putAuthority(authority: AuthorityEntry): Promise<void> {
    const { directory, states } = this.parts;
    const entered = async () => (await directory.read()).authorities.find(({ id }) => id === authority.id);
    const before = await entered();
    await directory.put(authority);
    // What was sent and fetched under other settings may not hold under these. Doing it again does no harm.
    if (!isDeepStrictEqual(before, await entered())) await states.forget(authority.id);
  }

  async removeAuthority(id: string): Promise<void> {
    await this.parts.directory.remove(id);
    await this.parts.states.forget(id);
  }

  /** Delivers to and fetches from one authority now. */
  async sync(id: string): Promise<LinkStatus> {
    const listing = await this.parts.directory.read();
    const authority = listing.named(id);
    const linked = this.linked(authority, listing);
    if (!linked) throw new RegisterRefusal('not-found', `"${id}" has no link to another register`);
    await linked.exchange().catch((error: unknown) => {
      throw error instanceof LinkError
        ? new RegisterRefusal('link-failed', `The link to ${authority.name} failed: ${error.message}`)
        : error;
    });
    return linked.status();
  }

  async answerPeer(operation: PeerOperation, message: string): Promise<string> {
    return answerPeer(operation, message, { ...this.parts, listing: await this.parts.directory.read() });
  }

  /** One round of background work. Rounds may overlap, so that a slow link holds up no other. */
  async attend(): Promise<void> {
    const listing = await this.parts.directory.read();
    await this.parts.feed.recover(Date.now());
    const idle = listing.authorities.filter(({ id }) => !this.attending.has(id));
    await Promise.all(
      idle.map(async (authority) => {
        const work = this.linked(authority, listing)?.attend();
        if (!work) return;
        this.attending.set(authority.id, work);
        await work.finally(() => this.attending.delete(authority.id));
      }),
    );
  }

  /** Breaks off calls to other registers, and waits for the background work to end. */
  async close(): Promise<void> {
    this.stopping.abort();
    await Promise.allSettled(this.attending.values());
  }

  private linked(authority: Authority, { installation }: Listing): Linked | undefined {
    return Linked.to(authority, { ...this.parts, installation, signal: this.stopping.signal });
  }

  /** Nothing where no register answers for the number. */
  private async consult(eni: string, listing: Listing): Promise<Consulted | undefined> {
    const authority = listing.of(eni);
    const linked = authority && this.linked(authority, listing);
    if (linked) return linked.consult(eni);
    const document = await this.parts.vessels.get(eni);
    // A register that holds nothing yet says nothing by lacking a number.
    if (!document)
      return authority?.connector && (await holdsAny(this.parts.vessels, authority)) ? {} : undefined;
    if (document.copy && !authority?.connector)
      return { document, asOf: document.copy.asOf, failure: 'its link has been removed' };
    return { document, asOf: changedAt(document) };
  }

  private async stored(eni: string): Promise<VesselDocument> {
    const document = await this.parts.vessels.get(eni);
    if (!document) throw new RegisterRefusal('not-found', `No vessel with the number ${eni} is known here`);
    return document;
  }
}
