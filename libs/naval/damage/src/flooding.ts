// A loaded vessel with some of its spaces flooded, wholly or in part.
import { bodyOf, type LoadingCondition, type LossStage, VesselLost } from '@riverworthy/loading';
import type { FloatingBody, HeelingLever, PermeableSpace, Position, Side } from '@riverworthy/stability';
import { floodwaterIn, heightAboveWater, liquidAtRest } from '@riverworthy/stability';
import type { Measurement } from './outcome';
import { NO_VOLUME } from './spaces';
import type { DownfloodingPoint, Subdivision } from './subdivision';

/** In degrees. With less list than this, the vessel may as well be heeled the other way. */
export const NEARLY_UPRIGHT = 1;

export interface FloodedEquilibrium {
  position: Position;
  side: Side;
  /** A small heeling lever that tips a lolling vessel to this side. It is zero from the equilibrium onwards. */
  nudge: HeelingLever;
}

export interface Flooded {
  spaces: readonly number[];
  body: FloatingBody;
  /** One, or two where the vessel can loll to either side. */
  equilibria: FloodedEquilibrium[];
}

export const otherSide = (side: Side): Side => (side === 'port' ? 'starboard' : 'port');

export const permeableSpaces = ({ spaces }: Subdivision, flooded: readonly number[]): PermeableSpace[] =>
  flooded.flatMap((index) =>
    spaces[index].gross.map(({ solid, permeability }) => ({
      solid,
      permeability: permeability * spaces[index].permeability,
    })),
  );

const tanksAmong = ({ spaces }: Subdivision, flooded: readonly number[]): string[] =>
  flooded.flatMap((index) => (spaces[index].kind === 'tank' ? spaces[index].geometry.name : []));

function lollToOtherSide(body: FloatingBody, { side }: FloodedEquilibrium): FloodedEquilibrium[] {
  const upright = body.upright();
  if (!upright || upright.gm >= 0) return [];
  const push = Math.abs(upright.gz) + 1e-6;
  const nudge = (heel: number) => push * Math.max(0, 1 - heel / NEARLY_UPRIGHT);
  const curve = body.curve(otherSide(side));
  const heel = curve.heelUnder(nudge);
  const position = heel !== undefined && heel >= NEARLY_UPRIGHT ? curve.at(heel) : undefined;
  return position ? [{ position, side: curve.side, nudge }] : [];
}

function inEquilibrium(body: FloatingBody, spaces: readonly number[], stage?: LossStage): Flooded {
  const equilibrium = body.equilibrium();
  if (equilibrium.state !== 'afloat') throw new VesselLost(equilibrium.state, { stage });
  const first = { position: equilibrium.position, side: equilibrium.side, nudge: 0 };
  return { spaces, body, equilibria: [first, ...lollToOtherSide(body, first)] };
}

/** The states of one loading condition. Each throws `VesselLost` where there is no equilibrium. */
export class Flooding {
  private readonly finals = new Map<string, Flooded>();

  constructor(
    readonly subdivision: Subdivision,
    readonly condition: LoadingCondition,
  ) {}

  /** Open to the water outside, as lost buoyancy. */
  final(spaces: readonly number[]): Flooded {
    const { subdivision, condition, finals } = this;
    const known = finals.get(spaces.join());
    if (known) return known;
    const options = {
      flooded: permeableSpaces(subdivision, spaces),
      emptiedTanks: tanksAmong(subdivision, spaces),
    };
    const state = inEquilibrium(bodyOf(subdivision.model, condition, options), spaces);
    finals.set(spaces.join(), state);
    return state;
  }

  /** With a fraction of the final floodwater, under one surface of the spaces' gross area. */
  intermediate(spaces: readonly number[], fraction: number): Flooded {
    const { subdivision, condition } = this;
    const net = permeableSpaces(subdivision, spaces);
    const volume = fraction * floodwaterIn(this.final(spaces).equilibria[0].position, net);
    const emptiedTanks = tanksAmong(subdivision, spaces);
    const stage = { floodwater: fraction };
    if (volume < NO_VOLUME)
      return inEquilibrium(bodyOf(subdivision.model, condition, { emptiedTanks }), spaces, stage);
    const gross = spaces.flatMap((index) => subdivision.spaces[index].gross);
    // The gross spaces give the free surface, but would hold the water too low. Two opposite weights move it to its true centre.
    const [truly, low] = [net, gross].map((spaces) =>
      liquidAtRest({ spaces, volume, density: condition.waterDensity }),
    );
    const weights = [
      ...condition.weights,
      { name: 'Floodwater', mass: low.mass, cog: truly.cog },
      { name: 'Floodwater in the gross spaces', mass: -low.mass, cog: low.cog },
    ];
    const options = { emptiedTanks, floodwater: [{ spaces: gross, volume }] };
    return inEquilibrium(bodyOf(subdivision.model, { ...condition, weights }, options), spaces, stage);
  }
}

export const clearanceOf = (
  { position: point }: Pick<DownfloodingPoint, 'position'>,
  positions: readonly Position[],
): number => Math.min(...positions.map((position) => heightAboveWater(position, point)));

/** The opening that comes nearest the water in any of the positions. */
export function lowestPointOf(
  downflooding: readonly DownfloodingPoint[],
  positions: readonly Position[],
): Pick<Measurement, 'value' | 'opening'> | undefined {
  let lowest: Pick<Measurement, 'value' | 'opening'> | undefined;
  for (const opening of downflooding) {
    const value = clearanceOf(opening, positions);
    if (!lowest || value < lowest.value) lowest = { value, opening: opening.name };
  }
  return lowest;
}

export const equilibriumPositions = ({ equilibria }: Flooded): Position[] =>
  equilibria.map(({ position }) => position);
