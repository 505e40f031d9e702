import { LONGEST_LIST, type Shape, unitOf } from '@riverworthy/dossier';
import { labelWithUnit } from '@riverworthy/figures';
import { useState } from 'react';
import { type FieldProps, type ListProps, isInline, useField } from './editor';
import { Input } from './inputs';
import { Errors, fieldLabel } from './parts';
import { copyOf, valueAt } from './tree';

export const ROWS_A_PAGE = 15;
const CONTROLS_A_ROW = 8;

/** The fields that are a table's columns: the required ones, then those in most use, as far as they fit. */
function columnsFor(item: Shape, items: unknown[]): string[] {
  if (item.kind !== 'group') return [];
  const weightOf = (key: string, { isOptional }: Shape) =>
    key === 'name' || !isOptional
      ? LONGEST_LIST + 1
      : items.filter((each) => valueAt(each, [key]) !== undefined).length;
  let room = CONTROLS_A_ROW;
  return [...item.fields]
    .filter(([key, shape]) => isInline(shape) && shape.kind !== 'list' && key !== 'file')
    .map(([key, shape]) => ({
      key,
      weight: weightOf(key, shape),
      size: shape.kind === 'tuple' ? shape.items.length : 1,
    }))
    .sort((a, b) => b.weight - a.weight)
    .filter(({ size }) => (room -= size) >= 0)
    .map(({ key }) => key);
}

function Cell({ shape, keys, label }: FieldProps) {
  const { id, path, issues } = useField(keys);
  return (
    <td data-path={path}>
      <Input shape={shape} keys={keys} label={label} notes={id} />
      <span id={id}>
        <Errors issues={issues} />
      </span>
    </td>
  );
}

interface Layout {
  /** The fields that have a column, and those that a row opens to. Neither, for a list of points. */
  columns: [string, Shape][];
  others: [string, Shape][];
}

interface RowProps extends FieldProps, Layout, Pick<ListProps, 'Fields'> {
  isOpen: boolean;
  onToggle: () => void;
}

function Row({ shape, keys, label, columns, others, isOpen, onToggle, Fields }: RowProps) {
  const list = useField(keys.slice(0, -1));
  const { value, issues } = useField(keys);
  const [items, at] = [list.value as unknown[], keys.at(-1) as number];
  const isGroup = shape.kind === 'group';
  const hasHiddenIssue = issues.some((issue) => !columns.some(([key]) => key === issue.keys[keys.length]));
  const isShown = isGroup && (isOpen || hasHiddenIssue);
  const stated = others.filter(([key]) => valueAt(value, [key]) !== undefined).length;
  // Removing the last row must not claim that there are none.
  const remove = () => list.set(items.length > 1 ? items.toSpliced(at, 1) : undefined);
  return (
    <>
      <tr>
        <th className="number" scope="row">
          {at + 1}
        </th>
        {!isGroup && <Cell shape={shape} keys={keys} label={label} />}
        {columns.map(([key, field]) => (
          <Cell key={key} shape={field} keys={[...keys, key]} label={`${label}, ${fieldLabel(key, field)}`} />
        ))}
        <td className="tools">
          {isGroup && (
            <button type="button" aria-label={`More on ${label}`} aria-expanded={isShown} onClick={onToggle}>
              More{stated > 0 && ` (${stated})`}
            </button>
          )}
          <button
            type="button"
            aria-label={`Copy ${label}`}
            onClick={() => list.set(items.toSpliced(at + 1, 0, copyOf(value)))}
          >
            Copy
          </button>
          <button type="button" aria-label={`Remove ${label}`} onClick={remove}>
            Remove
          </button>
        </td>
      </tr>
      {isShown && (
        // Once it is typed in, it stays open when its error is mended.
        <tr className="opened" onFocus={() => isOpen || onToggle()}>
          <td colSpan={columns.length + 2}>
            <Errors issues={issues.filter((issue) => issue.keys.length === keys.length)} />
            <Fields fields={others} keys={keys} />
            {columns
              .filter(([key]) => key !== 'name')
              .map(([key, field]) => (
                <p key={key} className="notes">
                  <b>{fieldLabel(key, field)}:</b> {field.description}
                </p>
              ))}
          </td>
        </tr>
      )}
    </>
  );
}

interface RowsProps extends ListProps {
  items: unknown[];
  page: number;
  open?: number;
  onOpen: (row?: number) => void;
}

const headOf = (label: string, shape: Shape) => labelWithUnit({ label, unit: unitOf(shape) });

/** One page of a list. */
export function Rows({ shape: { item }, keys, label, items, page, open, onOpen, Fields }: RowsProps) {
  // Chosen once, so that no column moves while it is typed in.
  const [names] = useState(() => columnsFor(item, items));
  const fields = item.kind === 'group' ? [...item.fields] : [];
  const columns = fields.filter(([key]) => names.includes(key));
  const others = fields.filter(([key]) => !names.includes(key));
  const parts = item.kind === 'tuple' ? item.items : [item];
  return (
    <div className="scrolls">
      <table className="rows">
        <thead>
          <tr>
            <th className="number">No.</th>
            {!fields.length && (
              <th>{parts.map((part) => headOf(part.description ?? 'Value', part)).join(', ')}</th>
            )}
            {columns.map(([key, shape]) => (
              <th key={key} title={shape.description}>
                {headOf(fieldLabel(key, shape), shape)}
              </th>
            ))}
            <th>
              <span className="unseen">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {[...items.keys()].slice(page * ROWS_A_PAGE, (page + 1) * ROWS_A_PAGE).map((i) => (
            <Row
              key={i}
              shape={item}
              keys={[...keys, i]}
              label={`${label} ${i + 1}`}
              columns={columns}
              others={others}
              Fields={Fields}
              isOpen={open === i}
              onToggle={() => onOpen(open === i ? undefined : i)}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
