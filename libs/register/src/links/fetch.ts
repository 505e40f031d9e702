import { setTimeout as sleep } from 'node:timers/promises';

/** Another register gave no usable answer. The message is fit to show: it holds no address or credential. */
export class LinkError extends Error {
  override readonly name = 'LinkError';
}

/** The register as a whole is in trouble, so the link pauses. */
export class Outage extends LinkError {
  constructor(
    message: string,
    readonly retryAfterMs = 0,
  ) {
    super(message);
  }
}

export interface Call {
  url: string;
  headers?: Record<string, string>;
  /** Posted as JSON. */
  body?: unknown;
  timeoutSeconds: number;
  mostBytes?: number;
  /** Aborts when the service stops. */
  signal: AbortSignal;
}

export interface Answer {
  content: Buffer;
  lastModified?: string;
}

const MOST_BYTES = 16 * 2 ** 20;
const SECOND_TRY_MS = 200;

function retryAfterMs({ headers }: Response): number {
  const value = headers.get('retry-after') ?? '';
  return (/^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now()) || 0;
}

async function contentOf({ body }: Response, mostBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > mostBytes)
      throw new Outage(`its answer is larger than ${mostBytes / 2 ** 20} MiB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function exchange(
  { url, headers, body, mostBytes = MOST_BYTES }: Call,
  signal: AbortSignal,
): Promise<Answer | undefined> {
  const response = await fetch(url, {
    method: body === undefined ? 'GET' : 'POST',
    headers: {
      ...(body !== undefined && { 'content-type': 'application/json' }),
      accept: 'application/json, */*',
      ...headers,
    },
    body: JSON.stringify(body),
    // A redirect would let the other side choose an address, and only the administrator may.
    redirect: 'manual',
    signal,
  });
  if (response.ok) {
    const modified = Date.parse(response.headers.get('last-modified') ?? '');
    return {
      content: await contentOf(response, mostBytes),
      lastModified: modified ? new Date(modified).toISOString() : undefined,
    };
  }
  await response.body?.cancel();
  const { status } = response;
  if (status === 404) return undefined;
  const hint =
    status < 400
      ? ', a redirect, which is not followed'
      : [401, 403].includes(status)
        ? ', refusing our credentials'
        : '';
  throw new Outage(`it answered with status ${status}${hint}`, retryAfterMs(response));
}

/** One request, within its time. Gives nothing for a 404. A broken connection is tried once more. */
export async function call(request: Call): Promise<Answer | undefined> {
  const timeout = AbortSignal.timeout(request.timeoutSeconds * 1000);
  const signal = AbortSignal.any([timeout, request.signal]);
  try {
    return await exchange(request, signal).catch(async (error: unknown) => {
      if (error instanceof LinkError) throw error;
      await sleep(SECOND_TRY_MS);
      return exchange(request, signal);
    });
  } catch (error) {
    if (error instanceof LinkError || request.signal.aborted) throw error;
    if (timeout.aborted) throw new Outage(`it did not answer within ${request.timeoutSeconds} s`);
    const code = (error as { cause?: { code?: string } }).cause?.code;
    throw new Outage(`the connection failed${code ? ` (${code})` : ''}`);
  }
}

/** For an address that has to exist. */
export async function callExisting(request: Call): Promise<Answer> {
  const answer = await call(request);
  if (!answer) throw new Outage('it answered with status 404, so the configured address is wrong');
  return answer;
}

export function jsonOf({ content }: Answer): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(content));
  } catch {
    throw new Outage('its answer is not JSON');
  }
}
