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
import { recordKeyOf, standsUnder } from '../spelling';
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
): Promise<(id: string) => Explanation['appliesTo']> {
  const ids = rules.filter(({ method }) => method !== 'informs').map(({ id }) => id);
  const open = new Set<string>();
  for (const kind of VESSEL_TYPES.flatMap((type) => ZONES.map((zone) => ({ type, zones: [zone], edition }))))
    for (const { rule } of await openFindings(kind, servicesConcerned(kind, ids)))
      open.add([rule, kind.type, ...kind.zones].join());
  return (id) => {
    const alike = new Map<string, Explanation['appliesTo'][number]>();
    for (const type of VESSEL_TYPES) {
      const zones = ZONES.filter((zone) => open.has([id, type, zone].join()));
      if (zones.length > 0)
        alike.set(zones.join(), { types: [...(alike.get(zones.join())?.types ?? []), type], zones });
    }
    return [...alike.values()];
  };
}

/** The rule with this provision or id, or all the rules of a paragraph, a section or a family of ids. */
export async function explainProvision(typed: string, edition: Edition): Promise<Explanation[]> {
  const rulesIn = (each: Edition) => catalogue(each).filter(standsUnder(typed));
  const rules = rulesIn(edition);
  if (rules.length === 0) {
    const other = EDITIONS.find((each) => rulesIn(each).length > 0);
    throw new InputError(
      recordKeyOf(typed).problem ?? `${typed} is only in the ${other} edition. Add --edition ${other}`,
    );
  }
  const reach = await reachOf(rules, edition);
  return rules.map((rule) => ({
    ...rule,
    edition,
    appliesTo: reach(rule.id),
    inputs: rule.inputs.map(describeInput),
  }));
}
