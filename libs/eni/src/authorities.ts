/** The first three digits of a number, from and to inclusive, as `[20, 39]` for 020–039. */
export type CodeRange = readonly [from: number, to: number];

// The key of 2-7.2.1, with the States named as they are there. Codes that it leaves out are reserved.
const STATES: readonly (readonly [...CodeRange, state: string])[] = [
  [1, 19, 'France'],
  [20, 39, 'Netherlands'],
  [40, 59, 'Germany'],
  [60, 69, 'Belgium'],
  [70, 79, 'Switzerland'],
  [80, 99, 'Rhine certificate from before 1 April 2007, outside the Mannheim States'],
  [100, 119, 'Norway'],
  [120, 139, 'Denmark'],
  [140, 159, 'United Kingdom and Northern Ireland'],
  [160, 169, 'Iceland'],
  [170, 179, 'Ireland'],
  [180, 189, 'Portugal'],
  [200, 219, 'Luxembourg'],
  [220, 239, 'Finland'],
  [240, 259, 'Poland'],
  [260, 269, 'Estonia'],
  [270, 279, 'Lithuania'],
  [280, 289, 'Latvia'],
  [300, 309, 'Austria'],
  [310, 319, 'Liechtenstein'],
  [320, 329, 'Czech Republic'],
  [330, 339, 'Slovakia'],
  [350, 359, 'Croatia'],
  [360, 369, 'Serbia'],
  [370, 379, 'Bosnia and Herzegovina'],
  [380, 399, 'Hungary'],
  [400, 419, 'Russian Federation'],
  [420, 439, 'Ukraine'],
  [440, 449, 'Belarus'],
  [450, 459, 'Republic of Moldova'],
  [460, 469, 'Romania'],
  [470, 479, 'Bulgaria'],
  [480, 489, 'Georgia'],
  [500, 519, 'Turkey'],
  [520, 539, 'Greece'],
  [540, 549, 'Cyprus'],
  [550, 559, 'Albania'],
  [560, 569, 'The former Yugoslav Republic of Macedonia'],
  [570, 579, 'Slovenia'],
  [580, 589, 'Montenegro'],
  [600, 619, 'Italy'],
  [620, 639, 'Spain'],
  [640, 649, 'Andorra'],
  [650, 659, 'Malta'],
  [660, 669, 'Monaco'],
  [670, 679, 'San Marino'],
  [700, 719, 'Sweden'],
  [720, 739, 'Canada'],
  [740, 759, 'United States of America'],
  [760, 769, 'Israel'],
  [800, 809, 'Azerbaijan'],
  [810, 819, 'Kazakhstan'],
  [820, 829, 'Kyrgyzstan'],
  [830, 839, 'Tajikistan'],
  [840, 849, 'Turkmenistan'],
  [850, 859, 'Uzbekistan'],
  [860, 869, 'Iran'],
];

export const codeOf = (eni: string): number => Number(eni.slice(0, 3));
export const formatCode = (code: number): string => String(code).padStart(3, '0');

export const inRange = (code: number, [from, to]: CodeRange): boolean => from <= code && code <= to;

/** The State that 2-7.2.1 gives a code to; nothing for a reserved one. */
export const stateOfCode = (code: number): string | undefined =>
  STATES.find(([from, to]) => inRange(code, [from, to]))?.[2];
