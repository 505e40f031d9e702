/** A value that differs. `before` is absent when it was added, `after` when it was removed. */
export interface ValueChange {
  /** A dossier path. Items of a named list go by name: `loading.tanks[fuel].density`. */
  path: string;
  before?: unknown;
  after?: unknown;
}

type Tree = Record<string, unknown>;
const isTree = (value: unknown): value is Tree =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Items by name where each has its own, so that inserting one does not show as a change to all that follow. */
function labelled(before: Tree[], after: Tree[]): [Tree, Tree] {
  const areNamed = [before, after].every(
    (items) =>
      new Set(items.flatMap(({ name }) => (typeof name === 'string' ? name : []))).size === items.length,
  );
  const byLabel = (items: Tree[]) =>
    Object.fromEntries(items.map((item, i) => [`[${areNamed ? String(item.name) : i}]`, item]));
  return [byLabel(before), byLabel(after)];
}

function changesWithin([before, after]: [Tree, Tree], prefix: string): ValueChange[] {
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
  return [...keys].flatMap((key) => valueChanges(before[key], after[key], prefix + key));
}

export function valueChanges(before: unknown, after: unknown, path = ''): ValueChange[] {
  if (isTree(before) && isTree(after)) return changesWithin([before, after], path && `${path}.`);
  if (Array.isArray(before) && Array.isArray(after) && before.every(isTree) && after.every(isTree))
    return changesWithin(labelled(before, after), path);
  return JSON.stringify(before) === JSON.stringify(after) ? [] : [{ path, before, after }];
}
