import type { CaseOutcome, Measure, Measurement, RangeEnd, Stage } from '@riverworthy/damage';
import { LOSSES } from '@riverworthy/stability-checks';
import { type Cause, cause, formatNumber } from '@riverworthy/working';

export const MEASURE_WORDS: Record<Measure, [unit: string, label: string]> = {
  deckClearance: ['m', 'deck edge above the water'],
  openingClearance: ['m', 'lowest opening above the water'],
  dryOpeningClearance: ['m', 'lowest opening to an undamaged room above the water'],
  stageHeel: ['°', 'heel'],
  stageLever: ['m', 'righting lever reached'],
  stageOpeningClearance: ['m', 'lowest opening to a dry room above the water'],
  heel: ['°', 'heel with the persons to one side'],
  lever: ['m', 'residual lever reached'],
  area: ['m·rad', 'residual area reached'],
  heeledOpeningClearance: ['m', 'lowest opening to a dry room, with the persons to one side'],
  equalisationTime: ['min', 'time to equalise'],
  marginLineClearance: ['m', 'margin line above the water'],
  gm: ['m', 'residual metacentric height'],
};

const floodwater = (fraction: number) => `${formatNumber(100 * fraction)} % of the floodwater`;

export function stageInWords({ fraction, beforeEqualisation }: Stage): string {
  if (fraction < 1) return floodwater(fraction) + (beforeEqualisation ? ', before equalisation' : '');
  return beforeEqualisation ? 'before equalisation' : 'final stage';
}

export function rangeInWords({ from, to, end, lastHeel }: NonNullable<Measurement['range']>): string {
  const ends: Record<RangeEnd, string> = {
    'equilibrium-beyond': `the equilibrium is past ${lastHeel}°`,
    downflooding: 'an unprotected opening goes under',
    vanishing: 'stability vanishes',
    'last-heel': 'the range ends',
    enough: 'it cannot govern',
  };
  return `from ${formatNumber(from, 4)}° to ${formatNumber(to, 4)}°, where ${ends[end]}`;
}

export function lossInCase(name: string, { how, stage }: NonNullable<CaseOutcome['lost']>): Cause {
  const [code, lost] = [`damaged-${how}`, `In case ${name} the vessel ${LOSSES[how]}`];
  if (!stage) return cause(code, `${lost} when the rooms are open to the water.`, name);
  return 'crowdedTo' in stage
    ? cause(`${code}-crowded`, `${lost} when the persons crowd to ${stage.crowdedTo}.`, name, stage.crowdedTo)
    : cause(
        `${code}-flooding`,
        `${lost} at ${floodwater(stage.floodwater)}.`,
        name,
        formatNumber(100 * stage.floodwater),
      );
}
