import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, type Problem } from '@riverworthy/input';

export interface Connection {
  server: string;
  /** RIVERWORTHY_TOKEN unless stated. */
  token?: string;
  signal?: AbortSignal;
}

export interface Call {
  method?: string;
  query?: Record<string, string | undefined>;
  json?: unknown;
  body?: FormData | Uint8Array<ArrayBuffer>;
  headers?: Record<string, string>;
  /** How long to keep trying while the server is away. Only for a call that is safe to repeat. */
  patienceMs?: number;
}

const TRY_AGAIN = [429, 502, 503, 504];

function urlOf(server: string, path: string, query: Call['query'] = {}): URL {
  if (!/^https?:\/\//.test(server) || !URL.canParse(server))
    throw new InputError(`Expected the server as http://HOST:PORT or https://HOST, not "${server}"`);
  const url = new URL(server.replace(/\/+$/, '') + path);
  for (const [name, value] of Object.entries(query))
    if (value !== undefined) url.searchParams.set(name, value);
  return url;
}

async function errorOf(response: Response): Promise<Error> {
  const problem = (await response.json().catch(() => ({}))) as { detail?: string; problems?: Problem[] };
  const { detail = response.statusText, problems = [] } = problem;
  if (response.status === 400 && problems.length) return new InputError(problems);
  const message = `The server answered ${response.status}: ${detail}`;
  return response.status < 500 ? new InputError([{ message }, ...problems]) : new Error(message);
}

/** Calls the API, and gives a successful response. What the server refuses is an `InputError`. */
export async function request(connection: Connection, path: string, call: Call = {}): Promise<Response> {
  const { server, token = process.env.RIVERWORTHY_TOKEN, signal } = connection;
  const { json, body = json === undefined ? undefined : JSON.stringify(json), patienceMs = 0 } = call;
  const url = urlOf(server, path, call.query);
  if (!token) throw new InputError('The server needs a token. Give --token, or set RIVERWORTHY_TOKEN');
  const headers = {
    authorization: `Bearer ${token}`,
    ...(json !== undefined && { 'content-type': 'application/json' }),
    ...call.headers,
  };
  const init = { method: call.method ?? (body ? 'POST' : 'GET'), headers, body, signal };
  for (const deadline = Date.now() + patienceMs; ;) {
    const response = await fetch(url, init).catch((error: Error) => {
      signal?.throwIfAborted();
      if (Date.now() < deadline) return undefined;
      const reason = error.cause instanceof Error ? error.cause.message : error.message;
      throw new InputError(`Cannot reach ${url.origin}: ${reason}`);
    });
    if (response?.ok) return response;
    if (response && !(TRY_AGAIN.includes(response.status) && Date.now() < deadline))
      throw await errorOf(response);
    await response?.body?.cancel();
    await sleep((Number(response?.headers.get('retry-after')) || 0.5) * 1000, undefined, { signal });
  }
}

export async function requestJson<T>(connection: Connection, path: string, call?: Call): Promise<T> {
  const response = await request(connection, path, call);
  if (!response.headers.get('content-type')?.includes('json'))
    throw new InputError(`${connection.server} does not answer as a Riverworthy server`);
  return (await response.json()) as T;
}

/** Every item of a paged list. */
export async function* eachItem<T>(
  connection: Connection,
  path: string,
  query: Call['query'] = {},
): AsyncGenerator<T> {
  let cursor: string | undefined;
  do {
    const page = await requestJson<{ items: T[]; next?: string }>(connection, path, {
      query: { ...query, cursor },
    });
    yield* page.items;
    cursor = page.next;
  } while (cursor);
}

/** The first items of a paged list. Says so where there are more. */
export async function firstItems<T>(
  connection: Connection,
  path: string,
  query: Call['query'],
  most: number,
): Promise<T[]> {
  const items: T[] = [];
  for await (const item of eachItem<T>(connection, path, { ...query, limit: '200' }))
    if (items.push(item) > most) break;
  if (items.splice(most).length) console.error(`These are the first ${most}. Raise --most to see more.`);
  return items;
}
