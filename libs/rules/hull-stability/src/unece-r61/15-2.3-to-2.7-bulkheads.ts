import { atLeast, atMost, attested, namesOf, rule } from '@riverworthy/rulebook';
import { passengerVessels } from '@riverworthy/scopes';
import { formula, given, stated } from '@riverworthy/working';
import { type Hull, DOOR_FRAME, collisionBulkheadDistance, onCollisionBulkhead } from '../compartment-boxes';

function collisionBulkheadOpenings(hull: Hull) {
  const doors = (hull.bulkheadDoors ?? []).filter(
    (door) => Math.abs(given(door, 'x') - given(hull, 'collisionBulkhead')) <= DOOR_FRAME,
  );
  if (!doors.length) return given(hull, 'collisionBulkheadOpenings');
  const openings = Math.max(doors.length, hull.collisionBulkheadOpenings ?? 0);
  return stated(`Openings, with ${namesOf(doors)}`, openings);
}

export const bulkheadRules = [
  rule({
    id: 'passenger.bulkheads.collision-position',
    provision: '15-2.3',
    title: 'Position of the collision bulkhead',
    appliesTo: passengerVessels,
    figures: { fractionOfLength: 0.04, furtherAft: [2, 'm'] },
    check: ({ vessel, hull, figures: { fractionOfLength, furtherAft } }) => {
      const limit = (equation: string) => ({
        required: () => formula(equation, { LWL: given(vessel, 'lengthWaterline') }, 'm'),
        actual: () => collisionBulkheadDistance(vessel, hull),
      });
      const least = `${fractionOfLength} × LWL`;
      return [
        atLeast('collisionBulkheadDistance', 'm', limit(`dmin = ${least}`)),
        atMost('collisionBulkheadGreatestDistance', 'm', limit(`dmax = ${least} + ${furtherAft}`)),
      ].map((check) => onCollisionBulkhead(hull, check));
    },
  }),
  // prettier-ignore
  ...attested({ appliesTo: passengerVessels }, [
    ['passenger.bulkheads.recesses', '15-2.4', 'Any recess in a transverse bulkhead lies in the safe area'],
    ['passenger.bulkheads.height', '15-2.5', 'Bulkheads watertight up to the bulkhead deck, or to 0.20 m above the margin line'],
    ['passenger.bulkheads.openings', '15-2.6', 'Few openings in bulkheads, and none that harms their tightness'],
  ]),
  rule({
    id: 'passenger.bulkheads.collision-openings',
    provision: '15-2.7',
    title: 'No opening or door in the collision bulkhead',
    appliesTo: passengerVessels,
    check: ({ hull }) =>
      atMost('openings', '', { required: 0, actual: () => collisionBulkheadOpenings(hull) }),
  }),
];
