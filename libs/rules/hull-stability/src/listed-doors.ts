import { type Dossier, type WatertightDoor, listedAs } from '@riverworthy/dossier';
import { type Check, type Context, given, namesOf } from '@riverworthy/rulebook';

/** The watertight doors by which passengers escape. */
export function watertightExits({ accommodation: { rooms = [], exits = [] } }: Dossier): WatertightDoor[] {
  const crewRooms = rooms.filter(({ kind }) => kind === 'crew-room').map(({ name }) => name);
  return exits.filter(
    ({ kind, from, to, bothWays }) =>
      kind === 'watertight-door' &&
      (bothWays ? [from, to] : [from]).some((room) => !crewRooms.includes(room)),
  );
}

const absentFrom = (listed: readonly { name: string }[], doors: readonly WatertightDoor[]) =>
  doors.filter((door) => !listed.some(({ name }) => name === listedAs(door)));

/** Watertight doors that other parts of the dossier name, and hull.bulkheadDoors does not account for. */
export function unlistedDoors(context: Context): Check[] {
  const doors = given(context.hull, 'bulkheadDoors');
  const amongPassengers = doors.filter(({ inPassengerArea }) => inPassengerArea !== false);
  const ways = absentFrom(amongPassengers, watertightExits(context));
  const fireDoors = absentFrom(
    doors,
    (context.fire.doors ?? []).filter(({ watertight }) => watertight),
  );
  const notes = [
    ...(ways.length
      ? [
          `Passengers escape by ${namesOf(ways)}, but hull.bulkheadDoors has no such door that they can reach.`,
        ]
      : []),
    ...(fireDoors.length
      ? [`fire.doors has ${namesOf(fireDoors)} as watertight, but hull.bulkheadDoors has no such door.`]
      : []),
  ];
  return notes.length ? [{ quantity: 'doorsListed', verdict: 'needs-review', note: notes.join(' ') }] : [];
}
