import type { TestResult } from '@riverworthy/loading';
import type { ChartAnnex, TableAnnex } from '@riverworthy/rulebook';
import { column } from '@riverworthy/stability-checks';

const readingsTable = ({ readings, gm, standardError, displacement }: TestResult): TableAnnex => ({
  kind: 'table',
  topic: 'result',
  title: 'Heeling test: readings',
  provision: '15-3.1',
  place: 'heeling-test',
  note: `At ${displacement.toFixed(2)} t the fit gives a GM of ${gm.toFixed(3)} m, with a standard error of ${standardError.toFixed(4)} m.`,
  columns: [
    { key: 'reading', label: 'Reading', decimals: 0 },
    column('moment', 'Moment', 't·m', 2),
    column('heel', 'Heel', '°', 3),
    column('residual', 'Residual', '°', 4),
  ],
  rows: readings.map((reading, i) => ({ reading: i + 1, ...reading })),
});

const lightshipTable = ({ items, lightship }: TestResult): TableAnnex => ({
  kind: 'table',
  topic: 'loading',
  title: 'Heeling test: lightship',
  provision: '15-3.1',
  place: 'heeling-test',
  columns: [
    { key: 'item', label: 'Item' },
    column('mass', 'Mass', 't', 2),
    ...['lcg', 'tcg', 'vcg'].map((key) => column(key, key.toUpperCase(), 'm')),
  ],
  rows: [...items, { name: 'Lightship', ...lightship }].map(({ name, mass, cog: [lcg, tcg, vcg] }) => ({
    item: name,
    mass,
    lcg,
    tcg,
    vcg,
  })),
});

function chart({ readings }: TestResult): ChartAnnex {
  const sorted = [...readings].sort((a, b) => a.moment - b.moment);
  return {
    kind: 'chart',
    title: 'Heeling test: heel against moment',
    provision: '15-3.1',
    place: 'heeling-test',
    x: { label: 'Moment', unit: 't·m' },
    y: { label: 'Heel', unit: '°' },
    series: [
      {
        name: 'Fit',
        points: sorted.map(({ moment, heel, residual }) => ({ x: moment, y: heel - residual })),
      },
      {
        name: 'Readings',
        style: 'points',
        points: sorted.map(({ moment, heel }) => ({ x: moment, y: heel })),
      },
    ],
  };
}

export const heelingTestAnnexes = (result: TestResult): [TableAnnex, TableAnnex, ChartAnnex] => [
  readingsTable(result),
  lightshipTable(result),
  chart(result),
];
