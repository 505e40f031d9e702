import type { OperatingCondition } from '@riverworthy/dossier';
import { type Check, floatingUnits, informs, joinNotes, rule, stated } from '@riverworthy/rulebook';
import { reducedFreeboardProof } from './17-8-reduced-freeboard';
import type { Facts, UnitContext } from './facts';
import { fullFreeboard, mayBeReduced } from './full-freeboard';
import { atWorst, residualFreeboard } from './limits';
import { REDUCED_FREEBOARD } from './model/criteria';
import { PROOF_OF_STABILITY, STABILITY_INPUTS, eachCondition } from './scope';

function freeboardCheck(context: UnitContext, condition: OperatingCondition, proof: () => Check[]): Check {
  const full = atWorst(context, condition, residualFreeboard(fullFreeboard(context)));
  if (full.verdict !== 'fail' || !mayBeReduced(context)) return full;
  const reduced = atWorst(
    context,
    condition,
    residualFreeboard(stated('Least freeboard under 17-5.3 and 17-8', REDUCED_FREEBOARD, 'm')),
  );
  if (reduced.verdict === 'fail') return full;
  const open = proof().filter(({ verdict }) => verdict !== 'pass' && verdict !== 'not-applicable');
  const saying = (check: Check, words: string): Check => ({ ...check, note: joinNotes(words, check.note) });
  if (!open.length)
    return saying(reduced, 'The freeboard is reduced under 17-5.3, as all of 17-8 holds in every condition.');
  if (open.some(({ verdict }) => verdict === 'fail'))
    return saying(full, 'It cannot be reduced under 17-5.3, as 17-8 is not met in every condition.');
  const gaps = open.flatMap((check) => check.gaps ?? []);
  return {
    ...saying(full, 'It is enough under 17-5.3 if all of 17-8 holds, which is not yet shown.'),
    verdict: gaps.length ? 'missing-data' : 'needs-review',
    gaps,
  };
}

const residual = rule<Facts>({
  ...PROOF_OF_STABILITY,
  provision: '17-5.2',
  title: 'Residual freeboard',
  reading: 'A freeboard under 0.30 m is acceptable when all of 17-8 holds.',
  inputs: [...STABILITY_INPUTS, 'floatingEquipment.float', 'floatingEquipment.setFreeboard'],
  check: (context) =>
    eachCondition(context, (condition) =>
      freeboardCheck(context, condition, () => reducedFreeboardProof(context)),
    ),
});

export const freeboard = [
  ...informs({ appliesTo: floatingUnits }, [
    ['17-5.1', 'What residual freeboard means here'],
    ['17-5.3', 'The freeboard may be less where 17-8 is met'],
    ['17-5.4', 'The Administration may set another freeboard for floats that are no pontoon'],
  ]),
  residual,
];
