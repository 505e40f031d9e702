import type { Problem } from '@riverworthy/input';
import type { Cell, Notation } from '@riverworthy/tables';

export interface Place extends Pick<Problem, 'file' | 'line' | 'column'> {
  /** The header of the table's column. */
  header?: string;
}

export interface WrittenValue {
  kind: 'value';
  place: Place;
  /** `''` when left blank. */
  cell: Cell;
  /** How the numbers and dates around it are written. */
  notation: Notation;
  isQuoted?: boolean;
  /** It follows the item before with only a comma between, as the `5` of `[RS 3,5]` does. */
  isAttached?: boolean;
}

export interface WrittenList {
  kind: 'list';
  place: Place;
  items: Written[];
}

export interface WrittenMap {
  kind: 'map';
  place: Place;
  entries: { key: string; place: Place; value: Written }[];
}

/** What stands in a dossier or a table, before the schema gives it a meaning. `failed` has been reported already. */
export type Written = WrittenValue | WrittenList | WrittenMap | { kind: 'failed'; place: Place };

export const entryOf = (written: Written | undefined, key: string): Written | undefined =>
  written?.kind === 'map' ? written.entries.find((entry) => entry.key === key)?.value : undefined;

export function problemAt({ header, ...place }: Place, message: string, path?: string): Problem {
  return { ...place, path: path || undefined, message: header ? `${message} (column "${header}")` : message };
}
