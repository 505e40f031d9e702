import { type CatalogueEntry, catalogue } from '@riverworthy/assessment';
import {
  EDITIONS,
  type Edition,
  VESSEL_TYPES,
  type VesselType,
  ZONES,
  type Zone,
  dossierFields,
  expectation,
} from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import { provisionOf, standsUnder } from '../spelling';
import { openFindings, servicesConcerned } from './applicable';

export interface Explanation extends Omit<CatalogueEntry, 'inputs'> {
  edition: Edition;
  /** The vessels that it can concern; their other data may still exempt them. Empty where it only informs. */
  appliesTo: { types: VesselType[]; zones: Zone[] }[];
  inputs: { path: string; description?: string; unit?: string; expects?: string }[];
}

function describeInput(path: string): Explanation['inputs'][number] {
  const shape = dossierFields().get(path);
  const expects = shape && shape.kind !== 'group' ? expectation(shape) : undefined;
  return { path, description: shape?.description, unit: shape?.unit, expects };
}

/** Tries each type of vessel in each zone, as the rules alone know whom they concern. */
async function reachOf(
  rules: readonly CatalogueEntry[],
  edition: Edition,
): Promise<(provision: string) => Explanation['appliesTo']> {
  const provisions = rules.filter(({ method }) => method !== 'informs').map(({ provision }) => provision);
  const open = new Set<string>();
  for (const kind of VESSEL_TYPES.flatMap((type) => ZONES.map((zone) => ({ type, zones: [zone], edition }))))
    for (const { provision } of await openFindings(kind, servicesConcerned(kind, provisions)))
      open.add([provision, kind.type, ...kind.zones].join());
  return (provision) => {
    const alike = new Map<string, Explanation['appliesTo'][number]>();
    for (const type of VESSEL_TYPES) {
      const zones = ZONES.filter((zone) => open.has([provision, type, zone].join()));
      if (zones.length > 0)
        alike.set(zones.join(), { types: [...(alike.get(zones.join())?.types ?? []), type], zones });
    }
    return [...alike.values()];
  };
}

/** The rule of a provision, or all the rules of a paragraph or section, however its number is typed. */
export async function explainProvision(typed: string, edition: Edition): Promise<Explanation[]> {
  const rulesIn = (each: Edition) => catalogue(each).filter(({ provision }) => standsUnder(provision, typed));
  const rules = rulesIn(edition);
  if (rules.length === 0) {
    const other = EDITIONS.find((each) => rulesIn(each).length > 0);
    throw new InputError(
      provisionOf(typed).problem ?? `${typed} is only in the ${other} edition. Add --edition ${other}`,
    );
  }
  const reach = await reachOf(rules, edition);
  return rules.map((rule) => ({
    ...rule,
    edition,
    appliesTo: reach(rule.provision),
    inputs: rule.inputs.map(describeInput),
  }));
}
