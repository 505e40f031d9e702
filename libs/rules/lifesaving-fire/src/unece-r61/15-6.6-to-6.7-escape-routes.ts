import type { Dossier } from '@riverworthy/dossier';
import {
  type Check,
  type TableAnnex,
  Undecided,
  about,
  allHold,
  atLeast,
  attempt,
  each,
  formula,
  gather,
  given,
  holds,
  namesOf,
  needsReview,
  toAttest,
} from '@riverworthy/rulebook';
import { SINGLE_CORRIDOR_WIDTH, corridorWidth, eachCorridor } from './15-6.5-corridors';
import { eachStair } from './15-6.9-to-6.10-stairs-and-lifts';
import { excused } from '../conditions';
import { FLOW_READING, WIDTH_BY_NUMBER_ABOVE } from '../model/flow';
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
import { musterRooms } from '../model/muster';
import {
  FLOW_INPUTS,
  type Facts,
  LAYOUT_INPUTS,
  attestedForPassengers,
  passengerRule,
} from '../passenger-rule';

const isHazard = (place: Place): boolean => isKind(place, 'galley', 'engine-room');

function noRouteThrough({ vessel, accommodation }: Dossier, layout: Layout, room: Place): Check {
  const users = [...leadingTo([room], layout.ways)].filter(isForPassengers);
  const note = users.length ? `It is on a way out of: ${namesOf(users)}.` : undefined;
  const haveSecondRoute = () => {
    const safeWays = layout.ways.filter(({ from, to }) => !isHazard(from) && !isHazard(to));
    const [mustered, outside] = [
      leadingTo(musterRooms(accommodation), safeWays),
      layout.withWayOut(safeWays),
    ];
    return users.every((place) => mustered.has(place) && outside.has(place));
  };
  return excused(
    holds('offEscapeRoutes', 'No escape route of passengers leads through it', !users.length, { note }),
    () => isKind(room, 'galley') && allHold(() => given(vessel, 'lengthWaterline') <= 25, haveSecondRoute),
    'Under 15-14.7(ii) a route may lead through the galley: LWL is at most 25 m and there is a second route.',
  );
}

function routesToMuster(layout: Layout, goals: readonly Place[]): Check[] {
  const mustered = leadingTo(goals, layout.ordinaryWays);
  const traced = leadingTo(goals, layout.mainWays);
  return each(layout.places.filter(isForPassengers), 'passenger area', (place) => {
    if (
      isOpen(place) &&
      mustered.has(place) &&
      !traced.has(place) &&
      occupants(place) > WIDTH_BY_NUMBER_ABOVE
    )
      throw needsReview(
        'Its passengers reach a muster area only against the main direction of an exit or stair, so no width allows for them. List those in the direction that they take.',
      );
    return holds('route', 'Ordinary exits and stairs lead from it to a muster area', mustered.has(place));
  });
}

export const escapeRouteRules = [
  ...attestedForPassengers([
    ['passenger.escape.safe-in-fire', '15-6.6(i)', 'A fire in one area leaves the others a safe way out'],
  ]),
  passengerRule({
    id: 'passenger.escape.route-to-muster',
    provision: '15-6.6(ii)',
    title: 'Escape routes lead to a muster area',
    inputs: [...LAYOUT_INPUTS, 'accommodation.musterAreas.room'],
    check: ({ accommodation, facts }) => [
      about({ quantity: 'route' }, () =>
        routesToMuster(...gather(facts.layout, () => musterRooms(accommodation))),
      ),
      toAttest('shortestRoute', { note: 'The marked routes are the shortest.' }),
    ],
  }),
  passengerRule({
    id: 'passenger.escape.no-engine-room-or-galley',
    provision: '15-6.6(iii)',
    title: 'No escape route through an engine room or galley',
    inputs: [...LAYOUT_INPUTS, 'vessel.lengthWaterline', 'accommodation.musterAreas.room'],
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
    inputs: ['accommodation.stairs.form'],
    check: ({ accommodation }) => [
      about({ quantity: 'noLadder' }, () =>
        eachStair(accommodation, (stair) =>
          holds('noLadder', 'It is not a ladder', () => given(stair, 'form') !== 'ladder'),
        ),
      ),
      toAttest('noRungs', { note: 'There are no rungs elsewhere on the routes.' }),
    ],
  }),
  passengerRule({
    id: 'passenger.escape.width-at-doors',
    provision: '15-6.6(v)',
    title: 'Open doors leave escape routes their width',
    inputs: FLOW_INPUTS,
    check: ({ accommodation, facts }) =>
      eachCorridor(accommodation, (corridor) =>
        atLeast('widthAtDoors', 'm', {
          required: () => {
            const b = corridorWidth(facts, corridor);
            return facts.layout().isOnlyAccess(corridor)
              ? formula(`As the only access = max(b, ${SINGLE_CORRIDOR_WIDTH})`, { b }, 'm')
              : b;
          },
          actual: () => given(corridor, 'widthAtDoors'),
        }),
      ),
  }),
  ...attestedForPassengers([
    ['passenger.escape.signs', '15-6.6(vi)', 'Signs on escape routes, lit by the emergency lighting'],
    ['passenger.escape.guidance-system', '15-6.7', 'Safety guidance system on escape routes'],
  ]),
];

/** The passenger flow behind the widths, once the dossier states enough to trace it. */
export function flowAnnexes({ layout, flow }: Facts): TableAnnex[] {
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
  return [
    { kind: 'table', topic: 'result', title: 'Escape routes', provision: '15-6.6', note, columns, rows },
  ];
}
