import { type ShapeOf, unitOf } from '@riverworthy/dossier';
import { type FieldProps, type FieldsProps, isInline, useField } from './editor';
import { Input } from './inputs';
import { List } from './list';
import { Block, Errors, fieldLabel } from './parts';
import { startsWith } from './tree';

function Line({ shape, keys, label }: FieldProps) {
  const { id, path, issues } = useField(keys);
  return (
    <div className="field" data-path={path}>
      <span>
        {label} {!shape.isOptional && <small>required</small>}
      </span>
      <span className="inline">
        <Input shape={shape} keys={keys} label={label} notes={id} />
        <span className="unit">{unitOf(shape) ?? (shape.kind === 'list' && unitOf(shape.item))}</span>
      </span>
      <span id={id} className="notes">
        <Errors issues={issues} />
        {shape.description !== label && shape.description}
      </span>
    </div>
  );
}

function Group(props: FieldProps<ShapeOf<'group'>>) {
  const { shape, keys, label } = props;
  const {
    value,
    set,
    editor: { target = [] },
  } = useField(keys);
  const isStated = value !== undefined;
  const isShown = isStated || !shape.isOptional || startsWith(target, keys);
  function clear() {
    if (!Object.keys(value as object).length || confirm(`Clear all that is stated under “${label}”?`))
      set(undefined);
  }
  const tools = shape.isOptional && (
    <>
      {!isStated && <span className="quiet">Not stated</span>}
      <button type="button" onClick={isStated ? clear : () => set({})}>
        {isStated ? 'Clear' : 'Fill in'}
      </button>
    </>
  );
  return (
    <Block {...props} tools={tools}>
      {isShown && <Fields fields={[...shape.fields]} keys={keys} />}
    </Block>
  );
}

export function Field(props: FieldProps) {
  const { shape } = props;
  if (shape.kind === 'group') return <Group {...props} shape={shape} />;
  if (shape.kind === 'list' && !isInline(shape)) return <List {...props} shape={shape} Fields={Fields} />;
  return <Line {...props} />;
}

/** The fields of the group at `keys`: those of one line first, then lists and inner groups. */
export function Fields({ fields, keys }: FieldsProps) {
  return (
    <div className="fields">
      {fields
        .toSorted(([, a], [, b]) => Number(isInline(b)) - Number(isInline(a)))
        .map(([key, shape]) => (
          <Field key={key} shape={shape} keys={[...keys, key]} label={fieldLabel(key, shape)} />
        ))}
    </div>
  );
}
