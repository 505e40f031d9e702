/** A function of heel at one angle in degrees, with its slope for each degree. */
export interface Sample {
  at: number;
  value: number;
  slope: number;
}

/** Undefined where the vessel is lost. */
export type Sampler = (at: number) => Sample | undefined;

/** Degrees between the angles that every search passes through. Slopes show what lies between them. */
export const STRIDE = 5;

const ROOT_TOLERANCE = 1e-5;
const SAME_HEEL = 1e-8;
const TROUGH_TOLERANCE = 1e-3;
const EDGE_TOLERANCE = 1e-2;
const NARROWEST_FOLD = 0.5;
const MOST_STEPS = 80;

/** The angles after `from` up to `to`, in either direction: the multiples of the stride, then `to`. */
export function* stations(from: number, to: number): Generator<number> {
  const way = Math.sign(to - from);
  if (!way) return;
  for (let k = Math.floor((way * from) / STRIDE) + 1; k * STRIDE < way * to; k++) yield way * k * STRIDE + 0;
  yield to;
}

/** The last sample before the vessel is lost. */
export function edgeOf(f: Sampler, afloat: Sample, lostAt: number): Sample {
  if (Math.abs(lostAt - afloat.at) < EDGE_TOLERANCE) return afloat;
  const middle = (afloat.at + lostAt) / 2;
  const sample = f(middle);
  return sample ? edgeOf(f, sample, lostAt) : edgeOf(f, afloat, middle);
}

/** Where the slope passes zero, by false position (Illinois). */
function troughBetween(f: Sampler, falling: Sample, rising: Sample): Sample {
  let [kept, latest, keptSlope] = [falling, rising, falling.slope];
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const step = ((kept.at - latest.at) * latest.slope) / (latest.slope - keptSlope);
    const next = f(latest.at + step);
    if (!next) break;
    const converged = Math.abs(step) < TROUGH_TOLERANCE && Math.abs(next.slope) <= Math.abs(latest.slope) / 2;
    if (next.slope < 0 === latest.slope < 0) keptSlope /= 2;
    else [kept, keptSlope] = [latest, latest.slope];
    latest = next;
    if (converged || Math.abs(kept.at - latest.at) < TROUGH_TOLERANCE) break;
  }
  return latest.value <= kept.value ? latest : kept;
}

/** Whether the cubic through two samples turns twice between them. */
function folds(a: Sample, b: Sample): boolean {
  const chord = (b.value - a.value) / (b.at - a.at);
  if (a.slope * b.slope < 0 || Math.abs(b.at - a.at) < NARROWEST_FOLD) return false;
  const sum = a.slope + b.slope;
  return chord * sum < 0 || Math.abs(sum) > 3 * Math.abs(chord) + Math.sqrt(a.slope * b.slope) + 1e-9;
}

function* refined(f: Sampler, a: Sample, b: Sample): Generator<Sample> {
  const middle = folds(a, b) ? f((a.at + b.at) / 2) : undefined;
  if (middle) {
    yield* refined(f, a, middle);
    yield* refined(f, middle, b);
    return;
  }
  const [left, right] = a.at < b.at ? [a, b] : [b, a];
  if (left.slope < 0 && right.slope > 0) yield troughBetween(f, left, right);
  yield b;
}

/** Samples from `start` to `to` that include every trough. They end early where the vessel is lost. */
export function* walk(f: Sampler, start: Sample, to: number): Generator<Sample> {
  let last = start;
  for (const at of stations(start.at, to)) {
    const next = f(at);
    yield* refined(f, last, next ?? edgeOf(f, last, at));
    if (!next) return;
    last = next;
  }
}

/** Where the cubic through two samples passes zero, if it falls all the way and that is between them. */
function rootOfCubic(above: Sample, below: Sample): number | undefined {
  const span = below.at - above.at;
  const fall = below.value - above.value;
  const first = above.slope * span;
  const last = below.slope * span;
  if (!(first < 0 && last < 0)) return undefined;
  const square = 3 * fall - 2 * first - last;
  const cube = first + last - 2 * fall;
  let t = -above.value / fall;
  for (let steps = 0; steps < 3; steps++)
    t -= (above.value + t * (first + t * (square + t * cube))) / (first + t * (2 * square + 3 * t * cube));
  return t > 0 && t < 1 ? above.at + t * span : undefined;
}

/** Newton's method inside a bracket. `above` may itself be a root, from which the function rises. */
function rootBetween(f: Sampler, above: Sample, below: Sample): number {
  const way = Math.sign(below.at - above.at);
  let [before, after] = [above.at, below.at];
  let latest = Math.abs(above.value) < Math.abs(below.value) && way * above.slope < 0 ? above : below;
  const guess = rootOfCubic(above, below);
  for (let steps = 0; steps < MOST_STEPS && Math.abs(after - before) > ROOT_TOLERANCE ** 2; steps++) {
    const newton = latest.at - latest.value / latest.slope;
    const usable = way * latest.slope < 0 && (newton - before) * (newton - after) <= 0;
    // The caller will want the position at the root, and the latest one is solved already.
    if (usable && Math.abs(newton - latest.at) < SAME_HEEL) return latest.at;
    if (usable && Math.abs(newton - latest.at) < ROOT_TOLERANCE) return newton;
    const at = (steps ? undefined : guess) ?? (usable && steps % 6 !== 5 ? newton : (before + after) / 2);
    latest = f(at) ?? { at, value: -Infinity, slope: 0 };
    if (latest.value > 0) before = at;
    else after = at;
  }
  return before;
}

export interface Descent {
  /** Where the function first comes down to zero, if it does. */
  root?: number;
  /** Where the vessel is lost, if that comes first. */
  lostAt?: number;
}

/** Follows a function that is taken to be positive just after `start`. */
export function descend(f: Sampler, start: Sample, to: number): Descent {
  let last = start;
  for (const sample of walk(f, start, to)) {
    if (sample.at === last.at) continue;
    if (sample.value <= 0) return { root: rootBetween(f, last, sample) };
    last = sample;
  }
  return last.at === to ? {} : { lostAt: last.at };
}
