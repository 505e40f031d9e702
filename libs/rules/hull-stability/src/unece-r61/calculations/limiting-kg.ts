import { type Found, leastPassing } from '@riverworthy/criteria';
import { type Point, uprightHydrostatics } from '@riverworthy/hydrostatics';
import { InputError } from '@riverworthy/input';
import { type ChartAnnex, type TableAnnex, calculation } from '@riverworthy/rulebook';
import { seaZones } from '@riverworthy/scopes';
import { type CitedCheck, column } from '@riverworthy/stability-checks';
import { type VesselModel, prepareVessel, vesselJob } from '@riverworthy/vessel';
import { given, roundDown } from '@riverworthy/working';
import { z } from 'zod';
import { type ChecksAt, testOf } from '../../shortfalls';
import { caveats } from './caveats';
import { draughtsParameter, withinHull } from './draughts';
import { type Family, familiesOf } from './limiting-kg-criteria';
import { governedBy, intactOnlyParameter, searchEach } from './limits';

/** KG is searched in whole millimetres. */
const STEPS = 1000;
// A very stiff vessel may fail the weather criterion, so the search comes down from KM in strides.
const STRIDES = 8;
const STRIDES_BELOW = 20;
const FRACTIONS_OF_DRAUGHT = [0.5, 0.6, 0.7, 0.8, 0.9, 1];

interface Row {
  draught: number;
  /** One for each family. */
  limits: Found<CitedCheck>[];
  least: Found<CitedCheck>;
  /** Under this KG the vessel fails again, by its roll. */
  floor?: number;
}

async function rowAt({ hull }: VesselModel, families: readonly Family[], draught: number): Promise<Row> {
  const name = `T ${draught} m`;
  const { volume, lcb, tcb, kmt } = uprightHydrostatics(hull.solid, draught);
  const checksOf =
    ({ waterDensity, checks }: Family): ChecksAt =>
    (steps, cases) => {
      const cog: Point = [lcb, tcb, steps / STEPS];
      const weights = [{ name: 'The loaded vessel', mass: volume * waterDensity, cog }];
      return checks({ name, waterDensity, weights, fillings: [] }, cases);
    };
  const range = { low: Math.ceil((draught / 2) * STEPS), high: Math.ceil(kmt * STEPS), strides: STRIDES };
  const { limits, least } = await searchEach(
    families.map((family) => ({ criteria: family.label, checksAt: checksOf(family) })),
    range,
  );
  const rolling: ChecksAt = async (steps) =>
    (
      await Promise.all(families.filter(({ rolls }) => rolls).map(async (family) => checksOf(family)(steps)))
    ).flat();
  const floor =
    least.value &&
    (await leastPassing(testOf(rolling), { ...range, high: least.value, strides: STRIDES_BELOW }));
  // The row gives the draught, which leaves of a condition's name its cargo and overloads.
  const inMetres = ({ value, governing }: Found<CitedCheck>): Found<CitedCheck> => ({
    value: value && value / STEPS,
    governing: governing && { ...governing, subject: governing.subject?.slice(`${name}, `.length) },
  });
  return { draught, limits: limits.map(inMetres), least: inMetres(least), floor: floor && floor / STEPS };
}

const AT_SEA =
  ' At sea, T and KG are those before ice or soaking, which the limits allow for. "Intact at sea" alone is for a deck with no cargo. A least KG is given where a stiffer vessel fails by its roll.';

function table(model: VesselModel, families: readonly Family[], rows: readonly Row[]): TableAnnex {
  const sails = families.some(({ rolls }) => rolls);
  return {
    kind: 'table',
    topic: 'result',
    title: 'Limiting KG',
    note: `On an even keel, with the side view of hull.windageProfile; displacement in water of ${families[0].waterDensity.toFixed(3)} t/m³. Compare with a KG that includes the free-surface correction. An empty limit means that no KG passes.${sails ? AT_SEA : ''}`,
    columns: [
      column('draught', 'T', 'm'),
      column('displacement', 'Displacement', 't', 2),
      column('kmt', 'KMt', 'm'),
      ...(families.length > 1 ? families.map(({ key, label }) => column(key, label, 'm')) : []),
      column('kg', 'Limiting KG', 'm'),
      { key: 'governing', label: 'Governed by' },
      ...(sails ? [column('leastKg', 'Least KG', 'm')] : []),
    ],
    rows: rows.map(({ draught, limits, least, floor }) => {
      const { displacement, kmt } = uprightHydrostatics(model.hull.solid, draught, families[0].waterDensity);
      const each = Object.fromEntries(families.map(({ key }, i) => [key, limits[i].value ?? null]));
      return {
        draught,
        displacement,
        kmt,
        ...each,
        kg: least.value ?? null,
        governing: governedBy(least),
        provision: least.governing?.provision ?? null,
        ...(sails && { leastKg: floor ?? null }),
      };
    }),
  };
}

const chart = (families: readonly Family[], rows: readonly Row[]): ChartAnnex => ({
  kind: 'chart',
  title: 'Limiting KG',
  x: { label: 'Draught', unit: 'm' },
  y: { label: 'KG', unit: 'm' },
  series: families.map(({ label }, i) => ({
    name: label,
    points: rows.flatMap(({ draught, limits: { [i]: limit } }) =>
      limit.value === undefined ? [] : { x: draught, y: limit.value, note: governedBy(limit) },
    ),
  })),
});

export const limitingKg = calculation({
  name: 'limiting-kg',
  title: 'Highest centre of gravity that meets the stability criteria, over a range of draughts',
  parameters: z.strictObject({
    draughts: draughtsParameter('six from half the greatest draught to all of it', 200),
    intactOnly: intactOnlyParameter,
  }),
  async answer(context, { draughts: asked, intactOnly }, resources) {
    if (context.vessel.type !== 'passenger' && !seaZones(context.navigation).length)
      throw new InputError(
        'A limiting KG is worked out for passenger vessels and for vessels in river-sea zones, and this is neither',
      );
    const model = await prepareVessel(vesselJob(context), resources.readFile);
    const usual = () =>
      FRACTIONS_OF_DRAUGHT.map(
        (fraction) => roundDown(fraction * given(context.vessel, 'draught') * STEPS) / STEPS,
      );
    const families = await familiesOf(context, model, { intactOnly, resources });
    const rows: Row[] = [];
    for (const draught of withinHull(asked ?? usual(), model.hull))
      rows.push(await rowAt(model, families, draught));
    const [{ draught, least, floor }] = rows.slice(-1);
    const answer = least.value ? `KG may be at most ${least.value.toFixed(3)} m` : 'no KG meets the criteria';
    const stiff = floor
      ? ` Under ${floor.toFixed(3)} m the vessel is too stiff for the criteria at sea.`
      : '';
    return {
      summary: `At a draught of ${draught} m ${answer}. Governed by ${governedBy(least)}.${stiff}${caveats(context, model, intactOnly)}`,
      values: { draught, kg: least.value ?? null, provision: least.governing?.provision ?? null },
      table: table(model, families, rows),
      annexes: [chart(families, rows)],
    };
  },
});
