const ROMAN = /^[ivx]+$/;
const NUMERALS: Record<string, number> = { i: 1, v: 5, x: 10 };

function romanValue(numeral: string): number {
  const values = [...numeral].map((letter) => NUMERALS[letter]);
  return values.reduce((sum, value, i) => sum + (value < (values[i + 1] ?? 0) ? -value : value), 0);
}

// Every assessment sorts the same few hundred provisions.
const sortKeys = new Map<string, string>();

function sortKey(provision: string): string {
  const key =
    sortKeys.get(provision) ??
    provision.replace(/\d+|(?<=\()[a-z]+/g, (part) =>
      (ROMAN.test(part) ? String(romanValue(part)) : part).padStart(3, '0'),
    );
  sortKeys.set(provision, key);
  return key;
}

/** Orders provisions as a regulation does: 4.9 before 4.10, (v) before (ix). */
export function compareProvisions(a: string, b: string): number {
  const [left, right] = [sortKey(a), sortKey(b)];
  return left < right ? -1 : Number(left > right);
}

/** `4.3(ii)` and then `4.3`: the provision and the paragraphs that hold it. */
export function withParents(provision: string): string[] {
  const item = provision.lastIndexOf('(');
  return item < 0 ? [provision] : [provision, ...withParents(provision.slice(0, item))];
}
