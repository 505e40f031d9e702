import {
  type Context,
  type Resources,
  type Rule,
  calculation,
  contextOf,
  findingsOf,
  gatherEach,
  roundUp,
  valueOf,
} from '@riverworthy/rulebook';
import { z } from 'zod';
import type { DamageChecker } from '../damage';
import { type IntactFacts, prepareIntact } from '../intact';
import { withGreatestDraught } from '../intact/facts';
import { freeboardRules } from '../intact/freeboard-rules';
import { Lost } from '../intact/loaded-vessel';
import { damagedAtMark, intactAtMark } from '../limits/15-4-3-draught';
import { lazyChecker } from '../limits/passenger-tests';
import { type Ruled, type Test, asRuled, doubtIn, fallsShort, greatestPassing } from '../limits/search';
import { platingRules } from '../structure/plating';
import {
  type Limit,
  caveats,
  forPassengerVessels,
  governedBy,
  intactOnlyParameter,
  leastOf,
  limitsTable,
} from './limits';
import { InputError } from '@riverworthy/input';

type Intact = Context<IntactFacts>;

/** Draughts are searched in whole centimetres. */
const STEPS = 100;

function markedAt(context: Intact, steps: number): Intact {
  const marked = { ...context, vessel: { ...context.vessel, draught: steps / STEPS } };
  return { ...marked, facts: { intact: withGreatestDraught(marked, context.facts.intact) } };
}

const under =
  (context: Intact, rules: readonly Rule<IntactFacts>[]) =>
  (steps: number): Ruled[] =>
    findingsOf('hull-stability', rules, markedAt(context, steps))
      .filter(({ method }) => method === 'computed')
      .map(asRuled);

/** The cases depend on the draught, so they are drawn afresh for each run of them all. */
function damaged(context: Intact, resources: Resources): Test {
  let checker: DamageChecker | undefined;
  return (steps, cases) => {
    const marked = markedAt(context, steps);
    if (!cases || !checker) checker = lazyChecker(marked, resources);
    return damagedAtMark(marked, checker, cases);
  };
}

/** No mark can lie under the waterline of the deepest condition. */
function deepestCondition({ facts }: Intact): number {
  try {
    return Math.max(
      ...gatherEach(facts.intact.standard, ({ loaded }) => valueOf(loaded().upright().draught)),
    );
  } catch (error) {
    throw error instanceof Lost
      ? new InputError(
          'The vessel does not stay afloat in every standard condition (15-3.2), so no draught can be set',
        )
      : error;
  }
}

export const maxDraught = calculation({
  name: 'max-draught',
  title: 'Greatest draught that a passenger vessel may be given',
  parameters: z.strictObject({ intactOnly: intactOnlyParameter }),
  async answer(submission, { intactOnly }, resources) {
    const bare = contextOf(submission);
    forPassengerVessels(bare, 'The greatest draught of 15-4.3');
    const context = { ...bare, facts: { intact: await prepareIntact(bare, resources) } };
    const deepest = deepestCondition(context);
    const low = roundUp(deepest * STEPS - 1e-6);
    const high = Math.max(low, Math.ceil(context.facts.intact.model().hull.solid.bounds.z[1] * STEPS) - 1);
    const search = async (criteria: string, test: Test, most = high): Promise<Limit> => ({
      criteria,
      ...(await greatestPassing(test, { low, high: most })),
    });

    const [freeboard, plating] = [under(context, freeboardRules), under(context, platingRules)];
    const limits = [
      await search('Clearance and freeboard', freeboard),
      await search('Intact stability', (steps) => intactAtMark(markedAt(context, steps))),
    ];
    const gauged = !doubtIn(plating(low).filter((check) => !fallsShort(check)));
    if (gauged) limits.push(await search('Plate thickness', plating));
    const sofar = leastOf(limits).value;
    if (!intactOnly && sofar)
      limits.push(await search('Damage stability', damaged(context, resources), sofar));
    const milder = await search('For comparison: clearance and freeboard on the milder readings', (steps) =>
      freeboard(steps).filter((check) => check.verdict === 'fail' || !fallsShort(check)),
    );

    const inMetres = (limit: Limit): Limit => ({ ...limit, value: limit.value && limit.value / STEPS });
    const least = inMetres(leastOf(limits));
    const answer = least.value
      ? `The greatest draught of ${context.vessel.name} is ${least.value.toFixed(2)} m (15-4.3).`
      : `No draught meets 15-4.3, as the deepest condition already draws ${deepest.toFixed(3)} m.`;
    const ungauged = gauged ? '' : ' Plate thickness (15-2.1) was left out, as it is not decided.';
    return {
      summary: `${answer} Governed by ${governedBy(least)}.${caveats(context, intactOnly)}${ungauged}`,
      values: {
        draught: least.value ?? null,
        deepestCondition: deepest,
        provision: least.governing?.provision ?? null,
      },
      table: limitsTable(
        {
          title: 'Greatest draught',
          provision: '15-4.3',
          note: 'The deepest condition is loaded down to each draught, keeping its trim and KG. Sea load lines are assigned apart from this.',
        },
        { label: 'Draught', unit: 'm', decimals: 2 },
        [...limits, milder].map(inMetres),
      ),
    };
  },
});
