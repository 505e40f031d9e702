import type { Dossier, Passengers, Room, RoomKind } from '@riverworthy/dossier';
import { type Check, unstated, withheld } from '@riverworthy/rulebook';
import { type Gap, gatherEach, given, missing, need, sum } from '@riverworthy/working';

const mostStated = (passengers: Passengers): number =>
  Math.max(given(passengers, 'max'), passengers.maxOnDayTrips ?? 0);

const dayTripGaps = (passengers: Passengers): Gap[] =>
  passengers.service === 'day-trip' || passengers.maxOnDayTrips !== undefined
    ? []
    : unstated(passengers, passengers.service ? 'maxOnDayTrips' : 'service');

/** The most passengers ever on board, the day trips of a cabin vessel included. */
export function mostPassengers(passengers: Passengers): number {
  const gaps = [...unstated(passengers, 'max'), ...dayTripGaps(passengers)];
  if (gaps.length) throw missing(gaps);
  return mostStated(passengers);
}

/** A limit that grows with the number of passengers. It cannot pass until the number on day trips is known. */
export const forAllPassengers = (passengers: Passengers, limit: (most: () => number) => Check): Check =>
  withheld(
    'pass',
    limit(() => mostStated(passengers)),
    dayTripGaps(passengers),
    'A cabin vessel may carry more passengers on day trips.',
  );

export const carriesAtMost = (passengers: Passengers, most: number): boolean =>
  mostStated(passengers) <= most && mostPassengers(passengers) <= most;

type Cabins = Pick<Dossier, 'passengers' | 'accommodation'>;

export const roomsOfKind = ({ accommodation }: Cabins, ...kinds: RoomKind[]): Room[] =>
  given(accommodation, 'rooms').filter(({ kind }) => kinds.includes(kind));

/** The cabins of a vessel that is known to have some. */
export function listedCabins(dossier: Dossier): Room[] {
  const cabins = roomsOfKind(dossier, 'cabin');
  if (!cabins.length) throw missing('accommodation.rooms', 'None of the rooms listed is a cabin.');
  return cabins;
}

/** The number that `passengers` states, and the sum over the listed cabins: one or both. */
function cabinTotals(dossier: Cabins, key: 'cabins' | 'berths'): number[] {
  const stated = dossier.passengers[key];
  const rooms = dossier.accommodation.rooms ? roomsOfKind(dossier, 'cabin') : [];
  if (!rooms.length) return [given(dossier.passengers, key)];
  const listed = gatherEach(rooms, (room) =>
    key === 'cabins' ? given(room, 'count') : need(room, 'count', 'berths').count * given(room, 'berths'),
  );
  return stated === undefined ? [sum(listed)] : [stated, sum(listed)];
}

export function cabinCount(dossier: Cabins): number {
  const { passengers, accommodation } = dossier;
  const noneStated = !passengers.cabins && !accommodation.rooms?.some(({ kind }) => kind === 'cabin');
  return passengers.service === 'day-trip' && noneStated ? 0 : Math.max(...cabinTotals(dossier, 'cabins'));
}

export const berthCount = (dossier: Cabins): number => Math.min(...cabinTotals(dossier, 'berths'));
