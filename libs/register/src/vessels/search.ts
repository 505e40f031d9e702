import { folded, readEni, readImo, readMmsi } from '@riverworthy/eni';
import type { Page, Query } from '@riverworthy/storage';
import type { Search } from '../api';
import { type VesselDocument, type Vessels, nameTerms, namesOf } from './documents';

// Where conditions rule out most of what the index gives, a page may come short. It then has a `next`.
const MOST_READS = 100;

const WHOLE_NUMBERS = ['mmsi', 'imo', 'nationalNumber'] as const;

/** Each text as the index holds it. */
function termsOf({ q, name, mmsi, imo, nationalNumber }: Search) {
  // Seven digits may also be an IMO number, and the index has each ENI without its zero too.
  const eni = q && !/^\d+$/.test(q) && readEni(q);
  return {
    q: q && folded(eni && eni.valid ? eni.eni.replace(/^0/, '') : (readImo(q).value ?? q)),
    name: name && folded(name),
    mmsi: mmsi && folded(readMmsi(mmsi).value ?? mmsi),
    imo: imo && folded(readImo(imo).value ?? imo),
    nationalNumber: nationalNumber && folded(nationalNumber),
  };
}

export async function searchVessels(vessels: Vessels, search: Search): Promise<Page<VesselDocument>> {
  const { expiresFrom, expiresTo, limit } = search;
  const terms = termsOf(search);
  if (Object.values(terms).includes('')) return { items: [] };
  const { q, name } = terms;
  const whole = WHOLE_NUMBERS.map((field) => terms[field]).find(Boolean);
  const byExpiry = expiresFrom ?? expiresTo;

  let query: Query = { index: 'number' };
  if (q ?? whole ?? name) query = { index: 'terms', prefix: q ?? whole ?? name };
  else if (byExpiry) query = { index: 'expiry', from: expiresFrom, to: expiresTo };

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
  let { cursor } = search;
  for (let reads = 0; reads === 0 || (cursor && items.length < limit && reads < MOST_READS); reads++) {
    const page = await vessels.find({ ...query, cursor, limit: limit - items.length });
    items.push(...page.items.filter(fits));
    cursor = page.next;
  }
  return { items, next: cursor };
}
