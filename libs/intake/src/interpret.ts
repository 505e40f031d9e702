import { type Shape, type ShapeOf, joinPath } from '@riverworthy/dossier';
import type { Problem } from '@riverworthy/input';
import { mendedItems, splitValue } from './list-items';
import { recordKeyOf } from './spelling';
import { valueOf } from './values';
import { type Place, type Written, type WrittenMap, type WrittenValue, problemAt } from './written';

type Keys = readonly PropertyKey[];

const ANY_TEXT: Shape = { kind: 'text', isOptional: true };

/** Blank means "not stated", and so does a group in which every known key is blank. */
function isBlank(written: Written, shape: Shape): boolean {
  if (written.kind === 'value') return written.cell === '';
  if (written.kind !== 'map' || shape.kind !== 'group' || written.entries.length === 0) return false;
  return written.entries.every(({ key, value }) => {
    const field = shape.fields.get(key);
    return field !== undefined && isBlank(value, field);
  });
}

/** Of several allowed forms, the first that the writing can have. */
function fits(written: Written, shape: Shape): boolean {
  if (shape.kind === 'either') return shape.options.some((option) => fits(written, option));
  if (written.kind === 'list') return shape.kind === 'list' || shape.kind === 'tuple';
  if (written.kind !== 'value') return shape.kind === 'group' || shape.kind === 'record';
  if (shape.kind === 'number' && written.isQuoted) return false;
  const { value } = valueOf(written, shape);
  if (shape.kind === 'choice') return shape.values.some((allowed) => allowed === value);
  return value !== undefined && ['number', 'flag', 'date', 'text'].includes(shape.kind);
}

/** Turns what was written into plain data, as the schema's shape directs, and remembers where each part stood. */
export class Interpretation {
  readonly problems: Problem[] = [];
  private readonly places = new Map<string, Place>();
  private readonly failed = new Set<string>();

  /** The place of the value, or else of the nearest thing that holds it. */
  placeOf(keys: Keys): Place {
    return this.places.get(joinPath(keys)) ?? (keys.length > 0 ? this.placeOf(keys.slice(0, -1)) : {});
  }

  /** Whether a problem at or above these keys has been reported. */
  hasFailed(keys: Keys): boolean {
    return this.failed.has(joinPath(keys)) || (keys.length > 0 && this.hasFailed(keys.slice(0, -1)));
  }

  read(written: Written, shape: Shape, keys: Keys = [], place = written.place): unknown {
    this.places.set(joinPath(keys), place);
    if (written.kind === 'failed') return this.fail(keys);
    if (shape.kind === 'either') {
      const option = shape.options.find((each) => fits(written, each)) ?? shape.options[0];
      return this.read(written, option, keys, place);
    }
    if (written.kind === 'map') {
      if (shape.kind === 'record') return this.records(written, shape, keys);
      return shape.kind === 'group' ? this.group(written, shape, keys) : {};
    }
    if (shape.kind === 'list' || shape.kind === 'tuple') {
      const { value: items, problem } =
        written.kind === 'list' ? mendedItems(written, shape) : splitValue(written, shape);
      if (!items) return this.fail(keys, problem);
      return items.map((item, i) =>
        this.read(item, shape.kind === 'list' ? shape.item : (shape.items[i] ?? ANY_TEXT), [...keys, i]),
      );
    }
    return written.kind === 'list' ? written.items.map(() => null) : this.value(written, shape, keys);
  }

  /** Null is valid nowhere, so the schema does not go on to judge the whole without this part. */
  private fail(keys: Keys, message?: string): null {
    this.failed.add(joinPath(keys));
    if (message) this.problems.push(problemAt(this.placeOf(keys), message, joinPath(keys)));
    return null;
  }

  private value(written: WrittenValue, shape: Shape, keys: Keys): unknown {
    const { value, problem } = valueOf(written, shape);
    return problem === undefined ? value : this.fail(keys, problem);
  }

  private group({ entries }: WrittenMap, { fields }: ShapeOf<'group'>, keys: Keys): object {
    const data = entries.flatMap(({ key, place, value }): [string, unknown][] => {
      const field = fields.get(key);
      this.places.set(joinPath([...keys, key]), place);
      if (!field) return keys.length === 0 && key === '$schema' ? [] : [[key, null]];
      if (!isBlank(value, field)) return [[key, this.read(value, field, [...keys, key], place)]];
      return field.kind === 'group' && !field.isOptional ? [[key, {}]] : [];
    });
    return Object.fromEntries(data);
  }

  /** Records under one provision or rule id come together, however it was spelled. */
  private records({ entries }: WrittenMap, shape: ShapeOf<'record'>, keys: Keys): object {
    const byKey = new Map<string, WrittenMap['entries']>();
    for (const entry of entries) {
      const { value: key, problem } = recordKeyOf(entry.key);
      if (key === undefined) this.problems.push(problemAt(entry.place, problem, joinPath(keys)));
      else if (!isBlank(entry.value, shape.value)) byKey.set(key, [...(byKey.get(key) ?? []), entry]);
    }
    const data = [...byKey].map(([key, [first, ...more]]) => {
      const items = [first, ...more].flatMap(({ value }) => (value.kind === 'list' ? value.items : value));
      const written: Written = more.length > 0 ? { kind: 'list', place: first.place, items } : first.value;
      return [key, this.read(written, shape.value, [...keys, key], first.place)] as const;
    });
    return Object.fromEntries(data);
  }
}
