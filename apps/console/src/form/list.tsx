import { LONGEST_LIST, type Shape, type ShapeOf, takesTable, unitOf } from '@riverworthy/dossier';
import { counted, labelWithUnit } from '@riverworthy/figures';
import { useMutation } from '@tanstack/react-query';
import { Fragment, useState } from 'react';
import { FilePicker } from '../ui/controls';
import { Failure } from '../ui/states';
import { type FieldProps, blankOf, isInline, useField } from './editor';
import { Block, Errors, Fields, fieldLabel } from './fields';
import { Input } from './inputs';
import { type Keys, copyOf, startsWith, valueAt } from './tree';

const ROWS_A_PAGE = 15;
const CONTROLS_A_ROW = 7;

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

export function TableUpload({ keys, label }: { keys: Keys; label: string }) {
  const { readTable } = useField(keys).editor;
  const reading = useMutation({ mutationFn: async (file: File) => readTable?.(keys, file) });
  if (!readTable) return null;
  return (
    <>
      <FilePicker
        label={`Read a table for ${label}`}
        accept=".csv,.xlsx"
        onPick={([file]) => reading.mutate(file)}
      >
        {reading.isPending ? 'Reading…' : 'Read a table…'}
      </FilePicker>
      <Failure error={reading.error} />
    </>
  );
}

interface RowsProps extends FieldProps<ShapeOf<'list'>> {
  items: unknown[];
  page: number;
  open?: number;
  onOpen: (row?: number) => void;
}

function Rows({ shape: { item }, keys, label, items, page, open, onOpen }: RowsProps) {
  const { set, issues } = useField(keys);
  // Chosen once, so that no column moves while it is typed in.
  const [names] = useState(() => columnsFor(item, items));
  const fields = item.kind === 'group' ? [...item.fields] : [];
  const columns = fields.filter(([key]) => names.includes(key));
  const others = fields.filter(([key]) => !names.includes(key));
  const first = page * ROWS_A_PAGE;
  const parts = item.kind === 'tuple' ? item.items : [item];
  const partsHead = parts
    .map((part) => labelWithUnit({ label: part.description ?? 'Value', unit: unitOf(part) }))
    .join(', ');
  return (
    <div className="scrolls">
      <table className="rows">
        <thead>
          <tr>
            <th className="number">No.</th>
            {!fields.length && <th>{partsHead}</th>}
            {columns.map(([key, shape]) => (
              <th key={key} title={shape.description}>
                {labelWithUnit({ label: fieldLabel(key, shape), unit: unitOf(shape) })}
              </th>
            ))}
            <th>
              <span className="unseen">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {items.slice(first, first + ROWS_A_PAGE).map((each, offset) => {
            const i = first + offset;
            const [at, name] = [[...keys, i], `${label} ${i + 1}`];
            const own = issues.filter((issue) => issue.keys[keys.length] === i && fields.length > 0);
            const beyond = own.filter((issue) => !names.includes(issue.keys[at.length] as string));
            const whole = beyond.filter((issue) => issue.keys.length === at.length);
            const stated = others.filter(([key]) => valueAt(each, [key]) !== undefined).length;
            return (
              <Fragment key={i}>
                <tr>
                  <th className="number" scope="row">
                    {i + 1}
                  </th>
                  {!fields.length && <Cell shape={item} keys={at} label={name} />}
                  {columns.map(([key, shape]) => (
                    <Cell
                      key={key}
                      shape={shape}
                      keys={[...at, key]}
                      label={`${name}, ${fieldLabel(key, shape)}`}
                    />
                  ))}
                  <td className="tools">
                    {fields.length > 0 && (
                      <button
                        type="button"
                        aria-label={`More on ${name}`}
                        aria-expanded={open === i}
                        onClick={() => onOpen(open === i ? undefined : i)}
                      >
                        More{stated > 0 && ` (${stated})`}
                      </button>
                    )}
                    <button
                      type="button"
                      aria-label={`Copy ${name}`}
                      onClick={() => set(items.toSpliced(i + 1, 0, copyOf(each)))}
                    >
                      Copy
                    </button>
                    <button
                      type="button"
                      aria-label={`Remove ${name}`}
                      // Removing the last row must not claim that there are none.
                      onClick={() => set(items.length > 1 ? items.toSpliced(i, 1) : undefined)}
                    >
                      Remove
                    </button>
                  </td>
                </tr>
                {(open === i || beyond.length > 0) && fields.length > 0 && (
                  <tr className="opened">
                    <td colSpan={columns.length + 2}>
                      <Errors issues={whole} />
                      <Fields fields={others} keys={at} />
                      {columns.map(([key, shape]) => (
                        <p key={key} className="notes">
                          <b>{fieldLabel(key, shape)}:</b> {shape.description}
                        </p>
                      ))}
                    </td>
                  </tr>
                )}
              </Fragment>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

/** A list as a table, a page at a time. */
export function List(props: FieldProps<ShapeOf<'list'>>) {
  const { shape, keys, label } = props;
  const { value, set, editor } = useField(keys);
  const items: unknown[] | undefined = Array.isArray(value) ? value : undefined;
  const [view, setView] = useState<{ page: number; open?: number; target?: Keys }>({ page: 0 });
  const { target } = editor;
  if (target !== view.target) {
    const row = target && startsWith(target, keys) ? target[keys.length] : undefined;
    setView(
      typeof row === 'number'
        ? { page: Math.floor(row / ROWS_A_PAGE), open: row, target }
        : { ...view, target },
    );
  }
  const count = items?.length ?? 0;
  const lastPage = Math.max(0, Math.ceil(count / ROWS_A_PAGE) - 1);
  const page = Math.min(view.page, lastPage);

  function add() {
    set([...(items ?? []), blankOf(shape.item)]);
    setView({ ...view, page: Math.floor(count / ROWS_A_PAGE) });
  }
  function state(chosen: string) {
    if (!count || confirm(`Remove all ${count} rows of “${label}”?`)) set(chosen === 'none' ? [] : undefined);
  }
  const tools = (
    <>
      <select
        aria-label={`${label}, what is stated`}
        value={count ? 'some' : items ? 'none' : ''}
        onChange={(event) => state(event.target.value)}
      >
        <option value="">Not stated</option>
        <option value="none">There are none</option>
        {count > 0 && <option value="some">{counted(count, 'row')}</option>}
      </select>
      <button type="button" onClick={add}>
        Add a row
      </button>
      {takesTable(shape) && <TableUpload keys={keys} label={label} />}
    </>
  );
  return (
    <Block {...props} tools={tools}>
      {items && count > 0 && (
        <Rows
          {...props}
          items={items}
          page={page}
          open={view.open}
          onOpen={(open) => setView({ ...view, open })}
        />
      )}
      {lastPage > 0 && (
        <div className="row">
          <button type="button" disabled={page === 0} onClick={() => setView({ ...view, page: page - 1 })}>
            Previous
          </button>
          <span role="status">
            Rows {page * ROWS_A_PAGE + 1} to {Math.min(count, (page + 1) * ROWS_A_PAGE)} of {count}
          </span>
          <button
            type="button"
            disabled={page === lastPage}
            onClick={() => setView({ ...view, page: page + 1 })}
          >
            Next
          </button>
        </div>
      )}
    </Block>
  );
}
