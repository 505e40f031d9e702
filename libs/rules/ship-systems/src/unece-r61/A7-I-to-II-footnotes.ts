// Footnotes 8 to 10 of Appendix 7: national rules, and lights to COLREG.
import type { Light } from '@riverworthy/dossier';
import {
  type Checks,
  type Context,
  type RuleHeading,
  about,
  allOf,
  attested,
  each,
  given,
  only,
  rule,
} from '@riverworthy/rulebook';

export const withLights = only(({ lights }) => lights?.length !== 0, 'The vessel has no signal lights.');

export const underAppendix = only(
  ({ systems }) => systems.nationalLightRules !== 'always',
  'National rules take the place of this provision on all its waterways (footnotes 8 and 9).',
);

interface PhotometricRule extends RuleHeading {
  /** The fields of a light that the rule reads. */
  reads: readonly (keyof Light)[];
  check: (light: Light, context: Context) => Checks;
}

/** A rule of part II, checked for each light. The authority may waive it for a light made to COLREG. */
export const photometricRule = ({ reads, check, inputs = [], ...heading }: PhotometricRule) =>
  rule({
    ...heading,
    appliesTo: underAppendix,
    inputs: [...[...reads, 'colregApproved'].map((key) => `lights.${key}`), ...inputs],
    check: (context) =>
      each(given(context, 'lights'), 'signal light', (light) =>
        about({}, () => check(light, context)).map((result) => ({
          ...result,
          waivableUnder: light.colregApproved ? 'A7-II.B, footnote 10' : undefined,
        })),
      ),
  });

const underNationalRules = only(
  ({ systems }) => given(systems, 'nationalLightRules') !== 'never',
  'The vessel sails in none of the six countries that keep their own rules for lights.',
);

export const nationalRules = attested(
  { appliesTo: allOf(withLights, underNationalRules), inputs: ['systems.nationalLightRules'] },
  [
    ['lights.colour.national-rules', 'A7-I(fn8)', 'Colour of lights meets national rules, where these hold'],
    [
      'lights.intensity.national-rules',
      'A7-II(fn9)',
      'Intensity and range of lights meet national rules, where these hold',
    ],
  ],
);
