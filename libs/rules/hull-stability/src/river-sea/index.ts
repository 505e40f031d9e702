import {
  type Check,
  type Context,
  type Resources,
  about,
  inEdition,
  prepared,
  seaZones,
} from '@riverworthy/rulebook';
import { type VesselModel, prepareVessel, vesselJob } from '@riverworthy/vessel';
import { type Loaded, launch } from './afloat';
import { seaCases } from './conditions';
import { CRITERIA } from './rules';
import type { SeaCase, SeaCondition } from './sea-condition';

export type { RiverSeaFacts } from './afloat';
export { riverSeaAnnexes } from './annexes';
export { riverSeaRules } from './rules';

export async function prepareRiverSea(context: Context, { readFile }: Resources): Promise<Loaded[]> {
  if (!seaZones(context.navigation).length) return [];
  const model = await prepared(() => prepareVessel(vesselJob(context), readFile));
  return seaCases(context, model).map((each) => launch(each, model));
}

/** Every intact criterion of Chapter 20B that applies to the vessel, held against any one condition. */
export function riverSeaChecks(
  context: Context,
  model: VesselModel,
  condition: SeaCondition,
  kind: SeaCase['kind'] = 'other',
): (Check & { provision: string })[] {
  const loaded = launch(
    { name: condition.name, kind, arrival: false, iced: false, condition: () => condition },
    () => model,
  );
  return inEdition(CRITERIA, context.edition).flatMap(({ provision, appliesTo, checkOne }) =>
    about({}, () => {
      appliesTo?.(context);
      return checkOne(context, loaded);
    })
      .filter(({ verdict }) => verdict !== 'not-applicable')
      .map((check) => ({ ...check, provision })),
  );
}
