import { floatingUnits, prepared, section } from '@riverworthy/rulebook';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import { withoutConfirmation } from './17-10-without-confirmation';
import { derogations } from './17-2-derogations';
import { workingGear } from './17-3-working-gear';
import { clearance } from './17-4-clearance';
import { freeboard } from './17-5-freeboard';
import { lightship } from './17-6-heeling-test';
import { confirmation } from './17-7-confirmation';
import { dredgedMaterial } from './17-7.3-dredged-material';
import { moments } from './17-7.4-moments';
import { reducedFreeboard } from './17-8-reduced-freeboard';
import { annexes, entries } from './annexes';
import type { Facts } from './facts';
import { loadChart } from './load-chart/calculation';
import { loadChartOf } from './load-chart/chart';
import { loadChartTask } from './load-chart/task';
import { unitOf } from './model/unit';

export const floatingEquipment = section<Facts>({
  service: 'floating-equipment',
  rulebook: UNECE_R61,
  rules: [
    ...derogations,
    ...workingGear,
    ...clearance,
    ...freeboard,
    ...lightship,
    ...confirmation,
    ...dredgedMaterial,
    ...moments,
    ...reducedFreeboard,
    ...withoutConfirmation,
  ],
  sweeps: [loadChartTask],
  calculations: [loadChart],
  async prepare(context, { readFile, sweep }) {
    const unit = await unitOf(context, readFile);
    const chart = await prepared(() => {
      floatingUnits(context);
      return loadChartOf({ ...context, facts: { unit } }, sweep);
    });
    return { unit, loadChart: chart };
  },
  annexes,
  entries,
});
