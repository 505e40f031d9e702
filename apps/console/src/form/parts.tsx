// What single fields, groups and lists all use.
import { type Shape, unitOf } from '@riverworthy/dossier';
import { distinct } from '@riverworthy/figures';
import type { ReactNode } from 'react';
import { labelOf } from '../ui/words';
import { type FieldProps, type Issue, useField } from './editor';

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
