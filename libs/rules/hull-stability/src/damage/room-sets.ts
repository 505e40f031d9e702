// Sets of rooms as the bits of a bigint.
import { limitCases } from './size';

/** `doubtful`: only the stricter of two readings asks for the case. */
export type Standing = 'required' | 'doubtful';

const BITS: bigint[] = [];
export const bitOf = (room: number): bigint => (BITS[room] ??= 1n << BigInt(room));

/** V8 hashes a bigint by its lowest 64 bits alone, so as keys the sets of later rooms would all collide. */
export const keyOf = (rooms: bigint): string => rooms.toString(32);

export function indicesOf(rooms: bigint): number[] {
  const digits = rooms.toString(2);
  const indices: number[] = [];
  for (let at = digits.indexOf('1'); at >= 0; at = digits.indexOf('1', at + 1))
    indices.push(digits.length - 1 - at);
  return indices.reverse();
}

/** The rooms, and every group that has one of them. The groups must be disjoint. */
export function spreadThrough(groups: readonly bigint[], rooms: bigint): bigint {
  let spread = rooms;
  for (const group of groups) if (group & rooms) spread |= group;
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

/** The sets of rooms that damages open, each with the firmest standing that it was found in. */
export class OpenedSets {
  private readonly sets = new Map<string, { rooms: bigint; standing: Standing }>();

  get all(): { rooms: bigint; standing: Standing }[] {
    return [...this.sets.values()];
  }

  isRequired(rooms: bigint): boolean {
    return this.sets.get(keyOf(rooms))?.standing === 'required';
  }

  add(rooms: bigint, standing: Standing): void {
    if (!this.isRequired(rooms)) limitCases(this.sets.set(keyOf(rooms), { rooms, standing }).size);
  }
}
