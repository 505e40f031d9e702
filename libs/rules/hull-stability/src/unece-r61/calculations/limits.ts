// What the searches for a limit have in common.
import type { Found, SearchRange, Test } from '@riverworthy/criteria';
import { greatestPassing, greatestPassingAll } from '@riverworthy/criteria';
import { InputError } from '@riverworthy/input';
import type { Context, Resources, TableAnnex } from '@riverworthy/rulebook';
import type { CitedCheck } from '@riverworthy/stability-checks';
import { z } from 'zod';
import { type ChecksAt, describe, testOf } from '../../shortfalls';
import type { IntactFacts } from '../facts';
import { prepareIntact } from '../intact';

export const intactOnlyParameter = z.boolean().optional().meta({ description: 'Leave damage stability out' });

/** The outcome of the search under one set of criteria. */
export interface FoundLimit extends Found<CitedCheck> {
  criteria: string;
}

/** Refuses a vessel of any other type. */
export async function passengerVessel(
  context: Context,
  resources: Resources,
  what: string,
): Promise<Context<IntactFacts>> {
  const { type } = context.vessel;
  if (type !== 'passenger')
    throw new InputError({
      path: 'vessel.type',
      message: `${what} is worked out for passenger vessels, and this is a ${type}`,
    });
  return { ...context, facts: await prepareIntact(context, resources) };
}

/** One that found no value is the least of all. Of equals, one that names what governs. */
const leastOf = (limits: readonly Found<CitedCheck>[]): Found<CitedCheck> =>
  limits.toSorted(
    (a, b) => (a.value ?? -1) - (b.value ?? -1) || Number(!a.governing) - Number(!b.governing),
  )[0];

export interface LimitSearch {
  criteria: string;
  checksAt: ChecksAt;
  /** Looks no higher than the least limit before it, and not at all where that is none. */
  slow?: boolean;
}

/** The limit under each set of criteria, and the greatest value at which all of them were seen to hold. */
export async function searchEach(
  searches: readonly LimitSearch[],
  range: SearchRange,
): Promise<{ limits: FoundLimit[]; least: Found<CitedCheck> }> {
  const limits: (FoundLimit & { test: Test<CitedCheck> })[] = [];
  for (const { criteria, checksAt, slow } of searches) {
    const test = testOf(checksAt);
    const high = slow ? leastOf(limits).value : range.high;
    if (high !== undefined)
      limits.push({ criteria, test, ...(await greatestPassing(test, { ...range, high })) });
  }
  const least = leastOf(limits);
  if (least.value === undefined) return { limits, least };
  const together = await greatestPassingAll(limits, { ...range, high: least.value });
  return { limits, least: together.governing ? together : least };
}

export const governedBy = ({ governing }: Found<CitedCheck>): string =>
  governing ? describe(governing) : 'met as far as the search went';

export const limitsTable = (
  heading: Pick<TableAnnex, 'title' | 'provision' | 'note'>,
  column: Omit<TableAnnex['columns'][number], 'key'>,
  limits: readonly FoundLimit[],
): TableAnnex => ({
  kind: 'table',
  topic: 'result',
  ...heading,
  columns: [
    { key: 'criteria', label: 'Criteria' },
    { key: 'limit', ...column },
    { key: 'governing', label: 'Governed by' },
  ],
  rows: limits.map((limit) => ({
    criteria: limit.criteria,
    limit: limit.value ?? null,
    governing: governedBy(limit),
  })),
});
