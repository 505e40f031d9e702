import type { Corridor } from '@riverworthy/dossier';
import type { Check, Context } from '@riverworthy/rulebook';
import { about, each, figuresOf, hasAtLeast, hasAtMost, holds, ruleFigures } from '@riverworthy/rulebook';
import { type Worked, formula, gather, gatherEach, given } from '@riverworthy/working';
import { FLOW_READING } from '../model/flow';
import { isRoom } from '../model/layout';
import { type Facts, attestedForPassengers, passengerRule, ruleForEach } from '../passenger-rule';
import { accessibleCorridors, mobilityDerogation } from './15-1.4-reduced-mobility';
import { clearHeight } from './15-14-exemptions';
import { EACH_WIDTH, TOTAL_WIDTH } from './15-6.3-to-6.4-exit-sizes-and-doors';

const WIDTH = ruleFigures('passenger.corridors.width', { leastWidth: [0.8, 'm'] });

export const ONLY_ACCESS = ruleFigures('passenger.corridors.only-access', { leastWidth: [1, 'm'] });

export const corridorRule = ruleForEach('corridor', ({ accommodation }) => given(accommodation, 'corridors'));

export const handrailsOnBothSides = (corridor: Corridor): Check => hasAtLeast(corridor, 'handrails', 2);

/** The widths per passenger are those of exits. Up to 80 passengers the least width governs. */
export function corridorWidth(context: Context<Facts>, corridor: Corridor): Worked {
  const { layout, flow } = context.facts;
  const served = layout().ordinaryWays.filter(({ from, to }) => to === corridor && isRoom(from));
  const [P, rooms] = gather(
    () => flow().through(corridor),
    () => gatherEach(served, ({ from }) => flow().through(from)),
  );
  const Proom = rooms.sort((a, b) => b.value - a.value).at(0) ?? 0;
  const [all, one] = [TOTAL_WIDTH, EACH_WIDTH].map((exits) => figuresOf(context, exits).widthPerPassenger);
  const { leastWidth } = figuresOf(context, WIDTH);
  return formula(`b = max(${leastWidth}, ${all} × P, ${one} × Proom)`, { P, Proom }, 'm');
}

export const corridorRules = [
  corridorRule({
    ...WIDTH,
    provision: '15-6.5(i)',
    title: 'Clear width of corridors',
    reading: FLOW_READING,
    check: (corridor, context) => hasAtLeast(corridor, 'width', () => corridorWidth(context, corridor), 'm'),
  }),
  corridorRule({
    id: 'passenger.corridors.height',
    provision: '15-6.5(ii)',
    title: 'Clear height of corridors',
    figures: { leastHeight: [2, 'm'] },
    check: (corridor, context) => clearHeight(context, corridor, context.figures.leastHeight),
  }),
  passengerRule({
    id: 'passenger.corridors.accessible-width-and-handrails',
    provision: '15-6.5(iii)',
    title: 'Corridors for persons with reduced mobility, and handrails in wide corridors',
    figures: { leastWidth: [1.3, 'm'], handrailsAboveWidth: [1.5, 'm'] },
    check: (context) => {
      const { accommodation, facts, figures } = context;
      const waivableUnder = mobilityDerogation(context);
      const width = (corridor: Corridor) => ({
        ...hasAtLeast(corridor, 'width', figures.leastWidth, 'm'),
        waivableUnder,
      });
      const handrails = (corridor: Corridor) =>
        given(corridor, 'width') > figures.handrailsAboveWidth ? handrailsOnBothSides(corridor) : [];
      return [
        about({ quantity: 'width' }, () =>
          each(accessibleCorridors(accommodation, facts.layout()), 'accessible corridor', width),
        ),
        about({ quantity: 'handrails' }, () =>
          each(given(accommodation, 'corridors'), 'corridor', handrails),
        ),
      ];
    },
  }),
  corridorRule({
    ...ONLY_ACCESS,
    provision: '15-6.5(iv)',
    title: 'Width of a corridor that is the only access',
    check: (corridor, { facts, figures }) =>
      facts.layout().isOnlyAccess(corridor) ? hasAtLeast(corridor, 'width', figures.leastWidth, 'm') : [],
  }),
  corridorRule({
    id: 'passenger.corridors.no-steps',
    provision: '15-6.5(v)',
    title: 'No steps in corridors',
    check: (corridor) => holds('stepFree', 'It has no steps', () => !given(corridor, 'steps')),
  }),
  ...attestedForPassengers([
    ['passenger.corridors.destinations', '15-6.5(vi)', 'Corridors end at open decks, rooms or stairs'],
  ]),
  corridorRule({
    id: 'passenger.corridors.dead-ends',
    provision: '15-6.5(vii)',
    title: 'Length of dead ends',
    figures: { greatestLength: [2, 'm'] },
    check: (corridor, { figures }) => hasAtMost(corridor, 'deadEnd', figures.greatestLength, 'm'),
  }),
];
