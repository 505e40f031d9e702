import type { Run } from '@riverworthy/damage';
import { about } from '@riverworthy/rulebook';
import { LOST, isSure, shortAt, tallyCheck } from '../damage/governing';
import { byCondition } from '../damage/study';
import { citingWaiver, floodingRule } from './15-3.9-damage-extents';

export const damageProof = floodingRule({
  id: 'passenger.damage.proof',
  provision: '15-3.7',
  title: 'Damage stability proven by calculation',
  check: (context) => {
    const tally = () => {
      const study = context.facts.byStages();
      const short = ({ outcome }: Run) => outcome.stages.flatMap((stage) => shortAt(study, stage));
      return tallyCheck(study, study.runs, {
        quantity: 'casesFailing',
        what: 'a criterion of 15-3.9 to 15-3.13 is not met',
        counts: (run) => LOST.counts(run) || short(run).length > 0,
        surely: (run) => LOST.counts(run) || short(run).some(isSure),
      });
    };
    return citingWaiver(about({ quantity: 'casesFailing' }, tally), context);
  },
});

export const floodingStages = floodingRule({
  id: 'passenger.damage.stages',
  provision: '15-3.8',
  title: 'Afloat at every stage of flooding, in each standard condition',
  reading:
    'The final stage is worked out by lost buoyancy. An intermediate stage holds 25, 50 or 75 % of the final floodwater, under one free surface. A vessel that sinks or capsizes fails every criterion of that case.',
  figures: { firstStage: [25, '%'], secondStage: [50, '%'], thirdStage: [75, '%'] },
  check: (context) => {
    const tallies = () => {
      const study = context.facts.byStages();
      return byCondition(study).map(([subject, runs]) => ({ ...tallyCheck(study, runs, LOST), subject }));
    };
    return citingWaiver(about({ quantity: LOST.quantity }, tallies), context);
  },
});

export const proofRules = [damageProof, floodingStages];
