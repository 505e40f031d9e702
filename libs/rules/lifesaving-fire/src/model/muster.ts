import type { Accommodation, Dossier, MusterArea, Passengers, Room } from '@riverworthy/dossier';
import {
  type Check,
  type Gap,
  type Worked,
  formula,
  gatherEach,
  given,
  stated,
  total,
} from '@riverworthy/rulebook';
import { unstated, withheld } from '../conditions';
import { sum } from '../persons';

type Service = NonNullable<Passengers['service']>;

const AREA_PER_PASSENGER: Record<Service, number> = { 'day-trip': 0.35, cabin: 0.45 };
export const SMALLEST_MUSTER_AREA = 10;

export const MUSTER_INPUTS = [
  'passengers.service',
  'passengers.max',
  'accommodation.musterAreas',
  'accommodation.rooms.fixedSeats',
  'lifesaving.collectiveCapacity',
];

export const areaPerPassenger = (service: Service): Worked =>
  stated(`a, the muster area for a passenger in ${service} service`, AREA_PER_PASSENGER[service], 'm²');

const counts = ({ area = 0 }: MusterArea): boolean => area > SMALLEST_MUSTER_AREA;

export function musterArea(accommodation: Accommodation): Worked {
  const areas = gatherEach(given(accommodation, 'musterAreas'), (each) => given(each, 'area'));
  const counted = areas.filter((area) => area > SMALLEST_MUSTER_AREA);
  return total('Muster areas of more than 10 m² each', counted, 'm²');
}

/** The rooms and open decks that hold a muster area. */
export function musterRooms(accommodation: Accommodation): Room[] {
  const names = gatherEach(given(accommodation, 'musterAreas'), (each) => given(each, 'room'));
  return given(accommodation, 'rooms').filter(({ name }) => names.includes(name));
}

/** Each room with the muster area in it, as far as the dossier states them. */
const hosts = ({ rooms = [], musterAreas = [] }: Accommodation) =>
  rooms.flatMap((room) => {
    const areas = musterAreas.filter((each) => each.room === room.name && counts(each));
    return areas.length ? [{ room, area: sum(areas.map(({ area = 0 }) => area)) }] : [];
  });

/** The persons who need no muster area. A reduction that is not stated is not made. */
export function reduction({ accommodation, lifesaving }: Dossier, service: Service): Worked {
  const a = areaPerPassenger(service);
  const seats = hosts(accommodation).flatMap(({ room: { name, fixedSeats }, area }) =>
    fixedSeats
      ? formula(`Fixed seats counted in ${name} = min(seats, floor(A / a))`, {
          seats: fixedSeats,
          A: area,
          a,
        })
      : [],
  );
  const places = lifesaving.collectiveCapacity;
  const collective = places ? [stated('Places in collective life-saving appliances', places)] : [];
  return total('R, the persons left out under 15-6.8(v), (x) and (xi)', [...seats, ...collective]);
}

/** The most passengers for whom the muster areas suffice. */
export const musterCapacity = (dossier: Dossier, service: Service): Worked =>
  formula('F = floor(min(AS / a + R, 2 × AS / a))', {
    AS: musterArea(dossier.accommodation),
    a: areaPerPassenger(service),
    R: reduction(dossier, service),
  });

/** A shortfall is no failure while a reduction might still be claimed. */
export function allowingForReductions({ accommodation, lifesaving }: Dossier, check: Check): Check {
  const gaps: Gap[] = [
    ...unstated(lifesaving, 'collectiveCapacity'),
    ...(accommodation.musterAreas ?? []).flatMap((each) => unstated(each, 'room')),
    ...hosts(accommodation).flatMap(({ room }) => unstated(room, 'fixedSeats')),
  ];
  return withheld('fail', check, gaps, 'The area falls short unless a reduction applies; state 0 for none.');
}
