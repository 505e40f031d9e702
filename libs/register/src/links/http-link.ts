import { createHash } from 'node:crypto';
import { COLUMNS, type Connector, type Paging } from '../api';
import { readRow } from '../files/cells';
import { sourcesOf } from '../files/columns';
import { RecordReader, valueAt } from '../files/json-rows';
import { type Received, fromRow } from './copies';
import { Outage, call, callExisting, jsonOf } from './fetch';
import { type Link, PAGE_TIMEOUT_FACTOR, type Portion, type Surroundings } from './link';
import { seal } from './signing';

type HttpConnector = Extract<Connector, { type: 'http' }>;

const MOST_PAGES = 100_000;
// One record is too little to tell the decimal mark from, and JSON's is the point.
const NOTATIONS = Object.fromEntries(COLUMNS.map((column) => [column, { decimal: '.' as const }]));

interface PageRead {
  url: URL;
  answer: unknown;
  /** How many pages and records have been read, this page among them. */
  pages: number;
  records: number;
}

function withParameter(url: URL, name: string, value: string | number): URL {
  const changed = new URL(url);
  changed.searchParams.set(name, String(value));
  return changed;
}

const firstPage = (url: URL, paging?: Paging): URL =>
  paging?.by === 'page' || paging?.by === 'offset'
    ? withParameter(url, paging.parameter, paging.by === 'page' ? paging.first : 0)
    : url;

function nextPage(paging: Paging, { url, answer, pages, records }: PageRead): URL | undefined {
  if (paging.by === 'page') return withParameter(url, paging.parameter, paging.first + pages);
  if (paging.by === 'offset') return withParameter(url, paging.parameter, records);
  const next = valueAt(answer, paging.next);
  if (next === '' || (typeof next !== 'string' && typeof next !== 'number')) return undefined;
  if (paging.by === 'cursor') return withParameter(url, paging.parameter, next);
  const linked = URL.canParse(String(next), url.href) ? new URL(String(next), url) : undefined;
  if (linked?.origin !== url.origin) throw new Outage('its next page is not at the configured address');
  return linked;
}

/** A register that speaks JSON over HTTP in its own way. */
export function httpLink(connector: HttpConnector, { installation, signal }: Surroundings): Link {
  const { lookUp, list, notices, headers, timeoutSeconds, maxAgeMinutes, syncMinutes } = connector;
  const sources = sourcesOf(connector.mapping);
  const reader = new RecordReader(sources);
  const receive = (record: unknown): Received => fromRow(readRow(reader.read(record, 1), sources, NOTATIONS));
  const slowly = { headers, signal, timeoutSeconds: timeoutSeconds * PAGE_TIMEOUT_FACTOR };

  async function findOne(
    { url, record }: NonNullable<typeof lookUp>,
    eni: string,
  ): Promise<Received | undefined> {
    const answer = await call({ url: url.replaceAll('{eni}', eni), headers, timeoutSeconds, signal });
    const found = answer ? valueAt(jsonOf(answer), record) : null;
    if (!Array.isArray(found)) return found === null ? undefined : receive(found);
    // The address is a search, which may give other vessels as well.
    const all = found.map(receive);
    return all.find((each) => each.eni === eni) ?? all.find((each) => !each.eni);
  }

  async function* readAll({ url: start, items, paging }: NonNullable<typeof list>): AsyncGenerator<Portion> {
    const asOf = new Date().toISOString();
    const seen = new Set<string>();
    let records = 0;
    for (let url: URL | undefined = firstPage(new URL(start), paging); url;) {
      const answer = jsonOf(await callExisting({ url: url.href, ...slowly }));
      const page = valueAt(answer, items);
      if (!Array.isArray(page)) throw new Outage(`its answer has no list${items ? ` under "${items}"` : ''}`);
      if (!page.length) return;
      const digest = createHash('sha256').update(JSON.stringify(page)).digest('base64');
      if (seen.has(digest) || seen.size === MOST_PAGES) throw new Outage('its pages do not come to an end');
      seen.add(digest);
      records += page.length;
      yield { received: page.map(receive), asOf };
      url = paging && nextPage(paging, { url, answer, pages: seen.size, records });
    }
  }

  return {
    maxAgeMinutes,
    syncMinutes,
    lookUp: lookUp && ((eni) => findOne(lookUp, eni)),
    pull: list && (() => readAll(list)),
    notices: notices && {
      shareOperator: notices.shareOperator,
      async send(vessels) {
        const { message } = await seal({ secret: notices.secret, installation }, 'notices', { vessels });
        await callExisting({ url: notices.url, body: { message }, ...slowly });
        return [];
      },
    },
  };
}
