import { gather, gatherEach } from '@riverworthy/rulebook';
import { sum } from '../persons';
import {
  type Layout,
  type Link,
  type Place,
  avoiding,
  copies,
  isEmergency,
  isEnclosed,
  isKind,
  occupants,
} from './layout';

/** A room or group of rooms that has one exit only. */
export interface SingleExitGroup {
  name: string;
  exit: Link;
  places: Place[];
}

/** Each exit or stair that is the only ordinary way out for some passenger rooms, with those rooms. */
export function singleExitGroups(layout: Layout): SingleExitGroup[] {
  const links = new Set(layout.ordinaryWays.map(({ link }) => link));
  return [...links].flatMap((exit) => {
    const places = layout.dependingOn(exit).filter(isEnclosed);
    if (!places.length) return [];
    return [{ name: places.length === 1 ? places[0].name : `rooms behind ${exit.name}`, exit, places }];
  });
}

/** The passengers and berths of a group. Behind a cabin door lies one cabin of its row. */
export function headcount({ exit, places }: SingleExitGroup): { passengers: number; berths: number } {
  const heads = gatherEach(places, (place) => {
    const [each, rooms] = gather(
      () => occupants(place),
      () => (place.name === exit.from ? 1 : copies(place)),
    );
    return each * rooms;
  });
  return { passengers: sum(heads), berths: sum(heads.filter((_, i) => isKind(places[i], 'cabin'))) };
}

/**
 * The emergency exits that lead out of the group without passing its one exit.
 * A window in a cabin or toilet serves nobody else, since the door may be locked.
 */
export function emergencyExitsOf(layout: Layout, { exit, places }: SingleExitGroup): Link[] {
  const others = avoiding(layout.ways, exit).filter(({ to }) => !places.includes(to));
  const leadOut = layout.withWayOut(others);
  return others
    .filter(({ link, from, to }) => isEmergency(link) && places.includes(from) && leadOut.has(to))
    .filter(({ from }) => places.length === 1 || !isKind(from, 'cabin', 'toilet'))
    .map(({ link }) => link);
}
