import { folded, readEni, readImo, readMmsi } from '@riverworthy/eni';
import { InputError } from '@riverworthy/input';
import type { Page, Query } from '@riverworthy/storage';
import type { Search } from '../api';
import { type VesselDocument, type Vessels, nameTerms, namesOf } from './documents';

// Where conditions rule out most of what the index gives, a page may come short. It then has a `next`.
const MOST_READS = 100;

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

/** A cursor is the place in the list of queries, a dot, and that query's own cursor. */
function placeOf(cursor = '0.'): { step: number; cursor?: string } {
  const [, step, own] = /^(\d)\.(.*)$/.exec(cursor) ?? [];
  if (!step) throw new InputError({ path: 'cursor', message: 'Expected the "next" of an earlier page' });
  return { step: Number(step), cursor: own || undefined };
}

export async function searchVessels(vessels: Vessels, search: Search): Promise<Page<VesselDocument>> {
  const { expiresFrom, expiresTo, limit } = search;
  const terms = termsOf(search);
  if (Object.values(terms).includes('')) return { items: [] };
  const { name } = terms;
  const byExpiry = expiresFrom ?? expiresTo;
  const queries = queriesFor(search, terms);

  const fits = (document: VesselDocument): boolean => {
    const { particulars } = document;
    const expiry = particulars.certificateExpiry;
    return (
      WHOLE_NUMBERS.every((field) => !terms[field] || folded(particulars[field] ?? '') === terms[field]) &&
      (!name ||
        namesOf(document)
          .flatMap(nameTerms)
          .some((term) => term.startsWith(name))) &&
      (!byExpiry || (!!expiry && expiry >= (expiresFrom ?? expiry) && expiry <= (expiresTo ?? expiry)))
    );
  };

  const items: VesselDocument[] = [];
  let { step, cursor } = placeOf(search.cursor);
  for (let reads = 0; step < queries.length && items.length < limit && reads < MOST_READS; reads++) {
    const page = await vessels.find({ ...queries[step], cursor, limit: limit - items.length });
    const earlier = queries.slice(0, step);
    const isNew = ({ id }: VesselDocument) => !earlier.some(({ prefix = '' }) => id.startsWith(prefix));
    items.push(...page.items.filter(isNew).filter(fits));
    cursor = page.next;
    if (!cursor) step++;
  }
  return { items, next: step < queries.length ? `${step}.${cursor ?? ''}` : undefined };
}
