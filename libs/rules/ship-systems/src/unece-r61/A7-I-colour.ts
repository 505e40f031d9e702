import type { Light } from '@riverworthy/dossier';
import type { Annex, Check, Context } from '@riverworthy/rulebook';
import { attested, citation, each, informs, matches } from '@riverworthy/rulebook';
import { formatNumber, given, need } from '@riverworthy/working';
import { lightRule, withLights } from './A7-I-to-II-footnotes';
import { REGIONS, isInside, nearestBoundary } from './A7-I.B-colour-regions';

const inWords = (point: readonly number[]) => `(${point.join(', ')})`;

function colourOf(light: Light): Check {
  const colour = light.colour ?? need(light, 'colour', 'chromaticity').colour;
  const check = matches('colour', {
    required: colour,
    actual: () => (isInside(given(light, 'chromaticity'), colour) ? colour : `not ${colour}`),
  });
  if (!light.chromaticity) return check;
  const { edge, distance } = nearestBoundary(light.chromaticity, colour);
  const working = [
    { formula: `Corners of the ${colour} region (Table 1)`, result: REGIONS[colour].map(inWords).join(' ') },
    {
      formula: 'Distance to the nearest boundary',
      numbers: edge.map(inWords).join(' to '),
      result: formatNumber(distance, 3),
    },
    {
      formula: 'Measured (x, y)',
      numbers: inWords(light.chromaticity),
      result: check.verdict === 'pass' ? 'inside' : 'outside',
    },
  ];
  return { ...check, working };
}

const colourBoundaries = lightRule({
  id: 'lights.colour.boundaries',
  provision: 'A7-I.B.2',
  title: 'Colour of signal lights',
  reading:
    'Straight lines join the corners of Table 1, so the white region is not convex. A point on a boundary is inside.',
  check: (context) => each(given(context, 'lights'), 'signal light', colourOf),
});

export const colourRules = [
  // prettier-ignore
  ...attested({ appliesTo: withLights }, [
    ['lights.construction', 'A7-I.A.1', 'Lanterns are safe, durable, unobstructed, and easy to fit and relamp'],
  ]),
  ...informs({}, [['lights.colour.system', 'A7-I.B.1', 'The five signal colours']]),
  colourBoundaries,
];

export function chromaticityDiagram(context: Context): Annex[] {
  const lights = (context.lights ?? []).flatMap(({ name, colour, chromaticity: at }) =>
    colour && at ? [{ name, colour, at, inside: isInside(at, colour) }] : [],
  );
  if (!lights.length) return [];
  const regions = Object.entries(REGIONS).map(([colour, corners]) => ({ colour, corners }));
  const title = 'Colour of the signal lights';
  return [{ kind: 'chromaticity', title, ...citation(context, colourBoundaries), regions, lights }];
}
