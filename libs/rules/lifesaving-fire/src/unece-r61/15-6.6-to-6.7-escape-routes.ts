import type { Corridor } from '@riverworthy/dossier';
import type { Check, Context, TableAnnex } from '@riverworthy/rulebook';
import {
  about,
  citation,
  each,
  excused,
  figuresOf,
  hasAtLeast,
  holds,
  namesOf,
  toAttest,
  withParents,
} from '@riverworthy/rulebook';
import type { Worked } from '@riverworthy/working';
import { Undecided, allHold, attempt, formula, gather, given, needsReview } from '@riverworthy/working';
import { FLOW_READING } from '../model/flow';
import {
  type Layout,
  type Place,
  isForPassengers,
  isKind,
  isOpen,
  leadingTo,
  occupants,
} from '../model/layout';
import { unlistedRooms } from '../model/listed-rooms';
import { type Facts, attestedForPassengers, passengerRule } from '../passenger-rule';
import { SHORT_VESSEL } from './15-14-exemptions';
import { TOTAL_WIDTH } from './15-6.3-to-6.4-exit-sizes-and-doors';
import { ONLY_ACCESS, corridorRule, corridorWidth } from './15-6.5-corridors';
import { musterRooms } from './15-6.8-muster-areas';
import { aboutStairs } from './15-6.9-to-6.10-stairs-and-lifts';

const isHazard = (place: Place): boolean => isKind(place, 'galley', 'engine-room');

function noRouteThrough(context: Context, layout: Layout, room: Place): Check {
  const { greatestLengthWaterline: LWL } = figuresOf(context, SHORT_VESSEL);
  const users = [...leadingTo([room], layout.ways)].filter(isForPassengers);
  const note = users.length ? `It is on a way out of: ${namesOf(users)}.` : undefined;
  const haveSecondRoute = () => {
    const safeWays = layout.ways.filter(({ from, to }) => !isHazard(from) && !isHazard(to));
    const mustered = leadingTo(musterRooms(context.accommodation), safeWays);
    const outside = layout.withWayOut(safeWays);
    return users.every((place) => mustered.has(place) && outside.has(place));
  };
  return excused(
    holds('offEscapeRoutes', 'No escape route of passengers leads through it', !users.length, { note }),
    () =>
      isKind(room, 'galley') &&
      allHold(() => given(context.vessel, 'lengthWaterline') <= LWL, haveSecondRoute),
    `Under 15-14.7(ii) a route may lead through the galley: LWL is at most ${LWL} m and there is a second route.`,
  );
}

function routesToMuster(context: Context<Facts>): Check[] {
  const [layout, goals] = gather(context.facts.layout, () => musterRooms(context.accommodation));
  const { abovePassengers } = figuresOf(context, TOTAL_WIDTH);
  const mustered = leadingTo(goals, layout.ordinaryWays);
  const traced = leadingTo(goals, layout.mainWays);
  return each(layout.places.filter(isForPassengers), 'passenger area', (place) => {
    if (isOpen(place) && mustered.has(place) && !traced.has(place) && occupants(place) > abovePassengers)
      throw needsReview(
        'muster-against-flow',
        'Its passengers reach a muster area only against the main direction of an exit or stair, so no width allows for them. List those in the direction that they take.',
      );
    return holds('route', 'Ordinary exits and stairs lead from it to a muster area', mustered.has(place));
  });
}

function widthToKeep(context: Context<Facts>, corridor: Corridor): Worked {
  const b = corridorWidth(context, corridor);
  if (!context.facts.layout().isOnlyAccess(corridor)) return b;
  return formula(`As the only access = max(b, ${figuresOf(context, ONLY_ACCESS).leastWidth})`, { b }, 'm');
}

const routeToMuster = passengerRule({
  id: 'passenger.escape.route-to-muster',
  provision: '15-6.6(ii)',
  title: 'Escape routes lead to a muster area',
  check: (context) => [
    about({ quantity: 'route' }, () => routesToMuster(context)),
    toAttest('shortestRoute', { note: 'The marked routes are the shortest.' }),
  ],
});

export const escapeRouteRules = [
  routeToMuster,
  ...attestedForPassengers([
    ['passenger.escape.safe-in-fire', '15-6.6(i)', 'A fire in one area leaves the others a safe way out'],
  ]),
  passengerRule({
    id: 'passenger.escape.no-engine-room-or-galley',
    provision: '15-6.6(iii)',
    title: 'No escape route through an engine room or galley',
    check: (context) => {
      const layout = context.facts.layout();
      return [
        each(layout.places.filter(isHazard), 'engine room or galley', (room) =>
          noRouteThrough(context, layout, room),
        ),
        unlistedRooms(context, 'galley', 'engine-room'),
      ];
    },
  }),
  passengerRule({
    id: 'passenger.escape.no-ladders',
    provision: '15-6.6(iv)',
    title: 'No ladders or rungs on escape routes',
    check: (context) => [
      aboutStairs(context, 'noLadder', (stair) =>
        holds('noLadder', 'It is not a ladder', () => given(stair, 'form') !== 'ladder'),
      ),
      toAttest('noRungs', { note: 'There are no rungs elsewhere on the routes.' }),
    ],
  }),
  corridorRule({
    id: 'passenger.escape.width-at-doors',
    provision: '15-6.6(v)',
    title: 'Open doors leave escape routes their width',
    check: (corridor, context) =>
      hasAtLeast(corridor, 'widthAtDoors', () => widthToKeep(context, corridor), 'm'),
  }),
  ...attestedForPassengers([
    ['passenger.escape.signs', '15-6.6(vi)', 'Signs on escape routes, lit by the emergency lighting'],
    ['passenger.escape.guidance-system', '15-6.7', 'Safety guidance system on escape routes'],
  ]),
];

/** The passenger flow behind the widths, once the dossier states enough to trace it. */
export function flowAnnexes(context: Context<Facts>): TableAnnex[] {
  if (context.vessel.type !== 'passenger') return [];
  const { layout, flow } = context.facts;
  const rows = attempt(() =>
    layout().mainWays.map((way) => ({
      from: way.from.name,
      passengers: flow().through(way.from).value,
      by: way.link.name,
      width: given(way.link, 'width'),
      share: flow().along(way).value,
      to: way.to.name,
    })),
  );
  if (rows instanceof Undecided || !rows.length) return [];
  const columns = [
    { key: 'from', label: 'From' },
    { key: 'passengers', label: 'Passengers there', decimals: 1 },
    { key: 'by', label: 'By' },
    { key: 'width', label: 'Clear width', unit: 'm', decimals: 2 },
    { key: 'share', label: 'Passengers this way', decimals: 1 },
    { key: 'to', label: 'To' },
  ];
  const note = `${FLOW_READING} A row of cabins is shown by one cabin.`;
  // The table supports the whole paragraph on escape routes, and not one item of it.
  const provision = withParents(citation(context, routeToMuster).provision).at(-1);
  return [{ kind: 'table', topic: 'result', title: 'Escape routes', provision, note, columns, rows }];
}
