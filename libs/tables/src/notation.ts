import type { Cell } from './cell';
import { type DateOrder, dateEvidence } from './date';
import { type DecimalMark, type NumberNotation, numberEvidence } from './number';

/** How a column writes numbers and dates, as far as its cells prove it. For `parseNumber` and `parseDate`. */
export interface Notation extends NumberNotation {
  dateOrder?: DateOrder;
}

const sole = <T>(seen: ReadonlySet<T>, otherwise?: T): T | undefined =>
  seen.size === 0 ? otherwise : seen.size === 1 ? [...seen][0] : undefined;

/** Gathers what cells prove about their notation. Cells that contradict each other settle nothing. */
export class NotationTally {
  private readonly marks = new Set<DecimalMark>();
  private readonly orders = new Set<DateOrder>();
  private grouped = false;

  add(cell: Cell): void {
    if (typeof cell !== 'string' || cell.length > 40 || !/^[-+−]?\d+[^\d]/.test(cell)) return;
    const number = numberEvidence(cell);
    if (number?.decimal) this.marks.add(number.decimal);
    if (number?.grouped) this.grouped = true;
    const order = number ? undefined : dateEvidence(cell);
    if (order) this.orders.add(order);
  }

  /** `otherwise` supplies what no cell speaks of. */
  settle(otherwise: Notation = {}): Notation {
    return {
      decimal: sole(this.marks, otherwise.decimal),
      grouped: this.marks.size === 0 ? otherwise.grouped : this.grouped,
      dateOrder: sole(this.orders, otherwise.dateOrder),
    };
  }
}

export function notationOf(cells: Iterable<Cell>, otherwise?: Notation): Notation {
  const tally = new NotationTally();
  for (const cell of cells) tally.add(cell);
  return tally.settle(otherwise);
}
