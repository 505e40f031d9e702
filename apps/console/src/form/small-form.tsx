import { type Shape, fieldsOf } from '@riverworthy/dossier';
import { EditorContext, type Issue } from './editor';
import { Fields } from './fields';
import { type Keys, withValue } from './tree';

interface Props<T> {
  shape: Shape;
  value: T;
  onChange: (value: T) => void;
  issues: Issue[];
}

/** The fields of one group, for what is not a dossier. */
export function SmallForm<T>({ shape, value, onChange, issues }: Props<T>) {
  const set = (keys: Keys, part: unknown) => onChange(withValue(value, keys, part) as T);
  return (
    <EditorContext value={{ value, set, issues }}>
      <Fields fields={[...fieldsOf(shape)]} keys={[]} />
    </EditorContext>
  );
}
