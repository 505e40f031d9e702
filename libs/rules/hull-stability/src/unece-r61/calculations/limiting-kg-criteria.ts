// The sets of criteria under which a limiting KG is searched.
import { LoadedVessel, type LoadingCondition } from '@riverworthy/loading';
import type { Context, Resources } from '@riverworthy/rulebook';
import { seaZones } from '@riverworthy/scopes';
import { type CitedCheck, checksUnder } from '@riverworthy/stability-checks';
import { type VesselModel, waterDensityOf } from '@riverworthy/vessel';
import { gather, given } from '@riverworthy/working';
import { greatestPersonsMoment } from '../15-3.2-loading-conditions';
import { intactCriteria } from '../15-3.3-intact-criteria';
import { damageChecker } from '../15-3.7-damage-studies';
import { seaWaterOf } from '../20B-3.3.2-plans';
import { checkerAtSea } from '../20B-3.4-damage-studies';
import { type DeckLoad, deckLoadsOf, withOverloads } from '../20B-3.6-deck-loads';
import { checksAtSea } from '../river-sea';

/** A set of criteria, and the water in which it applies. */
export interface Family {
  key: string;
  label: string;
  waterDensity: number;
  /** A stiffer vessel rolls further, so a lower KG may fail too. */
  rolls?: boolean;
  checks: (condition: LoadingCondition, cases?: readonly string[]) => CitedCheck[] | Promise<CitedCheck[]>;
}

function passengerFamilies(context: Context, model: VesselModel, resources: Resources): [Family, Family] {
  const personsMoment = greatestPersonsMoment(context);
  const waterDensity = waterDensityOf(context.navigation);
  const checker = damageChecker(context, resources);
  const intact = (condition: LoadingCondition) => {
    const vessel = new LoadedVessel(model, { ...condition, personsMoment });
    return checksUnder(context, intactCriteria, { name: condition.name, vessel: () => vessel });
  };
  return [
    { key: 'intact', label: 'Intact', waterDensity, checks: intact },
    {
      key: 'damaged',
      label: 'Damaged',
      waterDensity,
      checks: (condition, cases) => checker([{ ...condition, personsMoment }], cases),
    },
  ];
}

/** Named for the loading whose cargo it has on deck. */
const named = (condition: LoadingCondition, { stows, loading }: DeckLoad): LoadingCondition =>
  stows.length ? { ...condition, name: `${condition.name}, ${loading}` } : condition;

function intactAtSea(context: Context, model: VesselModel, deckLoad: DeckLoad): Family {
  const persons =
    context.vessel.type === 'passenger' ? { personsMoment: greatestPersonsMoment(context) } : undefined;
  const { stows, loading } = deckLoad;
  return {
    key: stows.length ? `atSea:${loading}` : 'atSea',
    label: stows.length ? `At sea: ${loading}` : 'Intact at sea',
    waterDensity: seaWaterOf(context),
    rolls: true,
    checks: (condition) =>
      withOverloads(context, model, deckLoad, { ...named(condition, deckLoad), ...persons }).flatMap((each) =>
        checksAtSea(context, model, each, persons ? 'passengers' : 'other'),
      ),
  };
}

async function floodedAtSea(
  context: Context,
  model: VesselModel,
  deckLoads: readonly DeckLoad[],
  resources: Resources,
): Promise<Family[]> {
  const checker = await checkerAtSea(context, resources);
  if (!checker) return [];
  // No wind acts on the flooded vessel, so the deck loads differ only by their overloads.
  const distinct = deckLoads.filter(
    ({ stows, soaks }) => !stows.length || soaks || context.navigation.subzero,
  );
  const checks: Family['checks'] = (condition, cases) =>
    checker(
      distinct.flatMap((deckLoad) => withOverloads(context, model, deckLoad, named(condition, deckLoad))),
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
  const [deckLoads] = gather(
    () => deckLoadsOf(context),
    () => given(context.navigation, 'subzero'),
  );
  return [
    ...inland,
    ...deckLoads.map((deckLoad) => intactAtSea(context, model, deckLoad)),
    ...(intactOnly ? [] : await floodedAtSea(context, model, deckLoads, resources)),
  ];
}
