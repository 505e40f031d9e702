import { InputError } from '@riverworthy/input';
import { type CellFault, columnLetters, type GridRow } from './cell';

// As Excel and LibreOffice show them in English, German, Dutch, French and Russian. They stay when a sheet is
// saved as CSV, or pasted as values.
const ERROR_VALUES = new Set(
  `#N/A #REF! #VALUE! #DIV/0! #NAME? #NUM! #NULL! #SPILL! #CALC! #ERROR! #FIELD! #BLOCKED! #CONNECT! #BUSY! #UNKNOWN! #GETTING_DATA
  #NV #BEZUG! #WERT! #ZAHL! #ÜBERLAUF! #N/B #VERW! #WAARDE! #DEEL/0! #NAAM? #GETAL! #LEEG! #VALEUR! #NOM? #NOMBRE! #NUL!
  #Н/Д #ССЫЛКА! #ЗНАЧ! #ДЕЛ/0! #ИМЯ? #ЧИСЛО! #ПУСТО!`.split(/\s+/),
);

export const isErrorValue = (text: string): boolean => ERROR_VALUES.has(text) || /^Err:5\d\d$/.test(text);

const cellName = (index: number, line: number) => `${columnLetters(index)}${line}`;

export const errorValue = (index: number, line: number, value: string): CellFault => ({
  index,
  message: `Cell ${cellName(index, line)} holds the error value ${value.slice(0, 20)}. Mend its formula, type the value, or empty the cell`,
});

export const uncalculated = (index: number, line: number): CellFault => ({
  index,
  message: `Cell ${cellName(index, line)} holds a formula that was not calculated when the workbook was saved. Open it in a spreadsheet program, recalculate it (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it`,
});

const MOST_LISTED = 20;

/** Refuses rows of which every cell is read, if any of them has no value to give. */
export function refuseFaults(rows: readonly GridRow[], file?: string): void {
  const problems = rows.flatMap(({ line, faults = [] }) =>
    faults.map(({ index, message }) => ({ file, line, column: index + 1, message })),
  );
  if (problems.length > 0) throw new InputError(problems.slice(0, MOST_LISTED));
}
