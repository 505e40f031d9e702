import { annexTitle, picturesOf } from '@riverworthy/figures';
import { type Annex, type Finding, type FlotationAnnex, type TableAnnex } from '@riverworthy/rulebook';
import type { Block } from '../document';
import { headed, paragraph, quiet } from './blocks';
import { chartValues, leverValues } from './curve-values';
import { governingCases } from './damage';
import { curvesInFigures, curvesToDraw } from './damaged-curves';
import { dataTable } from './data-table';

function floatingPositions(annexes: FlotationAnnex[]): Block[] {
  const metres = (key: string) => ({ key, label: key, unit: 'm', decimals: 3 });
  const columns: TableAnnex['columns'] = [
    { key: 'name', label: 'Condition' },
    { key: 'displacement', label: 'Mass', unit: 't', decimals: 1 },
    ...['LCG', 'TCG', 'KG', 'LCB', 'KB'].map(metres),
    { key: 'heel', label: 'Heel', unit: '°', decimals: 2 },
    { key: 'trim', label: 'Trim', unit: '°', decimals: 2 },
  ];
  const sharesTitle = annexes.every(({ title }) => title === annexes[0].title);
  const rows = annexes.map((annex) => {
    const { displacement, heel, trim, subject } = annex;
    const [[LCG, TCG, KG], [LCB, , KB]] = [annex.centreOfGravity, annex.centreOfBuoyancy];
    return {
      name: sharesTitle && subject ? subject : annexTitle(annex),
      displacement,
      LCG,
      TCG,
      KG,
      LCB,
      KB,
      heel,
      trim,
    };
  });
  const axes =
    'Centres are measured forward of the aft perpendicular, to port and above the baseline. Heel is positive starboard down, and trim bow down.';
  const notes = annexes.flatMap((annex) =>
    paragraph(quiet(annex.note && `${annexTitle(annex)}. ${annex.note}`)),
  );
  return headed(
    'Floating positions',
    rows.length ? [...dataTable({ columns, rows }), ...paragraph(quiet(axes)), ...notes] : [],
  );
}

function annexBlocks(annex: Annex): Block[] {
  const title = annexTitle(annex);
  const blocks: Block[] = [
    ...picturesOf(annex).map((svg): Block => ({ kind: 'figure', svg, description: title })),
    ...(annex.kind === 'table' ? dataTable(annex) : []),
    ...paragraph(quiet(annex.note)),
    ...(annex.kind === 'chart' ? chartValues(annex) : []),
    ...(annex.kind === 'lever-curve' ? leverValues(annex) : []),
    ...(annex.kind === 'damage-cases' ? governingCases(annex) : []),
  ];
  return headed(title, blocks.length ? blocks : paragraph('None.'), annex.provision);
}

/** The findings of the rules that are judged on damage cases. */
function findingsOnDamage(annexes: Annex[], findings: Finding[]): Finding[] {
  const rules = new Set(
    annexes.flatMap((annex) => (annex.kind === 'damage-cases' ? annex.rules : annex.rule)),
  );
  return findings.filter(({ rule, verdict }) => rules.has(rule) && verdict !== 'not-applicable');
}

function damageBlocks(annexes: Annex[], findings: Finding[]): Block[] {
  const curves = annexes.filter((annex) => annex.kind === 'lever-curve');
  const drawn = curvesToDraw(curves, findingsOnDamage(annexes, findings));
  return [
    ...[...annexes.filter(({ kind }) => kind !== 'lever-curve'), ...drawn].flatMap(annexBlocks),
    ...curvesInFigures(curves.filter((each) => !drawn.includes(each))),
  ];
}

type Place = NonNullable<Annex['place']> | TableAnnex['topic'] | 'flotation' | 'lever-curve' | 'load-chart';

const PLACES_BY_KIND: Record<Exclude<Annex['kind'], 'table' | 'flotation'>, Place> = {
  'lever-curve': 'lever-curve',
  chart: 'stability',
  'damage-cases': 'damage',
  'load-chart': 'load-chart',
  'load-line': 'load-line',
  chromaticity: 'lights',
};

function placeOf(annex: Annex): Place {
  // Floating positions are the rows of one table.
  if (annex.kind === 'flotation') return 'flotation';
  return annex.place ?? (annex.kind === 'table' ? annex.topic : PLACES_BY_KIND[annex.kind]);
}

const ANNEXES: [title: string, places: Place[]][] = [
  [
    'Stability',
    [
      'heeling-test',
      'hydrostatics',
      'flotation',
      'loading',
      'lever-curve',
      'stability',
      'damage',
      'load-chart',
    ],
  ],
  ['Hull repairs', ['hull-repairs']],
  ['Freeboard and load line', ['load-line']],
  ['Signal lights', ['lights']],
  ['Register data', ['register']],
  ['Further results', ['result']],
];

export function annexSections(annexes: Annex[], findings: Finding[]): { title: string; blocks: Block[] }[] {
  const blocksAt = (place: Place) => {
    const here = annexes.filter((annex) => placeOf(annex) === place);
    if (place === 'flotation') return floatingPositions(here.filter((annex) => annex.kind === 'flotation'));
    return place === 'damage' ? damageBlocks(here, findings) : here.flatMap(annexBlocks);
  };
  return ANNEXES.map(([title, places]) => ({ title, blocks: places.flatMap(blocksAt) }));
}
