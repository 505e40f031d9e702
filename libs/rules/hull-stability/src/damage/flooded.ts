// A loaded vessel with some of its rooms flooded, wholly or in part.
import {
  type FloatingBody,
  floodwaterIn,
  type HeelingLever,
  heightAboveWater,
  liquidAtRest,
  type PermeableSpace,
  type Position,
  type Side,
} from '@riverworthy/stability';
import { bodyOf, type LoadingCondition } from '@riverworthy/vessel';
import { type Reading, VesselLost } from './outcome';
import { NO_VOLUME } from './rooms';
import type { Inlet, Ship } from './ship';

/** In degrees. With less list than this, the vessel may as well be heeled the other way. */
export const NEARLY_UPRIGHT = 1;

export interface Rest {
  position: Position;
  side: Side;
  /** The heeling lever under which `heelUnder` finds this rest. It is zero from the rest onwards. */
  nudge: HeelingLever;
}

export interface Flooded {
  rooms: readonly number[];
  body: FloatingBody;
  /** One, or two where the vessel can loll to either side. */
  rests: Rest[];
}

export const otherSide = (side: Side): Side => (side === 'port' ? 'starboard' : 'port');

export const permeableSpaces = ({ rooms }: Ship, flooded: readonly number[]): PermeableSpace[] =>
  flooded.flatMap((index) =>
    rooms[index].gross.map(({ solid, permeability }) => ({
      solid,
      permeability: permeability * rooms[index].permeability,
    })),
  );

const tanksAmong = ({ rooms }: Ship, flooded: readonly number[]): string[] =>
  flooded.flatMap((index) => (rooms[index].kind === 'tank' ? rooms[index].space.name : []));

function lollToOtherSide(body: FloatingBody, { side }: Rest): Rest[] {
  const upright = body.upright();
  if (!upright || upright.gm >= 0) return [];
  const push = Math.abs(upright.gz) + 1e-6;
  const nudge = (heel: number) => push * Math.max(0, 1 - heel / NEARLY_UPRIGHT);
  const curve = body.curve(otherSide(side));
  const heel = curve.heelUnder(nudge);
  const position = heel !== undefined && heel >= NEARLY_UPRIGHT ? curve.at(heel) : undefined;
  return position ? [{ position, side: curve.side, nudge }] : [];
}

function atRest(body: FloatingBody, rooms: readonly number[], when: string): Flooded {
  const equilibrium = body.equilibrium();
  if (equilibrium.state !== 'afloat') throw new VesselLost(equilibrium.state, when);
  const rest = { position: equilibrium.position, side: equilibrium.side, nudge: 0 };
  return { rooms, body, rests: [rest, ...lollToOtherSide(body, rest)] };
}

/** The states of one loading condition. Each throws `VesselLost` where there is no rest. */
export class Flooding {
  private readonly finals = new Map<string, Flooded>();

  constructor(
    readonly ship: Ship,
    private readonly condition: LoadingCondition,
  ) {}

  /** Open to the water outside, as lost buoyancy. */
  final(rooms: readonly number[]): Flooded {
    const { ship, condition, finals } = this;
    const known = finals.get(rooms.join());
    if (known) return known;
    const options = { flooded: permeableSpaces(ship, rooms), emptiedTanks: tanksAmong(ship, rooms) };
    const state = atRest(
      bodyOf(ship.model, condition, options),
      rooms,
      'when the rooms are open to the water',
    );
    finals.set(rooms.join(), state);
    return state;
  }

  /** With a share of the final floodwater, under one surface of the rooms' gross area (15-3.10(iv)). */
  intermediate(rooms: readonly number[], share: number): Flooded {
    const { ship, condition } = this;
    const net = permeableSpaces(ship, rooms);
    const volume = share * floodwaterIn(this.final(rooms).rests[0].position, net);
    const emptiedTanks = tanksAmong(ship, rooms);
    const when = `at ${100 * share} % of the floodwater`;
    if (volume < NO_VOLUME) return atRest(bodyOf(ship.model, condition, { emptiedTanks }), rooms, when);
    const gross = rooms.flatMap((index) => ship.rooms[index].gross);
    // In the gross spaces the water would lie too low and too evenly, so a couple moves it to its true centre.
    const [truly, low] = [net, gross].map((spaces) =>
      liquidAtRest({ spaces, volume, density: condition.waterDensity }),
    );
    const weights = [
      ...condition.weights,
      { name: 'Floodwater', mass: low.mass, cog: truly.cog },
      { name: 'Floodwater in the gross spaces', mass: -low.mass, cog: low.cog },
    ];
    const options = { emptiedTanks, floodwater: [{ spaces: gross, volume }] };
    return atRest(bodyOf(ship.model, { ...condition, weights }, options), rooms, when);
  }
}

export const clearanceOf = (
  { position: point }: Pick<Inlet, 'position'>,
  positions: readonly Position[],
): number => Math.min(...positions.map((position) => heightAboveWater(position, point)));

/** The inlet that comes nearest the water in any of the positions. */
export function lowestInlet(
  inlets: readonly Inlet[],
  positions: readonly Position[],
): Pick<Reading, 'value' | 'opening'> | undefined {
  let lowest: Pick<Reading, 'value' | 'opening'> | undefined;
  for (const inlet of inlets) {
    const value = clearanceOf(inlet, positions);
    if (!lowest || value < lowest.value) lowest = { value, opening: inlet.name };
  }
  return lowest;
}

export const positionsOf = ({ rests }: Flooded): Position[] => rests.map(({ position }) => position);
