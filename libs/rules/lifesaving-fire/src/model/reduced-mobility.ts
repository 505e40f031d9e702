import type { Accommodation, Corridor, Exit } from '@riverworthy/dossier';
import { type Waiver, given } from '@riverworthy/rulebook';
import { type Layout, type Place, isEnclosed, isExit, isRoom } from './layout';

/** 15-1.4 lets the Administration waive what serves persons with reduced mobility. */
export const MOBILITY_DEROGATION = '15-1.4';
export const MOBILITY_WAIVERS: readonly Waiver[] = [{ under: MOBILITY_DEROGATION }];

/** Those of the parts that the dossier names as meant for persons with reduced mobility. */
export function namedAccessible<Part extends { name: string }>(
  accommodation: Accommodation,
  parts: readonly Part[],
): Part[] {
  const names = given(accommodation, 'reducedMobility');
  return parts.filter(({ name }) => names.includes(name));
}

export const isAccessible = (accommodation: Accommodation, part: { name: string }): boolean =>
  namedAccessible(accommodation, [part]).length > 0;

/** The corridors named, and those that are the only way out of a room that is named. */
export function accessibleCorridors(accommodation: Accommodation, layout: Layout): Corridor[] {
  const named = namedAccessible(accommodation, layout.places);
  return given(accommodation, 'corridors').filter(
    (corridor) =>
      named.includes(corridor) ||
      layout.dependingOn(corridor).some((place) => isRoom(place) && named.includes(place)),
  );
}

/** The exits named, those out of a room that is named, and those between two accessible places. */
export function accessibleExits(accommodation: Accommodation, layout: Layout): Exit[] {
  const places = new Set<Place>([
    ...namedAccessible(accommodation, layout.places),
    ...accessibleCorridors(accommodation, layout),
  ]);
  const used = layout.ordinaryWays.filter(
    ({ link, from, to }) =>
      isAccessible(accommodation, link) ||
      (places.has(from) && (places.has(to) || (isRoom(from) && isEnclosed(from)))),
  );
  return [...new Set(used.map(({ link }) => link))].filter(isExit);
}
