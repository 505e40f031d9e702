// The accommodation as a graph: rooms and corridors are its places, exits and stairs the ways between them.
import type { Accommodation, Corridor, Exit, Room, RoomKind, Stair } from '@riverworthy/dossier';
import { OUTSIDE } from '@riverworthy/dossier';
import { given, need } from '@riverworthy/working';

export type Place = Room | Corridor;
export type Link = Exit | Stair;

/** An exit or stair, taken in one direction. */
export interface Way {
  link: Link;
  from: Place;
  to: Place;
  /** Against the main direction of escape, which `bothWays` allows. */
  back: boolean;
}

const OPEN_AIR: Room = { name: OUTSIDE, kind: 'open-deck', passengers: 0 };

const FOR_PASSENGERS: readonly (RoomKind | 'corridor')[] = [
  'lounge',
  'cabin',
  'open-deck',
  'lobby',
  'stairwell',
  'toilet',
  'hairdresser-or-perfumery',
  'corridor',
];

export const isRoom = (place: Place): place is Room => 'kind' in place;
export const isKind = (place: Place, ...kinds: (RoomKind | 'corridor')[]): boolean =>
  kinds.includes(isRoom(place) ? place.kind : 'corridor');
export const isOpen = (place: Place): boolean => isKind(place, 'open-deck');
export const isForPassengers = (place: Place): boolean =>
  place !== OPEN_AIR && isKind(place, ...FOR_PASSENGERS);
export const isEnclosed = (place: Place): boolean => isForPassengers(place) && !isOpen(place);
export const isBelowDeck = (place: Place): boolean => given(place, 'belowBulkheadDeck');

export const isExit = (link: Link): link is Exit => 'kind' in link;
export const isEmergency = (link: Link): boolean => isExit(link) && link.kind === 'emergency';

/** The passengers that a place is laid out for; for a row of cabins, those of one cabin. */
export function occupants(place: Place): number {
  if (!isRoom(place)) return 0;
  if (place.kind === 'cabin') return given(place, 'berths');
  return isKind(place, 'lounge', 'open-deck', 'hairdresser-or-perfumery') ? given(place, 'passengers') : 0;
}

/** How many rooms an entry stands for: a row of cabins is listed once. */
export const copies = (place: Place): number =>
  isRoom(place) && place.kind === 'cabin' ? given(place, 'count') : 1;

/** Every place that can be reached from `starts`, these included. */
export function reached(starts: readonly Place[], ways: readonly Pick<Way, 'from' | 'to'>[]): Set<Place> {
  const next = new Map<Place, Place[]>();
  for (const { from, to } of ways) {
    const known = next.get(from);
    if (known) known.push(to);
    else next.set(from, [to]);
  }
  const seen = new Set(starts);
  for (const place of seen) for (const to of next.get(place) ?? []) seen.add(to);
  return seen;
}

const turned = ({ from, to }: Way) => ({ from: to, to: from });

/** Every place from which one of `goals` can be reached, these included. */
export const leadingTo = (goals: readonly Place[], ways: readonly Way[]): Set<Place> =>
  reached(goals, ways.map(turned));

const touches = ({ link, from, to }: Way, part: Place | Link): boolean =>
  link === part || from === part || to === part;

export const avoiding = (ways: readonly Way[], part: Place | Link): Way[] =>
  ways.filter((way) => !touches(way, part));

export class Layout {
  readonly places: Place[];
  /** All ways, emergency exits included. */
  readonly ways: Way[];
  readonly ordinaryWays: Way[];
  /** The ordinary ways in their main direction that lead on to the open air. These carry the passengers. */
  readonly mainWays: Way[];
  private readonly byName: Map<string, Place>;

  constructor(accommodation: Accommodation) {
    const { rooms, corridors, exits, stairs } = need(accommodation, 'rooms', 'corridors', 'exits', 'stairs');
    this.places = [...rooms, ...corridors, OPEN_AIR];
    this.byName = new Map(this.places.map((place) => [place.name, place]));
    this.ways = [...exits, ...stairs].flatMap((link) => {
      const way = { link, from: this.place(link.from), to: this.place(link.to), back: false };
      return link.bothWays ? [way, { link, ...turned(way), back: true }] : [way];
    });
    this.ordinaryWays = this.ways.filter(({ link }) => !isEmergency(link));
    const forwards = this.ordinaryWays.filter(({ back }) => !back);
    const leadOut = this.withWayOut(forwards);
    this.mainWays = forwards.filter(({ to }) => leadOut.has(to));
  }

  place(name: string): Place {
    const place = this.byName.get(name);
    if (!place) throw new Error(`The accommodation has no place named ${name}`);
    return place;
  }

  /** The places from which these ways lead to the open air. */
  withWayOut(ways: readonly Way[]): Set<Place> {
    return leadingTo(this.places.filter(isOpen), ways);
  }

  mainWaysFrom(place: Place): Way[] {
    return this.mainWays.filter(({ from }) => from === place);
  }

  /** The places whose every ordinary way to the open air passes through this part. */
  dependingOn(part: Place | Link): Place[] {
    const [before, after] = [this.ordinaryWays, avoiding(this.ordinaryWays, part)].map((ways) =>
      this.withWayOut(ways),
    );
    return [...before].filter((place) => place !== part && !after.has(place));
  }

  /** Whether passengers have no other way than this corridor or stair between the places that it joins. */
  isOnlyAccess(part: Place | Link): boolean {
    const forPassengers = this.ordinaryWays.filter(
      ({ from, to }) => isForPassengers(from) && isForPassengers(to),
    );
    const others = avoiding(forPassengers, part);
    const ends = forPassengers
      .filter((way) => touches(way, part))
      .flatMap(({ from, to }) => [from, to])
      .filter((place) => place !== part);
    const joined = reached(ends.slice(0, 1), [...others, ...others.map(turned)]);
    return ends.some((place) => !joined.has(place)) || this.dependingOn(part).some(isForPassengers);
  }
}
