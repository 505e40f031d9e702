import type { Context } from '@riverworthy/rulebook';
import type { LoadChart } from './load-chart/chart';
import type { Unit } from './model/unit';

export interface Facts {
  unit: Unit;
  /** Missing data unless the dossier describes a crane. */
  loadChart: () => LoadChart;
}

export type UnitContext = Context<Pick<Facts, 'unit'>>;
