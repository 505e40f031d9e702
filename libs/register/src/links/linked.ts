import type { Authority, Connector, LinkStatus } from '../api';
import { FEED_START, type Feed } from '../feed';
import { LOCKED } from '../secrets';
import type { VesselDocument, Vessels } from '../vessels/documents';
import { type Copies, describeUnusable } from './copies';
import { LinkError, Outage } from './fetch';
import { fileLink } from './file-link';
import { httpLink } from './http-link';
import type { Link, Surroundings } from './link';
import { type LinkState, type LinkStates, isPaused } from './link-states';
import { riverworthyLink } from './riverworthy-link';

/** What a register says of a number. With `failure` it could not be asked, and the document is an old copy. */
export interface Consulted {
  document?: VesselDocument;
  asOf?: string;
  failure?: string;
}

interface Parts extends Surroundings {
  vessels: Vessels;
  feed: Feed;
  copies: Copies;
  states: LinkStates;
}

const isWithin = (minutes: number, time?: string): boolean =>
  !!time && Date.now() - Date.parse(time) < minutes * 60_000;

function linkOf(connector: Connector, parts: Parts): Link {
  if (connector.type === 'riverworthy') return riverworthyLink(connector, parts);
  return connector.type === 'http' ? httpLink(connector, parts) : fileLink(connector, parts);
}

/** Calls nobody. Copies serve while they are current, and changes wait in the outbox. */
function lockedLink({ maxAgeMinutes }: Connector): Link {
  const fail = (): never => {
    throw new LinkError(LOCKED);
  };
  return { maxAgeMinutes, syncMinutes: 0, lookUp: fail, pull: fail };
}

/** The dealings with one other authority's register. */
export class Linked {
  private constructor(
    private readonly authority: Authority,
    private readonly link: Link,
    private readonly parts: Parts,
  ) {}

  /** Nothing for a register that is kept here, or only listed. */
  static to(authority: Authority, parts: Parts): Linked | undefined {
    const { connector } = authority;
    if (!connector || connector.type === 'local') return undefined;
    const link = authority.locked ? lockedLink(connector) : linkOf(connector, parts);
    return new Linked(authority, link, parts);
  }

  /** A current copy if there is one, else the register's answer. */
  async consult(eni: string): Promise<Consulted> {
    const { lookUp, maxAgeMinutes } = this.link;
    const state = await this.parts.states.get(this.authority.id);
    const held = await this.held(eni, state);
    const isCurrent = isWithin(maxAgeMinutes, held.asOf);
    if (isCurrent && (held.document ?? !lookUp)) return held;
    if (!lookUp) {
      const age = state.sync
        ? `its last list dates from ${state.sync.asOf}`
        : 'no current list has come from it';
      return { ...held, failure: [age, state.lastError].filter(Boolean).join(', and ') };
    }
    if (isPaused(state)) return { ...held, failure: state.lastError };
    try {
      return await this.ask(eni, lookUp);
    } catch (error) {
      if (error instanceof LinkError) return { ...held, failure: error.message };
      throw error;
    }
  }

  /** Delivers what waits in the outbox and fetches what is due, unless the link is paused. */
  async attend(): Promise<void> {
    const { id } = this.authority;
    const { states } = this.parts;
    const { pull, syncMinutes } = this.link;
    const before = await states.get(id);
    if (!isPaused(before) && (await this.waiting(before)))
      await states.alone(id, 'deliver', () => this.deliver());
    const state = await states.get(id);
    if (pull && syncMinutes && !isPaused(state) && !isWithin(syncMinutes, state.sync?.at))
      await states.alone(id, 'sync', () => this.sync());
  }

  /** Delivers and fetches now, paused or not. */
  async exchange(): Promise<void> {
    if (await this.waiting(await this.parts.states.get(this.authority.id))) await this.deliver();
    await this.sync();
  }

