import { SYNONYMS, type Shape, unitOf } from '@riverworthy/dossier';
import { fold } from '@riverworthy/tables';

/** A column that a table may have: the field that it fills, and the headers that it goes by. */
export interface FieldColumn {
  /** A number is the place in a tuple, or the label of an item in a list. */
  keys: readonly (string | number)[];
  shape: Shape;
  /** The full name first. */
  names: string[];
}

// `bowAnchors[0].massKg` and `bow anchors 1 mass kg` both serve: the numbers only tell the items apart.
const ITEM_LABELS = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const PART_NAMES: Record<string, string[] | undefined> = { from: ['min'], to: ['max'] };
const CENTRE_OF_GRAVITY = [['lcg'], ['tcg'], ['vcg']];

interface Reach {
  keys: FieldColumn['keys'];
  shape: Shape;
  /** For each key, the words that stand for it. */
  words: string[][];
}

const wordsFor = (key: string): string[] => [
  key,
  ...[...SYNONYMS].flatMap(([word, meant]) => (meant === key ? word : [])),
];

function partWords(owner: Reach, part: Shape, index: number): string[] {
  const word = /^\w+$/.test(part.description ?? '') ? fold(part.description ?? '') : undefined;
  return [
    ...(word ? [word] : []),
    String(index + 1),
    ...(PART_NAMES[word ?? ''] ?? []),
    ...(owner.keys.at(-1) === 'cog' ? CENTRE_OF_GRAVITY[index] : []),
  ];
}

function reachable(from: Reach, isInList = false): Reach[] {
  const { keys, shape, words } = from;
  const step = (key: string | number, child: Shape, names: string[]): Reach => ({
    keys: [...keys, key],
    shape: child,
    words: [...words, names],
  });
  const own = keys.length > 0 ? [from] : [];
  if (shape.kind === 'group')
    return [...shape.fields].flatMap(([key, field]) => reachable(step(key, field, wordsFor(key)), isInList));
  if (shape.kind === 'tuple')
    return [...own, ...shape.items.map((part, i) => step(i, part, partWords(from, part, i)))];
  if (shape.kind !== 'list' || shape.item.kind !== 'group' || isInList) return own;
  return [from, ...ITEM_LABELS.flatMap((label) => reachable(step(label, shape.item, [String(label)]), true))];
}

const spellings = ([first, ...rest]: string[][]): string[] =>
  rest.length === 0 ? first : first.flatMap((word) => spellings(rest).map((tail) => `${word}.${tail}`));

/** A header may add the field's own unit. With any other unit it is unknown, so that none is misread. */
function withUnits(names: string[], shape: Shape): string[] {
  const unit = unitOf(shape);
  const units = unit === '°' ? ['deg', 'degrees'] : unit && fold(unit) ? [unit] : [];
  return [...names, ...units.flatMap((each) => names.map((name) => `${name} (${each})`))];
}

/** The headers that may mean a field, each with the rank of its claim: 0 for the full name, then the ends of that. */
function claimsOf(
  { keys, shape, words }: Reach,
  preferred?: readonly string[],
): { name: string; rank: number }[] {
  // An item's field keeps the name of its list.
  const label = keys.findIndex((key, i) => typeof key === 'number' && i < keys.length - 1);
  const isPreferred = !preferred || preferred.includes(String(keys[0]));
  // A bare number names nothing. Nor, among all the dossier's fields, does one common word such as "number".
  const vague = isPreferred ? /^\d+$/ : /^(\d+|[a-z]+)$/;
  return words.slice(0, label < 0 ? undefined : label).flatMap((_, skipped) => {
    const names = spellings(words.slice(skipped)).filter((name) => skipped === 0 || !vague.test(name));
    return withUnits(names, shape).map((name) => ({ name, rank: skipped === 0 ? 0 : isPreferred ? 1 : 2 }));
  });
}

/**
 * The columns for the fields of `shape`, by full name. The end of a path serves too where no other path ends so;
 * fields under the `preferred` keys have the first claim.
 */
export function columnsFor(shape: Shape, preferred?: readonly string[]): Map<string, FieldColumn> {
  const winners = new Map<string, { name: string; rank: number; column?: FieldColumn }>();
  const columns = reachable({ keys: [], shape, words: [] }).map((reach) => {
    const column: FieldColumn = { keys: reach.keys, shape: reach.shape, names: [spellings(reach.words)[0]] };
    for (const { name, rank } of claimsOf(reach, preferred)) {
      const rival = winners.get(fold(name));
      if (!rival || rank < rival.rank) winners.set(fold(name), { name, rank, column });
      else if (rank === rival.rank && rival.column !== column) rival.column = undefined;
    }
    return column;
  });
  for (const { name, column } of winners.values()) column?.names.push(name);
  return new Map(columns.map((column) => [column.names[0], column]));
}

export const headersOf = (columns: ReadonlyMap<string, FieldColumn>): Record<string, string[]> =>
  Object.fromEntries([...columns].map(([name, { names }]) => [name, names]));
