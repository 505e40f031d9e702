// Judges a measured table over arcs. Nothing is interpolated: a light's edge is too steep for that.
import type { Light } from '@riverworthy/dossier';
import { type Check, type Limit, atLeast, atMost } from '@riverworthy/rulebook';
import { difference, formatNumber, given, missing, stated } from '@riverworthy/working';

export type Arc = readonly [from: number, to: number];
type Measurement = readonly [angle: number, intensity: number];

export interface IntensityTable {
  light: Light;
  key: 'horizontal' | 'wholeLantern' | 'vertical';
}

const WIDEST_STEP = { horizontal: 5, wholeLantern: 3, vertical: 2.5 };
const TURNS = [-720, -360, 0, 360, 720];

/** Sorted by angle. Bearings repeat every turn, so that an arc may cross the bow or the stern. */
function measurementsOf({ light, key }: IntensityTable): Measurement[] {
  const turns = key === 'vertical' ? [0] : TURNS;
  return turns
    .flatMap((turn) => given(light, key).map(([angle, intensity]): Measurement => [angle + turn, intensity]))
    .sort(([a], [b]) => a - b);
}

const degrees = ({ key }: IntensityTable, angle: number) =>
  `${formatNumber(key === 'vertical' || angle === 360 ? angle : (angle + 720) % 360)}°`;

const inWords = (table: IntensityTable, [from, to]: Arc) =>
  from === to ? degrees(table, from) : `${degrees(table, from)} to ${degrees(table, to)}`;

const within = (measured: Measurement[], [from, to]: Arc) =>
  measured.filter(([at]) => at >= from && at <= to);

export const lacking = (table: IntensityTable, why: string) =>
  missing({ owner: table.light, key: table.key }, why);

/** The measurements over an arc. Where an end is not measured, the nearest one outside it is taken too. */
export function covering(table: IntensityTable, [from, to]: Arc): Measurement[] {
  const measured = measurementsOf(table);
  const first = measured.findLast(([at]) => at <= from)?.[0];
  const last = measured.find(([at]) => at >= to)?.[0];
  if (first === undefined || last === undefined)
    throw lacking(table, `The measurements do not reach ${degrees(table, first === undefined ? from : to)}.`);
  const found = within(measured, [first, last]);
  const step = WIDEST_STEP[table.key];
  const gap = found.findIndex(([at], i) => i > 0 && difference(at - found[i - 1][0], step) > 0);
  if (gap < 0) return found;
  const unmeasured = inWords(table, [found[gap - 1][0], found[gap][0]]);
  throw lacking(table, `Nothing is measured from ${unmeasured}; readings may be at most ${step}° apart.`);
}

interface ArcLimit extends Omit<Limit, 'actual'> {
  arcs: readonly Arc[];
}

/**
 * One measurement within the arcs is enough to fail the light. To pass, the arcs must be measured
 * without a gap, and any measurement taken from just outside an end must meet the limit too.
 */
const overArcs =
  (limit: typeof atLeast, extreme: 'Least' | 'Greatest') =>
  (quantity: string, table: IntensityTable, { arcs, ...terms }: ArcLimit): Check => {
    const where = arcs.map((arc) => inWords(table, arc)).join(' and ');
    const judge = (select: (arc: Arc) => Measurement[]) =>
      limit(quantity, 'cd', {
        ...terms,
        actual: () => {
          const sorted = arcs.flatMap(select).sort(([, a], [, b]) => a - b);
          const worst = sorted.at(extreme === 'Least' ? 0 : -1);
          if (!worst) throw lacking(table, `Nothing is measured at ${where}.`);
          return stated(`${extreme} reading for ${where}, at ${degrees(table, worst[0])}`, worst[1], 'cd');
        },
      });
    const measured = judge((arc) => within(measurementsOf(table), arc));
    if (measured.verdict === 'fail') return measured;
    const covered = judge((arc) => covering(table, arc));
    if (covered.verdict === 'pass' || covered.margin === undefined) return covered;
    if (measured.verdict === covered.verdict) return covered;
    return judge(() => {
      throw lacking(table, `A reading just beyond ${where} misses the limit: measure at the very ends.`);
    });
  };

export const atLeastOver = overArcs(atLeast, 'Least');
export const atMostOver = overArcs(atMost, 'Greatest');
