import { type Found, greatestPassing } from '@riverworthy/criteria';
import { InputError } from '@riverworthy/input';
import { VesselLost } from '@riverworthy/loading';
import { type Context, type Resources, type Rule, calculation } from '@riverworthy/rulebook';
import { type CitedCheck, checksUnder } from '@riverworthy/stability-checks';
import { gatherEach, roundUp } from '@riverworthy/working';
import { z } from 'zod';
import { draughtAmidships } from '../../particulars';
import { type ChecksAt, doubtIn, fallsShort, findingsUnder, testOf } from '../../shortfalls';
import { intactCriteria } from '../15-3.3-intact-criteria';
import { type DamageChecker, damageChecker } from '../15-3.7-damage-studies';
import { freeboardRules } from '../15-4-freeboard';
import { atGreatestDraught } from '../15-4.3-greatest-draught';
import type { IntactFacts } from '../facts';
import { platingRules } from '../structure';
import { caveats, lightshipCaveat } from './caveats';
import { governedBy, intactOnlyParameter, limitsTable, passengerVessel, searchEach } from './limits';

type Intact = Context<IntactFacts>;

/** Draughts are searched in whole centimetres. */
const STEPS = 100;
const inMetres = <T extends Found<CitedCheck>>(limit: T): T => ({
  ...limit,
  value: limit.value && limit.value / STEPS,
});

function markedAt(context: Intact, steps: number): Intact {
  const marked = { ...context, vessel: { ...context.vessel, draught: steps / STEPS } };
  return {
    ...marked,
    facts: { ...context.facts, greatestDraught: atGreatestDraught(marked, context.facts.standard) },
  };
}

/** A decision was taken on the figures of the stated draught, so none counts here. */
const under =
  (context: Intact, rules: readonly Rule<IntactFacts>[]) =>
  (steps: number): CitedCheck[] =>
    findingsUnder({ ...markedAt(context, steps), decisions: {} }, rules);

/** The cases depend on the draught, so they are drawn afresh for each run of them all. */
function damaged(context: Intact, resources: Resources): ChecksAt {
  let checker: DamageChecker | undefined;
  return (steps, cases) => {
    const marked = markedAt(context, steps);
    if (!cases || !checker) checker = damageChecker(marked, resources);
    return checker([marked.facts.greatestDraught.vessel().condition], cases);
  };
}

/** No mark can lie under the waterline of the deepest condition. */
function deepestCondition(context: Intact): number {
  try {
    return Math.max(
      ...gatherEach(context.facts.standard(), ({ vessel }) => draughtAmidships(context, vessel().upright())),
    );
  } catch (error) {
    throw error instanceof VesselLost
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
    const model = context.facts.model();
    const range = { low, high: Math.max(low, Math.ceil(model.hull.solid.bounds.z[1] * STEPS) - 1) };

    const [freeboard, plating] = [under(context, freeboardRules), under(context, platingRules)];
    const gauged = !doubtIn(plating(low).filter((check) => !fallsShort(check)));
    const found = await searchEach(
      [
        { criteria: 'Clearance and freeboard', checksAt: freeboard },
        {
          criteria: 'Intact stability',
          checksAt: (steps) =>
            checksUnder(context, intactCriteria, markedAt(context, steps).facts.greatestDraught),
        },
        ...(gauged ? [{ criteria: 'Plate thickness', checksAt: plating }] : []),
        ...(intactOnly
          ? []
          : [{ criteria: 'Damage stability', checksAt: damaged(context, resources), slow: true }]),
      ],
      range,
    );
    const milder = {
      criteria: 'For comparison: clearance and freeboard on the milder readings',
      ...(await greatestPassing(
        testOf((steps) => freeboard(steps).filter((check) => check.verdict === 'fail' || !fallsShort(check))),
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
