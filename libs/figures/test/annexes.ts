import type { Annex, DamageAnnex, LeverCurveAnnex } from '@riverworthy/rulebook';

export const CONDITIONS = ['start-of-voyage', 'during-voyage', 'end-of-voyage', 'unladen'];

export const steps = (count, step = 1, from = 0) => Array.from({ length: count }, (_, i) => from + i * step);

/** GZ = 0.5 sin 3φ has its peak at 30°, and an area of 1/6 m·rad up to there. */
export const leverCurve = (subject): LeverCurveAnnex => ({
  kind: 'lever-curve',
  title: 'Righting levers',
  subject,
  provision: '15-3.3',
  side: 'starboard',
  points: steps(33, 2).map((heel) => ({ heel, gz: 0.5 * Math.sin((heel * Math.PI) / 60) })),
  heelingLevers: [
    { name: 'persons and wind', lever: 0.25 },
    { name: 'persons and turning', lever: 0.243 },
  ],
  angles: [
    { name: 'heel from persons and wind', heel: 10 },
    { name: 'heel from persons and turning', heel: 9.69 },
    { name: 'greatest lever, φmax', heel: 30 },
    { name: 'downflooding at Люк № 2', heel: 30.4 },
  ],
  areas: [
    { name: 'area under the curve', from: 0, to: 30, area: 1 / 6 },
    { name: 'reserve', from: 10, to: 40, above: 0.25, area: 0.0968 },
  ],
});

export function damage(count = 200): DamageAnnex {
  const cases = steps(count).map((i) => ({
    name: `${['port', 'starboard', 'bottom'][i % 3]} ${Math.floor(i / 3) + 1}`,
    description: `damage from x = ${i / 4} m to ${i / 4 + 4} m`,
    compartments: [`Void ${(i % 17) + 1}`, i % 2 ? 'Машинное отделение' : 'Salle des machines'],
  }));
  const results = cases.flatMap(({ name }, i) =>
    CONDITIONS.flatMap((condition, j) =>
      [0.25, 0.5, 0.75, 1].map((stage) => {
        const isLost = i === 7 && j === 0 && stage === 1;
        const margin = isLost ? null : 0.95 - stage * (0.55 + 0.45 * Math.sin(i / 9) ** 2) + j * 0.03;
        const verdict = margin === null || margin < 0 ? 'fail' : i === 11 ? 'needs-review' : 'pass';
        const heel = margin === null ? null : 10 * (1 - margin);
        const values = { heel, rightingLever: heel && 0.3 - heel / 50 };
        return { case: name, condition, stage, verdict, governing: 'heel', margin, values } as const;
      }),
    ),
  );
  const quantities = [
    { key: 'heel', label: 'heel at equilibrium', unit: '°' },
    { key: 'rightingLever', label: 'residual lever', unit: 'm' },
  ];
  return { kind: 'damage-cases', title: 'Damage stability', provision: '15-3.9', cases, quantities, results };
}

const conditions: Annex[] = CONDITIONS.flatMap((subject, i) => [
  {
    kind: 'flotation',
    title: 'Floating position',
    subject,
    displacement: 412.5 - 21 * i,
    heel: -0.0001,
    trim: 0.12 - 0.07 * i,
    waterPlane: { normal: [0, 0, 1], offset: 1.4 },
    centreOfBuoyancy: [23.41, 0, 0.76 - 0.03 * i],
    centreOfGravity: [23.4, 0, 2.71 - 0.05 * i],
  },
  {
    kind: 'table',
    topic: 'loading',
    title: 'Loading condition',
    subject,
    columns: [
      { key: 'item', label: 'Item' },
      { key: 'mass', label: 'Mass', unit: 't', decimals: 2 },
      ...['x', 'y', 'z'].map((key) => ({ key, label: key, unit: 'm', decimals: 3 })),
    ],
    rows: ['Lightship', 'Passengers', 'Gasöl Backbord', 'Пресная вода'].map((item, k) => ({
      item,
      mass: 349 / (1 + 9 * k) - i,
      x: 23 - 3 * k,
      y: k === 2 ? 1.8 : 0,
      z: k === 3 ? null : 2.6 - k,
    })),
  },
  leverCurve(subject),
]);

const hydrostatics: Annex = {
  kind: 'table',
  topic: 'hydrostatics',
  title: 'Hydrostatics',
  columns: [
    'Draught',
    'Volume',
    'Displacement',
    'LCB',
    'KB',
    'Waterplane area',
    'LCF',
    'BMt',
    'BMl',
    'KMt',
  ].map((label) => ({ key: label, label, unit: 'm', decimals: 3 })),
  rows: steps(8, 0.2, 0.4).map((T) => ({
    Draught: T,
    Volume: 300 * T,
    Displacement: 300 * T,
    LCB: 24,
    KB: T / 2,
    'Waterplane area': 300,
    LCF: 24,
    BMt: 5.3 / T,
    BMl: 192 / T,
    KMt: T / 2 + 5.3 / T,
  })),
};

