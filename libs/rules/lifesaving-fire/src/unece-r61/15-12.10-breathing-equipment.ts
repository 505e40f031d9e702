// With the exemption of 15-14.8, which puts smoke hoods in the cabins in place of this equipment.
import type { Dossier } from '@riverworthy/dossier';
import type { Check, Context } from '@riverworthy/rulebook';
import { each, excused, figuresOf, hasAtLeast, ruleFigures, toAttest } from '@riverworthy/rulebook';
import { allHold, given, notApplicable } from '@riverworthy/working';
import { cabinVessels, passengerRule } from '../passenger-rule';
import { listedCabins } from '../persons';

const EQUIPMENT = (
  [
    ['breathing-apparatus', 'i', 'Breathing apparatus', 'breathingSets', 2],
    ['outfits', 'ii', "Fire-fighter's outfits", 'firefighterOutfits', 2],
    ['smoke-hoods', 'iii', 'Smoke hoods', 'smokeHoods', 4],
  ] as const
).map(([id, item, title, key, leastNumber]) => ({
  item,
  title,
  key,
  own: ruleFigures(`passenger.fire.equipment.${id}`, { leastNumber }),
}));

const HOODS_IN_CABINS = ruleFigures('passenger.exemption.smoke-hoods', { greatestLength: [45, 'm'] });

const onBoard = (context: Context, { key, own }: (typeof EQUIPMENT)[number]): Check =>
  hasAtLeast(context.fire, key, figuresOf(context, own).leastNumber);

const hasHoodsInCabins = (dossier: Dossier): boolean =>
  allHold(
    ...listedCabins(dossier).map((cabin) => () => given(cabin, 'smokeHoods') >= given(cabin, 'berths')),
  );

export const breathingEquipmentRules = [
  ...EQUIPMENT.map((equipment) =>
    passengerRule({
      ...equipment.own,
      provision: `15-12.10(${equipment.item})`,
      title: `${equipment.title} on cabin vessels`,
      appliesTo: cabinVessels,
      check: (context) => {
        const { greatestLength } = figuresOf(context, HOODS_IN_CABINS);
        const isShort = () => given(context.vessel, 'length') <= greatestLength;
        return excused(
          onBoard(context, equipment),
          () => allHold(isShort, () => hasHoodsInCabins(context)),
          `Exempt under 15-14.8: L is at most ${greatestLength} m and every berth has a smoke hood.`,
        );
      },
    }),
  ),
  passengerRule({
    ...HOODS_IN_CABINS,
    provision: '15-14.8',
    title: 'Smoke hoods in the cabins in place of the equipment of 15-12.10',
    appliesTo: cabinVessels,
    check: (context) => {
      const { greatestLength } = context.figures;
      if (EQUIPMENT.every((equipment) => onBoard(context, equipment).verdict === 'pass'))
        throw notApplicable('The vessel carries the equipment of 15-12.10.');
      if (given(context.vessel, 'length') > greatestLength)
        throw notApplicable(`L is more than ${greatestLength} m.`);
      return [
        each(listedCabins(context), 'cabin', (cabin) =>
          hasAtLeast(cabin, 'smokeHoods', () => given(cabin, 'berths')),
        ),
        toAttest('access', { note: 'The hoods are easy to reach in each cabin.' }),
      ];
    },
  }),
];
