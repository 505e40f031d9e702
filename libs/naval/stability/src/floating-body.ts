import { Balance } from './balance';
import { LeverCurve, type Side } from './lever-curve';
import type { Loading } from './loading';
import type { Position } from './position';
import { STRIDE } from './search';

/** `plunges`: there is buoyancy enough, but the vessel goes down by the head or the stern. */
export type Loss = 'sinks' | 'plunges' | 'capsizes';
export type Equilibrium = { state: 'afloat'; position: Position; side: Side } | { state: Loss };

/** A loaded hull in still water. Every answer is the same to the last bit, whatever was asked before it. */
export class FloatingBody {
  private readonly balance: Balance;
  private readonly positions = new Map<number, Position | undefined>();

  constructor(readonly loading: Loading) {
    this.balance = new Balance(loading);
  }

  /** The mass of the weights and liquids, to which levers refer. Water in spaces open to the outside is not part of it. */
  get displacement(): number {
    return this.balance.displacement;
  }

  /** The further mass that would sink the vessel. */
  get reserveBuoyancy(): number {
    return this.balance.reserveBuoyancy;
  }

  /** Held at a heel in degrees, starboard down, and free to sink and trim. Undefined when the vessel is lost. */
  at(heel: number): Position | undefined {
    if (!(Math.abs(heel) <= 360)) throw new RangeError(`A heel of ${heel}° is out of range`);
    if (!this.positions.has(heel)) this.positions.set(heel, this.solve(heel));
    return this.positions.get(heel);
  }

  /** Its `gm` is the initial metacentric height. */
  upright(): Position | undefined {
    return this.at(0);
  }

  curve(side: Side): LeverCurve {
    return new LeverCurve((heel) => this.at(heel), side);
  }

  /** At rest, free to heel, trim and sink. A vessel that could loll to either side is taken to starboard. */
  equilibrium(): Equilibrium {
    if (!this.upright()) return { state: this.balance.sinks ? 'sinks' : 'plunges' };
    const heel = this.curve('starboard').heelUnder(0);
    const position = heel === undefined ? undefined : this.at(heel);
    if (!position) return { state: 'capsizes' };
    return { state: 'afloat', position, side: position.heel < 0 ? 'port' : 'starboard' };
  }

  /** Whole strides are reached one by one from upright, and other heels from the strides beside them. */
  private solve(heel: number): Position | undefined {
    if (heel === 0) return this.balance.solve(0);
    const way = Math.sign(heel);
    const inner = way * STRIDE * (Math.ceil(Math.abs(heel) / STRIDE) - 1) + 0;
    const outer = inner + way * STRIDE;
    const start = this.at(inner);
    if (!start) return undefined;
    if (heel === outer)
      return this.balance.solve(heel, {
        near: start,
        far: inner ? this.at(inner - way * STRIDE) : undefined,
      });
    const end = this.at(outer);
    const endIsNearer = end && Math.abs(heel - inner) > STRIDE / 2;
    return this.balance.solve(heel, endIsNearer ? { near: end, far: start } : { near: start, far: end });
  }
}