const charts: Annex[] = [
  {
    kind: 'chart',
    title: 'Limiting KG',
    x: { label: 'Draught', unit: 'm' },
    y: { label: 'KG', unit: 'm' },
    series: [
      {
        name: 'Intact',
        points: steps(5, 0.1, 1.1).map((x) => ({ x, y: 4.4 - x * x * 0.7, note: '15-3.3(v)' })),
      },
      {
        name: 'Damaged',
        points: steps(5, 0.1, 1.1).map((x) => ({ x, y: 4.9 - x * 1.55, note: '15-3.11(i)' })),
      },
      {
        name: 'Loading conditions',
        style: 'points',
        points: steps(4).map((i) => ({ x: 1.45 - i * 0.08, y: 2.71 - 0.05 * i })),
      },
    ],
  },
  {
    kind: 'chart',
    title: 'Cross curves',
    x: { label: 'Displacement', unit: 't' },
    y: { label: 'KN', unit: 'm' },
    series: steps(9, 10, 10).map((heel) => ({
      name: `${heel}°`,
      points: steps(7, 50, 200).map((x) => ({ x, y: (3.9 - x / 300) * Math.sin((heel * Math.PI) / 130) })),
    })),
  },
  {
    kind: 'load-chart',
    title: 'Load chart',
    provision: '17-7',
    cells: steps(9, 2, 6).flatMap((outreach) =>
      steps(12, 30).map((slew) => {
        const hookLoad = Math.min(30, 260 / outreach / (1 + Math.abs(Math.sin((slew * Math.PI) / 180))));
        return {
          outreach,
          slew,
          hookLoad,
          governing: hookLoad === 30 ? 'ratedLoad' : slew % 180 ? 'heelPlusTrim' : 'residualFreeboard',
        };
      }),
    ),
  },
];

// prettier-ignore
const others: Annex[] = [
  {
    kind: 'chromaticity', title: 'Colours of the signal lights', provision: 'A7-2',
    regions: [
      { colour: 'white', corners: [[0.31, 0.283], [0.443, 0.382], [0.5, 0.382], [0.5, 0.44], [0.453, 0.44], [0.31, 0.348]] },
      { colour: 'red', corners: [[0.69, 0.29], [0.71, 0.29], [0.68, 0.32], [0.66, 0.32]] },
      { colour: 'green', corners: [[0.009, 0.72], [0.284, 0.52], [0.207, 0.397], [0.013, 0.494]] },
      { colour: 'yellow', corners: [[0.612, 0.382], [0.618, 0.382], [0.575, 0.425], [0.575, 0.406]] },
      { colour: 'blue', corners: [[0.136, 0.04], [0.218, 0.142], [0.185, 0.175], [0.102, 0.105]] },
    ],
    lights: [
      { name: 'Masthead', colour: 'white', at: [0.44, 0.41], inside: true },
      { name: 'Stern', colour: 'white', at: [0.44, 0.41], inside: true },
      { name: 'Bâbord', colour: 'red', at: [0.685, 0.305], inside: true },
      { name: 'Правый борт', colour: 'green', at: [0.27, 0.62], inside: false },
      { name: 'Towing', colour: 'yellow', at: [0.585, 0.408], inside: true },
    ],
  },
  {
    kind: 'load-line', title: 'Load-line mark', provision: '20B-5.1.4', deckLine: 2.4,
    marks: [
      { label: 'RS 3,0', draught: 1.5, kind: 'main' }, { label: 'RS 2,0', draught: 1.56, kind: 'sea' },
      { label: '1', draught: 1.6, kind: 'inland' }, { label: '2', draught: 1.68, kind: 'inland' }, { label: '3', draught: 1.69, kind: 'inland' },
    ],
  },
  {
    kind: 'table', topic: 'hull-repairs', title: 'Plates to renew', provision: '15-2.1',
    columns: [{ key: 'plate', label: 'Plate' }, { key: 'measured', label: 'Measured', unit: 'mm', decimals: 1 }, { key: 'least', label: 'Least', unit: 'mm', decimals: 1 }],
    rows: [{ plate: 'Bottom B4, frames 21–26', measured: 3.2, least: 3.6 }],
  },
];

export const ANNEXES: Annex[] = [...conditions, hydrostatics, ...charts, damage(), ...others];

/** Markup of HTML, SVG and Typst, as a user might type it into a name. */
export const MARKUP = `</text><b a="'">&amp; #panic() $x$ *_] \\ @r //`;

const FIXED_WORDS = [
  'kind',
  'topic',
  'verdict',
  'method',
  'service',
  'state',
  'side',
  'style',
  'key',
  'relation',
  'provision',
  'outcome',
  'edition',
  'date',
  'type',
];

/** The same data with `text` added to every free text. */
export const withText = (data, text) =>
  JSON.parse(JSON.stringify(data), (key, value) =>
    typeof value === 'string' && !FIXED_WORDS.includes(key) ? `${value} ${text}` : value,
  );
