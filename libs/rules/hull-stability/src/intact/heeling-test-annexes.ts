import type { ChartAnnex, TableAnnex } from '@riverworthy/rulebook';
import type { TestResult } from './heeling-test';

const provision = '15-3.1';

const readingsTable = ({ readings, gm, standardError, displacement }: TestResult): TableAnnex => ({
  kind: 'table',
  topic: 'result',
  title: 'Heeling test: readings',
  provision,
  note: `At ${displacement.toFixed(2)} t the fit gives a GM of ${gm.toFixed(3)} m, with a standard error of ${standardError.toFixed(4)} m.`,
  columns: [
    { key: 'reading', label: 'Reading', decimals: 0 },
    { key: 'moment', label: 'Moment', unit: 't·m', decimals: 2 },
    { key: 'heel', label: 'Heel', unit: '°', decimals: 3 },
    { key: 'residual', label: 'Residual', unit: '°', decimals: 4 },
  ],
  rows: readings.map((reading, i) => ({ reading: i + 1, ...reading })),
});

const lightshipTable = ({ items, lightship }: TestResult): TableAnnex => ({
  kind: 'table',
  topic: 'loading',
  title: 'Heeling test: lightship',
  provision,
  columns: [
    { key: 'item', label: 'Item' },
    { key: 'mass', label: 'Mass', unit: 't', decimals: 2 },
    ...['lcg', 'tcg', 'vcg'].map((key) => ({ key, label: key.toUpperCase(), unit: 'm', decimals: 3 })),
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
    provision,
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
