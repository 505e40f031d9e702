import { isDeepStrictEqual } from 'node:util';
import { FIELDS, type Particulars, folded } from '@riverworthy/eni';
import type { Entry, FieldChange, Revision } from '../api';
import type { VesselDocument } from './documents';

export type Stamp = Pick<Revision, 'by' | 'action' | 'reason'>;

const MOST_FORMER_NAMES = 50;
const TRACKED = [...FIELDS, 'formerNames'] as const;

type State = Partial<Record<FieldChange['field'], FieldChange['to']>>;

const stateOf = ({ particulars, formerNames }: Omit<Entry, 'eni'>): State => ({
  ...particulars,
  formerNames: formerNames.length ? formerNames : undefined,
});

const differences = (before: State, after: State): FieldChange[] =>
  TRACKED.filter((field) => !isDeepStrictEqual(before[field], after[field])).map((field) => ({
    field,
    from: before[field],
    to: after[field],
  }));

/** Each name once, in its first spelling, and never the present one. */
function formerNamesOf({ name }: Particulars, names: string[]): string[] {
  const seen = new Set([folded(name)]);
  return names
    .filter((each) => !seen.has(folded(each)) && seen.add(folded(each)))
    .slice(0, MOST_FORMER_NAMES);
}

export const firstRevision = ({ eni, particulars, formerNames }: Entry, stamp: Stamp): VesselDocument => ({
  id: eni,
  particulars,
  formerNames: formerNamesOf(particulars, formerNames),
  history: [{ ...stamp, at: new Date().toISOString(), changes: [] }],
});

/** The document with new particulars, or nothing if they are those that it has. */
export function revised(
  document: VesselDocument,
  entry: Omit<Entry, 'eni'>,
  stamp: Stamp,
): VesselDocument | undefined {
  const { particulars } = entry;
  const formerNames = formerNamesOf(particulars, [
    ...document.formerNames,
    ...entry.formerNames,
    document.particulars.name,
  ]);
  const changes = differences(stateOf(document), stateOf({ particulars, formerNames }));
  if (!changes.length) return undefined;
  const history = [...document.history, { ...stamp, at: new Date().toISOString(), changes }];
  return { ...document, particulars, formerNames, history };
}

/** Every revision, the oldest first. That one's values are found by undoing the others. */
export function historyOf(document: VesselDocument): Revision[] {
  const first = stateOf(document);
  for (const { field, from } of document.history.flatMap(({ changes }) => changes).reverse())
    first[field] = from;
  return document.history.map((entry, i) => ({
    revision: i + 1,
    ...entry,
    changes: i ? entry.changes : differences({}, first),
  }));
}
