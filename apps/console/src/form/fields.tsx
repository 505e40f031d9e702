import { type Shape, type ShapeOf, unitOf } from '@riverworthy/dossier';
import { distinct } from '@riverworthy/figures';
import type { ReactNode } from 'react';
import { labelOf } from '../ui/words';
import { type FieldProps, type Issue, isInline, useField } from './editor';
import { Input } from './inputs';
import { List } from './list';
import { type Keys, startsWith } from './tree';

// A unit other than m, t or ° ends the field's name, and is shown beside the field instead.
const UNIT_IN_NAME =
  /(?<=[a-z\d])(Kg|Mm2?|Cm|Nm|Kmh|Kn|Kw|Cd|Db|Mhz|Rpm|Litres|Hours|Minutes|Seconds|Percent|Kpa|Mpa)$/;

export const fieldLabel = (key: string, shape: Shape): string =>
  labelOf(unitOf(shape) && shape.unit !== 'm' ? key.replace(UNIT_IN_NAME, '') : key);

export function Errors({ issues }: { issues: Issue[] }) {
  return distinct(issues.map(({ message }) => message)).map((message) => (
    <span key={message} className="error">
      <span aria-hidden>✗</span> {message}
    </span>
  ));
}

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

/** The frame of a group or a list, with the errors that concern it as a whole. */
export function Block({
  shape,
  keys,
  label,
  tools,
  children,
}: FieldProps & { tools: ReactNode; children: ReactNode }) {
  const { path, issues } = useField(keys);
  return (
    <div className="block" role="group" aria-label={label} data-path={path}>
      <div className="row">
        <b>{label}</b>
        {tools}
      </div>
      <p className="notes">
        <Errors issues={issues.filter((issue) => issue.keys.length === keys.length)} />
        {shape.description}
      </p>
      {children}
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
  if (shape.kind === 'list' && !isInline(shape)) return <List {...props} shape={shape} />;
  return <Line {...props} />;
}

/** The fields of the group at `keys`: those of one line first, then lists and inner groups. */
export function Fields({ fields, keys }: { fields: [string, Shape][]; keys: Keys }) {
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
