import type { Dossier, Fire, Partition } from '@riverworthy/dossier';
import type { Check, Checks } from '@riverworthy/rulebook';
import {
  about,
  atLeast,
  atMost,
  each,
  excused,
  forReview,
  has,
  hasAll,
  hasAtMost,
  informs,
  toAttest,
} from '@riverworthy/rulebook';
import {
  cause,
  difference,
  formatNumber,
  gatherEach,
  given,
  missing,
  sum,
  total,
} from '@riverworthy/working';
import { attestedForPassengers, passengerRule, vesselsWithCabins } from '../passenger-rule';
import { ratingCheck } from './15-11.2-partition-tables';
import { ratingAgainstRooms, unlistedDoors, unlistedPartitions } from './15-11.2-partitions-against-rooms';

export function hostOf(fire: Fire, item: { partition: string }): Partition {
  const host = fire.partitions?.find(({ name }) => name === item.partition);
  if (!host) throw missing('fire.partitions');
  return host;
}

type Door = NonNullable<Fire['doors']>[number];
const eachDoor = (fire: Fire, work: (door: Door, partition: Partition) => Checks): Check[] =>
  each(given(fire, 'doors'), 'fire door', (door) => work(door, hostOf(fire, door)));

const mustSelfClose = (partition: Partition): boolean =>
  partition.between.some((side) => ['engine-room', 'galley', 'stairwell'].includes(side)) ||
  given(partition, 'zoneBoundary');

function zoneAreas(fire: Fire, floorArea: number, greatestArea: number): Checks {
  const zones = given(fire, 'zones');
  const areas = () => gatherEach(zones, (zone) => given(zone, 'area'));
  return [
    atLeast('zonedArea', 'm²', {
      required: floorArea,
      actual: () => total('Area of all fire zones', areas(), 'm²'),
    }),
    each(zones, 'fire zone', (zone) => hasAtMost(zone, 'area', greatestArea, 'm²')),
  ];
}

export function floorAreaAgainstZones({ passengers: { floorArea }, fire: { zones = [] } }: Dossier): Checks {
  const zoned = sum(zones.map(({ area = 0 }) => area));
  if (floorArea === undefined || difference(zoned, floorArea) <= 0) return [];
  const note = `The fire zones add up to ${formatNumber(zoned)} m², more than passengers.floorArea.`;
  return forReview(cause('zones-exceed-floor-area', note, formatNumber(zoned)), { quantity: 'floorArea' });
}

function cabinsBeyondZones({ accommodation: { rooms = [] }, fire: { zones = [] } }: Dossier): Check[] {
  const zoned = sum(zones.filter(({ cabins }) => cabins !== false).map(({ length = Infinity }) => length));
  if (!Number.isFinite(zoned)) return [];
  const note = `This row of cabins is longer than all zones with cabins together, ${formatNumber(zoned)} m.`;
  const why = cause('cabins-exceed-zones', note, formatNumber(zoned));
  return rooms
    .filter(({ kind, x }) => kind === 'cabin' && x && difference(x[1] - x[0], zoned) > 0)
    .map(({ name }) => forReview(why, { subject: name, quantity: 'zonedLength' }));
}

const smokeTight = (): Check =>
  toAttest('smokeTight', { note: 'The partitions between zones are smoke-tight and run from deck to deck.' });

