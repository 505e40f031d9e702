// The sets of criteria under which a limiting KG is searched.
import { type Context, type Resources, gather, given, seaZones } from '@riverworthy/rulebook';
import { type LoadingCondition, type VesselModel, waterDensityOf } from '@riverworthy/vessel';
import { coastalChecker } from '../damage';
import { CRITERIA, judge } from '../intact/criteria';
import { LoadedVessel } from '../intact/loaded-vessel';
import { lazyChecker } from '../limits/passenger-tests';
import type { Ruled } from '../limits/search';
import { greatestPersonsMoment } from '../passenger-loading';
import { riverSeaChecks } from '../river-sea';
import { type Outline, outlinesOf, withOverloads } from '../river-sea/outlines';
import { seaWaterOf } from '../river-sea/plans';

/** A set of criteria, and the water in which it applies. */
export interface Family {
  key: string;
  label: string;
  waterDensity: number;
  /** A stiffer vessel rolls further, so a lower KG may fail too. */
  rolls?: boolean;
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

/** Named for the loading whose cargo it has on deck. */
const named = (condition: LoadingCondition, { stows, loading }: Outline): LoadingCondition =>
  stows.length ? { ...condition, name: `${condition.name}, ${loading}` } : condition;

function intactAtSea(context: Context, model: VesselModel, outline: Outline): Family {
  const persons =
    context.vessel.type === 'passenger' ? { personsMoment: greatestPersonsMoment(context) } : undefined;
  const { stows, loading } = outline;
  return {
    key: stows.length ? `atSea:${loading}` : 'atSea',
    label: stows.length ? `At sea: ${loading}` : 'Intact at sea',
    waterDensity: seaWaterOf(context),
    rolls: true,
    checks: (condition) =>
      withOverloads(context, model, outline, { ...named(condition, outline), ...persons })
        .flatMap((each) => riverSeaChecks(context, model, each, persons ? 'passengers' : 'other'))
        // The draught at the bow is a matter of trim, which no KG mends.
        .filter(({ quantity }) => quantity !== 'bowDraught'),
  };
}

async function floodedAtSea(
  context: Context,
  model: VesselModel,
  outlines: readonly Outline[],
  resources: Resources,
): Promise<Family[]> {
  const checker = await coastalChecker(context, resources);
  if (!checker) return [];
  // No wind acts on the flooded vessel, so the outlines differ only by their overloads.
  const distinct = outlines.filter(
    ({ stows, soaks }) => !stows.length || soaks || context.navigation.subzero,
  );
  const checks: Family['checks'] = (condition, cases) =>
    checker(
      distinct.flatMap((outline) => withOverloads(context, model, outline, named(condition, outline))),
      cases,
    );
  return [{ key: 'floodedAtSea', label: 'Flooded at sea', waterDensity: seaWaterOf(context), checks }];
}

export async function familiesOf(
  context: Context,
  model: VesselModel,
  { intactOnly, resources }: { intactOnly?: boolean; resources: Resources },
): Promise<Family[]> {
  const inland =
    context.vessel.type === 'passenger'
      ? passengerFamilies(context, model, resources).slice(0, intactOnly ? 1 : 2)
      : [];
  if (!seaZones(context.navigation).length) return inland;
  const [outlines] = gather(
    () => outlinesOf(context),
    () => given(context.navigation, 'subzero'),
  );
  return [
    ...inland,
    ...outlines.map((outline) => intactAtSea(context, model, outline)),
    ...(intactOnly ? [] : await floodedAtSea(context, model, outlines, resources)),
  ];
}
