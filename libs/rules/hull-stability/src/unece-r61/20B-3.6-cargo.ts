// The cargo of each loading that 20B-3.3.2, 20B-3.6.1 and 20B-3.6.2 ask for.
import type { Dossier, Parcel, Stow } from '@riverworthy/dossier';
import type { Point } from '@riverworthy/hydrostatics';
import type { NamedWeight } from '@riverworthy/loading';
import { type Context, figuresOf, ruleFigures } from '@riverworthy/rulebook';
import type { Worked } from '@riverworthy/working';
import { formula, gather, gatherEach, given, missing, need, stated, total } from '@riverworthy/working';

type Data = Dossier['riverSea'];

export interface Cargo {
  stows: readonly Stow[];
  /** Throws what is missing. The blocks alone may be known without it. */
  weigh: () => { weights: NamedWeight[]; mass?: Worked };
}

export const NO_CARGO: Cargo = { stows: [], weigh: () => ({ weights: [] }) };

export const TIMBER = ruleFigures('sea.loading.timber', { leastStowageRate: [2.32, 'm³/t'] });
export const CONTAINERS = ruleFigures('sea.loading.containers', { loadedRatio: 0.6 });
export const SOAKING = ruleFigures('sea.loading.towed-barge', { usualSoaking: [10, '%'] });

const stowageRate = (context: Context): number =>
  context.riverSea.timberStowageRate ?? figuresOf(context, TIMBER).leastStowageRate;

const middle = ([from, to]: readonly [number, number]) => (from + to) / 2;
const size = ([from, to]: readonly [number, number]) => to - from;
const centreOf = ({ x, y, z }: Stow): Point => [middle(x), middle(y), middle(z)];

interface Item {
  name: string;
  mass: Worked;
  cog: Point;
}

const cargoOf = (stows: readonly Stow[], itemsOf: () => Item[]): Cargo => ({
  stows: stows.map(({ name, x, y, z }) => ({ name, x, y, z })),
  weigh: () => {
    const items = itemsOf();
    return {
      weights: items.map(({ name, mass, cog }) => ({ name, mass: mass.value, cog })),
      mass: total(
        'Mass of the cargo',
        items.map(({ mass }) => mass),
        't',
      ),
    };
  },
});

export const parcels = (list: readonly Parcel[]): Cargo =>
  cargoOf(list, () =>
    gatherEach(list, (parcel) => ({
      name: parcel.name,
      mass: stated(parcel.name, given(parcel, 'mass'), 't'),
      cog: parcel.cog ?? centreOf(parcel),
    })),
  );

/** A list that the kind of cargo says cannot be empty. */
function some<Key extends 'deckCargo' | 'containers'>(data: Data, key: Key) {
  const list = given(data, key);
  if (!list.length)
    throw missing(`riverSea.${key}`, 'The list is empty, though the vessel carries such cargo.');
  return list;
}

export const deckCargo = (data: Data): Cargo => parcels(some(data, 'deckCargo'));

export function containers(context: Context, loaded: boolean): Cargo {
  const blocks = some(context.riverSea, 'containers');
  const itemOf = (block: (typeof blocks)[number]): Item => {
    const [n, each] = gather(
      () => given(block, 'count'),
      () => given(block, loaded ? 'maxGross' : 'tare'),
    );
    const mass = loaded
      ? formula(
          `${block.name}: m = n × ${figuresOf(context, CONTAINERS).loadedRatio} × gross`,
          { n, gross: each },
          't',
        )
      : formula(`${block.name}: m = n × tare`, { n, tare: each }, 't');
    return { name: block.name, mass, cog: centreOf(block) };
  };
  return cargoOf(blocks, () => gatherEach(blocks, itemOf));
}

export const listsHolds = ({ riverSea, hull }: Dossier): boolean =>
  Boolean(riverSea.cargoSpaces?.length || hull.holds?.length);

export const hasNoHolds = (dossier: Dossier): boolean =>
  dossier.riverSea.cargoSpaces !== undefined &&
  !listsHolds(dossier) &&
  !dossier.hull.compartments?.some(({ use }) => use === 'hold');

export function holdsOf(dossier: Dossier) {
  const holds = given(dossier.riverSea, 'cargoSpaces');
  if (!holds.length && !hasNoHolds(dossier))
    throw missing(
      'riverSea.cargoSpaces',
      'The list is empty, though hull.holds or hull.compartments has a hold.',
    );
  return gatherEach(holds, (hold) => ({ name: hold.name, ...need(hold, 'volume', 'centre') }));
}

function stacked(context: Context, stack: Stow, soaked: boolean): Item {
  const [μ, gain] = [
    stowageRate(context),
    soaked ? (context.riverSea.soakingPercent ?? figuresOf(context, SOAKING).usualSoaking) : 0,
  ];
  const equation = `${stack.name}: m = l × b × h / μ${soaked ? ' × (1 + gain / 100)' : ''}`;
  const mass = formula(equation, { l: size(stack.x), b: size(stack.y), h: size(stack.z), μ, gain }, 't');
  return { name: stack.name, mass, cog: centreOf(stack) };
}

/** What soaking adds to the timber on deck. */
export const soakedWater = (context: Context): NamedWeight[] =>
  given(context.riverSea, 'timberOnDeck').map((stack) => ({
    name: `Water in ${stack.name}`,
    mass: stacked(context, stack, true).mass.value - stacked(context, stack, false).mass.value,
    cog: centreOf(stack),
  }));

export function timber(context: Context, soaked: boolean): Cargo {
  const stacks = given(context.riverSea, 'timberOnDeck');
  return cargoOf(stacks, () => {
    const holds = holdsOf(context);
    if (!holds.length && !stacks.length)
      throw missing(
        'riverSea.timberOnDeck',
        'The vessel carries timber, but has neither holds nor stacks on deck.',
      );
    const μ = stowageRate(context);
    const inHolds = holds.map(({ name, volume, centre }) => ({
      name: `Timber in ${name}`,
      mass: formula(`${name}: m = V / μ`, { V: volume, μ }, 't'),
      cog: centre,
    }));
    return [...inHolds, ...stacks.map((stack) => stacked(context, stack, soaked))];
  });
}
