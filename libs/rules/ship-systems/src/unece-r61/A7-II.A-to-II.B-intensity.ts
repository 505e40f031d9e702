import type { Light } from '@riverworthy/dossier';
import type { Annex, Context, FigureValues } from '@riverworthy/rulebook';
import { atLeast, atMost, citation, figuresOf, informs, ruleFigures } from '@riverworthy/rulebook';
import type { Worked } from '@riverworthy/working';
import { allHold, formatNumber, formula, given, notApplicable, stated } from '@riverworthy/working';
import { photometricRule } from './A7-I-to-II-footnotes';

/** Table 2, by nominal range in nautical miles. Intensities are in cd. */
const TABLE_2 = {
  1: { nature: 'ordinary', operating: 0.9, least: 1.1, greatest: 5.4 },
  2: { nature: 'bright', operating: 4.3, least: 5.4, greatest: 65 },
  3: { nature: 'bright', operating: 12, least: 15, greatest: 65 },
  5: { nature: 'strong', operating: 52, least: 65, greatest: 257 },
  6: { nature: 'strong', operating: 94, least: 118, greatest: 257 },
};

const OPERATING = ruleFigures('lights.intensity.operating', {
  operatingFraction: 0.8,
  rangeFactor: 0.2,
  transmission: 0.76,
});

const PHOTOMETRIC = ruleFigures('lights.intensity.photometric', { leastScintillatingByDay: [900, 'cd'] });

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

export function leastIntensity(light: Light, context: Context): Worked {
  if (!scintillatesByDay(light)) return fromTable(light, 'least');
  const { leastScintillatingByDay: least } = figuresOf(context, PHOTOMETRIC);
  return stated('Table 2, strong yellow scintillating light by day: least intensity', least, 'cd');
}

export function greatestIntensity(light: Light, context: Context): Worked {
  const { leastScintillatingByDay: least } = figuresOf(context, PHOTOMETRIC);
  if (scintillatesByDay(light))
    throw notApplicable(`By day this light must give ${least} cd, and Table 2 sets it no upper limit.`);
  return fromTable(light, 'greatest');
}

type RangeFigures = FigureValues<typeof OPERATING.figures>;

const operatingIntensity = (IO: number, { operatingFraction }: RangeFigures): Worked =>
  formula(`IB = ${operatingFraction} × IO`, { IO }, 'cd');

/** The range t in km, from IB = rangeFactor × t² × transmission^−t, by bisection. */
function rangeKm(operating: number, { rangeFactor, transmission }: RangeFigures): number {
  let [near, far] = [0, 100];
  while (far - near > 1e-9) {
    const t = (near + far) / 2;
    if (rangeFactor * t ** 2 * transmission ** -t > operating) far = t;
    else near = t;
  }
  return near;
}

const operating = photometricRule({
  ...OPERATING,
  provision: 'A7-II.A.2',
  title: 'Operating intensity and range of signal lights',
  reading:
    'The range formula does not reproduce Table 2 (3.70 km takes 7.6 cd, against 4.3). The table decides; the range from the formula is for information.',
  check: (light, { figures }) => {
    const check = atLeast('operatingIntensity', 'cd', {
      required: () => fromTable(light, 'operating'),
      actual: () => operatingIntensity(given(light, 'intensityCd'), figures),
      otherReading: {
        required: () => operatingIntensity(fromTable(light, 'least').value, figures),
        why: `Table 2 rounds its operating intensity above ${formatNumber(100 * figures.operatingFraction)} % of its own least photometric intensity.`,
      },
    });
    if (typeof check.actual !== 'number') return check;
    const range = {
      formula: `Range t, from IB = ${figures.rangeFactor} × t^2 × q^−t`,
      numbers: `${formatNumber(check.actual)} = ${figures.rangeFactor} × t^2 × ${figures.transmission}^−t`,
      result: `${formatNumber(rangeKm(check.actual, figures), 4)} km`,
    };
    return { ...check, working: [...(check.working ?? []), range] };
  },
});

const photometric = photometricRule({
  ...PHOTOMETRIC,
  provision: 'A7-II.B.1',
  title: 'Photometric intensity of signal lights',
  check: (light, context) => {
    const actual = () => given(light, 'intensityCd');
    return [
      atLeast('leastIntensity', 'cd', { required: () => leastIntensity(light, context), actual }),
      atMost('greatestIntensity', 'cd', { required: () => greatestIntensity(light, context), actual }),
    ];
  },
});

export const intensityRules = [
  ...informs({}, [['lights.intensity.classes', 'A7-II.A.1', 'Ordinary, bright and strong lights']]),
  operating,
  photometric,
];

export function rangeTable(context: Context): Annex[] {
  const figures = figuresOf(context, OPERATING);
  const rows = (context.lights ?? []).flatMap(({ name, nominalRangeNm: nominal = null, intensityCd }) => {
    if (intensityCd === undefined) return [];
    const operating = operatingIntensity(intensityCd, figures).value;
    const nature = nominal && TABLE_2[nominal].nature;
    return { name, nature, nominal, intensityCd, operating, range: rangeKm(operating, figures) };
  });
  const columns = [
    { key: 'name', label: 'Light' },
    { key: 'nature', label: 'Nature' },
    { key: 'nominal', label: 'Nominal range', unit: 'nm', decimals: 0 },
    { key: 'intensityCd', label: 'IO', unit: 'cd', decimals: 1 },
    { key: 'operating', label: 'IB', unit: 'cd', decimals: 1 },
    { key: 'range', label: 'Range by formula', unit: 'km', decimals: 2 },
  ];
  const heading = { title: 'Range of the signal lights', ...citation(context, OPERATING) };
  return rows.length ? [{ kind: 'table', topic: 'result', place: 'lights', ...heading, columns, rows }] : [];
}
