import { uprightHydrostatics } from '@riverworthy/hydrostatics';
import { InputError } from '@riverworthy/input';
import {
  type ChartAnnex,
  type Context,
  type Resources,
  type TableAnnex,
  calculation,
  contextOf,
  given,
  roundDown,
  seaZones,
} from '@riverworthy/rulebook';
import {
  type LoadingCondition,
  type VesselModel,
  prepareVessel,
  vesselJob,
  waterDensityOf,
} from '@riverworthy/vessel-model';
import { z } from 'zod';
import { coastalChecker } from '../damage';
import { CRITERIA, judge } from '../intact/criteria';
import { LoadedVessel } from '../intact/loaded-vessel';
import { lazyChecker } from '../limits/passenger-tests';
import { type Ruled, greatestPassing } from '../limits/search';
import { greatestPersonsMoment } from '../passenger-loading';
import { riverSeaChecks } from '../river-sea';
import { seaWaterOf } from '../river-sea/plans';
import { draughtsParameter, withinHull } from './draughts';
import { type Limit, caveats, governedBy, intactOnlyParameter, leastOf } from './limits';

/** KG is searched in whole millimetres. */
const STEPS = 1000;
// A very stiff vessel may fail the weather criterion, so the search comes down from KM in strides.
const STRIDES = 8;
const SHARES_OF_DRAUGHT = [0.5, 0.6, 0.7, 0.8, 0.9, 1];

/** A set of criteria, and the water in which it applies. */
interface Family {
  key: string;
  label: string;
  waterDensity: number;
  checks: (condition: LoadingCondition, cases?: readonly string[]) => Ruled[] | Promise<Ruled[]>;
}

function passengerFamilies(context: Context, model: VesselModel, resources: Resources): [Family, Family] {
  const personsMoment = greatestPersonsMoment(context);
  const waterDensity = waterDensityOf(context.navigation);
  const checker = lazyChecker(context, resources);
  const intact = (condition: LoadingCondition) => {
    const vessel = new LoadedVessel(context, model, { ...condition, personsMoment });
    const trial = { name: condition.name, loaded: () => vessel };
    return CRITERIA.map((each) => ({ ...judge(context, each, trial), provision: each.provision }));
  };
  return [
    { key: 'intact', label: 'Intact', waterDensity, checks: intact },
    {
      key: 'damaged',
      label: 'Damaged',
      waterDensity,
      checks: (condition, cases) => checker([{ ...condition, personsMoment }], { cases }),
    },
  ];
}

function seaFamily(context: Context, model: VesselModel): Family {
  const persons =
    context.vessel.type === 'passenger' ? { personsMoment: greatestPersonsMoment(context) } : undefined;
  return {
    key: 'atSea',
    label: 'Intact at sea',
    waterDensity: seaWaterOf(context),
    // The draught at the bow is a matter of trim, which no KG mends.
    checks: (condition) =>
      riverSeaChecks(context, model, { ...condition, ...persons }, persons ? 'passengers' : 'other').filter(
        ({ quantity }) => quantity !== 'bowDraught',
      ),
  };
}

async function floodedAtSea(context: Context, resources: Resources): Promise<Family[]> {
  const checker = await coastalChecker(context, resources);
  if (!checker) return [];
  const checks: Family['checks'] = (condition, cases) => checker([condition], cases);
  return [{ key: 'floodedAtSea', label: 'Flooded at sea', waterDensity: seaWaterOf(context), checks }];
}

async function limitAt({ hull }: VesselModel, family: Family, draught: number): Promise<Limit> {
  const { label, waterDensity, checks } = family;
  const { displacement: mass, lcb, tcb, kmt } = uprightHydrostatics(hull.solid, draught, waterDensity);
  const loaded = (steps: number): LoadingCondition => ({
    name: `T ${draught} m`,
    waterDensity,
    weights: [{ name: 'The loaded vessel', mass, cog: [lcb, tcb, steps / STEPS] }],
    fillings: [],
  });
  const range = { low: Math.ceil((draught / 2) * STEPS), high: Math.ceil(kmt * STEPS), strides: STRIDES };
  const { value, governing } = await greatestPassing((steps, cases) => checks(loaded(steps), cases), range);
  return {
    criteria: label,
    value: value && value / STEPS,
    governing: governing && { ...governing, subject: undefined },
  };
}

