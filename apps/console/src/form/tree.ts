type Key = string | number;
export type Keys = readonly Key[];
type Branch = Record<Key, unknown>;

export const isBranch = (value: unknown): value is Branch => typeof value === 'object' && value !== null;

export const valueAt = (tree: unknown, keys: Keys): unknown =>
  keys.reduce((node, key) => (isBranch(node) ? node[key] : undefined), tree);

/** A copy with this value at the keys. `undefined` takes the key out of its group. */
export function withValue(tree: unknown, [key, ...rest]: Keys, value: unknown): unknown {
  if (key === undefined) return value;
  const child = withValue(valueAt(tree, [key]), rest, value);
  if (typeof key === 'number')
    return Object.assign(Array.isArray(tree) ? [...(tree as unknown[])] : [], { [key]: child });
  const group = { ...(tree as Branch | undefined), [key]: child };
  if (child === undefined) Reflect.deleteProperty(group, key);
  return group;
}

/** The keys of `hull.openings[2].name`. `[]`, for any item, counts as the first. */
export const keysOf = (path: string): Key[] =>
  [...path.matchAll(/\[(\d*)\]|[^.[\]]+/g)].map(([name, index]) =>
    index === undefined ? name : Number(index),
  );

export const startsWith = (keys: Keys, start: Keys): boolean => start.every((key, i) => keys[i] === key);

/** The number that was typed. Anything else stays text, for the schema to refuse: "1,500" has two readings. */
export function numberOf(typed: string): number | string | undefined {
  const text = typed.trim().replace('−', '-');
  if (!text) return undefined;
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text))
    ? Number(text)
    : typed;
}

/** The numbers that were typed. Only the word "none" says that there are none. */
export function numbersOf(typed: string): (number | string)[] | undefined {
  if (typed.trim().toLowerCase() === 'none') return [];
  const numbers = typed.split(/[;\s]+|,\s/).flatMap((part) => numberOf(part) ?? []);
  return numbers.length ? numbers : undefined;
}

/** A copy of a list's item. Names must differ, so the copy gets its own. */
export const copyOf = (item: unknown): unknown =>
  isBranch(item) && typeof item.name === 'string' ? { ...item, name: `${item.name} (copy)` } : item;
