import { attitudeOf, dot, minus, type Point, RADIANS } from '@riverworthy/hydrostatics';
import { lowestPoint, type Position } from './position';
import { descend, edgeOf, type Sampler, stations, walk } from './search';

export const SIDES = ['starboard', 'port'] as const;
export type Side = (typeof SIDES)[number];

/** Where a search looks, in degrees towards the curve's side. */
export interface Span {
  from?: number;
  to?: number;
}

/** A heeling lever in metres: constant, or a smooth function of the heel towards the curve's side. */
export type HeelingLever = number | ((heel: number) => number);

// A vessel that comes to rest beyond this has capsized.
const ON_ITS_SIDE = 90;
// A lever, in metres, that is rounding noise.
const NO_LEVER = 1e-9;
// An area is split until the cosine of the trim changes by less than this within each piece.
const STEADY_TRIM = 2e-4;
const NARROWEST_PIECE = 0.1;

/**
 * The righting lever, free to trim, as a continuous function of heel towards one side. Heels are in degrees, negative
 * towards the other side; a positive lever resists heeling to this side. The curve ends where the vessel is lost by the
 * head or the stern.
 */
export class LeverCurve {
  private readonly sign: number;

  constructor(
    private readonly positionAt: (heel: number) => Position | undefined,
    readonly side: Side,
  ) {
    this.sign = side === 'starboard' ? 1 : -1;
  }

  /** Undefined where the vessel is lost. The position's own heel and lever keep the vessel's signs. */
  at(heel: number): Position | undefined {
    return this.positionAt(this.sign * heel + 0);
  }

  /** Zero where the vessel is lost. */
  gz(heel: number): number {
    return this.sign * (this.at(heel)?.gz ?? 0) + 0;
  }

  /**
   * The stable heel under a heeling lever: the angle of list or of loll when that is zero, and negative when the vessel
   * still leans to the other side. Undefined when it capsizes or sinks.
   */
  heelUnder(lever: HeelingLever = 0): number | undefined {
    const upright = this.excess(lever, 1)(0);
    if (!upright) return undefined;
    if (Math.abs(upright.value) <= NO_LEVER && upright.slope > 0) return 0;
    const way = upright.value > NO_LEVER ? -1 : 1;
    const f = this.excess(lever, -way);
    const start = f(0);
    return start && descend(f, start, way * ON_ITS_SIDE).root;
  }

  /** The greatest lever and its heel, from 0° to 90° unless told otherwise. The lever is zero for a lost vessel. */
  greatestLever({ from = 0, to = ON_ITS_SIDE }: Span = {}): { heel: number; gz: number } {
    const f = this.excess(0, -1);
    let best = f(from);
    if (!best) return { heel: from, gz: 0 };
    for (const sample of walk(f, best, to)) if (sample.value < best.value) best = sample;
    return { heel: best.at, gz: 0 - best.value };
  }

  /**
   * Where the curve, past the stable heel, falls back to the heeling lever or ends. It is `to` (180° unless given)
   * when the curve stays above that far, and undefined when there is no stable heel.
   */
  vanishingAngle(lever: HeelingLever = 0, { to = 180 }: Pick<Span, 'to'> = {}): number | undefined {
    const from = this.heelUnder(lever);
    const f = this.excess(lever, 1);
    const start = from === undefined ? undefined : f(from);
    if (!start) return undefined;
    if (start.at >= to) return to;
    const { root, lostAt } = descend(f, start, to);
    return root ?? lostAt ?? to;
  }

  /**
   * The first heel at which any of the points reaches the water, or the vessel is lost: `from` (0°) if one is under
   * already, and undefined if all stay dry up to `to` (90°).
   */
  immersionAngle(points: readonly Point[], { from = 0, to = ON_ITS_SIDE }: Span = {}): number | undefined {
    if (!points.length) return undefined;
    const f = this.clearance(points);
    const start = f(from);
    if (!start || start.value <= 0) return from;
    if (from >= to) return undefined;
    const { root, lostAt } = descend(f, start, to);
    return root ?? lostAt;
  }

  /** The area in m·rad between the curve and a constant lever; what lies under that counts as negative. */
  area(from: number, to: number, above = 0): number {
    if (to < from) return -this.area(to, from, above);
    let area = -above * (to - from) * RADIANS;
    let last = from;
    for (const heel of stations(from, to)) {
      area += this.work(last, heel);
      last = heel;
    }
    return area;
  }

  /** The rise in potential energy is ∫ GZ·cos(trim) dφ, which is exact across every knuckle of the curve. */
  private work(from: number, to: number): number {
    const [a, b] = [this.at(from), this.at(to)];
    if (a && b) {
      const [cosA, cosB] = [Math.cos(a.trim * RADIANS), Math.cos(b.trim * RADIANS)];
      if (Math.abs(cosA - cosB) < STEADY_TRIM || to - from < NARROWEST_PIECE)
        return (2 * (b.energy - a.energy)) / (cosA + cosB);
      return this.work(from, (from + to) / 2) + this.work((from + to) / 2, to);
    }
    const f = this.excess(0, 1);
    const afloat = f(from) ?? f(to);
    if (!afloat) return 0;
    return a ? this.work(from, edgeOf(f, afloat, to).at) : this.work(edgeOf(f, afloat, from).at, to);
  }

  /** The righting lever less the heeling lever, times `way`. */
  private excess(lever: HeelingLever, way: number): Sampler {
    const leverAt = typeof lever === 'number' ? () => lever : lever;
    const nudge = 1e-4;
    return (at) => {
      const position = this.at(at);
      if (!position) return undefined;
      const value = this.sign * position.gz - leverAt(at);
      if (Number.isNaN(value)) throw new RangeError('The heeling lever is not a number');
      const leverSlope = (leverAt(at + nudge) - leverAt(at - nudge)) / (2 * nudge) || 0;
      return { at, value: way * value, slope: way * (position.leverRate * RADIANS - leverSlope) };
    };
  }

  /** The height of the lowest point. The water surface turns about the centre of flotation. */
  private clearance(points: readonly Point[]): Sampler {
    return (at) => {
      const position = this.at(at);
      if (!position) return undefined;
      const { height, index } = lowestPoint(position, points);
      const { forward, port } = attitudeOf(position.heel * RADIANS, position.trim * RADIANS);
      const arm = minus(points[index], position.centreOfFlotation);
      const rate = Math.cos(position.trim * RADIANS) * dot(port, arm) - position.trimRate * dot(forward, arm);
      return { at, value: height, slope: this.sign * rate * RADIANS };
    };
  }
}
