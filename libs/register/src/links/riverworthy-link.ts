import { z } from 'zod';
import { type Connector, type PeerOperation, feedCursor } from '../api';
import { fromPeer } from './copies';
import { Outage, callExisting, jsonOf } from './fetch';
import { valueAt } from '../files/json-rows';
import { type Link, PAGE_TIMEOUT_FACTOR, type Surroundings } from './link';
import { seal, unseal } from './signing';

const ANSWERS = {
  'look-up': z.object({ vessel: z.looseObject({}).nullable() }),
  changes: z.object({ vessels: z.array(z.unknown()), cursor: feedCursor, more: z.boolean() }),
  notices: z.object({
    refused: z.array(z.object({ eni: z.string().max(8).optional(), reason: z.string().max(500) })),
  }),
};

export function riverworthyLink(
  connector: Extract<Connector, { type: 'riverworthy' }>,
  { installation, signal }: Surroundings,
): Link {
  const { url, secret, shareOperator, maxAgeMinutes, syncMinutes } = connector;
  if (!url) return { maxAgeMinutes, syncMinutes };
  const signer = { secret, installation };

  const ask = async <Operation extends PeerOperation>(operation: Operation, body: unknown) => {
    const { id, message } = await seal(signer, operation, body);
    const timeoutSeconds = connector.timeoutSeconds * (operation === 'look-up' ? 1 : PAGE_TIMEOUT_FACTOR);
    const address = `${url.replace(/\/+$/, '')}/peer/v1/${operation}`;
    const answer = jsonOf(await callExisting({ url: address, body: { message }, timeoutSeconds, signal }));
    const opened = await unseal(signer, String(valueAt(answer, 'message')));
    if (opened?.subject !== id) throw new Outage('its answer is not signed with the shared secret');
    const parsed = ANSWERS[operation].safeParse(opened.body);
    if (!parsed.success) throw new Outage('its answer is not in the agreed form');
    return parsed.data as z.output<(typeof ANSWERS)[Operation]>;
  };

  return {
    maxAgeMinutes,
    syncMinutes,
    async lookUp(eni) {
      const { vessel } = await ask('look-up', { eni });
      return vessel ? fromPeer(vessel) : undefined;
    },
    async *pull(from) {
      for (let after = from, more = true; more;) {
        const asOf = new Date().toISOString();
        const page = await ask('changes', { after });
        if (page.more && page.cursor === after) throw new Outage('its change feed does not move on');
        yield { received: page.vessels.map(fromPeer), asOf, cursor: page.cursor };
        [after, more] = [page.cursor, page.more];
      }
    },
    notices: { shareOperator, send: async (vessels) => (await ask('notices', { vessels })).refused },
  };
}
