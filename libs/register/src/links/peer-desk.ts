import { InputError } from '@riverworthy/input';
import { z } from 'zod';
import { type Authority, type PeerOperation, RegisterRefusal, feedCursor } from '../api';
import type { Listing } from '../directory';
import { FEED_START, type Feed } from '../feed';
import type { Vessels } from '../vessels/documents';
import { sentEntryOf } from '../vessels/views';
import { type Copies, fromPeer } from './copies';
import { keyIdIn, keyIdOf, seal, unseal } from './signing';

interface Desk {
  listing: Listing;
  vessels: Vessels;
  feed: Feed;
  copies: Copies;
}

interface Peer {
  authority: Authority;
  shareOperator: boolean;
}

function read<Schema extends z.ZodType>(schema: Schema, body: unknown): z.output<Schema> {
  const parsed = schema.safeParse(body);
  if (parsed.success) return parsed.data;
  throw new InputError(
    parsed.error.issues.map(({ path, message }) => ({ path: ['body', ...path].join('.'), message })),
  );
}

const OPERATIONS: Record<PeerOperation, (body: unknown, peer: Peer, desk: Desk) => Promise<unknown>> = {
  async 'look-up'(body, { shareOperator }, { vessels }) {
    const document = await vessels.get(read(z.object({ eni: z.string().regex(/^\d{8}$/) }), body).eni);
    // Copies are not passed on: they came under an agreement between two other parties.
    if (!document || document.copy) return { vessel: null };
    return { vessel: sentEntryOf(document, shareOperator) };
  },
  changes: (body, { shareOperator }, { feed }) =>
    feed.page(read(z.object({ after: feedCursor.default(FEED_START) }), body).after, () => shareOperator),
  async notices(body, { authority }, { copies }) {
    const { vessels } = read(z.object({ vessels: z.array(z.unknown()).max(1000) }), body);
    return {
      refused: await copies.take(vessels.map(fromPeer), { authority, asOf: new Date().toISOString() }),
    };
  },
};

/** Answers a signed message from another installation. The secret that signed it tells which authority that is. */
export async function answerPeer(operation: PeerOperation, message: string, desk: Desk): Promise<string> {
  const { installation, authorities } = desk.listing;
  const keyId = keyIdIn(message);
  for (const authority of authorities) {
    const { connector } = authority;
    if (authority.locked || connector?.type !== 'riverworthy' || keyIdOf(connector.secret) !== keyId)
      continue;
    const signer = { secret: connector.secret, installation };
    const opened = await unseal(signer, message);
    if (opened?.subject !== operation) break;
    const answer = await OPERATIONS[operation](
      opened.body,
      { authority, shareOperator: connector.shareOperator },
      desk,
    );
    return (await seal(signer, opened.id, answer)).message;
  }
  throw new RegisterRefusal(
    'bad-signature',
    'The message is not signed by a linked authority, or it has expired',
  );
}
