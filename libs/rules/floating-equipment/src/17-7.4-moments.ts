import type { OperatingCondition, StatedMoment } from '@riverworthy/dossier';
import {
  type Check,
  type Checks,
  type RuleHeading,
  type Worked,
  about,
  atLeast,
  atMost,
  formula,
  gather,
  gatherEach,
  given,
  informs,
  need,
  notApplicable,
  rule,
  stated,
  total,
} from '@riverworthy/rulebook';
import type { Facts, UnitContext } from './facts';
import { caseOf } from './limits';
import { draughtOf, freeboard, metacentricHeight } from './model/criteria';
import { type Cause, momentTable } from './model/moment-table';
import { GRAVITY, heelingFigure, momentsOfKind, turnsUnderPower, windMoment } from './model/moments';
import { CONDITIONS, PROOF_OF_STABILITY, STABILITY_INPUTS, eachCondition } from './scope';

/** The text asks only that a moment be in the calculation. It is missing data until it is. */
const counted = (quantity: string, { value, steps }: Worked, note?: string): Check => ({
  quantity,
  verdict: 'pass',
  actual: value,
  unit: 'kN·m',
  working: steps,
  note,
});

const momentRule = (
  heading: Pick<RuleHeading, 'provision' | 'title' | 'reading' | 'inputs'>,
  check: (condition: OperatingCondition, context: UnitContext) => Checks,
) =>
  rule<Facts>({
    ...PROOF_OF_STABILITY,
    inputs: STABILITY_INPUTS,
    ...heading,
    check: (context) => eachCondition(context, (condition) => check(condition, context)),
  });

function sumOf(condition: OperatingCondition, { facts }: UnitContext, cause?: Cause): Check {
  const survey = facts.unit.survey(condition);
  const { stance, rows } = momentTable(survey);
  const terms = rows
    .filter((row) => row.cause === (cause ?? row.cause))
    .map(({ name, heeling }) => stated(name, heeling, 'kN·m'));
  if (!terms.length && cause !== 'vi') throw notApplicable('The condition has no such moment.');
  return counted('heelingMoment', total(`Towards ${stance.side}`, terms, 'kN·m'), caseOf(stance, survey));
}

const ofMasses = (cause: Cause, title: string) =>
  momentRule({ provision: `17-7.4.1(${cause})`, title }, (condition, context) =>
    sumOf(condition, context, cause),
  );

const together = momentRule(
  {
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
  { provision: '17-7.4.1(viii)', title: 'Moment of free surfaces' },
  (condition, context) => {
    const survey = context.facts.unit.survey(condition);
    if (!survey.plan.tanks.length) throw notApplicable('The unit has no tanks.');
    const stance = survey.worst(metacentricHeight);
    if (!stance.withHull) throw notApplicable('The stated MG allows for the free surfaces.');
    const { body } = stance.withHull;
    const δGM = stated('δGM, where GM is least', body.upright()?.freeSurfaceCorrection ?? 0, 'm');
    const moment = formula(
      'Moment for each unit of sin φ = g × Δ × δGM',
      { g: GRAVITY, Δ: body.displacement, δGM },
      'kN·m',
    );
    return counted('freeSurfaceMoment', moment, caseOf(stance, survey));
  },
);

const otherEquipment = momentRule(
  { provision: '17-7.4.1(x)', title: 'Moment of other mechanical equipment' },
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
      const { upright } = facts.unit.survey(condition).worst(draughtOf(given(vessel, 'draught')));
      if (!upright) throw notApplicable('The unit sinks; see 17-7.1.');
      return stated('Draught amidships, upright, at the deepest filling', upright.draught, 'm');
    },
    reviewIfShort:
      'The unit floats deeper than the greatest draught, from which the wind moment is worked out.',
  });

const wind = momentRule(
  {
    provision: '17-7.4.2',
    title: 'Wind moment',
    reading:
      'The text lacks its formula. It is Mw = c × pw × A × (lw + T / 2), as the Rhine regulation has it, with T the greatest draught.',
  },
  (condition, context) => [
    about({ quantity: 'windMoment' }, () => counted('windMoment', windMoment(condition, context.vessel))),
    windArea(condition, context),
    draught(condition, context),
  ],
);

const turning = momentRule(
  {
    provision: '17-7.4.3',
    title: 'Turning moment of a self-propelled unit',
    reading: 'D, KG and T are those of the condition, and the unit turns to the worse side.',
    inputs: [...STABILITY_INPUTS, 'vessel.maxSpeedKmh', 'vessel.lengthWaterline', 'vessel.blockCoefficient'],
  },
  (condition, { vessel, facts }) => {
    if (!turnsUnderPower(condition, vessel))
      throw notApplicable('The unit is not under way on its own power.');
    const survey = facts.unit.survey(condition);
    const stance = survey.worst(freeboard);
    if (!stance.turning) throw notApplicable('The unit sinks; see 17-7.1.');
    return counted('turningMoment', stance.turning, caseOf(stance, survey));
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
    provision: '17-7.4.4',
    title: 'Moment of a cross current',
    reading: 'The text gives no formula, so the dossier states the moment.',
    inputs: [CONDITIONS],
  },
  (condition) => whereStated(condition, 'cross-current', 'acrossCurrent'),
);

const tankFilling = momentRule(
  {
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
    provision: '17-7.4.6',
    title: 'Moment of inertia forces',
    reading: 'The text cites item (i) of 17-7.4.1 and means (ix).',
    inputs: [CONDITIONS],
  },
  (condition) => whereStated(condition, 'inertia', 'inertiaMatters'),
);

export const moments = [
  together,
  ofMasses('i', 'Moment of the load'),
  ofMasses('ii', 'Moment of asymmetric structure'),
  ...informs(PROOF_OF_STABILITY, [
    ['17-7.4.1(iii)', 'Wind counts, as 17-7.4.2 works it out'],
    ['17-7.4.1(iv)', 'Turning counts, as 17-7.4.3 works it out'],
    ['17-7.4.1(v)', 'A cross current counts where 17-7.4.4 says so'],
    ['17-7.4.1(ix)', 'Inertia counts where 17-7.4.6 says so'],
  ]),
  ofMasses('vi', 'Moment of ballast and provisions'),
  ofMasses('vii', 'Moment of deck loads and cargo'),
  freeSurfaces,
  otherEquipment,
  wind,
  turning,
  crossCurrent,
  tankFilling,
  inertia,
];
