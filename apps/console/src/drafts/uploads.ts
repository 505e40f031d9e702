import { namedFiles } from '@riverworthy/dossier';
import type { Example, Validation } from '../api/answers';
import { address, get, request, send } from '../api/client';
import { type Keys, valueAt, withValue } from '../form/tree';
import type { Content, Draft } from './drafts';

/** A browser may refuse to read a picked file once it has changed on disk, so a draft keeps a copy. */
export const keptCopy = async (file: Blob): Promise<Blob> => new Blob([await file.arrayBuffer()]);

/** The dossier with the files that it names. */
export function formOf({ dossier, files }: Content): FormData {
  const form = new FormData();
  form.set('dossier', new Blob([JSON.stringify(dossier)]), 'dossier.json');
  const named = namedFiles(dossier as object).map(({ name }) => name);
  for (const [name, content] of Object.entries(files))
    if (named.includes(name)) form.set(name, content, name);
  return form;
}

const validate = (body: FormData, follows?: Draft['follows']) =>
  send<Validation>(address('/v1/assessments/validate', { follows: follows?.id }), { body });

/** Has the server read a dossier that was picked together with its hull and tables. */
export async function contentOfFiles(picked: File[], follows?: Draft['follows']): Promise<Content> {
  const dossiers = picked.filter(({ name }) => /\.(ya?ml|json)$/i.test(name));
  if (dossiers.length !== 1)
    throw new Error(
      `Choose one dossier (YAML or JSON) together with its hull and tables. These files hold ${dossiers.length}.`,
    );
  const form = new FormData();
  for (const file of picked) form.append(file === dossiers[0] ? 'dossier' : 'files', file);
  const { dossier, files: hashes } = await validate(form, follows);
  const files: Content['files'] = {};
  for (const name of Object.keys(hashes)) {
    const file = picked.find((each) => each.name === name.replace(/^.*[\\/]/, ''));
    if (file) files[name] = await keptCopy(file);
  }
  return { dossier, files };
}

export async function contentOfExample(example: string): Promise<Content> {
  const path = `/v1/examples/${encodeURIComponent(example)}`;
  const { dossier, files: names } = await get<Example>(path);
  const files: Content['files'] = {};
  for (const name of names)
    files[name] = await (await request(`${path}/files/${encodeURIComponent(name)}`)).blob();
  return { dossier, files };
}

/** What a CSV or XLSX file gives at the keys. The server reads it as a part of the whole dossier. */
export async function tableAt(draft: Draft, keys: Keys, table: File): Promise<unknown> {
  const form = formOf({ ...draft, dossier: withValue(draft.dossier, keys, table.name) });
  form.append('files', table);
  return valueAt((await validate(form, draft.follows)).dossier, keys);
}
