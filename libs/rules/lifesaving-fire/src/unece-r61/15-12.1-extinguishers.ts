import type { Dossier } from '@riverworthy/dossier';
import type { Context } from '@riverworthy/rulebook';
import {
  about,
  atLeast,
  each,
  figuresOf,
  has,
  hasAtLeast,
  ruleFigures,
  toAttest,
} from '@riverworthy/rulebook';
import { type Worked, formula, gather, given, stated, total } from '@riverworthy/working';
import { unlistedRooms } from '../model/listed-rooms';
import { passengerRule } from '../passenger-rule';
import { cabinCount, roomsOfKind } from '../persons';
import { floorAreaAgainstZones } from './15-11.1-to-11.10-materials-and-partitions';

const BY_AREA = ruleFigures('passenger.fire.extinguishers.floor-area', { areaPerExtinguisher: [120, 'm²'] });

const BY_CABINS = ruleFigures('passenger.fire.extinguishers.cabins', { cabinsPerExtinguisher: 10 });

const BY_ROOM = ruleFigures('passenger.fire.extinguishers.galleys-and-flammables', { perRoom: 1 });

function forArea(context: Context): Worked {
  const { areaPerExtinguisher } = figuresOf(context, BY_AREA);
  return formula(`n = ceil(A / ${areaPerExtinguisher})`, { A: given(context.passengers, 'floorArea') });
}

function forCabins(context: Context): Worked {
  const { cabinsPerExtinguisher } = figuresOf(context, BY_CABINS);
  return formula(`n = ceil(cabins / ${cabinsPerExtinguisher})`, { cabins: cabinCount(context) });
}

const riskRooms = (dossier: Dossier) => roomsOfKind(dossier, 'galley', 'flammable-store', 'engine-room');

function allTold(context: Context): Worked {
  const { perRoom } = figuresOf(context, BY_ROOM);
  const terms = gather(
    () => given(context.fire, 'baseExtinguishers'),
    () => forArea(context),
    () => forCabins(context),
    () => stated('Galleys and rooms with flammable liquids', riskRooms(context).length * perRoom),
  );
  return total('Extinguishers under 10-3.1 and items (i), (ii) and (iii)', terms);
}

export const extinguisherRules = [
  passengerRule({
    id: 'passenger.fire.extinguishers',
    provision: '15-12.1',
    title: 'Portable extinguishers all told, and fire blankets',
    reading: 'The text of 10-3.1 is not in hand, so the dossier states the extinguishers that it asks for.',
    check: (context) => [
      atLeast('totalExtinguishers', '', {
        required: () => allTold(context),
        actual: () => given(context.fire, 'extinguishers'),
      }),
      about({ quantity: 'fireBlanket' }, () =>
        each(
          roomsOfKind(context, 'galley', 'hairdresser-or-perfumery'),
          'galley, hairdresser or perfumery',
          (room) => has(room, 'fireBlanket', 'A fire blanket is to hand'),
        ),
      ),
      unlistedRooms(context, 'galley', 'engine-room'),
      toAttest('typeAndPlacing', { note: 'They meet 10-3.2, and one is at hand wherever a fire may start.' }),
    ],
  }),
  passengerRule({
    ...BY_AREA,
    provision: '15-12.1(i)',
    title: 'Extinguishers by floor area',
    reading: 'A part of 120 m² counts as a whole.',
    check: (context) => [
      atLeast('extinguishers', '', {
        required: () => forArea(context),
        actual: () => given(context.fire, 'areaExtinguishers'),
      }),
      floorAreaAgainstZones(context),
    ],
  }),
  passengerRule({
    ...BY_CABINS,
    provision: '15-12.1(ii)',
    title: 'Extinguishers by number of cabins',
    check: (context) =>
      atLeast('extinguishers', '', {
        required: () => forCabins(context),
        actual: () =>
          context.fire.cabinExtinguishers ??
          (cabinCount(context) && given(context.fire, 'cabinExtinguishers')),
      }),
  }),
  passengerRule({
    ...BY_ROOM,
    provision: '15-12.1(iii)',
    title: 'Extinguishers for galleys and flammable liquids',
    reading: 'An engine room is a room where flammable liquids are used.',
    check: (context) => [
      each(riskRooms(context), 'galley or room with flammable liquids', (room) => [
        hasAtLeast(room, 'extinguishers', context.figures.perRoom),
        room.kind === 'galley' ? has(room, 'fatFireExtinguisher', 'It is fit for fat fires') : [],
      ]),
      unlistedRooms(context, 'galley', 'engine-room'),
    ],
  }),
];
