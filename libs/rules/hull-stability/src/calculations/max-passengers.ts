import {
  type Context,
  type Resources,
  type Rule,
  calculation,
  findingsOf,
  gatherEach,
  given,
  seaZones,
} from '@riverworthy/rulebook';
import { z } from 'zod';
import { coastalChecker } from '../damage';
import { SMALL_VESSEL, floodsSymmetrically } from '../damage/passenger';
import type { IntactFacts } from '../intact';
import { trialAt } from '../intact/facts';
import { withinDraught } from '../limits/15-4-3-draught';
import { damagedWith, intactWith, lazyChecker } from '../limits/passenger-tests';
import { type Test, asRuled } from '../limits/search';
import { type Complement, STANDARD_STAGES } from '../passenger-loading';
import { PERSON } from '../persons';
import { type RiverSeaFacts, prepareRiverSea } from '../river-sea';
import { seaCases } from '../river-sea/conditions';
import { seaConditionRules, seaCriteriaRules } from '../river-sea/rules';
import { caveats, lightshipCaveat } from './caveats';
import {
  type Search,
  governedBy,
  intactOnlyParameter,
  limitsTable,
  passengerVessel,
  searchEach,
} from './limits';

type Intact = Context<IntactFacts>;
type Service = Complement['service'];

const carrying = (context: Context, { service, passengers: max }: Complement): Context => ({
  ...context,
  passengers: { ...context.passengers, service, max, maxOnDayTrips: 0 },
});

const withinGreatestDraught =
  (context: Intact, service: Service): Test =>
  (passengers) =>
    withinDraught(
      context,
      STANDARD_STAGES.map((stage) =>
        trialAt(context, context.facts.intact.model, stage, { service, passengers }),
      ),
    ).map((check) => ({ ...check, provision: '15-4.3' }));

function intactAtSea(context: Context, resources: Resources, service: Service): Search[] {
  if (!seaZones(context.navigation).length) return [];
  const under =
    (rules: readonly Rule<RiverSeaFacts>[]): Test =>
    async (passengers) => {
      const laden = carrying(context, { service, passengers });
      const facts = { riverSea: await prepareRiverSea(laden, resources) };
      // Stopping short of the load line is no reason to carry fewer.
      return findingsOf('hull-stability', rules, { ...laden, facts })
        .filter(({ quantity }) => quantity !== 'fullLoadDraught')
        .map(asRuled);
    };
  return [
    { criteria: 'Load line at sea', test: under(seaConditionRules) },
    { criteria: 'Intact stability at sea', test: under(seaCriteriaRules) },
  ];
}

const SMALL_ENOUGH: Search = {
  criteria: 'Proof by symmetrical flooding',
  test: (passengers) =>
    passengers > SMALL_VESSEL.passengers ? [{ provision: '15-14.1', verdict: 'fail' }] : [],
};

async function damaged(context: Intact, resources: Resources, service: Service): Promise<Search[]> {
  const test = damagedWith(context, lazyChecker(context, resources), service);
  const inland = [
    ...(floodsSymmetrically(context) ? [SMALL_ENOUGH] : []),
    { criteria: 'Damage stability', test, slow: true },
  ];
  const flooded = await coastalChecker(context, resources);
  if (!flooded) return inland;
  const atSea: Test = (passengers, cases) => {
    const loadings = seaCases(carrying(context, { service, passengers }), context.facts.intact.model);
    return flooded(
      gatherEach(loadings, ({ condition }) => condition()),
      cases,
    );
  };
  return [...inland, { criteria: 'Flooding at sea', test: atSea, slow: true }];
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
    const model = context.facts.intact.model();
    const { limits, least } = await searchEach(
      [
        { criteria: 'Intact stability', test: intactWith(context, () => model, service) },
        { criteria: 'Greatest draught', test: withinGreatestDraught(context, service) },
        ...intactAtSea(context, resources, service),
        ...(intactOnly ? [] : await damaged(context, resources, service)),
      ],
      // So many would sink the hull by their weight alone.
      { low: 1, high: Math.ceil((1.3 * model.hull.solid.volume) / PERSON) },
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
