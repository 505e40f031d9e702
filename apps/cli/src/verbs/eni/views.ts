import { FIELDS, describeField, showValue } from '@riverworthy/eni';
import type { ErasureReport, FieldChange, Revision, Vessel } from '@riverworthy/register/api';
import { printable, table } from '../../view/text';

export function describeVessel({
  eni,
  particulars,
  formerNames,
  state,
  authority,
  revision,
  lacking,
  copy,
}: Vessel): string {
  const rows = FIELDS.flatMap((field) => {
    const { label, unit = '' } = describeField(field);
    const value = particulars[field];
    return value === undefined ? [] : [[label, `${showValue(value)} ${unit}`]];
  });
  const more = [
    ['Former names', formerNames.join('; ')],
    ['Assigned by', state],
    ['Kept by', authority?.name],
    [copy ? 'Copy as of' : 'Revision', copy?.asOf ?? String(revision)],
  ].flatMap(([label = '', value]) => (value ? [[label, value]] : []));
  return [
    table(['ENI', eni], [...rows, ...more]),
    ...(lacking.length ? [`2-7.3.1 also asks for: ${lacking.join(', ')}`] : []),
    ...(copy?.warning ? [printable(copy.warning)] : []),
  ].join('\n');
}

export const vesselTable = (vessels: Pick<Vessel, 'eni' | 'particulars' | 'formerNames'>[]): string =>
  table(
    ['ENI', 'Name', 'Type', 'Length m', 'MMSI', 'Certificate to', 'Former names'],
    vessels.map(({ eni, particulars: { name, type, lengthOverall, mmsi, certificateExpiry }, formerNames }) =>
      [eni, name, type, lengthOverall, mmsi, certificateExpiry, formerNames.join('; ')].map((value) =>
        String(value ?? ''),
      ),
    ),
  );

const shown = (value: FieldChange['to']): string => (value === undefined ? 'none' : JSON.stringify(value));

export const describeHistory = (history: Revision[]): string =>
  history
    .flatMap(({ revision, at, action, by, reason, changes }) => [
      `${revision}. ${at} ${action} by ${by}${reason ? `: ${reason}` : ''}`,
      ...changes.map(
        ({ field, from, to }) => `   ${field}: ${revision > 1 ? `${shown(from)} → ` : ''}${shown(to)}`,
      ),
    ])
    .map(printable)
    .join('\n');

export function describeErasure({ dryRun, erased, left }: ErasureReport): string {
  const done = dryRun
    ? `Nothing is erased yet. With --yes the name will be erased from ${erased.join(', ')}.`
    : `The name is erased from ${erased.join(', ')}.`;
  return [
    erased.length ? done : 'No operator or reason has this name.',
    ...(left.length
      ? [`It stays in another field, or within a longer operator's name, of ${left.join(', ')}.`]
      : []),
  ].join('\n');
}
