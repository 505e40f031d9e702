import type { Convoy } from '@riverworthy/dossier';
import {
  type Check,
  type Checks,
  type Context,
  type Worked,
  carriesGoods,
  eitherWay,
  formula,
  gather,
  gatherEach,
  given,
  need,
  showsDeckCargo,
  stated,
  total,
  underEachReading,
} from '@riverworthy/rulebook';

export const EQUIPMENT_NUMBER_INPUTS = [
  'vessel.lengthWaterline',
  'vessel.breadthWaterline',
  'vessel.depth',
  'vessel.superstructures',
  'cargo.onDeck',
  'cargo.deckCargo',
];

export const EQUIPMENT_NUMBER_READING =
  'In the equipment number, k follows from the length of the houses against LWL. Deck cargo may be meant in place of the houses or on top of them, so both are worked out.';

function housesTerm(houses: readonly { length: number; height: number }[], length: number): Worked {
  const share = formula('Share of the length under houses = Σl / LWL', {
    Σl: total(
      'Σl',
      houses.map((house) => house.length),
      'm',
    ),
    LWL: length,
  });
  const k = share.value > 0.5 ? 1 : share.value >= 0.25 - 1e-12 ? 0.5 : 0;
  const Σlh = total(
    'Σlh',
    houses.map((house) => house.length * house.height),
    'm²',
  );
  return formula('Houses = k × Σlh', { k: stated('k, for that share', k, '', share), Σlh }, 'm²');
}

function deckCargoTerm({ cargo }: Context): Worked {
  const { length, height, looseBulkOnly } = need(
    given(cargo, 'deckCargo'),
    'length',
    'height',
    'looseBulkOnly',
  );
  const k = looseBulkOnly ? stated('k, for loose bulk', 0.5) : stated('k, for other deck cargo', 1);
  return formula('Cargo = k × l × h', { k, l: length, h: height }, 'm²');
}

type Counted = 'houses' | 'cargo' | 'both';

function equipmentNumber(context: Context, counted: Counted): Worked {
  const { vessel } = context;
  const [hull, houses, deckCargo] = gather(
    () => need(vessel, 'lengthWaterline', 'breadthWaterline', 'depth'),
    () =>
      counted === 'cargo'
        ? undefined
        : gatherEach(given(vessel, 'superstructures'), (house) => need(house, 'length', 'height')),
    () => (counted === 'houses' ? undefined : deckCargoTerm(context)),
  );
  const { lengthWaterline: LWL, breadthWaterline: BWL, depth: H } = hull;
  const terms = {
    ...(houses && { Houses: housesTerm(houses, LWL) }),
    ...(deckCargo && { Cargo: deckCargo }),
  };
  return formula(`N = LWL × (BWL + H) + ${Object.keys(terms).join(' + ')}`, { LWL, BWL, H, ...terms }, 'm²');
}

const carriesDeckCargo = (context: Context): boolean =>
  showsDeckCargo(context) || (carriesGoods(context.vessel) && given(context.cargo, 'onDeck'));

/** Checks that rest on the equipment number N of 10-1.2.2. */
export const withEquipmentNumber = (context: Context, work: (N: () => Worked) => Checks): Check[] =>
  eitherWay(
    () => carriesDeckCargo(context),
    (onDeck) =>
      underEachReading<Counted>(
        'Deck cargo may count in place of the houses, or on top of them.',
        onDeck ? ['both', 'cargo'] : ['houses'],
        (counted) => work(() => equipmentNumber(context, counted)),
      ),
  );

/** N of a convoy. Its houses and deck cargo count in full, the most that 10-1.2.2 can ask. */
export function convoyEquipmentNumber(convoy: Convoy): Worked {
  const { length, breadth, depth, superstructures } = need(
    convoy,
    'length',
    'breadth',
    'depth',
    'superstructures',
  );
  const Σlh = total(
    'Σlh',
    superstructures.map((house) => house.length * house.height),
    'm²',
  );
  return formula('N = L × (B + H) + Σlh', { L: length, B: breadth, H: depth, Σlh }, 'm²');
}
