import type { Edition } from '@riverworthy/dossier';
import {
  type Calculation,
  type Rule,
  type Service,
  compareProvisions,
  inEdition,
} from '@riverworthy/rulebook';
import { SECTIONS } from './sections';

export interface CatalogueEntry extends Pick<
  Rule,
  'provision' | 'formerProvision' | 'title' | 'method' | 'reading'
> {
  service: Service;
  inputs: readonly string[];
  waivableUnder: string[];
}

/** Every rule of an edition, in the regulation's order. */
export function catalogue(edition: Edition = '2011'): CatalogueEntry[] {
  return Object.values(SECTIONS)
    .flatMap(({ service, rules }) =>
      inEdition(rules, edition).map(
        ({ provision, formerProvision, title, method, reading, inputs = [], waivers = [] }) => ({
          provision,
          formerProvision,
          title,
          service,
          method,
          reading,
          inputs,
          waivableUnder: waivers.map(({ under }) => under),
        }),
      ),
    )
    .sort((a, b) => compareProvisions(a.provision, b.provision));
}

export const CALCULATIONS: readonly (Calculation & { service: Service })[] = Object.values(SECTIONS).flatMap(
  ({ service, calculations }) => calculations.map((each) => ({ ...each, service })),
);
