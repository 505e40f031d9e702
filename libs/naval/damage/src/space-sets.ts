// Sets of spaces as the bits of a bigint.
import { limitCases } from './size';

/** `doubtful`: only the stricter of two readings asks for the case. */
export type Standing = 'required' | 'doubtful';

const BITS: bigint[] = [];
export const bitOf = (space: number): bigint => (BITS[space] ??= 1n << BigInt(space));

/** V8 hashes a bigint by its lowest 64 bits alone, so as keys the sets of later spaces would all collide. */
export const keyOf = (spaces: bigint): string => spaces.toString(32);

export function indicesOf(spaces: bigint): number[] {
  const digits = spaces.toString(2);
  const indices: number[] = [];
  for (let at = digits.indexOf('1'); at >= 0; at = digits.indexOf('1', at + 1))
    indices.push(digits.length - 1 - at);
  return indices.reverse();
}

/** The spaces, and every group that has one of them. The groups must be disjoint. */
export function spreadThrough(groups: readonly bigint[], spaces: bigint): bigint {
  let spread = spaces;
  for (const group of groups) if (group & spaces) spread |= group;
  return spread;
}

/** Disjoint groups, with those made one that a link joins. It is the same list if that changes nothing. */
export function joined(groups: readonly bigint[], links: readonly bigint[]): readonly bigint[] {
  let all = groups;
  for (const link of links) {
    const whole = spreadThrough(all, link);
    if (!all.includes(whole)) all = [...all.filter((group) => !(group & link)), whole];
  }
  return all;
}

/** The sets of spaces that damages open, each with the firmest standing that it was found in. */
export class OpenedSets {
  private readonly sets = new Map<string, { spaces: bigint; standing: Standing }>();

  get all(): { spaces: bigint; standing: Standing }[] {
    return [...this.sets.values()];
  }

  isRequired(spaces: bigint): boolean {
    return this.sets.get(keyOf(spaces))?.standing === 'required';
  }

  add(spaces: bigint, standing: Standing): void {
    if (!this.isRequired(spaces)) limitCases(this.sets.set(keyOf(spaces), { spaces, standing }).size);
  }
}
