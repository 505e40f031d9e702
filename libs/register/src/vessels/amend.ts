import { FIELDS, type Field, type Particulars, particularsSchema } from '@riverworthy/eni';
import { InputError } from '@riverworthy/input';
import { DuplicateError } from '@riverworthy/storage';
import { type Amendment, type Match, RegisterRefusal } from '../api';
import { UNIQUE_FIELDS, UNIQUE_KEYS, type VesselDocument, type Vessels } from './documents';
import { sameNumber } from './matching';
import { type Stamp, revised } from './revisions';

/** Particulars with changes laid over them, checked as a whole. */
export function changedParticulars(before: Partial<Particulars>, changes: Amendment['changes']): Particulars {
  const merged: Partial<Record<Field, unknown>> = {};
  for (const field of FIELDS) {
    const value = changes[field] === undefined ? before[field] : changes[field];
    if (value !== undefined && value !== null) merged[field] = value;
  }
  const parsed = particularsSchema.safeParse(merged);
  if (parsed.success) return parsed.data;
  throw new InputError(
    parsed.error.issues.map(({ path, message }) => ({
      path: path.join('.'),
      message: message.endsWith('received undefined') ? 'This must be given' : message,
    })),
  );
}

/** Our other vessels that have this one's IMO or national number. */
export async function rivalsOf(vessels: Vessels, eni: string, particulars: Particulars): Promise<Match[]> {
  const rivals: Match[] = [];
  for (const field of UNIQUE_FIELDS) {
    const key = UNIQUE_KEYS[field](eni, particulars);
    const other = key && (await vessels.findOne({ index: field, equals: key }));
    if (other && other.id !== eni)
      rivals.push({ eni: other.id, name: other.particulars.name, why: sameNumber(field) });
  }
  return rivals;
}

export const numberedTwice = (rivals: Match[]): RegisterRefusal =>
  new RegisterRefusal(
    'already-numbered',
    `A vessel has one number, and this would also be ${rivals.map(({ eni, why }) => `${eni} (${why})`).join(' and ')}`,
    rivals,
  );

interface Change extends Pick<Amendment, 'changes' | 'revision'> {
  formerNames?: string[];
  stamp: Stamp;
}

/** Changes one of our vessels, and tells whether anything was different. */
export async function amendVessel(vessels: Vessels, eni: string, change: Change): Promise<boolean> {
  const { changes, revision, formerNames = [], stamp } = change;
  let next: VesselDocument | undefined;
  try {
    await vessels.update(eni, (document) => {
      next = revised(
        document,
        { particulars: changedParticulars(document.particulars, changes), formerNames },
        stamp,
      );
      const { length } = document.history;
      if (next && revision !== undefined && revision !== length)
        throw new RegisterRefusal(
          'stale-revision',
          `The record is at revision ${length}, not ${revision}. Read it again`,
        );
      // A range that has moved here from another register brings its copies along.
      if (document.copy) next = { ...(next ?? document), copy: undefined };
      return next;
    });
  } catch (error) {
    throw error instanceof DuplicateError && next
      ? numberedTwice(await rivalsOf(vessels, eni, next.particulars))
      : error;
  }
  return next !== undefined;
}
