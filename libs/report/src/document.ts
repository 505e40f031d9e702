// What a report says, apart from how HTML or Typst sets it. All strings but `svg` are plain text.
import type { Verdict } from '@riverworthy/rulebook';

export interface Line {
  text: string;
  style?: 'strong' | 'quiet' | 'working' | 'code';
  /** Gives the line the mark and the colour of a verdict. */
  verdict?: Verdict;
  /** The number by which other lines cite this one, such as "W12". */
  label?: string;
  /** The label of the line that this one leads to. */
  cites?: string;
}

export interface Cell {
  lines: Line[];
  span?: number;
}

export interface Row {
  cells: Cell[];
  /** Lines under the row, from its second column to its last. */
  detail?: Line[];
  /** The row goes on with the subject of the one above. */
  continues?: boolean;
}

export interface Column {
  label: string;
  /** Share of the table's width. */
  width: number;
  align?: 'right';
}

export interface Table {
  kind: 'table';
  columns: Column[];
  rows: Row[];
}

export type Block =
  | Table
  | { kind: 'heading'; text: string; aside?: string }
  | { kind: 'paragraph'; line: Line }
  | { kind: 'facts'; columns: 1 | 2; facts: { label: string; value: Line }[] }
  | { kind: 'figure'; svg: string; description: string }
  /** Closed on screen, and in small type on paper. */
  | { kind: 'folded'; summary: string; blocks: Block[] }
  | { kind: 'signature'; statement: string; roles: string[]; fields: string[] };

export interface Section {
  /** "3" in the body, "B" among the annexes. */
  number: string;
  title: string;
  blocks: Block[];
  startsPage: boolean;
}

export interface ReportDocument {
  title: string;
  vessel: string;
  subtitle: string;
  date: string;
  /** Ties each page to the dossier and the program. */
  footer: string;
  outcome: { line: Line; summary: string; counts: Line[] };
  /** What follows the outcome on the first page. */
  opening: Block[];
  sections: Section[];
}
