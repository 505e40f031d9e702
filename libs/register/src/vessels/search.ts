import { folded, readEni, readImo, readMmsi } from '@riverworthy/eni';
import { InputError } from '@riverworthy/input';
import type { KeyRange, Page, Query } from '@riverworthy/storage';
import type { Search } from '../api';
import type { VesselDocument, Vessels } from './documents';

const WHOLE_NUMBERS = ['mmsi', 'imo', 'nationalNumber'] as const;

/** Each text as the index holds it. */
function termsOf({ q, name, mmsi, imo, nationalNumber }: Search) {
  // Seven bare digits may also be an IMO number, so they are left as they are.
  const eni = q && !/^\d+$/.test(q) && readEni(q);
  return {
    q: q && folded(eni && eni.valid ? eni.eni : (readImo(q).value ?? q)),
    name: name && folded(name),
    mmsi: mmsi && folded(readMmsi(mmsi).value ?? mmsi),
    imo: imo && folded(readImo(imo).value ?? imo),
    nationalNumber: nationalNumber && folded(nationalNumber),
  };
}

/** The indexes to read, one after the other. */
function queriesFor({ expiresFrom, expiresTo }: Search, terms: ReturnType<typeof termsOf>): Query[] {
  const { q, name } = terms;
  const prefix = q ?? WHOLE_NUMBERS.map((field) => terms[field]).find(Boolean) ?? name;
  if (!prefix)
    return [
      (expiresFrom ?? expiresTo)
        ? { index: 'expiry', from: expiresFrom, to: expiresTo }
        : { index: 'number' },
    ];
  // People leave out the leading zero of an ENI.
  const starts = q && /^\d{1,8}$/.test(q) ? [q, ...(q.startsWith('0') ? [] : [`0${q}`])] : [];
  return [...starts.map((start) => ({ index: 'number', prefix: start })), { index: 'terms', prefix }];
}

/** All that a vessel must meet, whichever index finds it. */
function conditionsOf({ expiresFrom, expiresTo }: Search, terms: ReturnType<typeof termsOf>): Query {
  const { name, mmsi, imo, nationalNumber } = terms;
  const also: KeyRange[] = [];
  if (name) also.push({ index: 'names', prefix: name });
  if (nationalNumber) also.push({ index: 'anyNationalNumber', equals: nationalNumber });
  const expiry = { from: expiresFrom, to: expiresTo };
  return {
    also,
    where: { 'particulars.mmsi': mmsi, 'particulars.imo': imo, 'particulars.certificateExpiry': expiry },
  };
}

/** A cursor is the place in the list of queries, a dot, and that query's own cursor. */
function placeOf(cursor = '0.'): { step: number; cursor?: string } {
  const [, step, own] = /^(\d)\.(.*)$/.exec(cursor) ?? [];
  if (!step) throw new InputError({ path: 'cursor', message: 'Expected the "next" of an earlier page' });
  return { step: Number(step), cursor: own || undefined };
}

export async function searchVessels(vessels: Vessels, search: Search): Promise<Page<VesselDocument>> {
  const { limit } = search;
  const terms = termsOf(search);
  if (Object.values(terms).includes('')) return { items: [] };
  const [queries, conditions] = [queriesFor(search, terms), conditionsOf(search, terms)];
  const items: VesselDocument[] = [];
  let { step, cursor } = placeOf(search.cursor);
  while (step < queries.length && items.length < limit) {
    const page = await vessels.find({ ...queries[step], ...conditions, cursor, limit: limit - items.length });
    const earlier = queries.slice(0, step);
    const isNew = ({ id }: VesselDocument) => !earlier.some(({ prefix = '' }) => id.startsWith(prefix));
    items.push(...page.items.filter(isNew));
    cursor = page.next;
    if (!cursor) step++;
  }
  return { items, next: step < queries.length ? `${step}.${cursor ?? ''}` : undefined };
}
