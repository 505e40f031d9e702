import { type Dossier, type PlanKind, SEA_ZONES, type Stow } from '@riverworthy/dossier';
import { type Worked, given, stated } from '@riverworthy/rulebook';
import { type Flotation, type Side, draughtAt } from '@riverworthy/stability';
import type { LoadingCondition } from '@riverworthy/vessel';

/** Plain JSON, so that it can travel in a sweep. */
export interface SeaCondition extends LoadingCondition {
  /** Blocks of cargo. What stands outside the vessel's own side view catches wind and ice. */
  stows?: readonly Stow[];
  /** How the cargo was worked out. */
  cargoMass?: Worked;
  iceMass?: Worked;
  /** Of 15-3.4, where there are passengers. */
  personsMoment?: Record<Side, Worked>;
}

export type CaseKind = PlanKind | 'soaked-timber' | 'passengers' | 'unladen';

/** A loading condition that is asked for, whether or not the dossier has the data for it. */
export interface SeaCase {
  name: string;
  kind: CaseKind;
  /** With 10 % stores. */
  arrival: boolean;
  iced: boolean;
  /** Throws what is missing. */
  condition: () => SeaCondition;
}

/** The deepest mark for the sea, or the greatest draught where the marks do not say. A marked zone is one to sail in. */
export function seaDraught({
  vessel,
  navigation,
  hull,
}: Pick<Dossier, 'vessel' | 'navigation' | 'hull'>): Worked {
  const greatest = given(vessel, 'draught');
  const marks = SEA_ZONES.flatMap((zone) => {
    const mark = hull.loadLine?.marks?.find((each) => each.zone === zone);
    return mark || navigation.zones.includes(zone) ? (mark?.draught ?? greatest) : [];
  });
  const deepest = Math.max(...marks);
  return deepest < greatest
    ? stated('Deepest load line of the sea zones', deepest, 'm')
    : stated('Greatest permitted draught', greatest, 'm');
}

export const draughtAmidships = ({ vessel }: Pick<Dossier, 'vessel'>, position: Flotation): number =>
  draughtAt(position, given(vessel, 'lengthWaterline') / 2);
