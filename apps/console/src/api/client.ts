import type { Problem } from '@riverworthy/input';
import type { Match } from '@riverworthy/register/api';
import { bearer, signOut } from '../session/credentials';

interface ProblemDocument {
  detail?: string;
  problems?: Problem[];
  /** The revision to follow, when another was named. */
  latest?: string;
  code?: string;
  matches?: Match[];
}

/** A refusal by the server, or with status 0 no answer at all. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly document: ProblemDocument,
  ) {
    super(document.detail ?? `The server answered with status ${status}`);
  }
}

export const refusalOf = (error: unknown): ProblemDocument =>
  error instanceof ApiError ? error.document : {};

/** A path with its query, without the parameters that are empty. */
export function address(path: string, query: Record<string, string | undefined>): string {
  const given = Object.entries(query).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return given.length ? `${path}?${new URLSearchParams(given)}` : path;
}

export async function request(path: string, init: RequestInit = {}): Promise<Response> {
  const headers = new Headers(init.headers);
  headers.set('authorization', `Bearer ${await bearer()}`);
  const response = await fetch(path, { ...init, headers }).catch(() => {
    throw new ApiError(0, { detail: 'The server cannot be reached. Check the connection, and try again.' });
  });
  if (response.ok) return response;
  const error = new ApiError(response.status, (await response.json().catch(() => ({}))) as ProblemDocument);
  if (error.status === 401) await signOut(error.message);
  throw error;
}

export const get = async <T>(path: string, signal?: AbortSignal): Promise<T> =>
  (await request(path, { signal })).json() as Promise<T>;

/** Sends a form as it is, and anything else as JSON. */
export async function send<T>(
  path: string,
  { body, key, method = 'POST' }: { body?: object; key?: string; method?: string } = {},
): Promise<T> {
  const isJson = body !== undefined && !(body instanceof FormData);
  const response = await request(path, {
    method,
    body: isJson ? JSON.stringify(body) : body,
    headers: {
      ...(isJson && { 'content-type': 'application/json' }),
      ...(key && { 'idempotency-key': key }),
    },
  });
  return response.json() as Promise<T>;
}

/** `crypto.randomUUID` is not there on a plain HTTP network. */
export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );

export function saveFile(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A link cannot carry the token, so the file is fetched and then saved. */
export async function download(path: string): Promise<void> {
  const response = await request(path);
  const name = /filename\*=UTF-8''(.+)/.exec(response.headers.get('content-disposition') ?? '')?.[1];
  saveFile(await response.blob(), decodeURIComponent(name ?? 'download'));
}
