/** Writes keys as a dossier path: `anchoring.bowAnchors[0].massKg`. */
export const joinPath = (keys: readonly PropertyKey[]): string =>
  keys.map((key, i) => (typeof key === 'number' ? `[${key}]` : `${i ? '.' : ''}${String(key)}`)).join('');

/** Visits every object and list in a tree, with the keys that lead to it. */
export function walk(
  node: unknown,
  visit: (node: object, keys: readonly PropertyKey[]) => void,
  keys: readonly PropertyKey[] = [],
): void {
  if (typeof node !== 'object' || node === null) return;
  visit(node, keys);
  const children: Iterable<[PropertyKey, unknown]> = Array.isArray(node)
    ? node.entries()
    : Object.entries(node);
  for (const [key, child] of children) walk(child, visit, [...keys, key]);
}

/** The files that a dossier names, each with the path of the field that names it. */
export function namedFiles(dossier: object): { name: string; path: string }[] {
  const files: { name: string; path: string }[] = [];
  walk(dossier, (node, keys) => {
    if ('file' in node && typeof node.file === 'string')
      files.push({ name: node.file, path: joinPath([...keys, 'file']) });
  });
  return files;
}
