// The controls that fit on one line.
import { type Shape, type ShapeOf, expectation } from '@riverworthy/dossier';
import { capitalised } from '@riverworthy/figures';
import { useState } from 'react';
import { FilePicker } from '../ui/controls';
import { valueInWords } from '../ui/words';
import { type FieldProps, useField } from './editor';
import { numberOf, numbersOf } from './tree';

/** `notes` is the id of the field's help and errors. */
type Props<Of = Shape> = FieldProps<Of> & { notes: string };

function useControl({ shape, keys, label, notes }: Props) {
  const field = useField(keys);
  const aria = {
    'aria-label': label,
    'aria-describedby': notes,
    'aria-invalid': field.issues.length > 0,
    'aria-required': !shape.isOptional,
  };
  return { ...field, aria };
}

const asText = (value: unknown): string =>
  value === undefined ? '' : Array.isArray(value) && value.length ? value.join(' ') : valueInWords(value);

const readText = (typed: string) => typed || undefined;

function Typed(props: Props & { read: (typed: string) => unknown; hint?: string }) {
  const { shape, read, hint } = props;
  const { value, set, aria } = useControl(props);
  // "1." and "1.50" must stay as they are typed, though they are read as 1 and 1.5.
  const [typed, setTyped] = useState('');
  return (
    <input
      {...aria}
      type={shape.kind === 'date' ? 'date' : 'text'}
      className={shape.kind === 'number' ? 'figure' : undefined}
      placeholder={hint}
      autoComplete="off"
      value={asText(read(typed)) === asText(value) ? typed : asText(value)}
      onChange={({ target }) => {
        setTyped(target.value);
        set(read(target.value));
      }}
    />
  );
}

function Choice(props: Props & { values: readonly unknown[] }) {
  const { shape, values } = props;
  const { value, set, aria } = useControl(props);
  return (
    <select
      {...aria}
      value={values.indexOf(value)}
      onChange={({ target }) => set(values[Number(target.value)])}
    >
      <option value={-1}>{shape.isOptional ? 'Not stated' : 'Choose…'}</option>
      {values.map((each, i) => (
        <option key={i} value={i}>
          {capitalised(valueInWords(each))}
        </option>
      ))}
    </select>
  );
}

function Several({ shape, keys, label, notes, values }: Props & { values: readonly unknown[] }) {
  const { value, set } = useField(keys);
  const chosen: unknown[] | undefined = Array.isArray(value) ? value : undefined;
  function toggle(one: unknown) {
    const next = values.filter((each) => (each === one) !== Boolean(chosen?.includes(each)));
    // Unticking the last one must not claim that there are none.
    set(next.length ? next : undefined);
  }
  return (
    <span className="row ticks" role="group" aria-label={label} aria-describedby={notes}>
      {values.map((each, i) => (
        <label key={i} className="inline">
          <input type="checkbox" checked={chosen?.includes(each) ?? false} onChange={() => toggle(each)} />
          {valueInWords(each)}
        </label>
      ))}
      {shape.isOptional && (
        <label className="inline">
          <input
            type="checkbox"
            checked={chosen?.length === 0}
            onChange={({ target }) => set(target.checked ? [] : undefined)}
          />
          <i>there are none</i>
        </label>
      )}
    </span>
  );
}

function Tuple({ shape, keys, label, notes }: Props<ShapeOf<'tuple'>>) {
  return (
    <span className="inline">
      {shape.items.map((item, i) => {
        const part = item.description ?? String(i + 1);
        const props = { shape: item, keys: [...keys, i], label: `${label}, ${part}`, notes };
        return item.kind === 'number' ? (
          <Typed key={i} {...props} read={numberOf} hint={part} />
        ) : (
          <Input key={i} {...props} />
        );
      })}
    </span>
  );
}

function Either(props: Props<ShapeOf<'either'>>) {
  const { options } = props.shape;
  const { value, set } = useField(props.keys);
  const [picked, setPicked] = useState(0);
  const fitting = options.findIndex(({ kind }) => (kind === 'tuple') === Array.isArray(value));
  const at = value === undefined || fitting < 0 ? picked : fitting;
  function pick(i: number) {
    const option = options[i];
    setPicked(i);
    set(option.kind === 'choice' && option.values.length === 1 ? option.values[0] : undefined);
  }
  return (
    <span className="row">
      <select
        aria-label={`${props.label}, given as`}
        value={at}
        onChange={({ target }) => pick(Number(target.value))}
      >
        {options.map((option, i) => (
          <option key={i} value={i}>
            {capitalised(expectation(option))}
          </option>
        ))}
      </select>
      <Input {...props} shape={{ ...options[at], isOptional: props.shape.isOptional }} />
    </span>
  );
}

function FileName({ keys, label }: Props) {
  const { value, set, editor } = useField(keys);
  return (
    <span className="row">
      {value !== undefined && <code>{asText(value)}</code>}
      <FilePicker label={`Choose a file for ${label}`} onPick={([file]) => editor.attach?.(keys, file)}>
        Choose a file…
      </FilePicker>
      {value !== undefined && (
        <button type="button" onClick={() => set(undefined)}>
          Remove
        </button>
      )}
    </span>
  );
}

export function Input(props: Props) {
  const { shape, keys } = props;
  switch (shape.kind) {
    case 'flag':
      return <Choice {...props} values={[true, false]} />;
    case 'choice':
      return <Choice {...props} values={shape.values} />;
    case 'number':
      return <Typed {...props} read={numberOf} />;
    case 'tuple':
      return <Tuple {...props} shape={shape} />;
    case 'either':
      return <Either {...props} shape={shape} />;
    case 'list':
      if (shape.item.kind === 'choice') return <Several {...props} values={shape.item.values} />;
      return <Typed {...props} read={numbersOf} hint="Numbers with spaces between, or none" />;
    default:
      return keys.at(-1) === 'file' ? <FileName {...props} /> : <Typed {...props} read={readText} />;
  }
}
