// Footnotes 8 to 10 of Appendix 7: national rules, and lights to COLREG.
import type { Light } from '@riverworthy/dossier';
import type { Checks, Context, FigureValues, Figures, RuleHeading } from '@riverworthy/rulebook';
import { about, attested, each, ruleWith } from '@riverworthy/rulebook';
import { allOf, only } from '@riverworthy/scopes';
import { given } from '@riverworthy/working';

export const withLights = only(({ lights }) => lights?.length !== 0, 'The vessel has no signal lights.');

const underAppendix = only(
  ({ systems }) => systems.nationalLightRules !== 'always',
  'National rules take the place of this provision on all its waterways (footnotes 8 and 9).',
);

export const lightRule = ruleWith({ appliesTo: underAppendix });

interface PhotometricRule<F extends Figures> extends RuleHeading {
  figures?: F;
  check: (light: Light, context: Context & { figures: FigureValues<F> }) => Checks;
}

/** A rule of part II, checked for each light. The authority may waive it for a light made to COLREG. */
export const photometricRule = <F extends Figures>({ check, ...heading }: PhotometricRule<F>) =>
  lightRule<F>({
    ...heading,
    check: (context) =>
      each(given(context, 'lights'), 'signal light', (light) => {
        const waivableUnder = light.colregApproved ? 'A7-II.B, footnote 10' : undefined;
        return about({}, () => check(light, context)).map((result) => ({ ...result, waivableUnder }));
      }),
  });

const underNationalRules = only(
  ({ systems }) => given(systems, 'nationalLightRules') !== 'never',
  'The vessel sails in none of the six countries that keep their own rules for lights.',
);

// prettier-ignore
export const nationalRules = attested({ appliesTo: allOf(withLights, underNationalRules) }, [
  ['lights.colour.national-rules', 'A7-I(fn8)', 'Colour of lights meets national rules, where these hold'],
  ['lights.intensity.national-rules', 'A7-II(fn9)', 'Intensity and range of lights meet national rules, where these hold'],
]);
