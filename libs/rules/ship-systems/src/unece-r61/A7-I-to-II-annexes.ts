import type { Light } from '@riverworthy/dossier';
import type { Annex, Context } from '@riverworthy/rulebook';
import { TABLE_2, operatingIntensity, rangeKm } from './A7-II.A-to-II.B-intensity';
import { REGIONS, isInside } from './A7-I.B-colour-regions';

function chromaticityDiagram(lights: readonly Light[]): Annex[] {
  const measured = lights.flatMap(({ name, colour, chromaticity: at }) =>
    colour && at ? [{ name, colour, at, inside: isInside(at, colour) }] : [],
  );
  if (!measured.length) return [];
  const regions = Object.entries(REGIONS).map(([colour, corners]) => ({ colour, corners }));
  return [
    {
      kind: 'chromaticity',
      title: 'Colour of the signal lights',
      provision: 'A7-I.B.2',
      regions,
      lights: measured,
    },
  ];
}

function rangeTable(lights: readonly Light[]): Annex[] {
  const rows = lights.flatMap(({ name, nominalRangeNm, intensityCd }) => {
    if (intensityCd === undefined) return [];
    const operating = operatingIntensity(intensityCd).value;
    const nature = nominalRangeNm ? TABLE_2[nominalRangeNm].nature : null;
    return [
      { name, nature, nominal: nominalRangeNm ?? null, intensityCd, operating, range: rangeKm(operating) },
    ];
  });
  if (!rows.length) return [];
  const columns = [
    { key: 'name', label: 'Light' },
    { key: 'nature', label: 'Nature' },
    { key: 'nominal', label: 'Nominal range', unit: 'nm', decimals: 0 },
    { key: 'intensityCd', label: 'IO', unit: 'cd', decimals: 1 },
    { key: 'operating', label: 'IB', unit: 'cd', decimals: 1 },
    { key: 'range', label: 'Range by formula', unit: 'km', decimals: 2 },
  ];
  return [
    {
      kind: 'table',
      topic: 'result',
      title: 'Range of the signal lights',
      provision: 'A7-II.A.2',
      columns,
      rows,
    },
  ];
}

function spreadChart(lights: readonly Light[]): Annex[] {
  const series = lights.flatMap(({ name, horizontal = [] }) => {
    const points = horizontal.map(([bearing, y]) => ({ x: ((bearing + 540) % 360) - 180, y }));
    return points.length ? [{ name, points: points.sort((a, b) => a.x - b.x) }] : [];
  });
  if (!series.length) return [];
  const axes = {
    x: { label: 'Bearing, clockwise from the bow', unit: '°' },
    y: { label: 'Intensity', unit: 'cd' },
  };
  return [
    {
      kind: 'chart',
      title: 'Horizontal spread of the signal lights',
      provision: 'A7-II.C.1(a)',
      ...axes,
      series,
    },
  ];
}

export const lightAnnexes = ({ lights = [] }: Context): Annex[] =>
  [chromaticityDiagram, rangeTable, spreadChart].flatMap((draw) => draw(lights));