interface Row {
  draught: number;
  limits: Limit[];
}

function table(model: VesselModel, families: readonly Family[], rows: readonly Row[]): TableAnnex {
  const metres = (key: string, label: string) => ({ key, label, unit: 'm', decimals: 3 });
  return {
    kind: 'table',
    topic: 'result',
    title: 'Limiting KG',
    note: `On an even keel, with the side view of hull.windageProfile; displacement in water of ${families[0].waterDensity.toFixed(3)} t/m³. Compare with a KG that includes the free-surface correction. An empty cell means that no KG passes.`,
    columns: [
      metres('draught', 'T'),
      { key: 'displacement', label: 'Displacement', unit: 't', decimals: 2 },
      metres('kmt', 'KMt'),
      ...(families.length > 1 ? families.map(({ key, label }) => metres(key, label)) : []),
      metres('kg', 'Limiting KG'),
      { key: 'governing', label: 'Governed by' },
    ],
    rows: rows.map(({ draught, limits }) => {
      const { displacement, kmt } = uprightHydrostatics(model.hull.solid, draught, families[0].waterDensity);
      const each = Object.fromEntries(families.map(({ key }, i) => [key, limits[i].value ?? null]));
      const least = leastOf(limits);
      return {
        draught,
        displacement,
        kmt,
        ...each,
        kg: least.value ?? null,
        governing: governedBy(least),
        provision: least.governing?.provision ?? null,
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

const AT_SEA =
  ' At sea a very low KG can fail too, and ice and deck cargo are not covered: assess the conditions themselves.';

export const limitingKg = calculation({
  name: 'limiting-kg',
  title: 'Highest centre of gravity that meets the stability criteria, over a range of draughts',
  parameters: z.strictObject({
    draughts: draughtsParameter('six from half the greatest draught to all of it', 200),
    intactOnly: intactOnlyParameter,
  }),
  async answer(submission, { draughts: asked, intactOnly }, resources) {
    const context = contextOf(submission);
    const [carriesPassengers, sails] = [
      context.vessel.type === 'passenger',
      seaZones(context.navigation).length > 0,
    ];
    if (!carriesPassengers && !sails)
      throw new InputError(
        'A limiting KG is worked out for passenger vessels and for vessels in river-sea zones, and this is neither',
      );
    const model = await prepareVessel(vesselJob(context), resources.readFile);
    const usual = () =>
      SHARES_OF_DRAUGHT.map((share) => roundDown(share * given(context.vessel, 'draught') * STEPS) / STEPS);
    const families = [
      ...(carriesPassengers ? passengerFamilies(context, model, resources).slice(0, intactOnly ? 1 : 2) : []),
      ...(sails ? [seaFamily(context, model)] : []),
      ...(intactOnly ? [] : await floodedAtSea(context, resources)),
    ];
    const rows: Row[] = [];
    for (const draught of withinHull(asked ?? usual(), model.hull)) {
      const limits: Limit[] = [];
      for (const family of families) limits.push(await limitAt(model, family, draught));
      rows.push({ draught, limits });
    }
    const [{ draught, limits }] = rows.slice(-1);
    const least = leastOf(limits);
    const answer = least.value ? `KG may be at most ${least.value.toFixed(3)} m` : 'no KG meets the criteria';
    return {
      summary: `At a draught of ${draught} m ${answer}. Governed by ${governedBy(least)}.${caveats(context, intactOnly)}${sails ? AT_SEA : ''}`,
      values: { draught, kg: least.value ?? null, provision: least.governing?.provision ?? null },
      table: table(model, families, rows),
      annexes: [chart(families, rows)],
    };
  },
});
