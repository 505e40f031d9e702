import { shapeAt } from '@riverworthy/dossier';
import { type Keys, valueAt, withValue } from './tree';

/** As `withValue`. A point or range whose last part is cleared becomes "not stated", unless it is a list's row. */
export function changed(tree: unknown, keys: Keys, value: unknown): unknown {
  const next = withValue(tree, keys, value);
  const owner = keys.slice(0, -1);
  const isCleared =
    value === undefined &&
    typeof owner.at(-1) === 'string' &&
    ['tuple', 'either'].includes(shapeAt(owner)?.kind ?? '') &&
    (valueAt(next, owner) as unknown[]).every((part) => part === undefined);
  return isCleared ? withValue(next, owner, undefined) : next;
}
