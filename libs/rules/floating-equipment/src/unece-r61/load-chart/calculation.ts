import { type Answer, type LoadChartAnnex, type TableAnnex, calculation } from '@riverworthy/rulebook';
import { floatingUnits } from '@riverworthy/scopes';
import { formatNumber } from '@riverworthy/working';
import { z } from 'zod';
import { prepareUnit } from '../unit';
import { SLEW_STEP, loadChartOf, weakestAt } from './chart';

const COLUMNS: TableAnnex['columns'] = [
  { key: 'outreach', label: 'Outreach', unit: 'm', decimals: 2 },
  { key: 'slew', label: 'Slew', unit: '°', decimals: 1 },
  { key: 'hookLoad', label: 'Hook load', unit: 't', decimals: 2 },
  { key: 'governing', label: 'Governing limit' },
];

function answerFrom(chart: LoadChartAnnex): Answer {
  const { title, subject, rule, provision, note, cells } = chart;
  const [inner, outer] = [cells[0], cells[cells.length - 1]].map(({ outreach }) =>
    weakestAt(chart, outreach),
  );
  const loads = [...new Set([inner, outer])].map(
    ({ hookLoad, outreach, governing }) =>
      `${formatNumber(hookLoad)} t at ${formatNumber(outreach)} m, set by the ${governing}`,
  );
  return {
    summary: `At the worst slew, the greatest hook load is ${loads.join(', and ')}.`,
    values: {
      leastOutreach: inner.outreach,
      loadAtLeastOutreach: inner.hookLoad,
      greatestOutreach: outer.outreach,
      loadAtGreatestOutreach: outer.hookLoad,
    },
    table: {
      kind: 'table',
      topic: 'result',
      title,
      subject,
      rule,
      provision,
      note,
      columns: COLUMNS,
      rows: cells,
    },
    annexes: [chart],
  };
}

export const loadChart = calculation({
  name: 'load-chart',
  title: 'Greatest hook load by outreach and slew',
  parameters: z.strictObject({
    condition: z
      .string()
      .optional()
      .meta({ description: "The operating condition to start from, if not the crane's own" }),
    slewStep: z
      .number()
      .min(1)
      .max(45)
      .default(SLEW_STEP)
      .meta({ description: 'Degrees between the slews of the chart', unit: '°' }),
    outreaches: z
      .array(z.number().positive())
      .min(1)
      .max(100)
      .optional()
      .meta({ description: "Outreaches within the crane's range, if not those of the dossier", unit: 'm' }),
  }),
  async answer(context, options, { readFile, sweep }) {
    floatingUnits(context);
    return answerFrom(
      await loadChartOf({ ...context, facts: await prepareUnit(context, readFile) }, sweep, options),
    );
  },
});
