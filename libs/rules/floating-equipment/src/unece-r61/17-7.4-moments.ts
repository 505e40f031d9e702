import { GRAVITY } from '@riverworthy/criteria';
import type { OperatingCondition, StatedMoment } from '@riverworthy/dossier';
import type { Check, Checks, RuleFigures, RuleHeading } from '@riverworthy/rulebook';
import { about, atLeast, atMost, informs } from '@riverworthy/rulebook';
import { momentCheck } from '@riverworthy/stability-checks';
import type { Worked } from '@riverworthy/working';
import { formula, gather, gatherEach, given, need, notApplicable, stated, total } from '@riverworthy/working';
import { heelingFigure } from '../model/plan';
import { leastFreeboardIn } from './17-5-full-freeboard';
import { draughtWithin } from './17-7.1-to-7.2-confirmation';
import { TURNING, WIND, momentsOfKind, turnsUnderPower, windIn } from './17-7.4-operating-plan';
import { type MomentKind, momentTable } from './17-7.4.1-moment-table';
import { gmOf } from './17-8-lever-criteria';
import type { UnitContext } from './facts';
import { PROOF_OF_STABILITY, eachCondition, proofRule } from './scope';
import { caseOf } from './worst-case-check';

/** The text asks only that a moment be in the calculation. It is missing data until it is. */
const counted = (quantity: string, moment: Worked, note?: string): Check =>
  momentCheck(moment, { quantity, note });

const momentRule = (
  heading: RuleHeading & Partial<RuleFigures>,
  check: (condition: OperatingCondition, context: UnitContext) => Checks,
) =>
  proofRule({
    ...heading,
    check: (context) => eachCondition(context, (condition) => check(condition, context)),
  });

function sumOf(condition: OperatingCondition, { facts }: UnitContext, item?: MomentKind): Check {
  const worstCases = facts.worstCases(condition);
  const { state, rows } = momentTable(worstCases);
  const terms = rows
    .filter((row) => row.item === (item ?? row.item))
    .map(({ name, heeling }) => stated(name, heeling, 'kN·m'));
  if (!terms.length && item !== 'vi') throw notApplicable('The condition has no such moment.');
  return counted('heelingMoment', total(`Towards ${state.side}`, terms, 'kN·m'), caseOf(state, worstCases));
}

const ofMasses = (id: string, item: MomentKind, title: string) =>
  momentRule({ id, provision: `17-7.4.1(${item})`, title }, (condition, context) =>
    sumOf(condition, context, item),
  );

export const momentsTogether = momentRule(
  {
    id: 'floating.moment.sum',
    provision: '17-7.4.1',
    title: 'Sum of the moments that act together',
    reading:
      'All that one operating condition lists acts together. A stated moment is left out wherever it would help.',
  },
  (condition, context) =>
    gather(
      () => sumOf(condition, context),
      () => need(condition, 'moments', 'acrossCurrent', 'inertiaMatters'),
    )[0],
);

const freeSurfaces = momentRule(
  { id: 'floating.moment.free-surfaces', provision: '17-7.4.1(viii)', title: 'Moment of free surfaces' },
  (condition, context) => {
    const worstCases = context.facts.worstCases(condition);
    if (!worstCases.plan.tanks.length) throw notApplicable('The unit has no tanks.');
    const state = worstCases.worst(gmOf(0));
    if (!state.withHull) throw notApplicable('The stated MG allows for the free surfaces.');
    const { body } = state.withHull.vessel;
    const δGM = stated('δGM, where GM is least', body.upright()?.freeSurfaceCorrection ?? 0, 'm');
    const moment = formula(
      'Moment for each unit of sin φ = g × Δ × δGM',
      { g: GRAVITY, Δ: body.displacement, δGM },
      'kN·m',
    );
    return counted('freeSurfaceMoment', moment, caseOf(state, worstCases));
  },
);

const otherEquipment = momentRule(
  {
    id: 'floating.moment.other-equipment',
    provision: '17-7.4.1(x)',
    title: 'Moment of other mechanical equipment',
  },
  (condition, context) => {
    given(condition, 'moments');
    return sumOf(condition, context, 'x');
  },
);

const windArea = (condition: OperatingCondition, { vessel }: UnitContext): Check =>
  atLeast('windArea', 'm²', {
    required: () => {
      const { length: L, depth: H, draught: T } = need(vessel, 'length', 'depth', 'draught');
      return formula('Side of the hull = L × (H − T)', { L, H, T }, 'm²');
    },
    actual: () =>
      total(
        'A',
        gatherEach(given(condition, 'windAreas'), (part) => given(part, 'area')),
        'm²',
      ),
    reviewIfShort: 'The areas come to less than the side of the hull alone, so some seem to be left out.',
  });

