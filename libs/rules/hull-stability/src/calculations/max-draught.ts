import { InputError } from '@riverworthy/input';
import {
  type Context,
  type Resources,
  type Rule,
  calculation,
  findingsOf,
  gatherEach,
  roundUp,
  valueOf,
} from '@riverworthy/rulebook';
import { z } from 'zod';
import type { DamageChecker } from '../damage';
import type { IntactFacts } from '../intact';
import { withGreatestDraught } from '../intact/facts';
import { freeboardRules } from '../intact/freeboard-rules';
import { Lost } from '../intact/loaded-vessel';
import { damagedAtMark, intactAtMark } from '../limits/15-4-3-draught';
import { lazyChecker } from '../limits/passenger-tests';
import {
  type Found,
  type Ruled,
  type Test,
  asRuled,
  doubtIn,
  fallsShort,
  greatestPassing,
} from '../limits/search';
import { platingRules } from '../unece-r61/structure';
import { caveats, lightshipCaveat } from './caveats';
import { governedBy, intactOnlyParameter, limitsTable, passengerVessel, searchEach } from './limits';

type Intact = Context<IntactFacts>;

/** Draughts are searched in whole centimetres. */
const STEPS = 100;
const inMetres = <T extends Found>(limit: T): T => ({ ...limit, value: limit.value && limit.value / STEPS });

function markedAt(context: Intact, steps: number): Intact {
  const marked = { ...context, vessel: { ...context.vessel, draught: steps / STEPS } };
  return { ...marked, facts: { intact: withGreatestDraught(marked, context.facts.intact) } };
}

/** A decision was taken on the figures of the stated draught, so none counts here. */
const under =
  (context: Intact, rules: readonly Rule<IntactFacts>[]) =>
  (steps: number): Ruled[] =>
    findingsOf('hull-stability', rules, { ...markedAt(context, steps), decisions: {} }).map(asRuled);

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
  async answer(bare, { intactOnly }, resources) {
    const context = await passengerVessel(bare, resources, 'The greatest draught of 15-4.3');
    const deepest = deepestCondition(context);
    const low = roundUp(deepest * STEPS - 1e-6);
    const model = context.facts.intact.model();
    const range = { low, high: Math.max(low, Math.ceil(model.hull.solid.bounds.z[1] * STEPS) - 1) };

    const [freeboard, plating] = [under(context, freeboardRules), under(context, platingRules)];
    const gauged = !doubtIn(plating(low).filter((check) => !fallsShort(check)));
    const found = await searchEach(
      [
        { criteria: 'Clearance and freeboard', test: freeboard },
        { criteria: 'Intact stability', test: (steps) => intactAtMark(markedAt(context, steps)) },
        ...(gauged ? [{ criteria: 'Plate thickness', test: plating }] : []),
        ...(intactOnly
          ? []
          : [{ criteria: 'Damage stability', test: damaged(context, resources), slow: true }]),
      ],
      range,
    );
    const milder = {
      criteria: 'For comparison: clearance and freeboard on the milder readings',
      ...(await greatestPassing(
        (steps) => freeboard(steps).filter((check) => check.verdict === 'fail' || !fallsShort(check)),
        range,
      )),
    };

    const least = inMetres(found.least);
    const answer = least.value
      ? `The greatest draught of ${context.vessel.name} is ${least.value.toFixed(2)} m (15-4.3).`
      : `No draught meets 15-4.3, as the deepest condition already draws ${deepest.toFixed(3)} m.`;
    const ungauged = gauged ? '' : ' Plate thickness (15-2.1) was left out, as it is not decided.';
    return {
      summary: `${answer} Governed by ${governedBy(least)}.${caveats(context, model, intactOnly)}${lightshipCaveat(context, model)}${ungauged}`,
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
        [...found.limits, milder].map(inMetres),
      ),
    };
  },
});
