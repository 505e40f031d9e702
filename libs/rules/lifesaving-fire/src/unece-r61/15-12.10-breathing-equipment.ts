import type { Dossier } from '@riverworthy/dossier';
import { type Check, allHold, atLeast, each, given, notApplicable, toAttest } from '@riverworthy/rulebook';
import { listedCabins } from './15-6.1-to-6.2-passenger-rooms';
import { excused } from '../conditions';
import { cabinVessels, passengerRule } from '../passenger-rule';

const EQUIPMENT = [
  { id: 'breathing-apparatus', item: 'i', title: 'Breathing apparatus', key: 'breathingSets', required: 2 },
  { id: 'outfits', item: 'ii', title: "Fire-fighter's outfits", key: 'firefighterOutfits', required: 2 },
  { id: 'smoke-hoods', item: 'iii', title: 'Smoke hoods', key: 'smokeHoods', required: 4 },
] as const;

const EXEMPTION_INPUTS = ['vessel.length', 'accommodation.rooms.smokeHoods', 'accommodation.rooms.berths'];

const onBoard = ({ fire }: Dossier, { key, required }: (typeof EQUIPMENT)[number]): Check =>
  atLeast(key, '', { required, actual: () => given(fire, key) });

const isShort = ({ vessel }: Dossier): boolean => given(vessel, 'length') <= 45;

const hasHoodsInCabins = (dossier: Dossier): boolean =>
  allHold(
    ...listedCabins(dossier).map((cabin) => () => given(cabin, 'smokeHoods') >= given(cabin, 'berths')),
  );

export const breathingEquipmentRules = [
  ...EQUIPMENT.map((equipment) =>
    passengerRule({
      id: `passenger.fire.equipment.${equipment.id}`,
      provision: `15-12.10(${equipment.item})`,
      title: `${equipment.title} on cabin vessels`,
      appliesTo: cabinVessels,
      inputs: [`fire.${equipment.key}`, ...EXEMPTION_INPUTS],
      check: (context) =>
        excused(
          onBoard(context, equipment),
          () =>
            allHold(
              () => isShort(context),
              () => hasHoodsInCabins(context),
            ),
          'Exempt under 15-14.8: L is at most 45 m and every berth has a smoke hood.',
        ),
    }),
  ),
  passengerRule({
    id: 'passenger.exemption.smoke-hoods',
    provision: '15-14.8',
    title: 'Smoke hoods in the cabins in place of the equipment of 15-12.10',
    appliesTo: cabinVessels,
    inputs: EXEMPTION_INPUTS,
    check: (context) => {
      if (EQUIPMENT.every((equipment) => onBoard(context, equipment).verdict === 'pass'))
        throw notApplicable('The vessel carries the equipment of 15-12.10.');
      if (!isShort(context)) throw notApplicable('L is more than 45 m.');
      return [
        each(listedCabins(context), 'cabin', (cabin) =>
          atLeast('smokeHoods', '', {
            required: () => given(cabin, 'berths'),
            actual: () => given(cabin, 'smokeHoods'),
          }),
        ),
        toAttest('access', { note: 'The hoods are easy to reach in each cabin.' }),
      ];
    },
  }),
];
