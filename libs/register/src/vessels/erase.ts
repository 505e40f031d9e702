import { folded } from '@riverworthy/eni';
import { ERASED, type Erasure, type ErasureReport, type FieldChange } from '../api';
import { inBatches } from '../batches';
import type { Feed } from '../feed';
import type { VesselDocument, Vessels } from './documents';
import type { Stamp } from './revisions';

/** The text with each run of whole words that spells the name replaced. `name` is folded. */
function withoutName(text: string, name: string): string {
  if (!folded(text).includes(name)) return text;
  const words = [...text.matchAll(/[\p{L}\p{N}\p{M}]+/gu)];
  let [kept, upTo] = ['', 0];
  for (const [first, { index: start }] of words.entries()) {
    let spelt = '';
    for (let i = first; start >= upTo && i < words.length && name.startsWith(spelt); i++) {
      spelt += folded(words[i][0]);
      if (spelt === name)
        [kept, upTo] = [kept + text.slice(upTo, start) + ERASED, words[i].index + words[i][0].length];
    }
  }
  return kept + text.slice(upTo);
}

/** The document without the operators that `isErased` picks, and with the fact of it in its history. */
export function withoutOperators(
  document: VesselDocument,
  isErased: (operator: string) => boolean,
  stamp: Omit<Stamp, 'action'>,
  cleaned = (reason: string) => reason,
): VesselDocument | undefined {
  const blanked = (value: FieldChange['to']) =>
    typeof value === 'string' && isErased(value) ? ERASED : value;
  const history = document.history.map(({ reason, changes, ...entry }) => ({
    ...entry,
    reason: reason && cleaned(reason),
    changes: changes.map((change) =>
      change.field === 'operator'
        ? { ...change, from: blanked(change.from), to: blanked(change.to) }
        : change,
    ),
  }));
  const { operator, ...others } = document.particulars;
  const isPresent = operator !== undefined && isErased(operator);
  const texts = (entries: VesselDocument['history']) =>
    JSON.stringify(entries.map(({ reason, changes }) => [reason, changes]));
  if (!isPresent && texts(history) === texts(document.history)) return undefined;
  const changes: FieldChange[] = isPresent ? [{ field: 'operator', from: ERASED }] : [];
  return {
    ...document,
    particulars: isPresent ? others : document.particulars,
    history: [...history, { ...stamp, action: 'erased', at: new Date().toISOString(), changes }],
    // Its fingerprint is a hash of the particulars, against which a guessed name could be tested.
    request: undefined,
  };
}

const textsIn = (value: unknown): string[] =>
  typeof value === 'string'
    ? [value]
    : typeof value === 'object' && value
      ? Object.values(value).flatMap(textsIn)
      : [];

interface Desk {
  vessels: Vessels;
  feed: Feed;
  by: string;
  /** Whether the caller may see, and so erase, this vessel's operator. */
  reaches: (eni: string) => boolean;
}

/** Reads the whole register, since an index of names would be one more place that holds them. */
export async function eraseOperator(
  erasure: Erasure,
  { vessels, feed, by, reaches }: Desk,
): Promise<ErasureReport> {
  const name = folded(erasure.operator);
  const cleaned = (text: string) =>
    text
      .split(ERASED)
      .map((part) => withoutName(part, name))
      .join(ERASED);
  const stamp = { by, reason: erasure.reason && cleaned(erasure.reason) };
  const erased = (document: VesselDocument) =>
    withoutOperators(document, (operator) => folded(operator) === name, stamp, cleaned);
  const holdsName = ({ particulars, formerNames, history }: VesselDocument) =>
    textsIn([
      particulars,
      formerNames,
      history.map(({ by, changes }) => [by, changes.map(({ from, to }) => [from, to])]),
    ]).some((text) => cleaned(text) !== text);

  const report: ErasureReport = { dryRun: erasure.dryRun, erased: [], left: [] };
  for await (const batch of inBatches(vessels.each({ limit: 1000 }))) {
    const enis: string[] = [];
    for (const document of batch.filter(({ id }) => reaches(id))) {
      const after = erased(document);
      if (after) enis.push(document.id);
      if (holdsName(after ?? document)) report.left.push(document.id);
    }
    report.erased.push(...enis);
    if (!erasure.dryRun)
      await feed.announcing(enis, async () => {
        for (const eni of enis) await vessels.update(eni, erased);
        return enis;
      });
  }
  return report;
}
