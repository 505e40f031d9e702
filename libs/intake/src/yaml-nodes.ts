import { LONGEST_LIST } from '@riverworthy/dossier';
import { InputError, type Problem, quoted } from '@riverworthy/input';
import { type Notation, NotationTally, tidy } from '@riverworthy/tables';
import { type ParsedNode, type Scalar, type YAMLMap, type YAMLSeq, isAlias, isMap, isScalar } from 'yaml';
import { DOSSIER_LIMITS } from './limits';
import { type Place, type Written, type WrittenMap, type WrittenValue, problemAt } from './written';

const BLANK = /^(~|null|Null|NULL)$/;

export interface Source {
  text: string;
  /** JSON leaves no doubt about its numbers: a point is a decimal point, and a comma parts items. */
  isJson: boolean;
  placeAt: (offset: number) => Place;
}

function refuseOverlong(node: YAMLMap | YAMLSeq, place: Place): void {
  const [most, what] = isMap(node) ? [DOSSIER_LIMITS.keys, 'keys'] : [LONGEST_LIST, 'items'];
  if (node.items.length > most)
    throw new InputError(problemAt(place, `Expected at most ${most} ${what}, not ${node.items.length}`));
}

/** Turns the parser's nodes into ours, following aliases within the limits. */
export class Conversion {
  readonly problems: Problem[] = [];
  private readonly anchors = new Map<string, { written: Written; size: number; height: number }>();
  private readonly tally = new NotationTally();
  private readonly notation: Notation = {};
  private hasPoints = false;
  private size = 0;
  private aliased = 0;
  private deepest = 0;

  constructor(private readonly source: Source) {}

  /** YAML and JSON write a decimal point. Only a file that never does is taken to write commas. */
  document(root: ParsedNode | null): Written {
    const written = this.node(root, 0, 0);
    Object.assign(this.notation, this.tally.settle({ decimal: '.' }));
    if (this.hasPoints || this.source.isJson) this.notation.decimal = '.';
    return written;
  }

  private node(node: ParsedNode | null, offset: number, depth: number): Written {
    const place = this.source.placeAt(node?.range[0] ?? offset);
    if (!node) return { kind: 'value', place, cell: '', notation: this.notation };
    if (isAlias(node)) return this.alias(node.source, place, depth);
    if (!isScalar(node)) refuseOverlong(node, place);
    const [sizeBefore, deepestBefore] = [this.size++, this.deepest];
    this.deepest = depth;
    let written: Written;
    if (isScalar(node)) written = this.value(node, place);
    else if (isMap(node)) written = this.map(node, place, depth);
    else
      written = {
        kind: 'list',
        place,
        items: node.items.map((item) => this.node(item, node.range[0], depth + 1)),
      };
    if (node.anchor)
      this.anchors.set(node.anchor, { written, size: this.size - sizeBefore, height: this.deepest - depth });
    this.deepest = Math.max(this.deepest, deepestBefore);
    return written;
  }

  private alias(name: string, place: Place, depth: number): Written {
    const anchor = this.anchors.get(name);
    if (!anchor) {
      this.problems.push(problemAt(place, `The alias *${name} has no anchor &${name} that ends before it`));
      return { kind: 'failed', place };
    }
    this.size += anchor.size;
    this.deepest = Math.max(this.deepest, depth + anchor.height);
    if ((this.aliased += anchor.size) > DOSSIER_LIMITS.aliasedValues)
      throw new InputError(
        problemAt(place, `Aliases repeat more than ${DOSSIER_LIMITS.aliasedValues} values`),
      );
    if (this.deepest > DOSSIER_LIMITS.depth)
      throw new InputError(
        problemAt(place, `The dossier is nested more than ${DOSSIER_LIMITS.depth} levels deep`),
      );
    return anchor.written;
  }

  private isAttached({ range: [start] }: ParsedNode): boolean {
    return /^\d,\d/.test(this.source.text.slice(Math.max(0, start - 2), start + 1));
  }

  private value(node: Scalar.Parsed, place: Place): WrittenValue {
    const isQuoted = node.type !== 'PLAIN';
    const text = tidy(String(node.value));
    this.tally.add(text);
    this.hasPoints ||= /^-?(0\.\d+|\d+\.(\d{1,2}|\d{4,}))$/.test(text);
    const cell = !isQuoted && BLANK.test(text) ? '' : text;
    return {
      kind: 'value',
      place,
      cell,
      notation: this.notation,
      isQuoted,
      isAttached: !this.source.isJson && this.isAttached(node),
    };
  }

  private map(node: YAMLMap.Parsed, place: Place, depth: number): WrittenMap {
    const entries = new Map<string, WrittenMap['entries'][number]>();
    const inherited: Written[] = [];
    let previous: Written | undefined;
    for (const pair of node.items) {
      const keyPlace = this.source.placeAt(pair.key?.range[0] ?? node.range[0]);
      const key = isScalar(pair.key) ? tidy(String(pair.key.value)) : '';
      // In `{ mass: 12,5 }` the parser takes the 5 for a key.
      if (key && !pair.value && previous?.kind === 'value' && this.isAttached(pair.key)) {
        this.tally.add((previous.cell = `${previous.cell},${key}`));
        continue;
      }
      const value = (previous = this.node(pair.value, pair.key?.range[1] ?? node.range[0], depth + 1));
      const first = entries.get(key);
      if (key === '<<') inherited.push(...(value.kind === 'list' ? value.items : [value]));
      else if (key === '') this.problems.push(problemAt(keyPlace, 'Expected a word as the key'));
      else if (first)
        this.problems.push(
          problemAt(keyPlace, `The key ${quoted(key)} is given twice, first on line ${first.place.line}`),
        );
      else entries.set(key, { key, place: keyPlace, value });
    }
    for (const base of inherited) {
      if (base.kind !== 'map')
        this.problems.push(problemAt(base.place, 'Expected keys with values to merge with <<'));
      else for (const entry of base.entries) if (!entries.has(entry.key)) entries.set(entry.key, entry);
    }
    return { kind: 'map', place, entries: [...entries.values()] };
  }
}
