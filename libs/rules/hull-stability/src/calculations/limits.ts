// What the searches for a limit have in common.
import { InputError } from '@riverworthy/input';
import { type Context, type Resources, type TableAnnex } from '@riverworthy/rulebook';
import { z } from 'zod';
import { type IntactFacts, prepareIntact } from '../intact';
import {
  type Found,
  type Range,
  type Test,
  type Tried,
  describe,
  greatestPassing,
  greatestPassingAll,
} from '../limits/search';

export const intactOnlyParameter = z.boolean().optional().meta({ description: 'Leave damage stability out' });

/** The outcome of the search under one set of criteria. */
export interface Limit extends Found {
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
  return { ...context, facts: { intact: await prepareIntact(context, resources) } };
}

/** One that found no value is the least of all. Of equals, one that names what governs. */
const leastOf = (limits: readonly Found[]): Found =>
  limits.toSorted(
    (a, b) => (a.value ?? -1) - (b.value ?? -1) || Number(!a.governing) - Number(!b.governing),
  )[0];

export interface Search {
  criteria: string;
  test: Test;
  /** Looks no higher than the least limit before it, and not at all where that is none. */
  slow?: boolean;
}

/** The limit under each set of criteria, and the greatest value at which all of them were seen to hold. */
export async function searchEach(
  searches: readonly Search[],
  range: Range,
): Promise<{ limits: Limit[]; least: Found }> {
  const limits: (Limit & Tried)[] = [];
  for (const { criteria, test, slow } of searches) {
    const high = slow ? leastOf(limits).value : range.high;
    if (high !== undefined)
      limits.push({ criteria, test, ...(await greatestPassing(test, { ...range, high })) });
  }
  const least = leastOf(limits);
  if (least.value === undefined) return { limits, least };
  const together = await greatestPassingAll(limits, { ...range, high: least.value });
  return { limits, least: together.governing ? together : least };
}

export const governedBy = ({ governing }: Found): string =>
  governing ? describe(governing) : 'met as far as the search went';

export const limitsTable = (
  heading: Pick<TableAnnex, 'title' | 'provision' | 'note'>,
  column: Omit<TableAnnex['columns'][number], 'key'>,
  limits: readonly Limit[],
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
