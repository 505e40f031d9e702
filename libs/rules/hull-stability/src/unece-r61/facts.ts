// What the rules of this service work out once and share. Each part throws what the dossier lacks for it.
import type { PlanKind } from '@riverworthy/dossier';
import { LoadedVessel, type LoadingCondition } from '@riverworthy/loading';
import { type Check, ruleWith } from '@riverworthy/rulebook';
import { passengerVessels } from '@riverworthy/scopes';
import type { CitedCheck, RequiredCondition } from '@riverworthy/stability-checks';
import type { VesselModel } from '@riverworthy/vessel';
import type { CheckedSubdivision, DescribedCase, Study } from '../damage/study';

export interface IntactFacts {
  model: () => VesselModel;
  /** The conditions of 15-3.2(i) to (iv), then those of any day trips. */
  standard: () => readonly RequiredCondition[];
  /** The further conditions for the metacentric height. */
  halfFull: () => readonly RequiredCondition[];
  /** The deepest condition, loaded down to the stated draught (15-4.3). */
  greatestDraught: RequiredCondition;
}

/** A damage case of 15-3.9, with the compartment statuses that ask for it. */
export interface StatusCase extends DescribedCase {
  statuses: number[];
}

export interface DamageFacts {
  subdivision: () => CheckedSubdivision;
  /** 15-3.7 to 15-3.13. */
  byStages: () => Study<StatusCase>;
  /** 15-14.1. */
  symmetrical: () => Study;
  /** 20B-3.4, by the id of the rule. */
  floodedAtSea: Record<string, () => Study>;
}

export interface LimitFacts {
  /** The damage criteria with the vessel loaded down to its greatest draught. */
  damagedAtMark: () => CitedCheck[];
  passengerNumbers: () => Check[];
}

export type CaseKind = PlanKind | 'soaked-timber' | 'passengers' | 'unladen';

/** A loading condition that Chapter 20B asks for, whether or not the dossier has the data for it. */
export interface SeaLoading {
  name: string;
  kind: CaseKind;
  /** With the stores run down. */
  arrival: boolean;
  iced: boolean;
  condition: () => LoadingCondition;
}

export interface SeaCondition extends SeaLoading, RequiredCondition {
  /** The same with no free surfaces. */
  frozen: () => LoadedVessel;
}

export interface SeaFacts extends Pick<IntactFacts, 'model'> {
  atSea: () => readonly SeaCondition[];
}

export const passengerRule = ruleWith<IntactFacts>({ appliesTo: passengerVessels });
