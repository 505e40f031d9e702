import type { Fire, Partition } from '@riverworthy/dossier';
import {
  type Check,
  type Checks,
  about,
  allHold,
  anyHolds,
  atLeast,
  atMost,
  each,
  gatherEach,
  given,
  informs,
  matches,
  missing,
  notApplicable,
  toAttest,
  total,
} from '@riverworthy/rulebook';
import { excused, has } from '../conditions';
import { cabinsBeyondZones, floorAreaAgainstZones, ratingAgainstRooms } from '../fire-contradictions';
import { unlistedDoors, unlistedPartitions } from '../model/listed-partitions';
import { ratingCheck } from './15-11.2-partition-tables';
import { attestedForPassengers, passengerRule, vesselsWithCabins } from '../passenger-rule';

const LARGEST_ZONE = 800;

function hostOf(fire: Fire, item: { partition: string }): Partition {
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

function damper(duct: NonNullable<Fire['ducts']>[number], partition: Partition): Checks {
  const isNeeded = allHold(
    () => given(duct, 'crossSection') > 0.02,
    () =>
      anyHolds(
        () => given(partition, 'type').startsWith('A'),
        () => given(partition, 'zoneBoundary'),
      ),
  );
  if (!isNeeded)
    throw notApplicable('It is 0.02 m² or less, or passes no type A partition or zone boundary.');
  return [
    matches('damper', { required: 'automatic', actual: () => given(duct, 'damper') }),
    has(duct, 'remoteControl', 'The damper can be worked from a permanently manned place'),
  ];
}

function zoneAreas(fire: Fire, floorArea: number): Checks {
  const zones = given(fire, 'zones');
  return [
    atLeast('zonedArea', 'm²', {
      required: floorArea,
      actual: () =>
        total(
          'Area of all fire zones',
          gatherEach(zones, (zone) => given(zone, 'area')),
          'm²',
        ),
    }),
    each(zones, 'fire zone', (zone) =>
      atMost('area', 'm²', { required: LARGEST_ZONE, actual: () => given(zone, 'area') }),
    ),
  ];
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
    inputs: ['fire.partitions'],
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
  ...attestedForPassengers([
    [
      'passenger.fire.partitions.type-a',
      '15-11.2(i)',
      'Type A partitions are built and insulated as the type demands',
    ],
    [
      'passenger.fire.partitions.type-b',
      '15-11.2(ii)',
      'Type B partitions are built and insulated as the type demands',
    ],
    [
      'passenger.fire.partitions.continuous',
      '15-11.9',
      'Fire walls run from deck to deck, or to a ceiling of the same type',
    ],
  ]),
  ...informs({}, [
    [
      'passenger.fire.partitions.sample-test',
      '15-11.2(iii)',
      'The Administration may have a sample partition tested',
    ],
    [
      'passenger.fire.doors.watertight',
      '15-11.8(iv)',
      'Watertight doors need no insulation; applied in 15-11.8(i)',
    ],
  ]),
  passengerRule({
    id: 'passenger.fire.doors.type',
    provision: '15-11.8(i)',
    title: 'Type of the doors in fire partitions',
    inputs: ['fire.doors', 'fire.partitions'],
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
    inputs: ['fire.doors', 'fire.partitions'],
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
    inputs: ['fire.doors'],
    check: ({ fire }) =>
      eachDoor(fire, (door) =>
        allHold(
          () => given(door, 'selfClosing'),
          () => given(door, 'heldOpen'),
        )
          ? has(door, 'remoteClosing', 'It can be closed from a permanently manned place, and reopened')
          : [],
      ),
  }),
  passengerRule({
    id: 'passenger.fire.zones.area',
    provision: '15-11.10(i)',
    title: 'Passenger areas of more than 800 m² are divided',
    reading: 'The division must leave no zone of more than 800 m².',
    inputs: ['passengers.floorArea', 'fire.zones'],
    check: (context) => {
      const { passengers, fire } = context;
      const floorArea = given(passengers, 'floorArea');
      if (floorArea <= LARGEST_ZONE)
        return [
          atMost('area', 'm²', { required: LARGEST_ZONE, actual: floorArea }),
          floorAreaAgainstZones(context),
        ];
      return [about({ quantity: 'zonedArea' }, () => zoneAreas(fire, floorArea)), smokeTight()];
    },
  }),
  passengerRule({
    id: 'passenger.fire.zones.length',
    provision: '15-11.10(ii)',
    title: 'Length of fire zones with cabins',
    appliesTo: vesselsWithCabins,
    inputs: ['fire.zones'],
    check: (context) => {
      const zones = given(context.fire, 'zones').filter(({ cabins }) => cabins !== false);
      if (!zones.length) throw missing('fire.zones', 'None of the zones listed has cabins.');
      return [
        each(zones, 'fire zone', (zone) =>
          given(zone, 'cabins')
            ? atMost('length', 'm', { required: 40, actual: () => given(zone, 'length') })
            : [],
        ),
        cabinsBeyondZones(context),
        smokeTight(),
      ];
    },
  }),
  passengerRule({
    id: 'passenger.fire.ventilation.dampers',
    provision: '15-11.13(iv)',
    title: 'Fire dampers in ventilation ducts',
    inputs: ['fire.ducts', 'fire.partitions'],
    check: ({ fire }) => each(given(fire, 'ducts'), 'duct', (duct) => damper(duct, hostOf(fire, duct))),
  }),
];
