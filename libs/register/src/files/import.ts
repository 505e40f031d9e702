import { InputError, describeProblem } from '@riverworthy/input';
import { type Authority, type ImportReport, RegisterRefusal } from '../api';
import { BATCH_SIZE, inBatches } from '../batches';
import { answersFor, outsideRange } from '../directory';
import type { Feed } from '../feed';
import { amendVessel, changedParticulars, numberedTwice, rivalsOf } from '../vessels/amend';
import {
  UNIQUE_FIELDS,
  UNIQUE_KEYS,
  type VesselDocument,
  type Vessels,
  heldAmong,
} from '../vessels/documents';
import { sameNumber } from '../vessels/matching';
import { type Stamp, firstRevision, revised } from '../vessels/revisions';
import type { ReadRow } from './cells';
import type { VesselFile } from './read-file';

interface ImportTerms {
  vessels: Vessels;
  feed: Feed;
  authority: Authority;
  stamp: Stamp;
  dryRun: boolean;
}

/** A sound row, and the document that it would make. */
interface Step {
  row: ReadRow;
  document: VesselDocument;
  outcome: 'added' | 'changed' | 'unchanged';
}

/** Why a row was refused. Any other error is a fault, and ends the import. */
export function reasonsOf(error: unknown): string[] {
  if (error instanceof InputError) return error.problems.map(describeProblem);
  if (error instanceof RegisterRefusal) return [error.message];
  throw error;
}

const uniqueKeysOf = ({ id, particulars }: VesselDocument): string[] =>
  UNIQUE_FIELDS.flatMap((field) => UNIQUE_KEYS[field](id, particulars) ?? []);

async function storedNumbers(vessels: Vessels): Promise<Set<string>> {
  const numbers = new Set<string>();
  for await (const batch of inBatches(vessels.each({ limit: BATCH_SIZE })))
    for (const document of batch)
      for (const number of [document.id, ...uniqueKeysOf(document)]) numbers.add(number);
  return numbers;
}

/** One import. A row sets the fields that it fills, and an empty cell leaves its field as it is. */
export class Import {
  private readonly report: ImportReport;
  /** The row that first had each ENI, IMO number and national number. */
  private readonly firstRows = new Map<string, number>();
  /** Numbers that the file takes off a vessel. In a dry run they are still stored. */
  private readonly released = new Set<string>();
  /** Every number that was stored when a long import began. One scan spares asking after each new row. */
  private stored?: Set<string>;

  constructor(private readonly terms: ImportTerms) {
    const counts = { rows: 0, added: 0, changed: 0, unchanged: 0, mended: 0 };
    this.report = { dryRun: terms.dryRun, ...counts, refused: [], ignoredColumns: [] };
  }

  async run({ rows, ignoredColumns }: VesselFile): Promise<ImportReport> {
    for await (const batch of inBatches(rows)) {
      this.report.rows += batch.length;
      if (batch.length === BATCH_SIZE) this.stored ??= await storedNumbers(this.terms.vessels);
      const held = await heldAmong(
        this.terms.vessels,
        batch.flatMap(({ eni }) => (eni && this.mayBeStored(eni) ? eni : [])),
      );
      const steps = batch.flatMap((row) => {
        try {
          return this.plan(row, held);
        } catch (error) {
          return this.refuse(row, error);
        }
      });
      const writes = steps.filter(({ outcome }) => outcome !== 'unchanged');
      for (const step of steps) if (step.outcome === 'unchanged') this.count(step);
      if (this.terms.dryRun) await Promise.all(writes.map((step) => this.rehearse(step)));
      else
        await this.terms.feed.announcing(
          writes.map(({ document }) => document.id),
          () => this.write(writes),
        );
    }
    this.report.refused.sort((a, b) => a.row - b.row);
    return { ...this.report, ignoredColumns };
  }

  private plan(row: ReadRow, held: Map<string, VesselDocument>): Step {
    const { eni, stated, formerNames, problems } = row;
    const { authority, stamp } = this.terms;
    if (!eni || problems.length) throw new InputError(problems.map((message) => ({ message })));
    if (!answersFor(authority, eni)) throw outsideRange(eni, authority);

    const before = held.get(eni);
    const particulars = changedParticulars(before?.particulars ?? { creator: authority.name }, stated);
    const keys = UNIQUE_FIELDS.flatMap((field) => {
      const key = UNIQUE_KEYS[field](eni, particulars);
      return key && key !== (before && UNIQUE_KEYS[field](eni, before.particulars))
        ? [[key, sameNumber(field)]]
        : [];
    });
    this.claim(row, [[eni, 'same ENI'], ...keys]);
    if (before) for (const [, what] of keys) this.released.add(`${eni} ${what}`);

    if (!before)
      return { row, outcome: 'added', document: firstRevision({ eni, particulars, formerNames }, stamp) };
    const document = revised(before, { particulars, formerNames }, stamp);
    return { row, outcome: document || before.copy ? 'changed' : 'unchanged', document: document ?? before };
  }

  private claim({ row }: ReadRow, keys: string[][]): void {
    for (const [key, what] of keys)
      if (this.firstRows.has(key)) throw new InputError(`Row ${this.firstRows.get(key)} has the ${what}`);
    for (const [key] of keys) this.firstRows.set(key, row);
  }

  private async rehearse(step: Step): Promise<void> {
    const { id, particulars } = step.document;
    const mayClash = uniqueKeysOf(step.document).some((key) => this.mayBeStored(key));
    const stored = mayClash ? await rivalsOf(this.terms.vessels, id, particulars) : [];
    const rivals = stored.filter(({ eni, why }) => !this.released.has(`${eni} ${why}`));
    if (rivals.length) this.refuse(step.row, numberedTwice(rivals));
    else this.count(step);
  }

  private async write(steps: Step[]): Promise<string[]> {
    const { vessels, stamp } = this.terms;
    const written: string[] = [];
    const amend = async (step: Step) => {
      const { row, document } = step;
      try {
        const isChanged = await amendVessel(vessels, document.id, {
          changes: row.stated,
          formerNames: row.formerNames,
          stamp,
        });
        if (isChanged) written.push(document.id);
        this.count({ ...step, outcome: isChanged ? 'changed' : 'unchanged' });
      } catch (error) {
        this.refuse(row, error);
      }
    };
    // Changes go first, as they may free an IMO number that a new row takes.
    await Promise.all(steps.filter(({ outcome }) => outcome === 'changed').map(amend));

    const fresh = steps.filter(({ outcome }) => outcome === 'added');
    const refused = new Set(
      (await vessels.insertMany(fresh.map(({ document }) => document))).map(({ position }) => position),
    );
    for (const [position, step] of fresh.entries()) {
      const { id, particulars } = step.document;
      if (refused.has(position)) {
        const rivals = await rivalsOf(vessels, id, particulars);
        const lost = new InputError(
          `${id} was entered by someone else during the import. Check it, and import again`,
        );
        this.refuse(step.row, rivals.length ? numberedTwice(rivals) : lost);
      } else {
        written.push(id);
        this.count(step);
      }
    }
    return written;
  }

  private mayBeStored(number: string): boolean {
    return this.stored?.has(number) ?? true;
  }

  private count({ row, outcome }: Step): void {
    this.report[outcome]++;
    if (row.isMended) this.report.mended++;
  }

  private refuse({ row, typedEni }: ReadRow, error: unknown): [] {
    this.report.refused.push({ row, eni: typedEni, reasons: reasonsOf(error) });
    return [];
  }
}
