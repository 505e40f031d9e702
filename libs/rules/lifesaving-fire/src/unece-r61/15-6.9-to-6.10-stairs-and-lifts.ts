import type { Dossier, Stair } from '@riverworthy/dossier';
import type { Check, Checks, Context } from '@riverworthy/rulebook';
import {
  about,
  atLeast,
  each,
  excused,
  figuresOf,
  hasAtLeast,
  hasAtMost,
  holds,
  moreThan,
  ruleFigures,
  toAttest,
} from '@riverworthy/rulebook';
import type { Amount } from '@riverworthy/working';
import { allHold, anyHolds, formula, gatherEach, given, sum, valueOf } from '@riverworthy/working';
import { FLOW_READING } from '../model/flow';
import { type Layout, isExit, occupants } from '../model/layout';
import { type Facts, attestedForPassengers, passengerRule, ruleForEach } from '../passenger-rule';
import { MOBILITY_WAIVERS, namedAccessible } from './15-1.4-reduced-mobility';

const WIDTH = ruleFigures('passenger.stairs.width', {
  leastWidth: [0.8, 'm'],
  widthPerPassenger: [0.01, 'm'],
});

const SAFE_AREA = ruleFigures('passenger.stairs.position', { breadthDivisor: 5 });

export const stairRule = ruleForEach('stair', ({ accommodation }) => given(accommodation, 'stairs'));

/** A check of each stair, in a rule that has other checks too. */
export const aboutStairs = ({ accommodation }: Dossier, quantity: string, work: (stair: Stair) => Checks) =>
  about({ quantity }, () => each(given(accommodation, 'stairs'), 'stair', work));

/** Where the stair ends on a deck that only stairs serve: all the passengers there, and this stair's portion. */
function farEnd(layout: Layout, stair: Stair): { all: number; portion: () => number } {
  const deck = layout.place(stair.to);
  const entries = layout.mainWays.filter(({ to }) => to === deck).map(({ link }) => link);
  const hasOtherWay = layout.mainWaysFrom(deck).length > 0 || entries.some(isExit) || !entries.length;
  const all = hasOtherWay ? 0 : occupants(deck);
  const widths = () => sum(gatherEach(entries, (link) => given(link, 'width')));
  return { all, portion: () => all && (all * given(stair, 'width')) / widths() };
}

function stairWidth(context: Context<Facts>, stair: Stair): Check {
  const { layout, flow } = context.facts;
  const { leastWidth, widthPerPassenger } = figuresOf(context, WIDTH);
  const equation = `b = max(${leastWidth}, ${widthPerPassenger} × P)`;
  const forPassengers = (near: Amount, far: number) =>
    formula(equation, { P: valueOf(near) >= far ? near : far }, 'm');
  const portion = () => {
    const way = layout().mainWays.find(({ link }) => link === stair);
    return way ? flow().along(way) : 0;
  };
  return atLeast('width', 'm', {
    required: () => forPassengers(flow().through(layout().place(stair.from)), farEnd(layout(), stair).all),
    actual: () => given(stair, 'width'),
    otherReading: {
      required: () => forPassengers(portion(), farEnd(layout(), stair).portion()),
      why: 'The text leaves open whether each stair must take all the passengers of the area, or only its share.',
    },
  });
}

function inSafeArea(context: Context, stair: Stair): Check {
  const { breadthDivisor } = figuresOf(context, SAFE_AREA);
  const inRoom = given(context.accommodation, 'stairs').filter(({ from }) => from === stair.from);
  const hasStairOn = (side: Stair['side']) => () =>
    anyHolds(...inRoom.map((other) => () => given(other, 'side') === side));
  const check = moreThan('inboard', 'm', {
    required: () =>
      formula(`d = BWL / ${breadthDivisor}`, { BWL: given(context.vessel, 'breadthWaterline') }, 'm'),
    actual: () => given(stair, 'inboard'),
    reviewIfShort: 'The bound of the safe area is borrowed from the Rhine regulation.',
  });
  return excused(
    check,
    () => inRoom.length > 1 && allHold(hasStairOn('port'), hasStairOn('starboard')),
    `${stair.from} has a stair on each side of the vessel.`,
  );
}

export const stairRules = [
  // prettier-ignore
  ...attestedForPassengers([
    ['passenger.stairs.standard', '15-6.9(i)', 'Stairs and landings built to a recognized standard'],
    ['passenger.reduced-mobility.lifts', '15-6.10', 'Lifts for persons with reduced mobility built to a standard', { waivers: MOBILITY_WAIVERS }],
  ]),
  stairRule({
    ...WIDTH,
    provision: '15-6.9(ii)',
    title: 'Clear width of stairs',
    reading: FLOW_READING,
    check: (stair, context) => stairWidth(context, stair),
  }),
  stairRule({
    id: 'passenger.stairs.only-access',
    provision: '15-6.9(iii)',
    title: 'Width of a stair that is the only access',
    figures: { leastWidth: [1, 'm'] },
    check: (stair, { facts, figures }) =>
      facts.layout().isOnlyAccess(stair) ? hasAtLeast(stair, 'width', figures.leastWidth, 'm') : [],
  }),
  stairRule({
    ...SAFE_AREA,
    provision: '15-6.9(iv)',
    title: 'Stairs on both sides, or in the safe area',
    reading:
      'The safe area is taken from the Rhine regulation: more than a fifth of BWL inboard of the shell.',
    check: (stair, context) => inSafeArea(context, stair),
  }),
  passengerRule({
    id: 'passenger.stairs.accessible',
    provision: '15-6.9(v)',
    title: 'Stairs for persons with reduced mobility',
    waivers: MOBILITY_WAIVERS,
    figures: { greatestGradient: [32, '°'], leastWidth: [0.9, 'm'], handrailOverrun: [0.3, 'm'] },
    check: ({ accommodation, figures }) =>
      each(namedAccessible(accommodation, given(accommodation, 'stairs')), 'accessible stair', (stair) => [
        hasAtMost(stair, 'gradient', figures.greatestGradient, '°'),
        hasAtLeast(stair, 'width', figures.leastWidth, 'm'),
        holds('straight', 'It is no spiral stair or ladder', () => given(stair, 'form') === 'straight'),
        holds('foreAndAft', 'It does not run across the vessel', () => !given(stair, 'transverse')),
        toAttest('handrailsAndMarking', {
          note: `Handrails run on for about ${figures.handrailOverrun.toFixed(2)} m at both ends; they, the end steps and the floors there stand out by colour.`,
        }),
      ]),
  }),
];
