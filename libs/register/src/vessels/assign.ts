import { createHash } from 'node:crypto';
import { formatCode } from '@riverworthy/eni';
import { type Assignment, type Authority, type Caller, type Match, RegisterRefusal, codesOf } from '../api';
import { type Listing, answersFor, outsideRange } from '../directory';
import type { Feed } from '../feed';
import type { VesselDocument, Vessels } from './documents';
import { certainMatches, describeMatches, likelyMatches } from './matching';
import { firstRevision } from './revisions';

const LAST_SERIAL = 99_999;
const MOST_MATCHES = 200;
const RETRY_WINDOW_MS = 600_000;

export interface AssignmentRequest extends Assignment {
  caller: Caller;
  /** Tells a retry from a new request. Without it the content does, for ten minutes. */
  idempotencyKey?: string;
}

export interface Assigned {
  document: VesselDocument;
  repeated: boolean;
}

const digest = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('base64url');

function toConfirm(likely: Match[]): RegisterRefusal {
  const message = `This may be ${describeMatches(likely)}. If it is another vessel, ask again with notSameAs (--not-same-as)`;
  return new RegisterRefusal('likely-match', message, likely.slice(0, MOST_MATCHES));
}

/** The same content without a key is a retry only at first. Later it may be a sister vessel. */
function repetitionOf(earlier: VesselDocument, fingerprint: string, hasKey: boolean): Assigned {
  const { id: eni, request, particulars, history } = earlier;
  if (request?.fingerprint !== fingerprint)
    throw new RegisterRefusal(
      'key-reused',
      `This Idempotency-Key was used for other particulars, which got ${eni}`,
    );
  if (hasKey || Date.now() - Date.parse(history[0].at) < RETRY_WINDOW_MS)
    return { document: earlier, repeated: true };
  throw toConfirm([{ eni, name: particulars.name, why: 'assigned for the same particulars' }]);
}

/**
 * Gives out numbers. There is no counter to fall out of step: a number is taken by inserting the vessel's document
 * under it, which storage lets one writer do. The loser looks again, and then also sees the winner's vessel.
 */
export class Assigner {
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly vessels: Vessels,
    private readonly feed: Feed,
  ) {}

  /** One at a time in this process, so that only replicas compete. */
  assign(request: AssignmentRequest, listing: Listing): Promise<Assigned> {
    const authority = listing.keptBy(request.caller);
    if (request.code && !answersFor(authority, request.code))
      throw outsideRange(`The code ${request.code}`, authority);
    const assigned = this.queue.then(async () => {
      for (;;) {
        const result = await this.tryOnce(request, authority);
        if (result) return result;
      }
    });
    this.queue = assigned.catch(() => undefined);
    return assigned;
  }

  private async tryOnce(asked: AssignmentRequest, authority: Authority): Promise<Assigned | undefined> {
    const { caller, particulars, code, idempotencyKey, notSameAs = [] } = asked;
    const fingerprint = digest([code, particulars]);
    const request = {
      key: digest([caller.organisation, idempotencyKey ?? [caller.name, fingerprint, notSameAs]]),
      fingerprint,
    };

    const eni = await this.nextNumber(code ? [Number(code)] : codesOf(authority.ranges));
    const refusal = eni ? await this.matchRefusal(eni, asked) : undefined;
    // Asked last: a retry that races its original must find it here, and not take it for a match.
    const earlier = await this.vessels.findOne({ index: 'request', equals: request.key });
    if (earlier) return repetitionOf(earlier, fingerprint, idempotencyKey !== undefined);
    if (!eni)
      throw new RegisterRefusal(
        'range-exhausted',
        `${authority.name} has no number left in ${code ?? authority.ranges.join(', ')}`,
      );
    if (refusal) throw refusal;

    const confirmed = notSameAs.length ? `Confirmed to be none of ${notSameAs.join(', ')}.` : undefined;
    const reason = [asked.reason, confirmed].filter(Boolean).join(' ') || undefined;
    const entry = { eni, particulars: { creator: authority.name, ...particulars }, formerNames: [] };
    const document = { ...firstRevision(entry, { by: caller.name, action: 'assigned', reason }), request };
    const written = await this.feed.announcing([eni], async () =>
      (await this.vessels.insertMany([document])).length ? [] : [eni],
    );
    return written.length ? { document, repeated: false } : undefined;
  }

  /** One above the highest of a code. A gap may be a vessel long gone, so it is never filled. */
  private async nextNumber(codes: number[]): Promise<string | undefined> {
    for (const prefix of codes.map(formatCode)) {
      const highest = await this.vessels.findOne({ index: 'number', prefix, descending: true });
      const serial = highest ? Number(highest.id.slice(3)) : 0;
      if (serial < LAST_SERIAL) return prefix + String(serial + 1).padStart(5, '0');
    }
    return undefined;
  }

  private async matchRefusal(
    eni: string,
    { particulars, notSameAs }: Assignment,
  ): Promise<RegisterRefusal | undefined> {
    const certain = await certainMatches(this.vessels, eni, particulars);
    if (certain.length)
      return new RegisterRefusal(
        'already-numbered',
        `A vessel keeps one number for life, and this is ${describeMatches(certain)}`,
        certain,
      );
    const likely = (await likelyMatches(this.vessels, particulars)).filter(
      (match) => !notSameAs?.includes(match.eni),
    );
    return likely.length ? toConfirm(likely) : undefined;
  }
}
