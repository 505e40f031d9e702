import { type Check, type Context, type RuleHeading, forReview, rule } from '@riverworthy/rulebook';
import { allOf, only, seaZones } from '@riverworthy/scopes';
import { type Cause, cause, given } from '@riverworthy/working';

export const isRestrictedOnly = ({ navigation }: Context): boolean => seaZones(navigation).length === 0;

export const atSea = only(
  (context) => !isRestrictedOnly(context) || context.navigation.zones.includes('restricted'),
  'The vessel sails in no river-sea zone.',
);

/** The restricted zone lies between the ports of one country, so a vessel kept to it need not state its voyages. */
export const isInternational = (context: Context): boolean =>
  (isRestrictedOnly(context) ? context.navigation.voyages : given(context.navigation, 'voyages')) ===
  'international';

export const coastal = only(
  (context) => !isInternational(context),
  'The vessel makes international voyages.',
);

/** Turns a failure into a review, where another reading of the text would not fail the vessel. */
export const reviewIfFailed = (why: Cause, check: Check): Check =>
  check.verdict === 'fail' ? forReview(why, check) : check;

const RESTRICTED_ONLY = cause(
  'restricted-zone-only',
  'The text does not settle whether an inland vessel that is admitted to the restricted zone alone counts as a river-sea vessel.',
);

/** A rule on the papers of a vessel that goes to sea. */
export function documentRule(declaration: RuleHeading & { check: (context: Context) => Check[] }) {
  const { appliesTo = atSea, check } = declaration;
  const withDoubt = (context: Context) =>
    check(context).map((each) => (isRestrictedOnly(context) ? reviewIfFailed(RESTRICTED_ONLY, each) : each));
  return rule({ ...declaration, appliesTo: allOf(atSea, appliesTo), check: withDoubt });
}
