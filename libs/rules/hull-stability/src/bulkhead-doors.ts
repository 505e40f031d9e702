import type { BulkheadDoor } from '@riverworthy/dossier';
import { type Check, type Checks, type Context, type RuleFigures, each, rule } from '@riverworthy/rulebook';
import { passengerVessels } from '@riverworthy/scopes';
import { given, notApplicable } from '@riverworthy/working';

export type DoorCheck = (door: BulkheadDoor, context: Context) => Checks;
export type DoorScope = (door: BulkheadDoor, context: Context) => void;
export type DoorRow = [rule: string | RuleFigures, provision: string, title: string, check: DoorCheck];

export const eachDoor = (context: Context, check: (door: BulkheadDoor) => Checks): Check[] =>
  each(given(context.hull, 'bulkheadDoors'), 'bulkhead door', check);

/** Rules that check each bulkhead door within the scope. A row starts with the id, or with the id and figures. */
export const doorRules = (scope: DoorScope, rows: DoorRow[]) =>
  rows.map(([own, provision, title, check]) =>
    rule({
      ...(typeof own === 'string' ? { id: own } : own),
      provision,
      title,
      appliesTo: passengerVessels,
      check: (context) =>
        eachDoor(context, (door) => {
          scope(door, context);
          return check(door, context);
        }),
    }),
  );

export function manualOnly(door: BulkheadDoor): void {
  if (given(door, 'control') !== 'manual') throw notApplicable('The door has remote control.');
}
