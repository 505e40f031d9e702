import type { Edition } from '@riverworthy/dossier';
import {
  type Calculation,
  type Rule,
  type Service,
  compareProvisions,
  figureUnit,
  figureValue,
  inEdition,
} from '@riverworthy/rulebook';
import { INPUTS } from './inputs';
import { RULEBOOK, SECTIONS } from './sections';

export interface CatalogueEntry extends Pick<
  Rule,
  'id' | 'provision' | 'formerProvision' | 'title' | 'method' | 'reading'
> {
  chapter: string;
  service: Service;
  figures: { name: string; value: number; unit?: string }[];
  /** The dossier paths that it reads, without list indices. A path stands for all that is under it. */
  inputs: readonly string[];
  waivableUnder: string[];
}

function entryOf(service: Service, rule: Rule<never>): CatalogueEntry {
  const { id, provision, formerProvision, title, method, reading, waivers = [] } = rule;
  return {
    id,
    provision,
    formerProvision,
    chapter: RULEBOOK.chapterOf(provision),
    title,
    service,
    method,
    reading,
    figures: Object.entries(rule.figures).map(([name, figure]) => ({
      name,
      value: figureValue(figure),
      unit: figureUnit(figure) || undefined,
    })),
    inputs: INPUTS[service].rules[id] ?? [],
    waivableUnder: waivers.map(({ under }) => under),
  };
}

/** Every rule of an edition, in the regulation's order. */
export function catalogue(edition: Edition = RULEBOOK.editions[0].id): CatalogueEntry[] {
  return Object.values(SECTIONS)
    .flatMap(({ service, rules }) => inEdition(rules, edition).map((rule) => entryOf(service, rule)))
    .sort((a, b) => compareProvisions(a.provision, b.provision));
}

export const CALCULATIONS: readonly (Calculation & { service: Service })[] = Object.values(SECTIONS).flatMap(
  ({ service, calculations }) => calculations.map((each) => ({ ...each, service })),
);
