import type { Compartment, RoomKind } from '@riverworthy/dossier';
import {
  type Check,
  type Context,
  type RuleHeading,
  about,
  atLeast,
  atMost,
  formula,
  gather,
  gatherEach,
  given,
  holds,
  isSelfPropelled,
  namesOf,
  passengerVessels,
  riverSeaVessels,
  rule,
  stated,
  toAttest,
} from '@riverworthy/rulebook';
import {
  DOOR_FRAME,
  type Hull,
  SAME_PLATE,
  againstBulkhead,
  boxesOf,
  onCollisionBulkhead,
  unlessContradicted,
  usedAs,
} from '../compartment-boxes';

const WIDE_VESSEL = 14;
const MAY_LIE_AHEAD: readonly RoomKind[] = ['open-deck', 'store-room', 'flammable-store'];
const POSITION_INPUTS = ['vessel.lengthWaterline', 'hull.collisionBulkhead', 'hull.compartments'];

function distanceFromBow({ vessel, hull }: Context) {
  const [LWL, x] = gather(
    () => given(vessel, 'lengthWaterline'),
    () => given(hull, 'collisionBulkhead'),
  );
  return formula('d = LWL − x', { LWL, x }, 'm');
}

const halfBreadthAft = (
  heading: Pick<RuleHeading, 'provision' | 'edition' | 'reading'>,
  mayReduce: (breadth: number) => boolean,
) =>
  rule({
    ...heading,
    title: 'Collision bulkhead half the breadth aft of the forward perpendicular',
    appliesTo: riverSeaVessels,
    waivers: [{ under: heading.provision, when: ({ vessel }) => mayReduce(given(vessel, 'breadth')) }],
    inputs: [...POSITION_INPUTS, 'vessel.breadth'],
    check: (context) =>
      onCollisionBulkhead(
        context.hull,
        atLeast('collisionBulkheadDistance', 'm', {
          required: () => formula('dmin = B / 2', { B: given(context.vessel, 'breadth') }, 'm'),
          actual: () => distanceFromBow(context),
        }),
      ),
  });

function itemsAhead(hull: Hull) {
  const items = given(hull, 'aheadOfCollisionBulkhead');
  const kinds = gatherEach(items, (item) => given(item, 'kind'));
  const barred = items.filter(
    (_, i) => kinds[i] === 'accommodation' || kinds[i] === 'essential-installation',
  );
  return stated(
    `Accommodation and essential installations ahead: ${namesOf(barred) || 'none'}`,
    barred.length,
  );
}

function nothingAhead({ hull, accommodation }: Context): Check {
  const check = atMost('itemsAhead', '', { required: 0, actual: () => itemsAhead(hull) });
  const rooms = boxesOf(hull, 'lounge', 'accommodation', 'engine-room');
  const listed = (accommodation.rooms ?? []).filter(({ kind, x }) => x && !MAY_LIE_AHEAD.includes(kind));
  if (check.verdict !== 'pass' || (!rooms.length && !listed.length)) return check;
  const at = given(hull, 'collisionBulkhead');
  const beyond = namesOf(listed.filter(({ x }) => x && x[1] > at + SAME_PLATE));
  if (beyond)
    return {
      ...check,
      verdict: 'needs-review',
      note: `accommodation.rooms has ${beyond} ahead of the bulkhead.`,
    };
  const ahead = rooms.filter(({ x }) => x[1] > at + SAME_PLATE);
  return onCollisionBulkhead(hull, unlessContradicted(check, ahead, 'what is listed ahead of the bulkhead'));
}

function collisionBulkheadOpenings(hull: Hull) {
  const doors = (hull.bulkheadDoors ?? []).filter(
    (door) => Math.abs(given(door, 'x') - given(hull, 'collisionBulkhead')) <= DOOR_FRAME,
  );
  if (!doors.length) return given(hull, 'collisionBulkheadOpenings');
  return stated(
    `Openings, with ${namesOf(doors)}`,
    Math.max(doors.length, hull.collisionBulkheadOpenings ?? 0),
  );
}

function ownCompartment(hull: Hull, use: NonNullable<Compartment['use']>): Check {
  const check = holds(
    'ownCompartment',
    `A watertight compartment has the use ${use}`,
    () => {
      const compartments = given(hull, 'compartments');
      return (
        usedAs(hull, use).length > 0 || gatherEach(compartments, (each) => given(each, 'use')).includes(use)
      );
    },
    { subject: use },
  );
  const against = use === 'forepeak' || use === 'afterpeak' ? againstBulkhead(hull, use) : [];
  return unlessContradicted(check, against, 'the stated bulkhead');
}

export const bulkheadRules = [
  rule({
    provision: '3-4.1.9',
    title: 'No accommodation or essential installation ahead of the collision bulkhead',
    waivers: [{ under: '17-2.1(i)', when: ({ vessel }) => vessel.type === 'floating-equipment' }],
    inputs: ['hull.aheadOfCollisionBulkhead', 'hull.collisionBulkhead', 'hull.compartments'],
    check: nothingAhead,
  }),
  rule({
    provision: '15-2.3',
    title: 'Position of the collision bulkhead',
    appliesTo: passengerVessels,
    inputs: POSITION_INPUTS,
    check: (context) => {
      const limit = (equation: string) => ({
        required: () => formula(equation, { LWL: given(context.vessel, 'lengthWaterline') }, 'm'),
        actual: () => distanceFromBow(context),
      });
      return [
        atLeast('collisionBulkheadDistance', 'm', limit('dmin = 0.04 × LWL')),
        atMost('collisionBulkheadGreatestDistance', 'm', limit('dmax = 0.04 × LWL + 2')),
      ].map((check) => onCollisionBulkhead(context.hull, check));
    },
  }),
  rule({
    provision: '15-2.7',
    title: 'No opening or door in the collision bulkhead',
    appliesTo: passengerVessels,
    inputs: ['hull.collisionBulkheadOpenings', 'hull.collisionBulkhead', 'hull.bulkheadDoors'],
    check: ({ hull }) =>
      atMost('openings', '', { required: 0, actual: () => collisionBulkheadOpenings(hull) }),
  }),
  halfBreadthAft({ provision: '20B-3.4.3', edition: '2011' }, (breadth) => breadth > WIDE_VESSEL),
  halfBreadthAft(
    {
      provision: '20B-3.4.4',
      edition: 'early-draft',
      reading:
        'This draft allows a reduction for vessels under 14 m wide, where the 2011 text has over 14 m. It is taken as written.',
    },
    (breadth) => breadth < WIDE_VESSEL,
  ),
  rule({
    provision: '20B-3.4.2',
    edition: 'early-draft',
    title: 'Peaks and engine room behind watertight bulkheads',
    appliesTo: riverSeaVessels,
    inputs: ['hull.compartments', 'hull.collisionBulkhead', 'hull.aftPeakBulkhead', 'vessel.selfPropelled'],
    check: ({ vessel, hull }) => [
      ownCompartment(hull, 'forepeak'),
      ownCompartment(hull, 'afterpeak'),
      about({ subject: 'engine-room' }, () =>
        isSelfPropelled(vessel) ? ownCompartment(hull, 'engine-room') : [],
      ),
      toAttest('watertightness'),
    ],
  }),
];
