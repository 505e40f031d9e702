import type { OperatingCondition } from '@riverworthy/dossier';
import type { Check, Checks, Context, RuleHeading, Scope, Waiver } from '@riverworthy/rulebook';
import { each, ruleWith } from '@riverworthy/rulebook';
import { allOf, floatingUnits, only } from '@riverworthy/scopes';
import { gatherEach, given, missing } from '@riverworthy/working';
import type { UnitFacts } from './facts';

/** Whether a derogation stood on the assessment date, on a provision that passes the test. */
export const hasDerogation = (
  { derogations, date, edition }: Context,
  on: (provision: string) => boolean,
): boolean =>
  Object.entries(derogations).some(
    ([provision, records]) =>
      on(provision) &&
      [records].flat().some((record) => record.date <= date && (record.edition ?? edition) === edition),
  );

/** Floating equipment with a derogation on this item, or on the paragraph that holds it. */
export const derogatedUnder = (provision: string): Scope =>
  allOf(
    floatingUnits,
    only(
      (context) => hasDerogation(context, (key) => key === provision || provision.startsWith(`${key}(`)),
      `No derogation is recorded on ${provision}.`,
    ),
  );

// Each needs its own record, or the conditions of one would let in a derogation that was granted under the other.
const wholesale = (under: string, when: (context: Context) => boolean): Waiver => ({
  under,
  wholesale: true,
  when: (context) => hasDerogation(context, (key) => key === under) && when(context),
});

/** A crane, or a load that is lifted or slewed, alters the heel whatever else is stated. */
const shiftsLoads = ({ crane, operatingConditions = [] }: Context['floatingEquipment']): boolean =>
  crane !== undefined ||
  operatingConditions.some(({ loads }) => loads?.some(({ kind }) => kind === 'lifted' || kind === 'slewing'));

const WAIVERS = [
  wholesale(
    '17-10.1',
    ({ floatingEquipment }) =>
      !shiftsLoads(floatingEquipment) &&
      !gatherEach(['gearHeelsOrTrims', 'cogMayShift'] as const, (key) =>
        given(floatingEquipment, key),
      ).includes(true),
  ),
  wholesale(
    '17-11',
    ({ floatingEquipment, date }) => given(floatingEquipment, 'classAttestation').date <= date,
  ),
];

/** What every rule of sections 17-4 to 17-8 has. */
export const PROOF_OF_STABILITY: Partial<RuleHeading> = { appliesTo: floatingUnits, waivers: WAIVERS };

export const proofRule = ruleWith<UnitFacts>(PROOF_OF_STABILITY);

export const unitRule = ruleWith({ appliesTo: floatingUnits });

export const CONDITIONS = 'floatingEquipment.operatingConditions';

export function conditionsOf({ floatingEquipment }: Context): OperatingCondition[] {
  const conditions = floatingEquipment.operatingConditions;
  if (!conditions?.length) throw missing(CONDITIONS);
  return conditions;
}

export const eachCondition = (context: Context, work: (condition: OperatingCondition) => Checks): Check[] =>
  each(conditionsOf(context), 'operating condition', work);
