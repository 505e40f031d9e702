import { annexTitle, picturesOf, labelWithUnit } from '@riverworthy/figures';
import type { Annex, Cell, TableAnnex } from '@riverworthy/rulebook';
import { formatNumber } from '@riverworthy/working';
import { type ReactNode, memo } from 'react';
import { Card } from '../ui/page';
import { Table } from '../ui/table';

export const Pictures = memo(function Pictures({ annex }: { annex: Annex }) {
  // `picturesOf` escapes every text.
  return picturesOf(annex).map((svg, i) => (
    <div key={i} className="picture" dangerouslySetInnerHTML={{ __html: svg }} />
  ));
});

export function cellText(value: Cell | undefined, decimals?: number): string {
  if (typeof value !== 'number') return value ?? '–';
  if (decimals === undefined) return formatNumber(value, 5);
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return value
    .toLocaleString('en', { ...digits, useGrouping: false, signDisplay: 'negative' })
    .replace('-', '−');
}

type Data = Pick<TableAnnex, 'columns' | 'rows'>;

function DataTable({ label, data: { columns, rows } }: { label: string; data: Data }) {
  const shown = columns.map((column) => ({
    head: labelWithUnit(column),
    isNumeric: rows.some((row) => typeof row[column.key] === 'number'),
    cell: (row: Data['rows'][number]) => cellText(row[column.key], column.decimals),
  }));
  return <Table label={label} columns={shown} rows={rows} />;
}

/** The numbers behind a picture, for checking and for those who cannot see it. */
function valuesOf(annex: Annex): Data | undefined {
  switch (annex.kind) {
    case 'lever-curve':
      return {
        columns: [
          { key: 'heel', label: `Heel to ${annex.side}`, unit: '°' },
          { key: 'gz', label: 'GZ', unit: 'm', decimals: 4 },
        ],
        rows: annex.points,
      };
    case 'chart':
      return {
        columns: [
          { key: 'name', label: 'Series' },
          { key: 'x', ...annex.x },
          { key: 'y', ...annex.y },
          { key: 'note', label: 'Note' },
        ],
        rows: annex.series.flatMap(({ name, points }) => points.map((point) => ({ name, ...point }))),
      };
    default:
      return undefined;
  }
}

/** An annex under its title. `children` take the place of its pictures. */
export function AnnexView({ annex, children }: { annex: Annex; children?: ReactNode }) {
  const values = valuesOf(annex);
  const about = [annex.provision, annex.note].filter(Boolean).join(' · ');
  return (
    <Card title={annexTitle(annex)}>
      {about && <p className="quiet">{about}</p>}
      {children ?? <Pictures annex={annex} />}
      {annex.kind === 'table' && <DataTable label={annex.title} data={annex} />}
      {values && (
        <details>
          <summary>Values</summary>
          <DataTable label="Values" data={values} />
        </details>
      )}
    </Card>
  );
}
