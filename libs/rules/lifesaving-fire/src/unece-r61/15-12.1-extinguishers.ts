import type { Dossier, Room } from '@riverworthy/dossier';
import {
  type Worked,
  about,
  atLeast,
  each,
  formula,
  gather,
  given,
  stated,
  toAttest,
  total,
} from '@riverworthy/rulebook';
import { has } from '../conditions';
import { floorAreaAgainstZones } from '../fire-contradictions';
import { isKind } from '../model/layout';
import { unlistedRooms } from '../model/listed-rooms';
import { passengerRule } from '../passenger-rule';
import { cabinCount } from '../persons';

const forArea = ({ passengers }: Dossier): Worked =>
  formula('n = ceil(A / 120)', { A: given(passengers, 'floorArea') });

const forCabins = (dossier: Dossier): Worked =>
  formula('n = ceil(cabins / 10)', { cabins: cabinCount(dossier) });

const riskRooms = ({ accommodation }: Dossier): Room[] =>
  given(accommodation, 'rooms').filter((room) => isKind(room, 'galley', 'flammable-store', 'engine-room'));

const allTold = (dossier: Dossier): Worked =>
  total(
    'Extinguishers under 10-3.1 and items (i), (ii) and (iii)',
    gather(
      () => given(dossier.fire, 'baseExtinguishers'),
      () => forArea(dossier),
      () => forCabins(dossier),
      () => stated('Galleys and rooms with flammable liquids', riskRooms(dossier).length),
    ),
  );

export const extinguisherRules = [
  passengerRule({
    id: 'passenger.fire.extinguishers',
    provision: '15-12.1',
    title: 'Portable extinguishers all told, and fire blankets',
    reading: 'The text of 10-3.1 is not in hand, so the dossier states the extinguishers that it asks for.',
    inputs: [
      'fire.extinguishers',
      'fire.baseExtinguishers',
      'passengers.floorArea',
      'passengers.cabins',
      'accommodation.rooms.fireBlanket',
    ],
    check: (context) => [
      atLeast('totalExtinguishers', '', {
        required: () => allTold(context),
        actual: () => given(context.fire, 'extinguishers'),
      }),
      about({ quantity: 'fireBlanket' }, () =>
        each(
          given(context.accommodation, 'rooms').filter((room) =>
            isKind(room, 'galley', 'hairdresser-or-perfumery'),
          ),
          'galley, hairdresser or perfumery',
          (room) => has(room, 'fireBlanket', 'A fire blanket is to hand'),
        ),
      ),
      unlistedRooms(context, 'galley', 'engine-room'),
      toAttest('typeAndPlacing', { note: 'They meet 10-3.2, and one is at hand wherever a fire may start.' }),
    ],
  }),
  passengerRule({
    id: 'passenger.fire.extinguishers.floor-area',
    provision: '15-12.1(i)',
    title: 'Extinguishers by floor area',
    reading: 'A part of 120 m² counts as a whole.',
    inputs: ['passengers.floorArea', 'fire.areaExtinguishers'],
    check: (context) => [
      atLeast('extinguishers', '', {
        required: () => forArea(context),
        actual: () => given(context.fire, 'areaExtinguishers'),
      }),
      floorAreaAgainstZones(context),
    ],
  }),
  passengerRule({
    id: 'passenger.fire.extinguishers.cabins',
    provision: '15-12.1(ii)',
    title: 'Extinguishers by number of cabins',
    inputs: ['passengers.cabins', 'accommodation.rooms.count', 'fire.cabinExtinguishers'],
    check: (context) =>
      atLeast('extinguishers', '', {
        required: () => forCabins(context),
        actual: () =>
          context.fire.cabinExtinguishers ??
          (cabinCount(context) && given(context.fire, 'cabinExtinguishers')),
      }),
  }),
  passengerRule({
    id: 'passenger.fire.extinguishers.galleys-and-flammables',
    provision: '15-12.1(iii)',
    title: 'Extinguishers for galleys and flammable liquids',
    reading: 'An engine room is a room where flammable liquids are used.',
    inputs: ['accommodation.rooms.extinguishers', 'accommodation.rooms.fatFireExtinguisher'],
    check: (context) => [
      each(riskRooms(context), 'galley or room with flammable liquids', (room) => [
        atLeast('extinguishers', '', { required: 1, actual: () => given(room, 'extinguishers') }),
        room.kind === 'galley' ? has(room, 'fatFireExtinguisher', 'It is fit for fat fires') : [],
      ]),
      unlistedRooms(context, 'galley', 'engine-room'),
    ],
  }),
];
