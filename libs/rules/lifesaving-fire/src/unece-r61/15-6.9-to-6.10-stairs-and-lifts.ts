import type { Accommodation, Dossier, Stair } from '@riverworthy/dossier';
import {
  type Check,
  type Checks,
  type Amount,
  allHold,
  anyHolds,
  atLeast,
  atMost,
  each,
  formula,
  gatherEach,
  given,
  holds,
  moreThan,
  toAttest,
  valueOf,
} from '@riverworthy/rulebook';
import { excused } from '../conditions';
import { FLOW_READING } from '../model/flow';
import { type Layout, isExit, occupants } from '../model/layout';
import { MOBILITY_WAIVERS, namedAccessible } from '../model/reduced-mobility';
import {
  FLOW_INPUTS,
  type Facts,
  LAYOUT_INPUTS,
  attestedForPassengers,
  passengerRule,
} from '../passenger-rule';
import { sum } from '../persons';

export const eachStair = (accommodation: Accommodation, work: (stair: Stair) => Checks): Check[] =>
  each(given(accommodation, 'stairs'), 'stair', work);

/** The passengers of a deck at the stair's far end that has stairs alone, and the stair's share of them. */
function farEnd(layout: Layout, stair: Stair): { all: number; share: () => number } {
  const deck = layout.place(stair.to);
  const entries = layout.mainWays.filter(({ to }) => to === deck).map(({ link }) => link);
  const hasOtherWay = layout.mainWaysFrom(deck).length > 0 || entries.some(isExit) || !entries.length;
  const all = hasOtherWay ? 0 : occupants(deck);
  const widths = () => sum(gatherEach(entries, (link) => given(link, 'width')));
  return { all, share: () => all && (all * given(stair, 'width')) / widths() };
}

function stairWidth({ layout, flow }: Facts, stair: Stair): Check {
  const forPassengers = (near: Amount, far: number) =>
    formula('b = max(0.8, 0.01 × P)', { P: valueOf(near) >= far ? near : far }, 'm');
  const share = () => {
    const way = layout().mainWays.find(({ link }) => link === stair);
    return way ? flow().along(way) : 0;
  };
  return atLeast('width', 'm', {
    required: () => forPassengers(flow().through(layout().place(stair.from)), farEnd(layout(), stair).all),
    actual: () => given(stair, 'width'),
    otherReading: {
      required: () => forPassengers(share(), farEnd(layout(), stair).share()),
      why: 'The text leaves open whether each stair must take all the passengers of the area, or only its share.',
    },
  });
}

function inSafeArea({ vessel, accommodation }: Dossier, stair: Stair): Check {
  const inRoom = given(accommodation, 'stairs').filter(({ from }) => from === stair.from);
  const hasStairOn = (side: Stair['side']) => () =>
    anyHolds(...inRoom.map((other) => () => given(other, 'side') === side));
  const check = moreThan('inboard', 'm', {
    required: () => formula('d = BWL / 5', { BWL: given(vessel, 'breadthWaterline') }, 'm'),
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
  ...attestedForPassengers([
    ['passenger.stairs.standard', '15-6.9(i)', 'Stairs and landings built to a recognized standard'],
  ]),
  passengerRule({
    id: 'passenger.stairs.width',
    provision: '15-6.9(ii)',
    title: 'Clear width of stairs',
    reading: FLOW_READING,
    inputs: FLOW_INPUTS,
    check: ({ accommodation, facts }) => eachStair(accommodation, (stair) => stairWidth(facts, stair)),
  }),
  passengerRule({
    id: 'passenger.stairs.only-access',
    provision: '15-6.9(iii)',
    title: 'Width of a stair that is the only access',
    inputs: LAYOUT_INPUTS,
    check: ({ accommodation, facts }) =>
      eachStair(accommodation, (stair) =>
        facts.layout().isOnlyAccess(stair)
          ? atLeast('width', 'm', { required: 1, actual: () => given(stair, 'width') })
          : [],
      ),
  }),
  passengerRule({
    id: 'passenger.stairs.position',
    provision: '15-6.9(iv)',
    title: 'Stairs on both sides, or in the safe area',
    reading:
      'The safe area is taken from the Rhine regulation: more than a fifth of BWL inboard of the shell.',
    inputs: ['accommodation.stairs.side', 'accommodation.stairs.inboard', 'vessel.breadthWaterline'],
    check: (context) => eachStair(context.accommodation, (stair) => inSafeArea(context, stair)),
  }),
  passengerRule({
    id: 'passenger.stairs.accessible',
    provision: '15-6.9(v)',
    title: 'Stairs for persons with reduced mobility',
    waivers: MOBILITY_WAIVERS,
    inputs: ['accommodation.stairs', 'accommodation.reducedMobility'],
    check: ({ accommodation }) =>
      each(namedAccessible(accommodation, given(accommodation, 'stairs')), 'accessible stair', (stair) => [
        atMost('gradient', '°', { required: 32, actual: () => given(stair, 'gradient') }),
        atLeast('width', 'm', { required: 0.9, actual: () => given(stair, 'width') }),
        holds('straight', 'It is no spiral stair or ladder', () => given(stair, 'form') === 'straight'),
        holds('foreAndAft', 'It does not run across the vessel', () => !given(stair, 'transverse')),
        toAttest('handrailsAndMarking', {
          note: 'Handrails run on for about 0.30 m at both ends; they, the end steps and the floors there stand out by colour.',
        }),
      ]),
  }),
];
