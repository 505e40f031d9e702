import type { Dossier, OperatingCondition } from '@riverworthy/dossier';
import type { Context, LoadChartAnnex } from '@riverworthy/rulebook';
import type { VesselModel } from '@riverworthy/vessel';
import type { WorstCases } from '../model/worst-cases';

/** Each part throws what the dossier lacks for it. */
export interface UnitFacts {
  model: () => VesselModel;
  worstCases: (condition: OperatingCondition) => WorstCases;
}

export interface Facts extends UnitFacts {
  loadChart: () => LoadChartAnnex;
}

export type UnitContext = Context<UnitFacts>;

export const hasHull = ({ hull }: Dossier): boolean => (hull.box ?? hull.file) !== undefined;
