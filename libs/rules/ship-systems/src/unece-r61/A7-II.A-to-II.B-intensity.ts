// Appendix 7, II.A and II.B.
import type { Light } from '@riverworthy/dossier';
import {
  type Worked,
  allHold,
  atLeast,
  atMost,
  formatNumber,
  formula,
  given,
  informs,
  notApplicable,
  stated,
} from '@riverworthy/rulebook';
import { photometricRule } from './A7-I-to-II-footnotes';

/** Table 2, by nominal range in nautical miles. Intensities are in cd. */
export const TABLE_2 = {
  1: { nature: 'ordinary', operating: 0.9, least: 1.1, greatest: 5.4 },
  2: { nature: 'bright', operating: 4.3, least: 5.4, greatest: 65 },
  3: { nature: 'bright', operating: 12, least: 15, greatest: 65 },
  5: { nature: 'strong', operating: 52, least: 65, greatest: 257 },
  6: { nature: 'strong', operating: 94, least: 118, greatest: 257 },
};

function fromTable(light: Light, column: 'operating' | 'least' | 'greatest'): Worked {
  const range = given(light, 'nominalRangeNm');
  const row = TABLE_2[range];
  return stated(`Table 2, ${row.nature} light of ${range} nm: ${column} intensity`, row[column], 'cd');
}

const scintillatesByDay = (light: Light) =>
  allHold(
    () => given(light, 'colour') === 'yellow',
    () => TABLE_2[given(light, 'nominalRangeNm')].nature === 'strong',
    () => given(light, 'daytimeScintillating'),
  );

export const leastIntensity = (light: Light): Worked =>
  scintillatesByDay(light)
    ? stated('Table 2, strong yellow scintillating light by day: least intensity', 900, 'cd')
    : fromTable(light, 'least');

export function greatestIntensity(light: Light): Worked {
  if (scintillatesByDay(light))
    throw notApplicable('By day this light must give 900 cd, and Table 2 sets it no upper limit.');
  return fromTable(light, 'greatest');
}

export const operatingIntensity = (IO: number): Worked => formula('IB = 0.8 × IO', { IO }, 'cd');

/** Solves IB = 0.2·t²·0.76^−t for t in km, by bisection: the right side only rises. */
export function rangeKm(operating: number): number {
  let [near, far] = [0, 100];
  while (far - near > 1e-9) {
    const t = (near + far) / 2;
    if (0.2 * t ** 2 * 0.76 ** -t > operating) far = t;
    else near = t;
  }
  return near;
}

export const INTENSITY_FIELDS = ['nominalRangeNm', 'intensityCd', 'colour', 'daytimeScintillating'] as const;

const operating = photometricRule({
  id: 'lights.intensity.operating',
  provision: 'A7-II.A.2',
  title: 'Operating intensity and range of signal lights',
  reading:
    'The range formula does not reproduce Table 2 (3.70 km takes 7.6 cd, against 4.3). The table decides; the range from the formula is for information.',
  reads: ['nominalRangeNm', 'intensityCd'],
  check: (light) => {
    const check = atLeast('operatingIntensity', 'cd', {
      required: () => fromTable(light, 'operating'),
      actual: () => operatingIntensity(given(light, 'intensityCd')),
      otherReading: {
        required: () => operatingIntensity(fromTable(light, 'least').value),
        why: 'Table 2 rounds its operating intensity above 80 % of its own least photometric intensity.',
      },
    });
    if (typeof check.actual !== 'number') return check;
    const range = {
      formula: 'Range t, from IB = 0.2 × t^2 × q^−t',
      numbers: `${formatNumber(check.actual)} = 0.2 × t^2 × 0.76^−t`,
      result: `${formatNumber(rangeKm(check.actual), 4)} km`,
    };
    return { ...check, working: [...(check.working ?? []), range] };
  },
});

const photometric = photometricRule({
  id: 'lights.intensity.photometric',
  provision: 'A7-II.B.1',
  title: 'Photometric intensity of signal lights',
  reads: INTENSITY_FIELDS,
  check: (light) => {
    const actual = () => given(light, 'intensityCd');
    return [
      atLeast('leastIntensity', 'cd', { required: () => leastIntensity(light), actual }),
      atMost('greatestIntensity', 'cd', { required: () => greatestIntensity(light), actual }),
    ];
  },
});

export const intensityRules = [
  ...informs({}, [['lights.intensity.classes', 'A7-II.A.1', 'Ordinary, bright and strong lights']]),
  operating,
  photometric,
];
