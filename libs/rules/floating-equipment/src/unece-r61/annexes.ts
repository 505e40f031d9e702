import type { OperatingCondition } from '@riverworthy/dossier';
import type { Annex, CertificateEntry, Context, Finding, TableAnnex } from '@riverworthy/rulebook';
import { citation } from '@riverworthy/rulebook';
import {
  column,
  flotationAnnex,
  hullRepairsAnnexes,
  ifKnown,
  leverCurveAnnex,
  loadingAnnex,
} from '@riverworthy/stability-checks';
import { gunwaleOf } from '@riverworthy/vessel';
import { formatNumber } from '@riverworthy/working';
import type { WorstCases } from '../model/worst-cases';
import { openClearance, weathertightClearance } from './17-4-clearance';
import { FREEBOARD, leastFreeboardIn } from './17-5-full-freeboard';
import { heelAndTrim } from './17-7.1-to-7.2-confirmation';
import { momentsTogether } from './17-7.4-moments';
import { MOMENT_KINDS, momentTable } from './17-7.4.1-moment-table';
import { stabilityRangeOf } from './17-8-lever-criteria';
import type { Facts } from './facts';
import { LOAD_PANELS, weakestAt } from './load-chart/chart';
import { caseOf } from './worst-case-check';

function momentsAnnex(context: Context, worstCases: WorstCases): TableAnnex {
  const { state, rows } = momentTable(worstCases);
  const sum = (key: 'heeling' | 'trimming') => rows.reduce((total, row) => total + (row[key] ?? 0), 0);
  return {
    kind: 'table',
    topic: 'result',
    title: 'Moments',
    subject: worstCases.plan.name,
    ...citation(context, momentsTogether),
    place: 'stability',
    note: `${caseOf(state, worstCases)} Masses count with their upright arms from the centreline and from amidships; the heel and trim of the findings come from the balance itself, not from these sums.`,
    columns: [
      { key: 'cause', label: 'Cause' },
      { key: 'name', label: 'Item' },
      { key: 'heeling', label: `Heeling to ${state.side}`, unit: 'kN·m', decimals: 1 },
      { key: 'trimming', label: 'Trimming by the bow', unit: 'kN·m', decimals: 1 },
    ],
    rows: [
      ...rows.map(({ item, name, heeling, trimming = null }) => ({
        cause: `(${item}) ${MOMENT_KINDS[item]}`,
        name,
        heeling,
        trimming,
      })),
      {
        cause: 'Total',
        name: null,
        heeling: sum('heeling'),
        trimming: state.withHull ? sum('trimming') : null,
      },
    ],
  };
}

function hullAnnexes(worstCases: WorstCases, context: Context): Annex[] {
  const { hull } = context;
  const state = leastFreeboardIn(worstCases);
  if (!state.withHull) return [];
  const { vessel, curve, heelingLever } = state.withHull;
  const { model, condition, body } = vessel;
  if (!body.upright()) return [loadingAnnex(model, condition)];
  const subject = worstCases.plan.name;
  const heel = curve.heelUnder(heelingLever);
  const position = heel === undefined ? undefined : curve.at(heel);
  const range = stabilityRangeOf(curve);
  const openings = [...(hull.openings ?? []), ...gunwaleOf(hull, () => state.edges.deckEdge)]
    .filter(({ closure }) => closure !== 'watertight')
    .map((opening) => opening.position);
  const span = { to: Math.min(60, Math.max(30, 5 * Math.ceil(range / 5))) };
  const note = `${caseOf(state, worstCases)} The curve holds the moments of all masses and liquids.`;
  return [
    loadingAnnex(model, condition),
    leverCurveAnnex({ title: 'Righting levers', subject, provision: '17-7.2(iii)', note }, curve, {
      ...span,
      heelingLevers: [{ name: 'Wind and other moments', lever: heelingLever }],
      angles: [
        { name: 'Heel', heel },
        { name: 'Deck edge', heel: curve.immersionAngle(state.edges.deckEdge, span) },
        { name: 'Opening', heel: curve.immersionAngle(openings, span) },
        { name: 'Range of stability', heel: range > 0 && range <= span.to ? range : undefined },
      ],
    }),
    ...(position
      ? [
          flotationAnnex(
            { title: 'Least freeboard', subject, ...citation(context, heelAndTrim) },
            position,
            body.displacement,
          ),
        ]
      : []),
  ];
}

const RESULTS = [
  { ...column('angle', 'Heel plus trim', '°', 2), rule: heelAndTrim.id, quantity: 'heelPlusTrim' },
  { ...column('freeboard', 'Freeboard', 'm'), rule: FREEBOARD.id, quantity: 'residualFreeboard' },
  {
    ...column('weathertight', 'Clearance, weathertight', 'm'),
    rule: weathertightClearance.id,
    quantity: 'residualSafetyClearance',
  },
  { ...column('open', 'Clearance, open', 'm'), rule: openClearance.id, quantity: 'residualSafetyClearance' },
  { ...column('bottom', 'Bottom under water', 'm'), rule: heelAndTrim.id, quantity: 'bottomImmersion' },
];

function resultsAnnexes(
  conditions: readonly OperatingCondition[],
  findings: readonly Finding[],
): TableAnnex[] {
  const rows = conditions.map(({ name }): TableAnnex['rows'][number] => {
    const own = findings.filter(({ subject }) => subject === name);
    const cells = RESULTS.map(({ key, rule, quantity }) => {
      const found = own.find((finding) => finding.rule === rule && finding.quantity === quantity);
      return [key, found?.actual ?? null] as const;
    });
    return { name, ...Object.fromEntries(cells) };
  });
  if (rows.every(({ angle }) => angle === null)) return [];
  const columns = RESULTS.map(({ rule, quantity, ...heading }) => heading);
  return [
    {
      kind: 'table',
      topic: 'result',
      title: 'Results by operating condition',
      provision: '17-7.2(vi)',
      place: 'stability',
      note: 'Each figure is at the tank filling and to the side that are worst for it.',
      columns: [{ key: 'name', label: 'Condition' }, ...columns],
      rows,
    },
  ];
}

export function unitAnnexes(context: Context<Facts>, findings: readonly Finding[]): Annex[] {
  if (context.vessel.type !== 'floating-equipment') return [];
  const { model, worstCases, loadChart } = context.facts;
  const conditions = context.floatingEquipment.operatingConditions ?? [];
  return [
    ...ifKnown(model).flatMap(hullRepairsAnnexes),
    ...resultsAnnexes(conditions, findings),
    ...conditions.flatMap((condition) =>
      ifKnown(() => [
        momentsAnnex(context, worstCases(condition)),
        ...hullAnnexes(worstCases(condition), context),
      ]).flat(),
    ),
    ...ifKnown(loadChart),
  ];
}

/** Only where the crane's strength is known, as the authorised load rests on that too. */
export const hookLoadEntries = (context: Context<Facts>): CertificateEntry[] =>
  ifKnown(context.facts.loadChart).flatMap((chart) =>
    (context.floatingEquipment.crane?.reaches ?? [])
      .filter(({ ratedLoad }) => ratedLoad !== undefined)
      .map(({ outreach }) => ({
        code: 'hookLoad',
        subject: `${formatNumber(outreach)} m`,
        name: `Greatest hook load at ${formatNumber(outreach)} m, at any slew`,
        value: weakestAt(chart, outreach).hookLoad,
        unit: 't',
        ...citation(context, LOAD_PANELS),
      })),
  );
