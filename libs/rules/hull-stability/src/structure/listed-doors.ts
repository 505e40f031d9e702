import { type Check, type Context, given } from '@riverworthy/rulebook';
import { namesOf } from './layout';

/** Watertight doors that other parts of the dossier name, beyond what hull.bulkheadDoors can account for. */
export function unlistedDoors({ hull, accommodation, fire }: Context): Check[] {
  const doors = given(hull, 'bulkheadDoors');
  const amongPassengers = doors.filter(({ inPassengerArea }) => inPassengerArea !== false);
  const { rooms = [], exits = [] } = accommodation;
  const crewRooms = rooms.filter(({ kind }) => kind === 'crew-room').map(({ name }) => name);
  const ways = exits.filter(({ kind, from }) => kind === 'watertight-door' && !crewRooms.includes(from));
  const fireDoors = (fire.doors ?? []).filter(({ watertight }) => watertight);
  const notes = [
    ...(ways.length > amongPassengers.length
      ? [`Passengers escape by ${namesOf(ways)}, but hull.bulkheadDoors has fewer doors that they can reach.`]
      : []),
    ...(fireDoors.length > doors.length
      ? [`fire.doors has ${namesOf(fireDoors)} as watertight, but hull.bulkheadDoors has fewer doors.`]
      : []),
  ];
  return notes.length ? [{ quantity: 'doorsListed', verdict: 'needs-review', note: notes.join(' ') }] : [];
}
