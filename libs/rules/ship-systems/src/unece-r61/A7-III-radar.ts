import type { Radar } from '@riverworthy/dossier';
import type { Check, Context, Figure, Limit } from '@riverworthy/rulebook';
import { atLeast, atMost, each, hasAtLeast, matches, rule } from '@riverworthy/rulebook';
import { seaZones } from '@riverworthy/scopes';
import { formula, given, notApplicable } from '@riverworthy/working';

type Parameter = Exclude<keyof Radar, 'name' | 'rangeScalesKm'>;
type Row = readonly [quantity: string, limit: typeof atMost, value: number, unit: string, field?: Parameter];

/** Each row is a figure of the rule, named for its quantity. The dossier's field has that name too, unless stated. */
const TABLE = [
  ['minimumRange', atMost, 15, 'm'],
  ['shortScaleResolution', atMost, 15, 'm'],
  ['otherScaleResolution', atMost, 1, '%', 'otherScaleResolutionPercent'],
  ['angularResolution', atMost, 1.2, '°'],
  ['variableRingError', atMost, 10, 'm'],
  ['fixedRingError', atMost, 1, '%', 'fixedRingErrorPercent'],
  ['rangeError', atMost, 0.8, '%', 'rangeErrorPercent'],
  ['bearingError', atMost, 1, '°'],
  ['headingLineWidth', atMost, 0.5, '°'],
  ['headingLineDeviation', atMost, 0.5, '°'],
  ['screenDiameter', atLeast, 270, 'mm', 'screenDiameterMm'],
  ['fixedRings', atLeast, 4, ''],
  ['leastOffCentring', atLeast, 100 / 4, '%', 'offCentringPercent'],
  ['greatestOffCentring', atMost, 100 / 3, '%', 'offCentringPercent'],
  ['bearingTime', atMost, 5, 's', 'bearingTimeS'],
  ['bearingFacilityError', atMost, 1, '°'],
  ['lowestFrequency', atLeast, 9.3, 'GHz', 'frequencyGhz'],
  ['highestFrequency', atMost, 9.5, 'GHz', 'frequencyGhz'],
  ['warmUpTime', atMost, 4, 'min', 'warmUpMinutes'],
  ['antennaSpeed', atLeast, 24, 'rpm', 'antennaSpeedRpm'],
] as const satisfies Row[];

/** The rows that take more than a plain comparison. The text gives off-centring as fractions of the picture. */
const specialTerms = (figures: Record<string, number>): Record<string, Partial<Limit>> => ({
  rangeError: {
    otherReading: {
      required: figures.fixedRingError,
      why: `The text does not say whether ${figures.rangeError} % also binds the scales up to 2 km, for which it names ${figures.fixedRingError} %.`,
    },
  },
  leastOffCentring: { required: formula(`100 / ${100 / figures.leastOffCentring}`, {}, '%') },
  greatestOffCentring: {
    required: formula(`100 / ${100 / figures.greatestOffCentring}`, {}, '%'),
    reviewIfShort: 'The text does not say whether a picture that moves further than a third is ruled out.',
  },
});

const SCALES_KM = [0.5, 1, 1.6, 2, 3.2, 4, 8, 16, 32];
const inWords = (scales: readonly number[]) => (scales.length ? `${scales.join(', ')} km` : 'none');

function rangeScales(radar: Radar): Check {
  const lacking = SCALES_KM.filter((scale) => radar.rangeScalesKm?.includes(scale) === false);
  return matches('rangeScales', {
    required: inWords(SCALES_KM),
    actual: () => inWords(given(radar, 'rangeScalesKm')),
    accepts: () => !lacking.length,
    note: lacking.length ? `It lacks ${inWords(lacking)}.` : undefined,
  });
}

function shoreRange(radar: Radar, { navigation, systems }: Context, least: number): Check {
  const atSea = seaZones(navigation).length > 0 || navigation.zones.includes('restricted');
  return hasAtLeast(
    radar,
    'shoreRange',
    () => {
      if (atSea || given(systems, 'largeWaters')) return least;
      throw notApplicable(
        'Footnote 11 asks for this range only on large lakes, reservoirs and coastal waters.',
      );
    },
    'm',
  );
}

export const radarRule = rule({
  id: 'radar.performance',
  provision: 'A7-III',
  title: 'Radar performance',
  figures: Object.fromEntries<Figure>([
    ['shoreRange', [32_000, 'm']],
    ...TABLE.map(([quantity, , value, unit]) => [quantity, [value, unit]] as const),
  ]),
  check: (context) => {
    const { figures } = context;
    const special = specialTerms(figures);
    return each(given(context.systems, 'radars'), 'radar', (radar) => [
      shoreRange(radar, context, figures.shoreRange),
      rangeScales(radar),
      TABLE.map((row) => {
        const [quantity, limit, , unit] = row;
        const actual = () => given(radar, row.length === 5 ? row[4] : row[0]);
        return limit(quantity, unit, { required: figures[quantity], actual, ...special[quantity] });
      }),
    ]);
  },
});
