import type { GridRow } from './cell';
import type { DecodeOptions } from './decode-text';
import type { DecimalMark } from './number';

export interface GridOptions extends Pick<DecodeOptions, 'encoding' | 'stateWith'> {
  /** The sheet of a workbook. */
  sheet?: string;
  /** The sheet to take, if the workbook has it and `sheet` names none. */
  likelySheet?: string;
  /** Whether `#N/A` in a CSV file is the writer's word for "not known", and no error value. */
  takesNotAvailable?: boolean;
}

/** A CSV file or one sheet. Its rows can be gone through more than once. */
export interface GridSource {
  sheet?: string;
  isHidden?: boolean;
  /** The decimal mark that the format implies, if the cells show none. */
  decimal?: DecimalMark;
  rows(): AsyncIterable<GridRow> | Iterable<GridRow>;
}
