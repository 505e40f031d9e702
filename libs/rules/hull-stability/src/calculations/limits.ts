// What the searches for a limit have in common.
import { InputError } from '@riverworthy/input';
import type { Context, TableAnnex } from '@riverworthy/rulebook';
import { z } from 'zod';
import { type Found, describe } from '../limits/search';

export const intactOnlyParameter = z.boolean().optional().meta({ description: 'Leave damage stability out' });

/** The outcome of the search under one set of criteria. */
export interface Limit extends Found {
  criteria: string;
}

export function forPassengerVessels({ vessel }: Context, what: string): void {
  if (vessel.type !== 'passenger')
    throw new InputError({
      path: 'vessel.type',
      message: `${what} is worked out for passenger vessels, and this is a ${vessel.type}`,
    });
}

/** One that found no value is the least of all. Of equals, one that names what governs. */
export const leastOf = (limits: readonly Limit[]): Limit =>
  limits.toSorted(
    (a, b) => (a.value ?? -1) - (b.value ?? -1) || Number(!a.governing) - Number(!b.governing),
  )[0];

export const governedBy = ({ governing }: Found): string =>
  governing ? describe(governing) : 'met as far as the search went';

/** What an answer takes for granted. */
export function caveats({ vessel, systems, stability }: Context, intactOnly?: boolean): string {
  const turnsAsAssumed = vessel.type !== 'passenger' || systems.mainPropulsion || stability.turningMomentKNm;
  return (
    (intactOnly ? ' Damage stability was left out.' : '') +
    (turnsAsAssumed
      ? ''
      : ' The propulsion is not stated; the answer does not hold for rudder-propellers, cycloidal propellers or water jets (15-3.6).')
  );
}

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
