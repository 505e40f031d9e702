import type { Convoy } from '@riverworthy/dossier';
import type { Check, Checks, Context } from '@riverworthy/rulebook';
import { eitherWay, figuresOf, ruleFigures, underEachReading } from '@riverworthy/rulebook';
import { carriesGoods, showsDeckCargo } from '@riverworthy/scopes';
import type { Worked } from '@riverworthy/working';
import { cause, formula, gather, gatherEach, given, need, stated, total } from '@riverworthy/working';

export const SLOW_BASIN = ruleFigures('anchoring.bow-anchor-mass.slow-basin', {
  greatestCurrent: [6, 'km/h'],
  longHousesOver: 0.5,
  shortHousesFrom: 0.25,
  longHousesFactor: 1,
  shortHousesFactor: 0.5,
  looseBulkFactor: 0.5,
  deckCargoFactor: 1,
  basinCoefficient: 1,
  largeNumberFrom: [1000, 'm²'],
  largeNumberExponent: 0.2,
});

export const isSlowBasin = (context: Context): boolean =>
  (context.navigation.maxCurrentKmh ?? Infinity) <= figuresOf(context, SLOW_BASIN).greatestCurrent;

export const EQUIPMENT_NUMBER_READING =
  'In the equipment number, k follows from the length of the houses against LWL. Deck cargo may be meant in place of the houses or on top of them, so both are worked out.';

type House = { length: number; height: number };

function sideArea(houses: readonly House[]): Worked {
  const areas = houses.map(({ length, height }) => length * height);
  return total('Σlh', areas, 'm²');
}

function housesTerm(context: Context, houses: readonly House[], LWL: number): Worked {
  const figures = figuresOf(context, SLOW_BASIN);
  const lengths = houses.map(({ length }) => length);
  const Σl = total('Σl', lengths, 'm');
  const fraction = formula('Share of the length under houses = Σl / LWL', { Σl, LWL });
  const ifShort = fraction.value >= figures.shortHousesFrom - 1e-12 ? figures.shortHousesFactor : 0;
  const factor = fraction.value > figures.longHousesOver ? figures.longHousesFactor : ifShort;
  const k = stated('k, for that share', factor, '', fraction);
  return formula('Houses = k × Σlh', { k, Σlh: sideArea(houses) }, 'm²');
}

function deckCargoTerm(context: Context): Worked {
  const { looseBulkFactor, deckCargoFactor } = figuresOf(context, SLOW_BASIN);
  const cargo = need(given(context.cargo, 'deckCargo'), 'length', 'height', 'looseBulkOnly');
  const k = cargo.looseBulkOnly
    ? stated('k, for loose bulk', looseBulkFactor)
    : stated('k, for other deck cargo', deckCargoFactor);
  return formula('Cargo = k × l × h', { k, l: cargo.length, h: cargo.height }, 'm²');
}

type Counted = 'houses' | 'cargo' | 'both';

function equipmentNumber(context: Context, counted: Counted): Worked {
  const { vessel } = context;
  const sides = () =>
    gatherEach(given(vessel, 'superstructures'), (house) => need(house, 'length', 'height'));
  const [hull, houses, deckCargo] = gather(
    () => need(vessel, 'lengthWaterline', 'breadthWaterline', 'depth'),
    () => (counted === 'cargo' ? undefined : sides()),
    () => (counted === 'houses' ? undefined : deckCargoTerm(context)),
  );
  const { lengthWaterline: LWL, breadthWaterline: BWL, depth: H } = hull;
  const terms = {
    ...(houses && { Houses: housesTerm(context, houses, LWL) }),
    ...(deckCargo && { Cargo: deckCargo }),
  };
  return formula(`N = LWL × (BWL + H) + ${Object.keys(terms).join(' + ')}`, { LWL, BWL, H, ...terms }, 'm²');
}

const carriesDeckCargo = (context: Context): boolean =>
  showsDeckCargo(context) || (carriesGoods(context.vessel) && given(context.cargo, 'onDeck'));

const DECK_CARGO = cause(
  'deck-cargo-in-number',
  'Deck cargo may count in place of the houses, or on top of them.',
);

/** Checks that rest on the equipment number N. */
export const withEquipmentNumber = (context: Context, work: (N: () => Worked) => Checks): Check[] =>
  eitherWay(
    () => carriesDeckCargo(context),
    (onDeck) =>
      underEachReading<Counted>(DECK_CARGO, onDeck ? ['both', 'cargo'] : ['houses'], (counted) =>
        work(() => equipmentNumber(context, counted)),
      ),
  );

/** N of a convoy. Its houses and deck cargo count in full, the most that 10-1.2.2 can ask. */
export function convoyEquipmentNumber(convoy: Convoy): Worked {
  const known = need(convoy, 'length', 'breadth', 'depth', 'superstructures');
  const { length: L, breadth: B, depth: H } = known;
  return formula('N = L × (B + H) + Σlh', { L, B, H, Σlh: sideArea(known.superstructures) }, 'm²');
}

/** Total mass P of the bow anchors. */
export function slowBasinMass(N: Worked, context: Context): Worked {
  const { basinCoefficient: general, largeNumberFrom, largeNumberExponent } = figuresOf(context, SLOW_BASIN);
  const own = context.anchoring.basinCoefficient;
  const K = stated(own === undefined ? 'K, the general value' : 'K, set for the basin', own ?? general);
  const ifLarge = N.value < largeNumberFrom ? '' : ` × (${largeNumberFrom} / N)^${largeNumberExponent}`;
  return formula(`P = K × N${ifLarge}`, { K, N }, 'kg');
}