const draught = (condition: OperatingCondition, { vessel, facts }: UnitContext): Check =>
  atMost('draught', 'm', {
    required: () => given(vessel, 'draught'),
    actual: () => {
      const { upright } = facts.worstCases(condition).worst(draughtWithin(given(vessel, 'draught')));
      if (!upright) throw notApplicable('The unit sinks; see 17-7.1.');
      return stated('Draught amidships, upright, at the deepest filling', upright.draught, 'm');
    },
    reviewIfShort:
      'The unit floats deeper than the greatest draught, from which the wind moment is worked out.',
  });

const windRule = momentRule(
  {
    ...WIND,
    provision: '17-7.4.2',
    title: 'Wind moment',
    reading:
      'The text lacks its formula. It is Mw = c × pw × A × (lw + T / 2), as the Rhine regulation has it, with T the greatest draught.',
  },
  (condition, context) => [
    about({ quantity: 'windMoment' }, () => counted('windMoment', windIn(context, condition))),
    windArea(condition, context),
    draught(condition, context),
  ],
);

const turning = momentRule(
  {
    ...TURNING,
    provision: '17-7.4.3',
    title: 'Turning moment of a self-propelled unit',
    reading: 'D, KG and T are those of the condition, and the unit turns to the worse side.',
  },
  (condition, { vessel, facts }) => {
    if (!turnsUnderPower(condition, vessel))
      throw notApplicable('The unit is not under way on its own power.');
    const worstCases = facts.worstCases(condition);
    const state = leastFreeboardIn(worstCases);
    if (!state.turning) throw notApplicable('The unit sinks; see 17-7.1.');
    return counted('turningMoment', state.turning, caseOf(state, worstCases));
  },
);

function whereStated(
  condition: OperatingCondition,
  kind: StatedMoment['kind'],
  flag: 'acrossCurrent' | 'inertiaMatters',
): Check {
  if (!condition.moments?.some((moment) => moment.kind === kind) && !given(condition, flag))
    throw notApplicable(
      kind === 'inertia'
        ? 'No movement is likely to affect stability.'
        : 'The unit does not lie across the current.',
    );
  return counted(
    'heelingMoment',
    total('As stated', momentsOfKind(condition, kind).map(heelingFigure), 'kN·m'),
  );
}

const crossCurrent = momentRule(
  {
    id: 'floating.moment.cross-current',
    provision: '17-7.4.4',
    title: 'Moment of a cross current',
    reading: 'The text gives no formula, so the dossier states the moment.',
  },
  (condition) => whereStated(condition, 'cross-current', 'acrossCurrent'),
);

const tankFilling = momentRule(
  {
    id: 'floating.moment.tank-filling',
    provision: '17-7.4.5',
    title: 'Least favourable tank filling',
    reading: 'The worst filling is sought for each limit on its own.',
  },
  (condition, context) => {
    if (!given(context.loading, 'tanks').length) throw notApplicable('The unit has no tanks.');
    return sumOf(condition, context, 'vi');
  },
);

const inertia = momentRule(
  {
    id: 'floating.moment.inertia',
    provision: '17-7.4.6',
    title: 'Moment of inertia forces',
    reading: 'The text cites item (i) of 17-7.4.1 and means (ix).',
  },
  (condition) => whereStated(condition, 'inertia', 'inertiaMatters'),
);

export const momentRules = [
  momentsTogether,
  ofMasses('floating.moment.load', 'i', 'Moment of the load'),
  ofMasses('floating.moment.asymmetric-structure', 'ii', 'Moment of asymmetric structure'),
  ...informs(PROOF_OF_STABILITY, [
    ['floating.moment.wind-counts', '17-7.4.1(iii)', 'Wind counts, as 17-7.4.2 works it out'],
    ['floating.moment.turning-counts', '17-7.4.1(iv)', 'Turning counts, as 17-7.4.3 works it out'],
    ['floating.moment.cross-current-counts', '17-7.4.1(v)', 'A cross current counts where 17-7.4.4 says so'],
    ['floating.moment.inertia-counts', '17-7.4.1(ix)', 'Inertia counts where 17-7.4.6 says so'],
  ]),
  ofMasses('floating.moment.ballast', 'vi', 'Moment of ballast and provisions'),
  ofMasses('floating.moment.deck-loads', 'vii', 'Moment of deck loads and cargo'),
  freeSurfaces,
  otherEquipment,
  windRule,
  turning,
  crossCurrent,
  tankFilling,
  inertia,
];
