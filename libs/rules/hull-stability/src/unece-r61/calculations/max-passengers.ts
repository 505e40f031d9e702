import type { Context, Resources, Rule } from '@riverworthy/rulebook';
import { calculation, citation, figuresOf } from '@riverworthy/rulebook';
import { seaZones } from '@riverworthy/scopes';
import { gatherEach, given } from '@riverworthy/working';
import { z } from 'zod';
import { type ChecksAt, findingsUnder } from '../../shortfalls';
import { SMALL_VESSEL, floodsSymmetrically } from '../15-14.1-symmetrical-flooding';
import { requiredCondition, standardLoadings } from '../15-3.2-loading-conditions';
import { type Complement, PERSONS } from '../15-3.4-persons';
import { damageChecker } from '../15-3.7-damage-studies';
import { draughtRule, withinDraught } from '../15-4.3-greatest-draught';
import { damagedWith, intactWith } from '../15-5.2-passenger-number';
import { FULL_LOAD, seaConditionRules } from '../20B-3.3-and-3.6-required-conditions';
import { seaLoadings } from '../20B-3.3.2-loadings';
import { checkerAtSea } from '../20B-3.4-damage-studies';
import type { IntactFacts, SeaFacts } from '../facts';
import { seaCriteria, seaFacts } from '../river-sea';
import { caveats, lightshipCaveat } from './caveats';
import type { LimitSearch } from './limits';
import { governedBy, intactOnlyParameter, limitsTable, passengerVessel, searchEach } from './limits';

type Intact = Context<IntactFacts>;
type Service = Complement['service'];

const carrying = (context: Context, { service, passengers: max }: Complement): Context => ({
  ...context,
  passengers: { ...context.passengers, service, max, maxOnDayTrips: 0 },
});

const withinGreatestDraught =
  (context: Intact, service: Service): ChecksAt =>
  (passengers) => {
    const conditions = standardLoadings(context, { service, passengers }).map((loading) =>
      requiredCondition(context, context.facts.model, loading),
    );
    return withinDraught(context, conditions).map((check) => ({
      ...check,
      ...citation(context, draughtRule),
    }));
  };

function intactAtSea(context: Intact, service: Service): LimitSearch[] {
  if (!seaZones(context.navigation).length) return [];
  const under =
    (rules: readonly Rule<SeaFacts>[]): ChecksAt =>
    (passengers) => {
      const laden = carrying(context, { service, passengers });
      // Stopping short of the load line is no reason to carry fewer.
      return findingsUnder({ ...laden, facts: seaFacts(laden, context.facts.model) }, rules).filter(
        ({ quantity }) => quantity !== FULL_LOAD,
      );
    };
  return [
    { criteria: 'Load line at sea', checksAt: under(seaConditionRules) },
    { criteria: 'Intact stability at sea', checksAt: under(seaCriteria) },
  ];
}

const smallEnough = (context: Context): LimitSearch => ({
  criteria: 'Proof by symmetrical flooding',
  checksAt: (passengers) =>
    passengers > figuresOf(context, SMALL_VESSEL).mostPassengers
      ? [{ ...citation(context, SMALL_VESSEL), verdict: 'fail' }]
      : [],
});

async function damaged(context: Intact, resources: Resources, service: Service): Promise<LimitSearch[]> {
  const checksAt = damagedWith(context, damageChecker(context, resources), service);
  const inland = [
    ...(floodsSymmetrically(context) ? [smallEnough(context)] : []),
    { criteria: 'Damage stability', checksAt, slow: true },
  ];
  const flooded = await checkerAtSea(context, resources);
  if (!flooded) return inland;
  const atSea: ChecksAt = (passengers, cases) => {
    const loadings = seaLoadings(carrying(context, { service, passengers }), context.facts.model);
    return flooded(
      gatherEach(loadings, ({ condition }) => condition()),
      cases,
    );
  };
  return [...inland, { criteria: 'Flooding at sea', checksAt: atSea, slow: true }];
}

export const maxPassengers = calculation({
  name: 'max-passengers',
  title: 'Greatest number of passengers that stability and draught allow',
  parameters: z.strictObject({
    service: z
      .enum(['day-trip', 'cabin'])
      .optional()
      .meta({ description: "The use of the vessel; the dossier's unless given" }),
    intactOnly: intactOnlyParameter,
  }),
  async answer(bare, { service: asked, intactOnly }, resources) {
    const context = await passengerVessel(bare, resources, 'The number of passengers');
    const service = asked ?? given(context.passengers, 'service');
    const model = context.facts.model();
    const { limits, least } = await searchEach(
      [
        { criteria: 'Intact stability', checksAt: intactWith(context, service) },
        { criteria: 'Greatest draught', checksAt: withinGreatestDraught(context, service) },
        ...intactAtSea(context, service),
        ...(intactOnly ? [] : await damaged(context, resources, service)),
      ],
      // So many would sink the hull by their weight alone.
      { low: 1, high: Math.ceil((1.3 * model.hull.solid.volume) / figuresOf(context, PERSONS).personMass) },
    );
    const carried = least.value ? `at most ${least.value}` : 'no';
    return {
      summary: `As a ${service} vessel, ${context.vessel.name} may carry ${carried} passengers (15-5.2(ii)). Governed by ${governedBy(least)}.${caveats(context, model, intactOnly)}${lightshipCaveat(context, model)}`,
      values: { passengers: least.value ?? 0, service, provision: least.governing?.provision ?? null },
      table: limitsTable(
        {
          title: 'Greatest number of passengers',
          provision: '15-5.2(ii)',
          note: 'Freeboard and stability at the greatest draught (15-4), muster areas and berths may allow fewer: assess the vessel with this number.',
        },
        { label: 'Passengers', decimals: 0 },
        limits,
      ),
    };
  },
});
