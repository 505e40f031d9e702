import type { Files } from '@riverworthy/assessment';
import { type Dossier, joinPath, shapeAt, walk } from '@riverworthy/dossier';
import { InputError, type Problem } from '@riverworthy/input';
import { type TableFile, decodeText, isWorkbook, mebibytes } from '@riverworthy/tables';
import { filesBeside, readInputFile } from './disk';
import { DOSSIER_LIMITS } from './limits';
import { NamedFiles, type OpenFile } from './named-files';
import { refusal, settle } from './settle';
import { TableResolver } from './tables/resolve';
import type { Written } from './written';
import { readYaml } from './yaml-reader';

/** A valid dossier, with the files that it names. Tables have become part of the dossier and are not among them. */
export interface LoadedDossier {
  dossier: Dossier;
  files: Files;
}

const UNKNOWN_LETTER = '\uFFFD';

function hasUnknownLetter(written: Written): boolean {
  if (written.kind === 'list') return written.items.some(hasUnknownLetter);
  if (written.kind === 'map')
    return written.entries.some(({ key, value }) => key.includes(UNKNOWN_LETTER) || hasUnknownLetter(value));
  return written.kind === 'value' && String(written.cell).includes(UNKNOWN_LETTER);
}

function readText({ name: file, content }: TableFile): { written: Written; problems: Problem[] } {
  if (content.length > DOSSIER_LIMITS.bytes)
    throw new InputError({ file, message: `The dossier is larger than ${mebibytes(DOSSIER_LIMITS.bytes)}` });
  if (isWorkbook(content))
    throw new InputError({
      file,
      message: 'Expected a dossier in YAML or JSON. For a spreadsheet of vessels, use `riverworthy fleet`',
    });
  // Letters of an unclear code page do no harm in comments. Anywhere else, the strict reading says what is unclear.
  const read = readYaml(decodeText(content, { file, lenient: true }), { file });
  if (read.written.kind === 'failed' || hasUnknownLetter(read.written))
    decodeText(content, { file, stateWith: 'a first line such as `# encoding: windows-1250`' });
  return read;
}

/** Resolves tables, validates, and opens the named files. Throws with every problem, `earlier` ones included. */
export async function completeDossier(
  written: Written,
  open: OpenFile,
  earlier: readonly Problem[] = [],
): Promise<LoadedDossier> {
  const named = new NamedFiles(open);
  const tables = new TableResolver(named);
  const { data, dossier, problems, placeOf } = settle(await tables.resolve(written));

  const wanted: { name: string; keys: PropertyKey[] }[] = [];
  walk(data, (node, owner) => {
    const keys = [...owner, 'file'];
    if ('file' in node && typeof node.file === 'string' && shapeAt(keys))
      wanted.push({ name: node.file, keys });
  });
  const files = new Map<string, Uint8Array>();
  for (const { name, keys } of wanted) {
    const content = await named.content(name, placeOf(keys), joinPath(keys));
    if (content) files.set(name, content);
  }

  const all = [...earlier, ...tables.problems, ...problems, ...named.problems];
  if (!dossier || all.length > 0) throw refusal(written.place.file ?? '', all);
  return { dossier, files };
}

/** Reads a dossier as it was saved or uploaded. `open` gives a file that it names, or nothing. */
export async function readDossier(source: TableFile, open: OpenFile): Promise<LoadedDossier> {
  const { written, problems } = readText(source);
  if (written.kind === 'value' || written.kind === 'list')
    throw new InputError({
      file: source.name,
      line: written.place.line,
      message: 'Expected a dossier: YAML or JSON with the keys format, vessel and navigation',
    });
  return completeDossier(written, open, problems);
}

/** Reads a dossier from disk, with the files that it names beside it. */
export async function loadDossier(path: string): Promise<LoadedDossier> {
  return readDossier(
    { name: path, content: await readInputFile(path, DOSSIER_LIMITS.bytes) },
    filesBeside(path),
  );
}
