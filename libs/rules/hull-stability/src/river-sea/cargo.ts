// The cargo of each loading that 20B-3.3.2, 20B-3.6.1 and 20B-3.6.2 ask for.
import type { Dossier, Parcel, Stow } from '@riverworthy/dossier';
import type { Point } from '@riverworthy/hydrostatics';
import {
  type Worked,
  formula,
  gather,
  gatherEach,
  given,
  missing,
  need,
  stated,
  total,
} from '@riverworthy/rulebook';
import type { NamedWeight } from '@riverworthy/vessel-model';

type Data = Dossier['riverSea'];

export interface Cargo {
  weights: NamedWeight[];
  stows: readonly Stow[];
  mass?: Worked;
}

export const NO_CARGO: Cargo = { weights: [], stows: [] };

const LEAST_STOWAGE_RATE = 2.32;
const USUAL_SOAKING = 10;

const middle = ([from, to]: readonly [number, number]) => (from + to) / 2;
const size = ([from, to]: readonly [number, number]) => to - from;
const centreOf = ({ x, y, z }: Stow): Point => [middle(x), middle(y), middle(z)];

function cargoOf(
  items: readonly { name: string; mass: Worked; cog: Point }[],
  stows: readonly Stow[],
): Cargo {
  return {
    weights: items.map(({ name, mass, cog }) => ({ name, mass: mass.value, cog })),
    stows: stows.map(({ name, x, y, z }) => ({ name, x, y, z })),
    mass: total(
      'Mass of the cargo',
      items.map(({ mass }) => mass),
      't',
    ),
  };
}

export const parcels = (list: readonly Parcel[]): Cargo =>
  cargoOf(
    gatherEach(list, (parcel) => ({
      name: parcel.name,
      mass: stated(parcel.name, given(parcel, 'mass'), 't'),
      cog: parcel.cog ?? centreOf(parcel),
    })),
    list,
  );

/** A list that the kind of cargo says cannot be empty. */
function some<Key extends 'deckCargo' | 'containers'>(data: Data, key: Key) {
  const list = given(data, key);
  if (!list.length)
    throw missing(`riverSea.${key}`, 'The list is empty, though the vessel carries such cargo.');
  return list;
}

export const deckCargo = (data: Data): Cargo => parcels(some(data, 'deckCargo'));

export function containers(data: Data, loaded: boolean): Cargo {
  const blocks = some(data, 'containers');
  const items = gatherEach(blocks, (block) => {
    const [n, each] = gather(
      () => given(block, 'count'),
      () => given(block, loaded ? 'maxGross' : 'tare'),
    );
    const mass = loaded
      ? formula(`${block.name}: m = n × 0.6 × gross`, { n, gross: each }, 't')
      : formula(`${block.name}: m = n × tare`, { n, tare: each }, 't');
    return { name: block.name, mass, cog: centreOf(block) };
  });
  return cargoOf(items, blocks);
}

export const hasNoHolds = ({ riverSea, hull }: Dossier): boolean =>
  riverSea.cargoSpaces?.length === 0 && !hull.holds?.length;

export function holdsOf(dossier: Dossier) {
  const holds = given(dossier.riverSea, 'cargoSpaces');
  if (!holds.length && !hasNoHolds(dossier))
    throw missing('riverSea.cargoSpaces', 'The list is empty, though hull.holds is not.');
  return gatherEach(holds, (hold) => ({ name: hold.name, ...need(hold, 'volume', 'centre') }));
}

export function timber(dossier: Dossier, soaked: boolean): Cargo {
  const data = dossier.riverSea;
  const [holds, stacks] = gather(
    () => holdsOf(dossier),
    () => given(data, 'timberOnDeck'),
  );
  if (!holds.length && !stacks.length)
    throw missing(
      'riverSea.timberOnDeck',
      'The vessel carries timber, but has neither holds nor stacks on deck.',
    );
  const μ = data.timberStowageRate ?? LEAST_STOWAGE_RATE;
  const gain = data.soakingPercent ?? USUAL_SOAKING;
  const inHolds = holds.map(({ name, volume, centre }) => ({
    name: `Timber in ${name}`,
    mass: formula(`${name}: m = V / μ`, { V: volume, μ }, 't'),
    cog: centre,
  }));
  const onDeck = stacks.map((stack) => {
    const equation = `${stack.name}: m = l × b × h / μ${soaked ? ' × (1 + gain / 100)' : ''}`;
    const mass = formula(equation, { l: size(stack.x), b: size(stack.y), h: size(stack.z), μ, gain }, 't');
    return { name: stack.name, mass, cog: centreOf(stack) };
  });
  return cargoOf([...inHolds, ...onDeck], stacks);
}
