import type { Dossier, OperatingCondition, WorkingLoad } from '@riverworthy/dossier';
import { type Worked, formula, gather, gatherEach, given, need, stated } from '@riverworthy/rulebook';
import type { NamedWeight } from '@riverworthy/vessel';

export interface Mass extends NamedWeight {
  kind?: WorkingLoad['kind'] | 'lightship';
}

type Equipment = Dossier['floatingEquipment'];

const MATERIALS = {
  'sand-gravel': ['sand and gravel', 1.5],
  'very-wet-sand': ['very wet sand', 2],
  soil: ['soil', 1.8],
  'sand-water-mixture': ['sand and water in ducts', 1.3],
} as const;

export const isDredged = ({ material, volume }: WorkingLoad): boolean => (material ?? volume) !== undefined;

/** The least mass that 17-7.3 lets one assume for dredged material. */
export function dredgedMass(load: WorkingLoad, clamshell: boolean): Worked {
  const { material, volume: V } = need(load, 'material', 'volume');
  const [words, density] = MATERIALS[material];
  const ρ = stated(`ρ, for ${words}`, density, 't/m³');
  return formula(clamshell ? 'm = 1.15 × ρ × V' : 'm = ρ × V', { ρ, V }, 't');
}

export function massOf(load: WorkingLoad, equipment: Equipment): number {
  if (!isDredged(load)) return given(load, 'mass');
  return Math.max(load.mass ?? 0, dredgedMass(load, given(equipment, 'dredger') === 'clamshell').value);
}

export const loadsOf = (condition: OperatingCondition, equipment: Equipment): Mass[] =>
  gatherEach(given(condition, 'loads'), (load) => {
    const [mass, cog] = gather(
      () => massOf(load, equipment),
      () => given(load, 'cog'),
    );
    return { name: load.name, kind: load.kind, mass, cog };
  });

export function lightshipOf({ loading }: Dossier): Mass {
  const { mass, cog } = need(given(loading, 'lightship'), 'mass', 'cog');
  return { name: 'Lightship', kind: 'lightship', mass, cog };
}

/** Every solid mass of a condition, the lightship first. */
export const massesOf = (condition: OperatingCondition, dossier: Dossier): Mass[] =>
  gather(
    () => [lightshipOf(dossier)],
    () => (dossier.loading.weights ?? []).map((weight): Mass => ({ ...weight, kind: 'provisions' })),
    () => loadsOf(condition, dossier.floatingEquipment),
  ).flat();
