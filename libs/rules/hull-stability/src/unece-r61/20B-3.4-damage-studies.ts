// Gives the damage engine the compartments that each item of 20B-3.4 floods.
import { caseOf, limitCases, runForMargins, runForVerdicts, union } from '@riverworthy/damage';
import { type Annex, type Context, type Resources, citation, inEdition } from '@riverworthy/rulebook';
import { type CitedCheck, checksUnder, ifKnown } from '@riverworthy/stability-checks';
import { type Sweep, Undecided, attempt, combine, gather } from '@riverworthy/working';
import { casesAnnex } from '../damage/annexes';
import { limitsOf } from '../damage/damage-rule';
import type { CheckedSubdivision, DescribedCase, StudyPlan } from '../damage/study';
import { floodable, obstaclesIn, onlyCases, prepareSubdivision, studyOf } from '../damage/study';
import type { DamageChecker } from './15-3.7-damage-studies';
import { permeabilitiesOf } from './15-3.9-damage-extents';
import { seaLoadings } from './20B-3.3.2-loadings';
import { groupsOf, undrawnDoubleHull } from './20B-3.4-compartments';
import { floodingAtSeaRules } from './20B-3.4-flooding';
import type { DamageFacts } from './facts';

type Item = (typeof floodingAtSeaRules)[number];

const itemsOf = (context: Context): Item[] => inEdition(floodingAtSeaRules, context.edition);

function planOf(
  context: Context,
  item: Item,
  subdivision: CheckedSubdivision,
): Omit<StudyPlan, 'conditions'> {
  const [demands, found] = [item.demands(context), new Map<string, DescribedCase>()];
  for (const demand of demands)
    for (const { units, description, doubtful } of groupsOf(context, subdivision.spaces, demand.grouping))
      for (const variant of [0, 1]) {
        const each = caseOf(
          subdivision,
          union(...units.map(({ variants }) => variants[variant])),
          demand.doubtful ?? doubtful,
        );
        if (found.get(each.name)?.doubtful !== false) found.set(each.name, { ...each, description });
        limitCases(found.size);
      }
  const floodsDoubleHull = demands.some(({ grouping }) => grouping === 'shell' || grouping === 'shell-pairs');
  return {
    subdivision,
    cases: [...found.values()],
    proof: { kind: 'deck', limits: limitsOf(context, [item]) },
    obstacles: [
      ...obstaclesIn(context, subdivision),
      ...(floodsDoubleHull ? undrawnDoubleHull(context, subdivision.spaces) : []),
    ],
  };
}

/** In every loading condition of the sea zones, iced ones included. */
function statedPlan(context: Context, item: Item, checked: () => CheckedSubdivision): StudyPlan {
  item.appliesTo(context);
  const loadings = seaLoadings(context, () => checked().model).map(({ condition }) => attempt(condition));
  const conditions = loadings.flatMap((each) => (each instanceof Undecided ? [] : each));
  const unknown = loadings
    .filter((each) => each instanceof Undecided)
    .filter(({ verdict }) => verdict !== 'not-applicable');
  const [subdivision] = gather(
    () => floodable(context, checked),
    () => {
      if (!conditions.length) throw combine(unknown);
    },
  );
  return {
    ...planOf(context, item, subdivision),
    conditions,
    unbuilt: unknown.length ? combine(unknown) : undefined,
  };
}

export async function studiesAtSea(context: Context, checked: () => CheckedSubdivision, sweep: Sweep) {
  const studies: DamageFacts['floodedAtSea'] = {};
  for (const item of itemsOf(context))
    studies[item.id] = await studyOf(() => statedPlan(context, item, checked), runForMargins, sweep);
  return studies;
}

function concerns(context: Context, item: Item): boolean {
  const doubt = attempt(() => item.appliesTo(context));
  if (doubt instanceof Undecided && doubt.verdict !== 'not-applicable') throw doubt;
  return !(doubt instanceof Undecided);
}

/** Undefined where the paragraph asks nothing of the vessel. Throws where that, or its subdivision, is not known. */
export async function checkerAtSea(
  context: Context,
  { readFile, sweep }: Resources,
): Promise<DamageChecker | undefined> {
  const items = itemsOf(context).filter((item) => concerns(context, item));
  if (!items.length) return undefined;
  const subdivision = floodable(
    context,
    await prepareSubdivision(context, permeabilitiesOf(context), readFile),
  );
  const plans = items.map((item) => planOf(context, item, subdivision));
  return async (conditions, cases) => {
    const checks: CitedCheck[] = [];
    for (const [i, item] of items.entries()) {
      const plan = onlyCases({ ...plans[i], conditions }, cases);
      if (!cases || plan.cases.length)
        checks.push(...checksUnder(context, [item], await studyOf(() => plan, runForVerdicts, sweep)));
    }
    return checks;
  };
}

export const floodingAtSeaAnnexes = (context: Context<DamageFacts>): Annex[] =>
  itemsOf(context).flatMap(({ id, borrowed }) =>
    ifKnown(context.facts.floodedAtSea[id]).map((study) =>
      casesAnnex(study, { title: 'Flooding at sea', ...citation(context, { id }), rules: [id], borrowed }),
    ),
  );