  async status(): Promise<LinkStatus> {
    const state = await this.parts.states.get(this.authority.id);
    const { pause, lastError, sync, outbox } = state;
    return {
      pausedUntil: pause && isPaused(state) ? new Date(pause.until).toISOString() : undefined,
      lastError: this.authority.locked ? LOCKED : lastError,
      sync,
      outbox: this.link.notices && {
        waiting: await this.waiting(state),
        deliveredAt: outbox?.deliveredAt,
        lastRefused: outbox?.lastRefused,
      },
    };
  }

  /** A finished sync vouches for every copy that it did not delist. */
  private async held(eni: string, { sync }: LinkState): Promise<Consulted> {
    const stored = await this.parts.vessels.get(eni);
    const document = stored?.copy && !stored.copy.delisted ? stored : undefined;
    return { document, asOf: [document?.copy?.asOf, sync?.asOf].filter(Boolean).sort().at(-1) };
  }

  private async ask(eni: string, lookUp: NonNullable<Link['lookUp']>): Promise<Consulted> {
    const { vessels, copies, states } = this.parts;
    const { authority } = this;
    const asOf = new Date().toISOString();
    const received = await states.watching(authority.id, () => lookUp(eni));
    if (!received) {
      await copies.delist(eni, asOf);
      return { asOf };
    }
    if (received.eni && received.eni !== eni)
      throw new LinkError(`it answered with another vessel, ${received.eni}`);
    const [refused] = await copies.take([received], { authority, asOf, isAnswer: true });
    if (refused) throw new LinkError(`its record is not usable (${refused.reason})`);
    return { document: await vessels.get(eni), asOf };
  }

  private async waiting({ outbox }: LinkState): Promise<number> {
    return this.link.notices ? this.parts.feed.batchesAfter(outbox?.cursor ?? FEED_START) : 0;
  }

  /** The place moves on only after the other side has answered, so a crash repeats a page and loses none. */
  private async deliver(): Promise<void> {
    const { id } = this.authority;
    const { feed, states } = this.parts;
    const { notices } = this.link;
    let cursor = (await states.get(id)).outbox?.cursor ?? FEED_START;
    for (let more = true; notices && more;) {
      const page = await feed.page(cursor, () => notices.shareOperator);
      const refused = page.vessels.length ? await states.watching(id, () => notices.send(page.vessels)) : [];
      ({ cursor, more } = page);
      await states.change(id, ({ outbox }) => ({
        outbox: {
          cursor,
          deliveredAt: new Date().toISOString(),
          lastRefused: refused.map(describeUnusable).at(-1) ?? outbox?.lastRefused,
        },
      }));
    }
  }

  private async sync(): Promise<void> {
    const { authority } = this;
    const { copies, states } = this.parts;
    const { pull } = this.link;
    if (!pull) return;
    const sync: NonNullable<LinkState['sync']> = {
      at: new Date().toISOString(),
      asOf: '',
      received: 0,
      refused: 0,
    };
    const listed = new Set<string>();
    let isWholeList = true;
    await states.watching(authority.id, async () => {
      for await (const { received, asOf, cursor } of pull((await states.get(authority.id)).cursor)) {
        const refused = await copies.take(received, { authority, asOf });
        for (const each of received) if (!('reason' in each)) listed.add(each.eni);
        sync.asOf = asOf;
        sync.received += received.length - refused.length;
        sync.refused += refused.length;
        sync.firstRefused ??= refused.map(describeUnusable).at(0);
        isWholeList = cursor === undefined;
        if (!isWholeList) await states.change(authority.id, () => ({ cursor }));
      }
      // More likely a fault or a wrong mapping than a register without vessels.
      if (isWholeList && !sync.received)
        throw new Outage(
          `its list has no usable record${sync.firstRefused ? ` (${sync.firstRefused})` : ''}`,
        );
    });
    if (isWholeList) await copies.delistAllBut(listed, { authority, asOf: sync.asOf });
    await states.change(authority.id, () => ({ sync }));
  }
}
