import { type ReactNode, useEffect, useId, useRef } from 'react';

export function Form({ onSubmit, children }: { onSubmit: () => void; children: ReactNode }) {
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {children}
    </form>
  );
}

interface Control {
  label: string;
  value: string | undefined;
  onChange: (value: string) => void;
}

export function Select({ label, value = '', onChange, options }: Control & { options: [string, string][] }) {
  const id = useId();
  return (
    <span className="inline">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={({ target }) => onChange(target.value)}>
        {options.map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
    </span>
  );
}

const TYPING_PAUSE_MS = 120;

/** Reports its text when typing pauses. While it has the focus, what is typed outranks `value`. */
export function SearchBox({ label, value = '', onChange }: Control) {
  const input = useRef<HTMLInputElement>(null);
  const pause = useRef<number>(undefined);
  useEffect(() => {
    if (input.current && input.current !== document.activeElement) input.current.value = value;
  }, [value]);
  useEffect(() => () => clearTimeout(pause.current), []);
  return (
    <input
      ref={input}
      type="search"
      aria-label={label}
      placeholder={label}
      maxLength={200}
      defaultValue={value}
      onChange={({ target }) => {
        clearTimeout(pause.current);
        pause.current = setTimeout(() => onChange(target.value.trim()), TYPING_PAUSE_MS);
      }}
    />
  );
}

interface FilePickerProps {
  children: ReactNode;
  label?: string;
  accept?: string;
  multiple?: boolean;
  onPick: (files: File[]) => void;
}

export function FilePicker({ children, label, onPick, ...input }: FilePickerProps) {
  return (
    <label className="button">
      {children}
      <input
        {...input}
        type="file"
        className="unseen"
        aria-label={label}
        onChange={({ target }) => {
          if (target.files?.length) onPick([...target.files]);
          // So that the same file can be picked again once it is mended.
          target.value = '';
        }}
      />
    </label>
  );
}

export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose: () => void;
  children: ReactNode;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    return () => opener?.focus();
  }, []);
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
      <h2 id={id}>{title}</h2>
      {children}
    </dialog>
  );
}

interface DialogButtonsProps {
  /** Of the button that submits the form. */
  label: string;
  isBusy?: boolean;
  onCancel: () => void;
}

export function DialogButtons({ label, isBusy, onCancel }: DialogButtonsProps) {
  return (
    <div className="row">
      <button className="primary" disabled={isBusy}>
        {label}
      </button>
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}

interface Pages {
  hasNextPage: boolean;
  isFetchingNextPage: boolean;
  fetchNextPage: () => unknown;
}

export function MorePages({ query }: { query: Pages }) {
  if (!query.hasNextPage) return null;
  return (
    <p>
      <button disabled={query.isFetchingNextPage} onClick={() => query.fetchNextPage()}>
        Show more
      </button>
    </p>
  );
}
