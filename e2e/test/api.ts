import { setTimeout as sleep } from 'node:timers/promises';

/** Tries until `look` gives something, and gives that. */
export async function until<T>(look: () => T | Promise<T>, patienceMs = 50_000) {
  for (const deadline = Date.now() + patienceMs; Date.now() < deadline; await sleep(40)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Gave up waiting for ${look.toString()}`);
}

/** A form with a dossier and its files. */
export function formOf(dossier: object | string, files: Iterable<[string, Uint8Array | string]> = []) {
  const form = new FormData();
  form.set(
    'dossier',
    new Blob([typeof dossier === 'string' ? dossier : JSON.stringify(dossier)]),
    'vessel.yaml',
  );
  for (const [name, content] of files) form.append('files', new Blob([content as BlobPart]), name);
  return form;
}

/** Calls the API as one caller. A string is sent as YAML, a form as it is, and anything else as JSON. */
export class Api {
  constructor(
    readonly url: string,
    readonly token?: string,
  ) {}

  async call(method: string, path: string, data?: unknown, more: Record<string, string> = {}) {
    const isRaw = data === undefined || data instanceof FormData;
    const headers = {
      ...(this.token && { authorization: `Bearer ${this.token}` }),
      ...(!isRaw && { 'content-type': typeof data === 'string' ? 'application/yaml' : 'application/json' }),
      ...more,
    };
    const sent = isRaw || typeof data === 'string' ? data : JSON.stringify(data);
    const response = await fetch(this.url + path, { method, headers, body: sent });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('content-type')?.includes('json');
    const body = isJson ? JSON.parse(bytes.toString()) : bytes.toString();
    return { status: response.status, headers: response.headers, body, bytes };
  }

  get(path: string) {
    return this.call('GET', path);
  }

  post(path: string, data?: unknown, headers?: Record<string, string>) {
    return this.call('POST', path, data, headers);
  }

  /** Submits a dossier, and gives the assessment's id. */
  async submit(dossier: unknown, query = ''): Promise<string> {
    const { status, body } = await this.post(`/v1/assessments${query}`, dossier);
    if (status !== 202) throw new Error(`The dossier was refused: ${JSON.stringify(body)}`);
    return body.id;
  }

  async ended(id: string, kind = 'assessments') {
    await until(async () => (await this.get(`/v1/${kind}/${id}/progress`)).body.finishedAt);
    return (await this.get(`/v1/${kind}/${id}`)).body;
  }

  async assess(dossier: unknown, query = '') {
    return this.ended(await this.submit(dossier, query));
  }
}

/** The sum of the samples whose line starts so, in the metrics of the process on that port. */
export async function metricOf(port: number | undefined, start: string) {
  const { body } = await new Api(`http://127.0.0.1:${port}`).get('/metrics');
  const samples = (body as string).split('\n').filter((line) => line.startsWith(start));
  if (!samples.length) throw new Error(`There is no metric ${start}`);
  return samples.reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);
}
