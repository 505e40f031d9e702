// The numbers behind a picture, so that it can be checked by hand.
import { ascending } from '@riverworthy/figures';
import type { ChartAnnex, LeverCurveAnnex } from '@riverworthy/rulebook';
import { formatNumber } from '@riverworthy/working';
import type { Block } from '../document';
import { paragraph, quiet } from './blocks';
import { dataTable, printed } from './data-table';

const DIGITS = 5;
const MOST_ROWS = 120;
const LEVERS_IN_A_ROW = 13;

const folded = (summary: string, blocks: Block[]): Block[] =>
  blocks.length ? [{ kind: 'folded', summary, blocks }] : [];

/** As many decimals as the values have, up to five digits of the greatest, so that a column lines up. */
function decimalsFor(values: number[]): number {
  const greatest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 1e-6);
  const most = Math.max(0, DIGITS - 1 - Math.floor(Math.log10(greatest)));
  const needed = (value: number) => value.toFixed(most).replace(/0+$/, '').split('.')[1]?.length ?? 0;
  return values.reduce((decimals, value) => Math.max(decimals, needed(value)), 0);
}

/** A column for each series where they share their x, else a row for each point. */
export function chartValues({ x, y, series }: ChartAnnex): Block[] {
  const points = series.flatMap(({ name, points: some }) => some.map((point) => ({ name, ...point })));
  const xs = ascending(points.map((point) => point.x));
  const across = { key: 'x', ...x, decimals: decimalsFor(xs) };
  const up = { key: 'y', ...y, decimals: decimalsFor(points.map((point) => point.y)) };
  const notes = points.some(({ note }) => note) ? [{ key: 'note', label: 'Note' }] : [];
  const isGrid = series.every((each) => String(each.points.map((point) => point.x)) === String(xs));
  const isLong = notes.length > 0 || !isGrid;
  if ((isLong ? points : xs).length > MOST_ROWS)
    return paragraph(quiet(`The values of the ${points.length} points are in the assessment's JSON.`));
  if (isLong)
    return folded(
      'Values',
      dataTable({ columns: [{ key: 'name', label: 'Series' }, across, up, ...notes], rows: points }),
    );
  const columns = [across, ...series.map(({ name }, i) => ({ ...up, key: String(i), label: name }))];
  const rows = xs.map((at, k) => ({
    x: at,
    ...Object.fromEntries(series.map((each, i) => [i, each.points[k].y])),
  }));
  return folded(`Values of ${y.label}`, dataTable({ columns, rows }));
}

/** The computed levers at round angles. None is interpolated. */
function atRoundAngles(points: LeverCurveAnnex['points']): LeverCurveAnnex['points'] {
  const choices = [
    points,
    ...[1, 2, 5, 10, 15, 30].map((step) => points.filter(({ heel }) => heel % step === 0)),
  ];
  return choices.find(({ length }) => length > 3 && length <= LEVERS_IN_A_ROW) ?? points;
}

export function leversInWords({ points, side }: LeverCurveAnnex): string {
  const levers = atRoundAngles(points).map(
    ({ heel, gz }) => `${printed(gz, 3)} at ${formatNumber(heel, 4)}°`,
  );
  return `GZ to ${side} (m): ${levers.join(', ')}`;
}

export function leverValues({ points }: LeverCurveAnnex): Block[] {
  const shown = atRoundAngles(points);
  const columns = shown.map(({ heel }, i) => ({
    key: String(i),
    label: `${formatNumber(heel, 4)}°`,
    decimals: 3,
  }));
  const levers = { name: 'GZ (m)', ...Object.fromEntries(shown.map(({ gz }, i) => [i, gz])) };
  return dataTable({
    columns: [{ key: 'name', label: 'Heel' }, ...columns],
    rows: shown.length ? [levers] : [],
  });
}
