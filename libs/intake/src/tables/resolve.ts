import { type Shape, type ShapeOf, dossierShape, takesTable } from '@riverworthy/dossier';
import { InputError, type Problem } from '@riverworthy/input';
import { DOSSIER_LIMITS } from '../limits';
import type { NamedFiles } from '../named-files';
import { type Written, entryOf, problemAt } from '../written';
import { type TableSource, listTable, recordTable } from './list-table';

const TABLE_NAME = /\.(csv|tsv|txt|xls[xm]?|ods)$/i;
const REFERENCE_KEYS = ['file', 'sheet', 'encoding'];

/** `tanks.csv`, or `{ file: lists.xlsx, sheet: Tanks }`. */
function referenceIn(written: Written): { name: string; sheet?: string; encoding?: string } | undefined {
  const text = (part?: Written) => (part?.kind === 'value' && String(part.cell)) || undefined;
  if (written.kind === 'map' && !written.entries.every(({ key }) => REFERENCE_KEYS.includes(key)))
    return undefined;
  const [name = text(written), sheet, encoding] = REFERENCE_KEYS.map((key) => text(entryOf(written, key)));
  return name && TABLE_NAME.test(name) ? { name, sheet, encoding } : undefined;
}

function sizeOf(written: Written): number {
  const parts =
    written.kind === 'list'
      ? written.items
      : written.kind === 'map'
        ? written.entries.map(({ value }) => value)
        : [];
  return parts.reduce((size, part) => size + sizeOf(part), 1);
}

/** Puts the rows of each table that a dossier names in the place of its name. */
export class TableResolver {
  readonly problems: Problem[] = [];
  private values = 0;
  private tables = 0;

  constructor(private readonly files: NamedFiles) {}

  async resolve(written: Written, shape: Shape = dossierShape(), path = ''): Promise<Written> {
    if (shape.kind === 'record') return this.records(written, shape, path);
    if (shape.kind === 'list' && takesTable(shape)) return this.list(written, shape, path);
    if (shape.kind !== 'group' || written.kind !== 'map') return written;
    const entries = [];
    for (const entry of written.entries) {
      const field = shape.fields.get(entry.key);
      entries.push(
        field
          ? {
              ...entry,
              value: await this.resolve(entry.value, field, path ? `${path}.${entry.key}` : entry.key),
            }
          : entry,
      );
    }
    return { ...written, entries };
  }

  /** A table may be the whole list, or stand among its items. */
  private async list(written: Written, shape: ShapeOf<'list'>, path: string): Promise<Written> {
    if (written.kind !== 'list' && !referenceIn(written)) return written;
    const { place } = written;
    const items: Written[] = [];
    for (const part of written.kind === 'list' ? written.items : [written]) {
      const rows = await this.table(part, path, async (source) => ({
        kind: 'list',
        place,
        items: await listTable(source, shape, this.problems),
      }));
      if (rows?.kind === 'failed' && part === written) return rows;
      for (const item of rows?.kind === 'list' ? rows.items : [rows ?? part])
        items.push(await this.resolve(item, shape.item, `${path}[${items.length}]`));
    }
    return { kind: 'list', place, items };
  }

  /** Records may come from one table, or from a list of tables and records. */
  private async records(written: Written, shape: ShapeOf<'record'>, path: string): Promise<Written> {
    const { place } = written;
    const parts: Written[] = [];
    for (const part of written.kind === 'list' ? written.items : [written])
      parts.push(
        (await this.table(part, path, async (source) => ({
          kind: 'map',
          place,
          entries: await recordTable(source, shape, this.problems),
        }))) ?? part,
      );
    return (
      parts.find(({ kind }) => kind === 'value' || kind === 'list') ?? {
        kind: 'map',
        place,
        entries: parts.flatMap((part) => (part.kind === 'map' ? part.entries : [])),
      }
    );
  }

  /** Nothing when `written` names no table. */
  private async table(
    written: Written,
    path: string,
    read: (source: TableSource) => Promise<Written>,
  ): Promise<Written | undefined> {
    const reference = referenceIn(written);
    if (!reference) return undefined;
    const { place } = written;
    const { files, tableValues } = DOSSIER_LIMITS;
    if (++this.tables > files)
      throw new InputError(problemAt(place, `The dossier names more than ${files} tables`, path));
    const content = await this.files.content(reference.name, place, path);
    const rows =
      content &&
      (await read({
        ...reference,
        file: { name: reference.name, content },
        key: path.replace(/.*\./, ''),
      }).catch((error: unknown) => {
        if (!(error instanceof InputError)) throw error;
        this.problems.push(...error.problems.map((problem) => ({ ...problem, path })));
        return undefined;
      }));
    if (rows && (this.values += sizeOf(rows)) > tableValues)
      throw new InputError(
        problemAt(place, `The dossier's tables hold more than ${tableValues} values`, path),
      );
    return rows ?? { kind: 'failed', place };
  }
}
