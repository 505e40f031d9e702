import { section } from '@riverworthy/rulebook';
import { floatingUnits } from '@riverworthy/scopes';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import { prepared } from '@riverworthy/working';
import { derogationRules } from './unece-r61/17-2-derogations';
import { workingGearRules } from './unece-r61/17-3-working-gear';
import { clearanceRules } from './unece-r61/17-4-clearance';
import { freeboardRules } from './unece-r61/17-5-freeboard';
import { lightshipRules } from './unece-r61/17-6-heeling-test';
import { confirmationRules } from './unece-r61/17-7.1-to-7.2-confirmation';
import { dredgingRules } from './unece-r61/17-7.3-dredged-material';
import { momentRules } from './unece-r61/17-7.4-moments';
import { shortFormulaRule } from './unece-r61/17-7.5-short-formula';
import { reducedFreeboardRules } from './unece-r61/17-8-reduced-freeboard';
import { withoutConfirmationRules } from './unece-r61/17-9-to-11-without-confirmation';
import { hookLoadEntries, unitAnnexes } from './unece-r61/annexes';
import type { Facts } from './unece-r61/facts';
import { loadChart } from './unece-r61/load-chart/calculation';
import { loadChartOf } from './unece-r61/load-chart/chart';
import { loadChartTask } from './unece-r61/load-chart/task';
import { prepareUnit } from './unece-r61/unit';

export const floatingEquipment = section<Facts>({
  service: 'floating-equipment',
  rulebook: UNECE_R61,
  rules: [
    ...derogationRules,
    ...workingGearRules,
    ...clearanceRules,
    ...freeboardRules,
    ...lightshipRules,
    ...confirmationRules,
    shortFormulaRule,
    ...dredgingRules,
    ...momentRules,
    ...reducedFreeboardRules,
    ...withoutConfirmationRules,
  ],
  sweeps: [loadChartTask],
  calculations: [loadChart],
  async prepare(context, { readFile, sweep }) {
    const facts = await prepareUnit(context, readFile);
    const chart = await prepared(() => {
      floatingUnits(context);
      return loadChartOf({ ...context, facts }, sweep);
    });
    return { ...facts, loadChart: chart };
  },
  annexes: unitAnnexes,
  entries: hookLoadEntries,
});
