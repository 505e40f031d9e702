import type { Files } from '@riverworthy/assessment';
import { InputError } from '@riverworthy/input';

/** A request's body: a dossier alone, or a form with the dossier and its files. */
export interface Upload {
  contentType: string;
  body: Uint8Array;
}

interface Parts {
  source: { name: string; content: Uint8Array };
  files: Files;
}

const NAMED_BY_FILENAME = ['file', 'files'];

async function readForm({ contentType, body }: Upload): Promise<Parts> {
  const response = new Response(body as Uint8Array<ArrayBuffer>, {
    headers: { 'content-type': contentType },
  });
  const form = await response.formData().catch(() => {
    throw new InputError('The body is not a well-formed multipart form');
  });
  const files = new Map<string, Uint8Array>();
  let source: Parts['source'] | undefined;
  for (const [field, value] of form) {
    const isText = typeof value === 'string';
    const content = isText ? Buffer.from(value) : new Uint8Array(await value.arrayBuffer());
    const filename = isText ? field : value.name;
    const name = NAMED_BY_FILENAME.includes(field) ? filename : field;
    if (field === 'dossier' ? source : files.has(name))
      throw new InputError(`The form has two parts named "${name}"`);
    if (field === 'dossier') source = { name: filename, content };
    else files.set(name, content);
  }
  if (!source) throw new InputError('The form has no part named "dossier"');
  return { source, files };
}

export async function partsOf(upload: Upload): Promise<Parts> {
  const { contentType, body: content } = upload;
  if (content.length === 0) throw new InputError('The body is empty. Send a dossier as JSON or YAML');
  if (/^multipart\/form-data/i.test(contentType)) return readForm(upload);
  return {
    source: { name: /json/i.test(contentType) ? 'dossier.json' : 'dossier.yaml', content },
    files: new Map(),
  };
}

/**
 * Opens only what was uploaded or is `held`, and never the server's disk. A browser sends no folders, so
 * `hulls/a.stl` also matches `a.stl`, unless the dossier has used that file under another name.
 */
export function opener(uploaded: Files, held: Files): (name: string) => Promise<Uint8Array | undefined> {
  const usedAs = new Map<string, string>();
  return (name) => {
    const part = uploaded.has(name) ? name : name.replace(/^.*[\\/]/, '');
    const content = uploaded.get(part);
    if (!content) return Promise.resolve(held.get(name));
    if ((usedAs.get(part) ?? name) !== name)
      throw new InputError(
        `The upload "${part}" could be "${usedAs.get(part)}" or "${name}". Name it in full`,
      );
    usedAs.set(part, name);
    return Promise.resolve(content);
  };
}
