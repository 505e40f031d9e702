import type { OperatingCondition } from '@riverworthy/dossier';
import { type Check, figuresOf, forReview, informs, joinNotes } from '@riverworthy/rulebook';
import { floatingUnits } from '@riverworthy/scopes';
import { cause, stated } from '@riverworthy/working';
import { FREEBOARD, freeboardOf, fullFreeboard, mayBeReduced } from './17-5-full-freeboard';
import { reducedFreeboard, reducedFreeboardProof } from './17-8-reduced-freeboard';
import type { UnitContext } from './facts';
import { eachCondition, proofRule } from './scope';
import { atWorst } from './worst-case-check';

function freeboardCheck(context: UnitContext, condition: OperatingCondition): Check {
  const full = atWorst(context, condition, freeboardOf(fullFreeboard(context)));
  if (full.verdict !== 'fail' || !mayBeReduced(context)) return full;
  const reduced = atWorst(
    context,
    condition,
    freeboardOf(
      stated(
        'Least freeboard under 17-5.3 and 17-8',
        figuresOf(context, reducedFreeboard).leastFreeboard,
        'm',
      ),
    ),
  );
  if (reduced.verdict === 'fail') return full;
  const open = reducedFreeboardProof(context).filter(
    ({ verdict }) => verdict !== 'pass' && verdict !== 'not-applicable',
  );
  const saying = (check: Check, words: string): Check => ({ ...check, note: joinNotes(words, check.note) });
  if (!open.length)
    return saying(reduced, 'The freeboard is reduced under 17-5.3, as all of 17-8 holds in every condition.');
  if (open.some(({ verdict }) => verdict === 'fail'))
    return saying(full, 'It cannot be reduced under 17-5.3, as 17-8 is not met in every condition.');
  const gaps = open.flatMap((check) => check.gaps ?? []);
  const unproven = forReview(
    cause('reduction-unproven', 'It is enough under 17-5.3 if all of 17-8 holds, which is not yet shown.'),
    full,
  );
  return gaps.length ? { ...unproven, verdict: 'missing-data', gaps } : unproven;
}

export const freeboardRule = proofRule({
  ...FREEBOARD,
  provision: '17-5.2',
  title: 'Residual freeboard',
  reading: 'A freeboard under 0.30 m is acceptable when all of 17-8 holds.',
  check: (context) => eachCondition(context, (condition) => freeboardCheck(context, condition)),
});

export const freeboardRules = [
  // prettier-ignore
  ...informs({ appliesTo: floatingUnits }, [
    ['floating.freeboard.meaning', '17-5.1', 'What residual freeboard means here'],
    ['floating.freeboard.reduction', '17-5.3', 'The freeboard may be less where 17-8 is met'],
    ['floating.freeboard.other-floats', '17-5.4', 'The Administration may set another freeboard for floats that are no pontoon'],
  ]),
  freeboardRule,
];
