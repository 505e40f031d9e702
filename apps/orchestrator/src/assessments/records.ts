import { isDeepStrictEqual } from 'node:util';
import { recordTargets } from '@riverworthy/assessment';
import type { Attestation, Dossier, Edition } from '@riverworthy/dossier';
import { InputError, type Problem } from '@riverworthy/input';
import { asSent } from '@riverworthy/working';
import { z } from 'zod';

const LISTS = { attestation: 'attestations', derogation: 'derogations', decision: 'decisions' } as const;

export type Records = Pick<Dossier, (typeof LISTS)[keyof typeof LISTS]>;

export const NO_RECORDS: Records = { attestations: {}, derogations: {}, decisions: {} };

export const recordsOf = ({ attestations, derogations, decisions }: Records): Records => ({
  attestations,
  derogations,
  decisions,
});

const on = (records: Records, list: keyof Records, key: string): Attestation[] =>
  Object.hasOwn(records[list], key) ? [records[list][key]].flat() : [];

/** The dossier paths at which a record was added, altered or removed. */
export const changedRecords = (before: Records, after: Records): string[] =>
  Object.values(LISTS).flatMap((list) =>
    Object.keys({ ...before[list], ...after[list] })
      .filter((key) => !isDeepStrictEqual(asSent(on(before, list, key)), asSent(on(after, list, key))))
      .map((key) => `${list}.${key}`),
  );

const text = z.string().trim().min(1).max(2000);
const figure = z.union([z.number(), z.string().max(2000)]).optional();
const scope = z.strictObject({
  provision: text.meta({ description: 'A provision, or the id of a rule' }),
  subject: text.optional(),
  quantity: text.optional(),
});
const signed = scope.extend({ evidence: text });

const newRecord = z.discriminatedUnion('kind', [
  signed.extend({ kind: z.literal('attestation'), met: z.boolean().optional() }),
  signed.extend({ kind: z.literal('derogation') }),
  signed.extend({
    kind: z.literal('decision'),
    verdict: z.enum(['pass', 'fail']),
    required: figure,
    actual: figure,
    reviewCode: text.optional(),
    reason: text.optional(),
  }),
]);

export const recordChanges = z
  .strictObject({
    add: z.array(newRecord).max(2000).default([]),
    withdraw: z
      .array(scope.extend({ kind: z.enum(['attestation', 'derogation', 'decision']) }))
      .max(2000)
      .default([]),
  })
  .refine(({ add, withdraw }) => add.length + withdraw.length > 0, 'Expected a record to add or withdraw');
export type RecordChanges = z.output<typeof recordChanges>;

interface Signature {
  by: string;
  date: string;
  edition: Edition;
}

/** Applies a surveyor's changes. A new record replaces those on the same rule, subject and quantity, under either key. */
export function withChanges(held: Records, { add, withdraw }: RecordChanges, signature: Signature): Records {
  const { by, date, edition } = signature;
  const records = structuredClone(recordsOf(held));
  const targets = recordTargets(edition);
  const problems: Problem[] = [];

  function remove({ kind, provision, subject, quantity }: RecordChanges['withdraw'][number]): boolean {
    const isSame = (each: Attestation) =>
      each.subject === subject && each.quantity === quantity && (each.edition ?? edition) === edition;
    const list = LISTS[kind];
    const keys = (targets.get(provision)?.keys ?? [provision]).filter((key) =>
      on(records, list, key).some(isSame),
    );
    for (const key of keys)
      put(
        records,
        list,
        key,
        on(records, list, key).filter((each) => !isSame(each)),
      );
    return keys.length > 0;
  }

  withdraw.forEach((each, i) => {
    if (!remove(each))
      problems.push({
        path: `withdraw[${i}]`,
        message: `There is no such ${each.kind} on ${each.provision}`,
      });
  });
  add.forEach((each, i) => {
    const { kind, provision, ...rest } = each;
    const target = targets.get(provision);
    if (!target) {
      problems.push({ path: `add[${i}].provision`, message: `The ${edition} edition has no ${provision}` });
      return;
    }
    remove(each);
    const record = { by, date, ...rest, ...(target.variesByEdition && { edition }) };
    put(records, LISTS[kind], provision, [...on(records, LISTS[kind], provision), record]);
  });
  if (problems.length) throw new InputError(problems);
  return records;
}

function put(records: Records, list: keyof Records, key: string, kept: Attestation[]): void {
  if (kept.length) Object.assign(records[list], { [key]: kept.length === 1 ? kept[0] : kept });
  else Reflect.deleteProperty(records[list], key);
}
