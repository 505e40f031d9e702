// 15-14.1: small passenger vessels may prove instead that they survive symmetrical flooding.
import {
  allOf,
  atMost,
  given,
  informs,
  only,
  passengerVessels,
  rule,
  type Rule,
  toAttest,
} from '@riverworthy/rulebook';
import { FLOODING_INPUTS } from './15-3-damage';
import { SYMMETRICAL_CRITERIA } from './criteria';
import type { DamageFacts } from './facts';
import { criterionChecks } from './governing';
import { mostPassengers, provenSymmetrically, SMALL_VESSEL } from './passenger';

const limited = (provision: string, title: string, reading: string) =>
  rule<DamageFacts>({
    provision,
    title,
    reading,
    appliesTo: provenSymmetrically,
    inputs: [...FLOODING_INPUTS, 'vessel.length', 'stability.symmetricalFlooding'],
    check: ({ facts }) =>
      SYMMETRICAL_CRITERIA[provision].map((criterion) =>
        criterionChecks(facts.damage.symmetrical, criterion),
      ),
  });

export const symmetricalRules: Rule<DamageFacts>[] = [
  rule({
    provision: '15-14.1',
    title: 'Vessels that may prove symmetrical flooding instead',
    appliesTo: allOf(
      passengerVessels,
      only(
        ({ stability }) => stability.symmetricalFlooding === true,
        'The vessel does not choose this alternative.',
      ),
    ),
    inputs: ['stability.symmetricalFlooding', 'passengers.max', 'vessel.lengthWaterline'],
    check: (context) => [
      atMost('passengers', '', { required: SMALL_VESSEL.passengers, actual: () => mostPassengers(context) }),
      atMost('lengthWaterline', 'm', {
        required: SMALL_VESSEL.lengthWaterline,
        actual: () => given(context.vessel, 'lengthWaterline'),
      }),
      toAttest('buoyantMaterial', {
        note: 'The buoyancy comes from the hull material or from firmly fixed foam floats.',
      }),
    ],
  }),
  limited(
    '15-14.1(i)',
    'Margin line dry after symmetrical flooding',
    'As in the Rhine regulation, the margin line lies 0.10 m under the deck and under the lowest opening that is not watertight.',
  ),
  limited(
    '15-14.1(ii)',
    'Metacentric height after symmetrical flooding',
    'A vessel of up to 15 m floods whole, but for its foam floats. A longer one floods from side to side by 1-compartment status.',
  ),
  ...informs({}, [['15-14.9', "Derogations for vessels that keep to the Administration's own territory"]]),
];
