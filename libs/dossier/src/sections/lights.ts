import { z } from 'zod';
import { amount, flag, group, list, namedList, oneOf, positive, signed, text } from '../fields';

const COLOURS = ['white', 'red', 'green', 'yellow', 'blue'] as const;
export type LightColour = (typeof COLOURS)[number];

const KINDS = ['masthead', 'port-side', 'starboard-side', 'stern', 'all-round'] as const;
export type LightKind = (typeof KINDS)[number];

const COLOURS_OF: Record<LightKind, readonly LightColour[]> = {
  masthead: ['white'],
  'port-side': ['red'],
  'starboard-side': ['green'],
  stern: ['white', 'yellow'],
  'all-round': COLOURS,
};

// The parts are described in one word each, which also heads their column in a table.
const measurements = (description: string, angle: z.ZodNumber) =>
  list(description, z.tuple([angle, amount('cd', 'Intensity', 1e6)])).superRefine((rows, context) => {
    const seen = new Set<number>();
    rows.forEach(([at], index) => {
      if (seen.has(at))
        context.addIssue({ code: 'custom', path: [index], message: `${at}° is measured twice` });
      seen.add(at);
    });
  });

const bearing = signed('°', 'Bearing', 360);

const light = group('A signal light, as measured in the laboratory', {
  name: text('Name'),
  kind: oneOf(KINDS, 'Kind of light, which fixes its sector').optional(),
  colour: oneOf(COLOURS, 'Colour that it is meant to show').optional(),
  chromaticity: z
    .tuple([amount('1', 'x', 1), amount('1', 'y', 1)])
    .meta({ description: 'Measured CIE 1931 coordinates, [x, y]', unit: '1' })
    .optional(),
  nominalRangeNm: z
    .literal([1, 2, 3, 5, 6])
    .meta({ description: 'Nominal range: 1 is an ordinary light, 2 or 3 bright, 5 or 6 strong', unit: 'nm' })
    .optional(),
  intensityCd: positive('cd', 'Photometric luminous intensity at normal voltage, IO', 1e6).optional(),
  daytimeScintillating: flag(
    'Scintillates by day. Needed for strong yellow lights; list a night setting as a light of its own',
  ).optional(),
  lantern: oneOf(
    ['single', 'bicolour', 'tricolour'],
    'Kind of lantern, for side and stern lights. Each colour of a lantern is listed as a light',
  ).optional(),
  horizontal: measurements(
    'Intensity all round, as [bearing clockwise from the bow, cd], at most 5° apart',
    bearing,
  ).optional(),
  wholeLantern: measurements(
    'Intensity of all colours of a bicolour or tricolour lantern where its sectors meet, as [bearing, cd]',
    bearing,
  ).optional(),
  vertical: measurements(
    'Intensity above and below the horizontal, as [angle above it, cd], at most 2.5° apart and with one at 0°',
    signed('°', 'Angle', 90),
  ).optional(),
  colregApproved: flag('Is approved under the collision regulations for sea, COLREG').optional(),
}).superRefine(({ kind, colour, lantern }, context) => {
  const refuse = (key: string, message: string) => context.addIssue({ code: 'custom', path: [key], message });
  if (kind && colour && !COLOURS_OF[kind].includes(colour))
    refuse('colour', `A ${kind} light is ${COLOURS_OF[kind].join(' or ')}, not ${colour}`);
  if (kind && lantern === 'bicolour' && !kind.endsWith('side'))
    refuse('lantern', 'A bicolour lantern holds the two side lights only');
  if (lantern === 'tricolour' && (kind === 'masthead' || kind === 'all-round'))
    refuse('lantern', 'A tricolour lantern holds the side lights and the stern light only');
});
export type Light = z.output<typeof light>;

export const lights = namedList('Signal lights', light);