export const partitionRules = [
  passengerRule({
    id: 'passenger.fire.partitions',
    provision: '15-11.2',
    title: 'Type of the partitions between rooms',
    reading:
      'In the sprinkler table, marks 2, 3 and 4 on the muster area, lounge and engine room rows mean notes 4, 5 and 6, and A0 between lounge and engine room is taken for a misprint of A60. Cabins and corridors count as lounges.',
    check: (context) => [
      each(given(context.fire, 'partitions'), 'partition', (partition) => [
        ratingCheck(partition, partition),
        ratingAgainstRooms(context, partition, partition),
      ]),
      unlistedPartitions(context),
      toAttest('completeness', {
        note: 'The rooms, partitions, doors and ducts listed stand for all on board.',
      }),
    ],
  }),
  // prettier-ignore
  ...attestedForPassengers([
    ['passenger.fire.materials.tested', '15-11.1', 'A recognized body has tested the materials for fire'],
    ['passenger.fire.materials.flame-retardant', '15-11.3', 'Flame-retardant finishes, and textiles where there are no sprinklers'],
    ['passenger.fire.materials.lounge-linings', '15-11.4', 'Non-combustible ceilings and claddings in lounges without sprinklers'],
    ['passenger.fire.materials.muster-furniture', '15-11.5', 'Non-combustible furniture in muster lounges without sprinklers'],
    ['passenger.fire.materials.smoke-and-toxicity', '15-11.6', 'Exposed finishes give off little smoke and poison'],
    ['passenger.fire.materials.insulation', '15-11.7', 'Non-combustible insulation in lounges'],
    ['passenger.fire.partitions.type-a', '15-11.2(i)', 'Type A partitions are built and insulated as the type demands'],
    ['passenger.fire.partitions.type-b', '15-11.2(ii)', 'Type B partitions are built and insulated as the type demands'],
    ['passenger.fire.partitions.continuous', '15-11.9', 'Fire walls run from deck to deck, or to a ceiling of the same type'],
  ]),
  // prettier-ignore
  ...informs({}, [
    ['passenger.fire.partitions.sample-test', '15-11.2(iii)', 'The Administration may have a sample partition tested'],
    ['passenger.fire.doors.watertight', '15-11.8(iv)', 'Watertight doors need no insulation; applied in 15-11.8(i)'],
  ]),
  passengerRule({
    id: 'passenger.fire.doors.type',
    provision: '15-11.8(i)',
    title: 'Type of the doors in fire partitions',
    check: (context) => [
      eachDoor(context.fire, (door, partition) => [
        excused(
          ratingCheck(partition, door),
          () => given(door, 'watertight'),
          'Under 15-11.8(iv) a watertight door needs no insulation.',
        ),
        door.watertight ? [] : ratingAgainstRooms(context, partition, door),
      ]),
      unlistedDoors(context),
    ],
  }),
  passengerRule({
    id: 'passenger.fire.doors.self-closing',
    provision: '15-11.8(ii)',
    title: 'Self-closing fire doors',
    check: ({ fire }) =>
      eachDoor(fire, (door, partition) =>
        excused(
          has(door, 'selfClosing', 'It closes by itself'),
          () => !mustSelfClose(partition),
          'It is in no zone boundary, and encloses no engine room, galley or stairwell.',
        ),
      ),
  }),
  passengerRule({
    id: 'passenger.fire.doors.remote-closing',
    provision: '15-11.8(iii)',
    title: 'Remote closing of fire doors that stay open',
    check: ({ fire }) =>
      eachDoor(fire, (door) =>
        hasAll(door, 'selfClosing', 'heldOpen')
          ? has(door, 'remoteClosing', 'It can be closed from a permanently manned place, and reopened')
          : [],
      ),
  }),
  passengerRule({
    id: 'passenger.fire.zones.area',
    provision: '15-11.10(i)',
    title: 'Passenger areas of more than 800 m² are divided',
    reading: 'The division must leave no zone of more than 800 m².',
    figures: { greatestArea: [800, 'm²'] },
    check: (context) => {
      const { greatestArea } = context.figures;
      const floorArea = given(context.passengers, 'floorArea');
      if (floorArea <= greatestArea)
        return [
          atMost('area', 'm²', { required: greatestArea, actual: floorArea }),
          floorAreaAgainstZones(context),
        ];
      return [
        about({ quantity: 'zonedArea' }, () => zoneAreas(context.fire, floorArea, greatestArea)),
        smokeTight(),
      ];
    },
  }),
  passengerRule({
    id: 'passenger.fire.zones.length',
    provision: '15-11.10(ii)',
    title: 'Length of fire zones with cabins',
    appliesTo: vesselsWithCabins,
    figures: { greatestLength: [40, 'm'] },
    check: (context) => {
      const zones = given(context.fire, 'zones').filter(({ cabins }) => cabins !== false);
      if (!zones.length) throw missing('fire.zones', 'None of the zones listed has cabins.');
      return [
        each(zones, 'fire zone', (zone) =>
          given(zone, 'cabins') ? hasAtMost(zone, 'length', context.figures.greatestLength, 'm') : [],
        ),
        cabinsBeyondZones(context),
        smokeTight(),
      ];
    },
  }),
];
