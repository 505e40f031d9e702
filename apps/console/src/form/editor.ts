import { type Shape, type ShapeOf, joinPath } from '@riverworthy/dossier';
import type { Problem } from '@riverworthy/input';
import { type ComponentType, createContext, use, useId } from 'react';
import { type Keys, keysOf, startsWith, valueAt } from './tree';

export interface Issue {
  keys: Keys;
  message: string;
}

/** What the fields of one form share. */
export interface Editor {
  value: unknown;
  set: (keys: Keys, value: unknown) => void;
  issues: readonly Issue[];
  /** The field to bring into view. Lists turn to its row. */
  target?: Keys;
  /** Keeps a file with the dossier, and puts its name at the keys. */
  attach?: (keys: Keys, file: File) => void;
  /** Reads a CSV or XLSX file into the list at the keys. */
  readTable?: (keys: Keys, file: File) => Promise<void>;
}

export interface FieldProps<Of = Shape> {
  shape: Of;
  keys: Keys;
  /** What a screen reader calls the control. */
  label: string;
}

export interface FieldsProps {
  fields: [string, Shape][];
  keys: Keys;
}

export interface ListProps extends FieldProps<ShapeOf<'list'>> {
  /** Draws the fields of an opened row, which may hold further lists. */
  Fields: ComponentType<FieldsProps>;
}

export const EditorContext = createContext<Editor>({ value: undefined, set: () => undefined, issues: [] });

export function useField(keys: Keys) {
  const editor = use(EditorContext);
  return {
    editor,
    id: useId(),
    path: joinPath(keys),
    value: valueAt(editor.value, keys),
    set: (value: unknown) => editor.set(keys, value),
    /** The issues of this field and of all that it holds. */
    issues: editor.issues.filter((issue) => startsWith(issue.keys, keys)),
  };
}

/** The server's problems as issues, of the value that was sent under the key `under`. */
export const issuesOf = (problems: Problem[] = [], under?: string): Issue[] =>
  problems.map(({ path = '', message }) => {
    const keys = keysOf(path);
    return { keys: keys[0] === under ? keys.slice(1) : keys, message };
  });

/** Whether a field fits on one line, and so in a table's cell. */
export const isInline = (shape: Shape): boolean =>
  shape.kind === 'list'
    ? ['choice', 'number'].includes(shape.item.kind)
    : !['group', 'record'].includes(shape.kind);

/** What a new item or a newly stated field starts as. Nothing is filled in for the user. */
export function blankOf(shape: Shape): unknown {
  if (shape.kind === 'group') return {};
  return shape.kind === 'list' || shape.kind === 'tuple' ? [] : undefined;
}
