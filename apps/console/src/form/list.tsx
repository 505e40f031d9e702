import { takesTable } from '@riverworthy/dossier';
import { counted } from '@riverworthy/figures';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { FilePicker } from '../ui/controls';
import { Failure } from '../ui/states';
import { type ListProps, blankOf, useField } from './editor';
import { Block } from './parts';
import { ROWS_A_PAGE, Rows } from './rows';
import { type Keys, startsWith } from './tree';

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

/** A list as a table, a page at a time. */
export function List(props: ListProps) {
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
