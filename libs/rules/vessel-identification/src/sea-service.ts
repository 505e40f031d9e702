import type { SeaZone } from '@riverworthy/dossier';
import {
  type Check,
  type Context,
  type Rule,
  type RuleHeading,
  allOf,
  given,
  joinNotes,
  only,
  rule,
  seaZones,
} from '@riverworthy/rulebook';

export const isRestrictedOnly = ({ navigation }: Context): boolean => seaZones(navigation).length === 0;

export const atSea = only(
  (context) => !isRestrictedOnly(context) || context.navigation.zones.includes('restricted'),
  'The vessel sails in no river-sea zone.',
);

/** The restricted zone lies between the ports of one country, so it settles the kind of voyage. */
export const isInternational = (context: Context): boolean =>
  (isRestrictedOnly(context) ? context.navigation.voyages : given(context.navigation, 'voyages')) ===
  'international';

export const reaches = ({ navigation }: Context, ...zones: SeaZone[]): boolean =>
  zones.some((zone) => navigation.zones.includes(zone));

/** A failure that another reading of the text would not give. */
export const doubted = (check: Check, why: string): Check =>
  check.verdict === 'fail' ? { ...check, verdict: 'needs-review', note: joinNotes(why, check.note) } : check;

const RESTRICTED_DOUBT =
  'The text does not settle whether an inland vessel that is admitted to the restricted zone alone counts as a river-sea vessel.';

/** A rule on the papers of a vessel that goes to sea. */
export const documentRule = (declaration: RuleHeading & { check: (context: Context) => Check[] }): Rule =>
  rule({
    ...declaration,
    inputs: ['navigation.voyages', 'identification.otherCertificates', ...(declaration.inputs ?? [])],
    appliesTo: declaration.appliesTo ? allOf(atSea, declaration.appliesTo) : atSea,
    check: (context) =>
      declaration
        .check(context)
        .map((check) => (isRestrictedOnly(context) ? doubted(check, RESTRICTED_DOUBT) : check)),
  });
