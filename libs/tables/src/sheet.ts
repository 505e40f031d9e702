import type { Cell } from './cell';

export interface SheetColumn {
  header: string;
  /** In characters. */
  width?: number;
  /** Offered as a drop-down. */
  choices?: readonly string[];
  /** Formats the column as text, so that `02330490` or `15-3` stays as it is typed. */
  text?: boolean;
  /** Shades the column as one to fill in. */
  input?: boolean;
}

export type SheetRow = readonly (Cell | null | undefined)[];

export interface Sheet {
  /** The name of the tab; CSV has none. */
  name: string;
  columns: readonly SheetColumn[];
  rows: Iterable<SheetRow> | AsyncIterable<SheetRow>;
}
