import { liquidOf, type LoadingCondition, VesselLost } from '@riverworthy/loading';
import type { FlotationAnnex, LeverCurveAnnex, TableAnnex } from '@riverworthy/rulebook';
import type { Flotation, LeverCurve, Weight } from '@riverworthy/stability';
import { flotationOf, liquidAtRest, totalWeight } from '@riverworthy/stability';
import { repairsTo, type VesselModel } from '@riverworthy/vessel';
import { Undecided } from '@riverworthy/working';

type Heading = Pick<TableAnnex, 'title' | 'subject' | 'rule' | 'provision' | 'place' | 'note'>;

/** The value alone in a list, or nothing where data are missing or the vessel is lost. The findings say why. */
export function ifKnown<T>(work: () => T): T[] {
  try {
    return [work()];
  } catch (error) {
    if (error instanceof Undecided || error instanceof VesselLost) return [];
    throw error;
  }
}

export const column = (key: string, label: string, unit?: string, decimals = 3) => ({
  key,
  label,
  unit,
  decimals,
});

export const flotationAnnex = (
  heading: Heading,
  position: Flotation,
  displacement: number,
): FlotationAnnex => ({
  kind: 'flotation',
  ...heading,
  ...flotationOf(position),
  displacement,
});

export interface CurveMarks extends Partial<Pick<LeverCurveAnnex, 'heelingLevers'>> {
  /** The heels to draw: 0° to 60° unless given, and wider where a mark lies outside. */
  from?: number;
  to?: number;
  /** An angle that was not found is left out. */
  angles?: { name: string; heel: number | undefined }[];
  areas?: Omit<LeverCurveAnnex['areas'][number], 'area'>[];
}

/** The curve at every whole degree, and at every marked angle. */
export function leverCurveAnnex(
  heading: Heading,
  curve: LeverCurve,
  marks: CurveMarks = {},
): LeverCurveAnnex {
  const { from = 0, to = 60, heelingLevers = [], areas = [] } = marks;
  const angles = (marks.angles ?? []).flatMap(({ name, heel }) => (heel === undefined ? [] : { name, heel }));
  const marked = [...angles.map(({ heel }) => heel), ...areas.flatMap((area) => [area.from, area.to])];
  const [first, last] = [Math.floor(Math.min(from, ...marked)), Math.ceil(Math.max(to, ...marked))];
  const degrees = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const heels = [...new Set([...degrees, ...marked])].sort((a, b) => a - b);
  return {
    kind: 'lever-curve',
    ...heading,
    side: curve.side,
    points: heels.filter((heel) => curve.at(heel)).map((heel) => ({ heel, gz: curve.gz(heel) })),
    heelingLevers,
    angles,
    areas: areas.map((each) => ({ ...each, area: curve.area(each.from, each.to, each.above) })),
  };
}

const LOADING_COLUMNS: TableAnnex['columns'] = [
  { key: 'item', label: 'Item' },
  column('filling', 'Filling', '%', 0),
  column('mass', 'Mass', 't', 2),
  ...['lcg', 'tcg', 'vcg'].map((key) => column(key, key.toUpperCase(), 'm')),
  column('freeSurfaceMoment', 'Free-surface moment', 't·m', 2),
];

type Item = Weight & { name: string; ratio?: number; freeSurfaceMoment?: number };

/** Every mass of a condition, and their total. */
export function loadingAnnex(model: VesselModel, condition: LoadingCondition): TableAnnex {
  const tanks = condition.fillings
    .filter(({ ratio }) => ratio > 0)
    .map((filling) => ({
      name: filling.tank,
      ratio: filling.ratio,
      ...liquidAtRest(liquidOf(model, filling)),
    }));
  const items: Item[] = [...condition.weights, ...tanks];
  const total: Item = {
    name: 'Total',
    ...totalWeight(items),
    freeSurfaceMoment: tanks.reduce((sum, tank) => sum + tank.freeSurfaceMoment, 0),
  };
  return {
    kind: 'table',
    topic: 'loading',
    title: `Loading: ${condition.name}`,
    subject: condition.name,
    note: `Water of ${condition.waterDensity.toFixed(3)} t/m³. Liquids are listed as they lie upright and on an even keel.`,
    columns: LOADING_COLUMNS,
    rows: [...items, total].map(({ name, ratio, mass, cog: [lcg, tcg, vcg], freeSurfaceMoment = null }) => ({
      item: name,
      filling: ratio === undefined ? null : 100 * ratio,
      mass,
      lcg,
      tcg,
      vcg,
      freeSurfaceMoment,
    })),
  };
}

/** One annex, or none when the hull and its spaces were taken as they came. */
export function hullRepairsAnnexes(model: VesselModel): TableAnnex[] {
  const repairs = repairsTo(model);
  if (!repairs.length) return [];
  return [
    {
      kind: 'table',
      topic: 'hull-repairs',
      title: 'Repairs to the hull surface',
      columns: [
        { key: 'kind', label: 'Kind' },
        { key: 'message', label: 'What was done' },
      ],
      rows: repairs.map(({ kind, message }) => ({ kind, message })),
    },
  ];
}
