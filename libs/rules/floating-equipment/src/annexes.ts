import type { OperatingCondition } from '@riverworthy/dossier';
import {
  type Annex,
  type CertificateEntry,
  type Context,
  type Finding,
  type TableAnnex,
  Undecided,
  attempt,
  formatNumber,
} from '@riverworthy/rulebook';
import {
  flotationAnnex,
  gunwaleOf,
  hullRepairsAnnexes,
  leverCurveAnnex,
  loadingAnnex,
} from '@riverworthy/vessel';
import type { Facts } from './facts';
import { caseOf } from './limits';
import { weakestAt } from './load-chart/chart';
import { freeboard, rangeOf } from './model/criteria';
import { CAUSES, momentTable } from './model/moment-table';
import type { Survey } from './model/survey';

/** What lacks data has a finding that says so, and no annex. */
function whereKnown<T>(work: () => T[]): T[] {
  const result = attempt(work);
  return result instanceof Undecided ? [] : result;
}

function momentsAnnex(survey: Survey): TableAnnex {
  const { stance, rows } = momentTable(survey);
  const sum = (key: 'heeling' | 'trimming') => rows.reduce((total, row) => total + (row[key] ?? 0), 0);
  return {
    kind: 'table',
    topic: 'result',
    title: 'Moments',
    subject: survey.plan.name,
    provision: '17-7.4.1',
    note: `${caseOf(stance, survey)} Masses count with their upright arms from the centreline and from amidships; the heel and trim of the findings come from the balance itself, not from these sums.`,
    columns: [
      { key: 'cause', label: 'Cause' },
      { key: 'name', label: 'Item' },
      { key: 'heeling', label: `Heeling to ${stance.side}`, unit: 'kN·m', decimals: 1 },
      { key: 'trimming', label: 'Trimming by the bow', unit: 'kN·m', decimals: 1 },
    ],
    rows: [
      ...rows.map(({ cause, name, heeling, trimming = null }) => ({
        cause: `(${cause}) ${CAUSES[cause]}`,
        name,
        heeling,
        trimming,
      })),
      {
        cause: 'Total',
        name: null,
        heeling: sum('heeling'),
        trimming: stance.withHull ? sum('trimming') : null,
      },
    ],
  };
}

function hullAnnexes(survey: Survey, { hull }: Context): Annex[] {
  const stance = survey.worst(freeboard);
  if (!stance.withHull) return [];
  const { model, loading, body, curve, heelingLever } = stance.withHull;
  if (!body.upright()) return [loadingAnnex(model, loading)];
  const subject = survey.plan.name;
  const heel = curve.heelUnder(heelingLever);
  const position = heel === undefined ? undefined : curve.at(heel);
  const range = rangeOf(curve);
  const openings = [...(hull.openings ?? []), ...gunwaleOf(hull, () => stance.outline.deckEdge)]
    .filter(({ closure }) => closure !== 'watertight')
    .map((opening) => opening.position);
  const span = { to: Math.min(60, Math.max(30, 5 * Math.ceil(range / 5))) };
  const note = `${caseOf(stance, survey)} The curve holds the moments of all masses and liquids.`;
  return [
    loadingAnnex(model, loading),
    leverCurveAnnex({ title: 'Righting levers', subject, provision: '17-7.2(iii)', note }, curve, {
      ...span,
      heelingLevers: [{ name: 'Wind and other moments', lever: heelingLever }],
      angles: [
        { name: 'Heel', heel },
        { name: 'Deck edge', heel: curve.immersionAngle(stance.outline.deckEdge, span) },
        { name: 'Opening', heel: curve.immersionAngle(openings, span) },
        { name: 'Range of stability', heel: range > 0 && range <= span.to ? range : undefined },
      ],
    }),
    ...(position
      ? [
          flotationAnnex(
            { title: 'Least freeboard', subject, provision: '17-7.1' },
            position,
            body.displacement,
          ),
        ]
      : []),
  ];
}

const RESULTS = [
  { key: 'angle', label: 'Heel plus trim', unit: '°', provision: '17-7.1', quantity: 'heelPlusTrim' },
  { key: 'freeboard', label: 'Freeboard', unit: 'm', provision: '17-5.2', quantity: 'residualFreeboard' },
  {
    key: 'weathertight',
    label: 'Clearance, weathertight',
    unit: 'm',
    provision: '17-4.2',
    quantity: 'residualSafetyClearance',
  },
  {
    key: 'open',
    label: 'Clearance, open',
    unit: 'm',
    provision: '17-4.3',
    quantity: 'residualSafetyClearance',
  },
  { key: 'bottom', label: 'Bottom under water', unit: 'm', provision: '17-7.1', quantity: 'bottomImmersion' },
];

function resultsAnnexes(
  conditions: readonly OperatingCondition[],
  findings: readonly Finding[],
): TableAnnex[] {
  const rows = conditions.map(({ name }): TableAnnex['rows'][number] => {
    const own = findings.filter(({ subject }) => subject === name);
    const cells = RESULTS.map(({ key, provision, quantity }) => {
      const found = own.find((finding) => finding.provision === provision && finding.quantity === quantity);
      return [key, found?.actual ?? null] as const;
    });
    return { name, ...Object.fromEntries(cells) };
  });
  if (rows.every(({ angle }) => angle === null)) return [];
  const columns = RESULTS.map(({ key, label, unit }) => ({
    key,
    label,
    unit,
    decimals: unit === 'm' ? 3 : 2,
  }));
  return [
    {
      kind: 'table',
      topic: 'result',
      title: 'Results by operating condition',
      provision: '17-7.2(vi)',
      note: 'Each figure is at the tank filling and to the side that are worst for it.',
      columns: [{ key: 'name', label: 'Condition' }, ...columns],
      rows,
    },
  ];
}

export function annexes(context: Context<Facts>, findings: readonly Finding[]): Annex[] {
  if (context.vessel.type !== 'floating-equipment') return [];
  const { unit, loadChart } = context.facts;
  const conditions = context.floatingEquipment.operatingConditions ?? [];
  return [
    ...whereKnown(() => hullRepairsAnnexes(unit.model().hull)),
    ...resultsAnnexes(conditions, findings),
    ...conditions.flatMap((condition) =>
      whereKnown(() => [
        momentsAnnex(unit.survey(condition)),
        ...hullAnnexes(unit.survey(condition), context),
      ]),
    ),
    ...whereKnown(() => [loadChart()]),
  ];
}

/** Only where the crane's strength is known, as the authorised load rests on that too. */
export const entries = ({ facts, floatingEquipment: { crane } }: Context<Facts>): CertificateEntry[] =>
  whereKnown(() =>
    (crane?.reaches ?? [])
      .filter(({ ratedLoad }) => ratedLoad !== undefined)
      .map(({ outreach }) => ({
        name: `Greatest hook load at ${formatNumber(outreach)} m, at any slew`,
        value: weakestAt(facts.loadChart(), outreach).hookLoad,
        unit: 't',
        provision: '17-3.4',
      })),
  );
