import type { EniLookUp } from '@riverworthy/eni';
import { type Broadcast, type Discrepancy, compareBroadcast } from '@riverworthy/eni/ais';
import type { Vessel } from '@riverworthy/register/api';
import { type Connection, requestJson } from '../../client/api';
import { REGISTER } from './input';

export interface Comparison {
  result: 'agrees' | 'differs' | 'not-compared';
  summary: string;
  discrepancies: Discrepancy[];
}

// A long log may run into the server's rate limit.
const PATIENCE = { patienceMs: 65_000 };

const describe = ({ field, broadcast, registered, mayBeConvoy }: Discrepancy): string =>
  `${field} ${broadcast} against ${registered}${mayBeConvoy ? ', perhaps as a convoy' : ''}`;

/** For a broadcast whose ENI leads nowhere: the vessels that are registered with its MMSI. */
async function holdersOf({ mmsi, eni }: Broadcast, connection: Connection): Promise<string> {
  const { items } = await requestJson<{ items: Vessel[] }>(connection, `${REGISTER}/vessels`, {
    query: { mmsi },
    ...PATIENCE,
  });
  return items.flatMap((each) => (each.eni === eni ? [] : `${each.eni} ${each.particulars.name}`)).join(', ');
}

export async function compareWithRegister(broadcast: Broadcast, connection: Connection): Promise<Comparison> {
  const { eni } = broadcast;
  const lookUp = eni
    ? await requestJson<EniLookUp>(connection, `${REGISTER}/look-up/${eni}`, PATIENCE)
    : undefined;
  if (lookUp?.state === 'found') {
    const { name } = lookUp.record.particulars;
    const discrepancies = compareBroadcast(broadcast, lookUp.record.particulars);
    if (!discrepancies.length)
      return { result: 'agrees', summary: `agrees with the record of ${name}`, discrepancies };
    const summary = `departs from the record of ${name}: ${discrepancies.map(describe).join('; ')}`;
    return { result: 'differs', summary, discrepancies };
  }
  const said = (result: Comparison['result'], summary: string) => ({ result, summary, discrepancies: [] });
  const holders = await holdersOf(broadcast, connection);
  if (holders)
    return said('differs', `does not send the number that is registered with its MMSI: ${holders}`);
  if (lookUp?.state === 'not-found')
    return said('differs', `sends a number that ${lookUp.register} has no record of`);
  if (lookUp?.state === 'unreachable')
    return said('not-compared', `is kept by ${lookUp.register}, and ${lookUp.reason}`);
  return said('not-compared', 'is in no register that the server knows');
}
