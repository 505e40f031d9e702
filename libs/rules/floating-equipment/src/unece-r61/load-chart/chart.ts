import type { OperatingCondition } from '@riverworthy/dossier';
import { RADIANS } from '@riverworthy/hydrostatics';
import { InputError } from '@riverworthy/input';
import { type LoadChartAnnex, citation, figuresOf, joinNotes } from '@riverworthy/rulebook';
import { vesselJob } from '@riverworthy/vessel';
import type { Sweep } from '@riverworthy/working';
import { attempt, formatNumber, gather, gatherEach, given, need, valueOf } from '@riverworthy/working';
import { leastClearance } from '../17-4-clearance';
import { FREEBOARD, fullFreeboard, usesReducedFreeboard } from '../17-5-full-freeboard';
import { heelAndTrim } from '../17-7.1-to-7.2-confirmation';
import { planOf } from '../17-7.4-operating-plan';
import { LEVER, residualLeverFigures } from '../17-8-lever-criteria';
import { reducedFreeboard, reducedFreeboardProof, reducedGm, reducedHeel } from '../17-8-reduced-freeboard';
import type { UnitContext } from '../facts';
import { conditionsOf } from '../scope';
import { boomsOf, slewsOf } from './positions';
import { type ChartCell, type ChartJob, loadChartTask } from './task';

export const LOAD_PANELS = { id: 'floating.gear.load-displayed' };

export interface ChartOptions {
  condition?: string;
  slewStep?: number;
  outreaches?: number[];
}

export const SLEW_STEP = 15;
const MOST_CELLS = 10_000;

export const weakestAt = ({ cells }: LoadChartAnnex, outreach: number): ChartCell =>
  cells
    .filter((cell) => cell.outreach === outreach)
    .reduce((least, cell) => (cell.hookLoad < least.hookLoad ? cell : least));

function conditionNamed(context: UnitContext, name: string): OperatingCondition {
  const conditions = conditionsOf(context);
  const found = conditions.find((condition) => condition.name === name);
  if (found) return found;
  throw new InputError(
    `"${name}" is no operating condition. There are: ${conditions.map((each) => each.name).join(', ')}`,
  );
}

/** A unit that uses a reduced freeboard must meet 17-8 at every lift, and gains by it only once 17-8 is proven. */
function limitsFor(
  context: UnitContext,
): Pick<ChartJob, 'freeboard' | 'greatestAngle' | 'clearances' | 'reduced'> {
  const full = {
    freeboard: { least: valueOf(fullFreeboard(context)), ...citation(context, FREEBOARD) },
    greatestAngle: figuresOf(context, heelAndTrim).greatestAngle,
    clearances: {
      weathertight: leastClearance(context, 'weathertight'),
      none: leastClearance(context, 'none'),
    },
  };
  if (attempt(() => usesReducedFreeboard(context)) !== true) return full;
  const proven = reducedFreeboardProof(context).every(
    ({ verdict }) => verdict === 'pass' || verdict === 'not-applicable',
  );
  return {
    ...full,
    ...(proven && {
      freeboard: {
        least: figuresOf(context, reducedFreeboard).leastFreeboard,
        ...citation(context, reducedFreeboard),
      },
    }),
    greatestAngle: Math.min(full.greatestAngle, figuresOf(context, reducedHeel).greatestAngle),
    reduced: {
      ...figuresOf(context, reducedGm),
      lever: figuresOf(context, LEVER),
      residualLever: residualLeverFigures(context),
    },
  };
}

export async function loadChartOf(
  context: UnitContext,
  sweep: Sweep,
  options: ChartOptions = {},
): Promise<LoadChartAnnex> {
  const crane = given(context.floatingEquipment, 'crane');
  const condition = conditionNamed(context, options.condition ?? given(crane, 'condition'));
  const hasSlewingLoads = condition.loads?.some(({ kind }) => kind === 'slewing') ?? false;
  const [plan, { axisX, axisY }, booms, draught] = gather(
    () => planOf(context, condition),
    () => need(crane, 'axisX', 'axisY'),
    () => boomsOf(crane, hasSlewingLoads, options.outreaches),
    () => given(context.vessel, 'draught'),
    () => need(condition, 'moments', 'acrossCurrent', 'inertiaMatters'),
    () => gatherEach(condition.loads ?? [], (load) => given(load, 'kind')),
    () => given(context.hull, 'openings'),
    context.facts.model,
  );
  const { slews, step } = slewsOf(crane, options.slewStep ?? SLEW_STEP);
  const size = booms.length * slews.length;
  if (size > MOST_CELLS)
    throw new InputError(
      `The load chart would have ${size.toLocaleString('en')} cells, and the limit is ${MOST_CELLS.toLocaleString('en')}. Take fewer outreaches or a wider step of slew`,
    );
  const job: ChartJob = {
    vessel: vesselJob(context),
    plan: { ...plan, masses: plan.masses.filter(({ kind }) => kind !== 'lifted' && kind !== 'slewing') },
    axis: [axisX, axisY],
    slewingMass: plan.masses.reduce((sum, { kind, mass }) => sum + (kind === 'slewing' ? mass : 0), 0),
    allowance: 1 / Math.cos((step / 2) * RADIANS),
    draught,
    ...limitsFor(context),
  };
  const cells = await sweep(
    loadChartTask,
    job,
    booms.flatMap((boom) => slews.map((slew) => ({ ...boom, slew }))),
  );
  const note = joinNotes(
    `The hook load is all that hangs from the boom, with the wind and other moments of "${condition.name}" and the worst tank filling.`,
    step
      ? `Radii are taken ${formatNumber(100 * (job.allowance - 1), 2)} % longer, so that the lesser of two neighbouring loads holds at every slew between them.`
      : undefined,
    `The least residual freeboard is ${job.freeboard.least} m${job.reduced ? ', and all of 17-8 holds at each load' : ''}.`,
    booms.some(({ ratedLoad }) => ratedLoad === undefined)
      ? "Where the dossier gives no rated load, the chart shows stability alone and not the crane's strength."
      : undefined,
  );
  return {
    kind: 'load-chart',
    title: 'Load chart',
    subject: condition.name,
    ...citation(context, LOAD_PANELS),
    note,
    cells,
  };
}
