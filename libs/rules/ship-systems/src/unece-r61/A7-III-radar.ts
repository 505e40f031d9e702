// Appendix 7, part III.
import type { Radar } from '@riverworthy/dossier';
import {
  type Check,
  type Context,
  type Limit,
  atLeast,
  atMost,
  each,
  formula,
  given,
  matches,
  notApplicable,
  rule,
  seaZones,
} from '@riverworthy/rulebook';

type Amount = Exclude<keyof Radar, 'name' | 'rangeScalesKm'>;
type Row = [
  quantity: string,
  limit: typeof atMost,
  required: Limit['required'],
  unit: string,
  key: Amount,
  more?: Partial<Limit>,
];

const SHORT_SCALES = {
  otherReading: {
    required: 1,
    why: 'The text does not say whether 0.8 % also binds the scales up to 2 km, for which it names 1 %.',
  },
};
const FAR_OFF_CENTRE = {
  reviewIfShort: 'The text does not say whether a picture that moves further than a third is ruled out.',
};

const TABLE: Row[] = [
  ['minimumRange', atMost, 15, 'm', 'minimumRange'],
  ['shortScaleResolution', atMost, 15, 'm', 'shortScaleResolution'],
  ['otherScaleResolution', atMost, 1, '%', 'otherScaleResolutionPercent'],
  ['angularResolution', atMost, 1.2, '°', 'angularResolution'],
  ['variableRingError', atMost, 10, 'm', 'variableRingError'],
  ['fixedRingError', atMost, 1, '%', 'fixedRingErrorPercent'],
  ['rangeError', atMost, 0.8, '%', 'rangeErrorPercent', SHORT_SCALES],
  ['bearingError', atMost, 1, '°', 'bearingError'],
  ['headingLineWidth', atMost, 0.5, '°', 'headingLineWidth'],
  ['headingLineDeviation', atMost, 0.5, '°', 'headingLineDeviation'],
  ['screenDiameter', atLeast, 270, 'mm', 'screenDiameterMm'],
  ['fixedRings', atLeast, 4, '', 'fixedRings'],
  ['leastOffCentring', atLeast, formula('100 / 4', {}, '%'), '%', 'offCentringPercent'],
  ['greatestOffCentring', atMost, formula('100 / 3', {}, '%'), '%', 'offCentringPercent', FAR_OFF_CENTRE],
  ['bearingTime', atMost, 5, 's', 'bearingTimeS'],
  ['bearingFacilityError', atMost, 1, '°', 'bearingFacilityError'],
  ['lowestFrequency', atLeast, 9.3, 'GHz', 'frequencyGhz'],
  ['highestFrequency', atMost, 9.5, 'GHz', 'frequencyGhz'],
  ['warmUpTime', atMost, 4, 'min', 'warmUpMinutes'],
  ['antennaSpeed', atLeast, 24, 'rpm', 'antennaSpeedRpm'],
];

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

function shoreRange(radar: Radar, { navigation, systems }: Context): Check {
  const atSea = seaZones(navigation).length > 0 || navigation.zones.includes('restricted');
  return atLeast('shoreRange', 'm', {
    required: () => {
      if (atSea || given(systems, 'largeWaters')) return 32_000;
      throw notApplicable(
        'Footnote 11 asks for this range only on large lakes, reservoirs and coastal waters.',
      );
    },
    actual: () => given(radar, 'shoreRange'),
  });
}

export const radarRule = rule({
  id: 'radar.performance',
  provision: 'A7-III',
  title: 'Radar performance',
  inputs: ['systems.radars', 'systems.largeWaters'],
  check: (context) =>
    each(given(context.systems, 'radars'), 'radar', (radar) => [
      shoreRange(radar, context),
      rangeScales(radar),
      ...TABLE.map(([quantity, limit, required, unit, key, more]) =>
        limit(quantity, unit, { ...more, required, actual: () => given(radar, key) }),
      ),
    ]),
});
