import { type ReactNode, useState } from 'react';

export interface Column<Row> {
  head: string;
  cell: (row: Row) => ReactNode;
  isNumeric?: boolean;
}

const ROWS_AT_ONCE = 200;

interface Props<Row> {
  label: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  rowsAtOnce?: number;
}

export function Table<Row>({ label, columns, rows, rowsAtOnce = ROWS_AT_ONCE }: Props<Row>) {
  const [most, setMost] = useState(rowsAtOnce);
  const classes = columns.map(({ isNumeric }) => (isNumeric ? 'number' : undefined));
  return (
    <div className="scrolls" role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(({ head }, i) => (
              <th key={i} scope="col" className={classes[i]}>
                {head}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, most).map((row, at) => (
            <tr key={at}>
              {columns.map(({ cell }, i) => (
                <td key={i} className={classes[i]}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > most && (
        <button className="more" onClick={() => setMost(most + ROWS_AT_ONCE)}>
          Show more ({rows.length - most} left)
        </button>
      )}
    </div>
  );
}
