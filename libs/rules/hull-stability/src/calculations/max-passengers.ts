import {
  type Context,
  type Resources,
  calculation,
  contextOf,
  findingsOf,
  gatherEach,
  given,
  seaZones,
} from '@riverworthy/rulebook';
import type { LoadingCondition, VesselModel } from '@riverworthy/vessel-model';
import { z } from 'zod';
import { coastalChecker } from '../damage';
import { SMALL_VESSEL, floodsSymmetrically } from '../damage/passenger';
import { prepareIntact } from '../intact';
import { trialAt } from '../intact/facts';
import { withinDraught } from '../limits/15-4-3-draught';
import { damagedWith, intactWith, lazyChecker } from '../limits/passenger-tests';
import { type Test, asRuled, greatestPassing } from '../limits/search';
import { type Complement, STANDARD_STAGES } from '../passenger-loading';
import { PERSON } from '../persons';
import { prepareRiverSea, riverSeaRules } from '../river-sea';
import { seaCases } from '../river-sea/conditions';
import { CRITERIA as SEA_CRITERIA } from '../river-sea/rules';
import {
  type Limit,
  caveats,
  forPassengerVessels,
  governedBy,
  intactOnlyParameter,
  leastOf,
  limitsTable,
} from './limits';

const carrying = (context: Context, { service, passengers: max }: Complement): Context => ({
  ...context,
  passengers: { ...context.passengers, service, max, maxOnDayTrips: 0 },
});

function atSea(context: Context, resources: Resources, service: Complement['service']): Test {
  const rules = riverSeaRules.filter((rule) =>
    SEA_CRITERIA.some(({ provision }) => provision === rule.provision),
  );
  return async (passengers) => {
    const laden = carrying(context, { service, passengers });
    const facts = { riverSea: await prepareRiverSea(laden, resources) };
    return findingsOf('hull-stability', rules, { ...laden, facts }).map(asRuled);
  };
}

const seaConditions = (context: Context, model: () => VesselModel): LoadingCondition[] =>
  gatherEach(seaCases(context, model), ({ condition }) => condition());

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
  async answer(submission, { service: asked, intactOnly }, resources) {
    const context = contextOf(submission);
    forPassengerVessels(context, 'The number of passengers');
    const service = asked ?? given(context.passengers, 'service');
    const { model } = await prepareIntact(context, resources);
    const draught: Test = (passengers) => {
      const trials = STANDARD_STAGES.map((stage) => trialAt(context, model, stage, { service, passengers }));
      return withinDraught(context, trials).map((check) => ({ ...check, provision: '15-4.3' }));
    };
    // So many would sink the hull by their weight alone.
    const high = Math.ceil((1.3 * model().hull.solid.volume) / PERSON);
    const limits: Limit[] = [];
    const search = async (criteria: string, test: Test, most = high) =>
      limits.push({ criteria, ...(await greatestPassing(test, { low: 1, high: most })) });

    await search('Intact stability', intactWith(context, model, service));
    await search('Greatest draught', draught);
    if (seaZones(context.navigation).length)
      await search('Intact stability at sea', atSea(context, resources, service));
    const sofar = leastOf(limits).value;
    if (!intactOnly && sofar) {
      const small = floodsSymmetrically(context) && sofar > SMALL_VESSEL.passengers;
      if (small)
        limits.push({
          criteria: 'Proof by symmetrical flooding',
          value: SMALL_VESSEL.passengers,
          governing: { provision: '15-14.1', verdict: 'fail' },
        });
      await search(
        'Damage stability',
        damagedWith(context, lazyChecker(context, resources), service),
        leastOf(limits).value,
      );
    }

    const flooded = intactOnly ? undefined : await coastalChecker(context, resources);
    const left = leastOf(limits).value;
    if (flooded && left)
      await search(
        'Flooding at sea',
        (passengers, cases) =>
          flooded(seaConditions(carrying(context, { service, passengers }), model), cases),
        left,
      );

    const least = leastOf(limits);
    const carried = least.value ? `at most ${least.value}` : 'no';
    return {
      summary: `As a ${service} vessel, ${context.vessel.name} may carry ${carried} passengers (15-5.2(ii)). Governed by ${governedBy(least)}.${caveats(context, intactOnly)}`,
      values: { passengers: least.value ?? 0, service, provision: least.governing?.provision ?? null },
      table: limitsTable(
        {
          title: 'Greatest number of passengers',
          provision: '15-5.2(ii)',
          note: 'Freeboard (15-4), muster areas and berths may allow fewer: assess the vessel with this number.',
        },
        { label: 'Passengers', decimals: 0 },
        limits,
      ),
    };
  },
});
