import { annexTitle, figuresOf } from '@riverworthy/figures';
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
    ...figuresOf(annex).map((svg): Block => ({ kind: 'figure', svg, description: title })),
    ...(annex.kind === 'table' ? dataTable(annex) : []),
    ...paragraph(quiet(annex.note)),
    ...(annex.kind === 'chart' ? chartValues(annex) : []),
    ...(annex.kind === 'lever-curve' ? leverValues(annex) : []),
    ...(annex.kind === 'damage-cases' ? governingCases(annex) : []),
  ];
  return headed(title, blocks.length ? blocks : paragraph('None.'), annex.provision);
}

function damagedCurves(annexes: Annex[], findings: Finding[]): Block[] {
  const curves = annexes.filter((annex) => annex.kind === 'lever-curve');
  const onDamage = findings.filter(
    ({ provision, verdict }) => DAMAGE_PROVISIONS.test(provision) && verdict !== 'not-applicable',
  );
  const drawn = curvesToDraw(curves, onDamage);
  return [...drawn.flatMap(annexBlocks), ...curvesInFigures(curves.filter((each) => !drawn.includes(each)))];
}

type Place = Exclude<Annex['kind'], 'table'> | TableAnnex['topic'] | 'heeling-test' | 'damaged-curve';

// Charts and tables of results may come from any rule, so their provision says where they belong.
const PLACES_BY_PROVISION: [RegExp, Place][] = [
  [/^20B-3\.3\b/, 'hydrostatics'],
  [/^(15-3|17-[67]|20B-3\.[456])\b/, 'chart'],
  [/^(15-4|20B-5\.1)\b/, 'load-line'],
  [/^A7-/, 'chromaticity'],
];

const DAMAGE_PROVISIONS = /^(15-3\.([7-9]|1[0-3])|15-14\.1|20B-3\.4)\b/;

function placeOf(annex: Annex): Place {
  const own = annex.kind === 'table' ? annex.topic : annex.kind;
  const { provision } = annex;
  if (own === 'flotation') return own;
  if (provision === '15-3.1') return 'heeling-test';
  if (own === 'lever-curve' && DAMAGE_PROVISIONS.test(provision ?? '')) return 'damaged-curve';
  if (!provision || (own !== 'chart' && own !== 'result')) return own;
  return PLACES_BY_PROVISION.find(([pattern]) => pattern.test(provision))?.[1] ?? 'result';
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
      'chart',
      'damage-cases',
      'damaged-curve',
      'load-chart',
    ],
  ],
  ['Hull repairs', ['hull-repairs']],
  ['Freeboard and load line', ['load-line']],
  ['Signal lights', ['chromaticity']],
  ['Register data', ['register']],
  ['Further results', ['result']],
];

export function annexSections(annexes: Annex[], findings: Finding[]): { title: string; blocks: Block[] }[] {
  const blocksAt = (place: Place) => {
    const here = annexes.filter((annex) => placeOf(annex) === place);
    if (place === 'flotation') return floatingPositions(here.filter((annex) => annex.kind === 'flotation'));
    return place === 'damaged-curve' ? damagedCurves(here, findings) : here.flatMap(annexBlocks);
  };
  return ANNEXES.map(([title, places]) => ({ title, blocks: places.flatMap(blocksAt) }));
}
