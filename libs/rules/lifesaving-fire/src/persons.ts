import type { Dossier, Passengers } from '@riverworthy/dossier';
import { type Check, type Gap, allHold, gatherEach, given, missing, need } from '@riverworthy/rulebook';
import { unstated, withheld } from './conditions';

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

/** A limit that grows with the passengers. It gives its figure at once, but passes only once day trips are known. */
export const forAllPassengers = (passengers: Passengers, limit: (most: () => number) => Check): Check =>
  withheld(
    'pass',
    limit(() => mostStated(passengers)),
    dayTripGaps(passengers),
    'A cabin vessel may carry more passengers on day trips.',
  );

export const carriesAtMost = (passengers: Passengers, most: number): boolean =>
  mostStated(passengers) <= most && mostPassengers(passengers) <= most;

/** The size of vessel that 15-14.1 speaks of. */
export const isSmallVessel = ({ vessel, passengers }: Dossier): boolean =>
  allHold(
    () => given(vessel, 'lengthWaterline') <= 25,
    () => carriesAtMost(passengers, 50),
  );

type Cabins = Pick<Dossier, 'passengers' | 'accommodation'>;

export const cabinRooms = ({ accommodation }: Cabins) =>
  given(accommodation, 'rooms').filter(({ kind }) => kind === 'cabin');

export const sum = (values: readonly number[]): number => values.reduce((all, value) => all + value, 0);

/** A figure as `passengers` states it and as the listed cabins add up to it, whichever are there. */
function cabinFigures(dossier: Cabins, key: 'cabins' | 'berths'): number[] {
  const stated = dossier.passengers[key];
  const rooms = dossier.accommodation.rooms ? cabinRooms(dossier) : [];
  if (!rooms.length) return [given(dossier.passengers, key)];
  const listed = gatherEach(rooms, (room) =>
    key === 'cabins' ? given(room, 'count') : need(room, 'count', 'berths').count * given(room, 'berths'),
  );
  return stated === undefined ? [sum(listed)] : [stated, sum(listed)];
}

export function cabinCount(dossier: Cabins): number {
  const { passengers, accommodation } = dossier;
  const noneStated = !passengers.cabins && !accommodation.rooms?.some(({ kind }) => kind === 'cabin');
  return passengers.service === 'day-trip' && noneStated ? 0 : Math.max(...cabinFigures(dossier, 'cabins'));
}

export const berthCount = (dossier: Cabins): number => Math.min(...cabinFigures(dossier, 'berths'));
