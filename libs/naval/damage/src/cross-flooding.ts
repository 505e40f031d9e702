// Equalisation through ducts, timed by Bernoulli's flow under a falling head.
import { AXES, type Point } from '@riverworthy/hydrostatics';
import { formula, need, stated, total, type Worked } from '@riverworthy/working';
import { floodwaterIn, heightAboveWater, lowestPoint, type Position } from '@riverworthy/stability';
import { clearanceOf, type Flooded, type Flooding, permeableSpaces, equilibriumPositions } from './flooding';
import { labelsOf, union } from './spaces';
import type { Passage, Subdivision } from './subdivision';

/** A duct with floodwater at one end, and the spaces that it would fill. */
interface Flow {
  duct: Passage;
  into: number[];
}

const depthOf = (duct: Passage, positions: readonly Position[]): number =>
  -clearanceOf(need(duct, 'position'), positions);

/** The ducts that lie under water in any of the positions, and lead from a flooded space to a dry one. */
export const flowsFrom = (
  { ducts }: Subdivision,
  spaces: readonly number[],
  positions: readonly Position[],
): Flow[] =>
  ducts.flatMap((duct) => {
    const ends = duct.ends.flat();
    const into = ends.filter((space) => !spaces.includes(space));
    return into.length && into.length < ends.length && depthOf(duct, positions) > 0 ? { duct, into } : [];
  });

/** The least depth of a duct, which is taken to run level from its stated point to the space at each end. */
function headOn({ spaces }: Subdivision, duct: Passage, positions: readonly Position[]): number {
  const { position } = need(duct, 'position');
  const mouths = duct.ends.flat().map((space) => {
    const { bounds } = spaces[space].geometry.solid;
    return AXES.map((axis, i) => Math.min(Math.max(position[i], bounds[axis][0]), bounds[axis][1])) as Point;
  });
  return Math.min(
    ...[position, ...mouths].flatMap((point) => positions.map((at) => -heightAboveWater(at, point))),
  );
}

/** The water outside stands this far above the top of spaces that end up full. */
function headOver(subdivision: Subdivision, spaces: readonly number[], { waterPlane }: Position): number {
  const corners = spaces.flatMap((space) => {
    const { x, y, z } = subdivision.spaces[space].geometry.solid.bounds;
    return x.flatMap((a) => y.flatMap((b) => z.map((c): Point => [a, b, c])));
  });
  const downwards = { normal: waterPlane.normal.map((part) => -part) as Point, offset: -waterPlane.offset };
  return Math.max(0, lowestPoint({ waterPlane: downwards }, corners).height);
}

/** The ducts that run at one time, and the states before and after they have. */
interface Step {
  flows: Flow[];
  before: Flooded;
  after: Flooded;
}

/** For each space that a duct has filled, the Sf of the whole way from the breach. */
type Feeds = Map<number, Worked>;

/** The effective section Sf. A duct fed through other ducts is in series with them, and n such ducts divide that feed. */
function sectionOf({ duct }: Flow, { flows }: Step, feeds: Feeds): Worked {
  const { area, friction } = need(duct, 'area', 'friction');
  const own = formula(`${duct.name}: Sf = S / √(1 + Σk)`, { S: area, Σk: friction }, 'm²');
  const feed = duct.ends.flatMap((end) => end.flatMap((space) => feeds.get(space) ?? [])).at(0);
  if (!feed) return own;
  const n = flows.filter((other) => other.duct.ends.flat().some((space) => feeds.get(space) === feed)).length;
  return formula(
    `${duct.name}, one of n that other ducts feed: Sf = Sf1 × Sf2 / √(Sf1^2 + (n × Sf2)^2)`,
    { Sf1: feed, Sf2: own, n },
    'm²',
  );
}

/** In minutes, through ducts that fill the same spaces. */
function timeToFill(subdivision: Subdivision, { flows, before, after }: Step, section: Worked): Worked {
  const [{ into }] = flows;
  const [start, end] = [before.equilibria[0].position, after.equilibria[0].position];
  const leastHead = (...at: Position[]) =>
    Math.min(...flows.map(({ duct }) => headOn(subdivision, duct, at)));
  const volume = floodwaterIn(end, permeableSpaces(subdivision, into));
  const left = Math.min(leastHead(start, end), headOver(subdivision, into, end));
  return formula(
    'T = 2 × W / (Sf × √(2 × 9.81) × (√(H0) + √(hf))) / 60',
    {
      W: stated(
        `W, the water that crosses into ${labelsOf(subdivision.spaces, into).join(', ')}`,
        volume,
        'm³',
      ),
      Sf: section,
      H0: stated('H0, the head on the duct before equalisation', leastHead(start), 'm'),
      hf: stated('hf, the head left after equalisation', left, 'm'),
    },
    'min',
  );
}

/** The time of the spaces that take longest. It adds them all to the feeds. */
function timeOf(subdivision: Subdivision, step: Step, feeds: Feeds): Worked {
  const fills = [...new Set(step.flows.map(({ into }) => into.join()))].map((target) => {
    const flows = step.flows.filter(({ into }) => into.join() === target);
    const sections = flows.map((flow) => sectionOf(flow, step, feeds));
    return { flows, section: flows.length > 1 ? total('Sf of all the ducts', sections, 'm²') : sections[0] };
  });
  for (const { flows, section } of fills) for (const space of flows[0].into) feeds.set(space, section);
  return fills
    .map(({ flows, section }) => timeToFill(subdivision, { ...step, flows }, section))
    .reduce((a, b) => (b.value > a.value ? b : a));
}

/** Those of the flows whose ducts stay under water to the end, if there are any. */
function lasting(flooding: Flooding, before: Flooded, flows: Flow[]): Step | undefined {
  if (!flows.length) return undefined;
  const after = flooding.final(union(before.spaces, ...flows.map(({ into }) => into)));
  const kept = flows.filter(
    ({ duct }) => headOn(flooding.subdivision, duct, equilibriumPositions(after)) > 0,
  );
  return kept.length < flows.length ? lasting(flooding, before, kept) : { flows, before, after };
}

export interface Equalisation {
  /** The states that pass before the last. */
  before: Flooded[];
  after: Flooded;
  time?: Worked;
}

/** Credits the ducts that act by themselves, cannot be shut, and lie wholly under water from start to end. */
export function equalise(flooding: Flooding, damaged: readonly number[]): Equalisation {
  const { subdivision } = flooding;
  const [before, times]: [Flooded[], Worked[]] = [[], []];
  const feeds: Feeds = new Map();
  let state = flooding.final(damaged);
  for (;;) {
    const atRest = [state.equilibria[0].position];
    const flows = flowsFrom(subdivision, state.spaces, atRest).filter(
      ({ duct }) => duct.selfActing && duct.shutOffDevice === false && headOn(subdivision, duct, atRest) > 0,
    );
    const step = lasting(flooding, state, flows);
    if (!step) break;
    before.push(state);
    times.push(timeOf(subdivision, step, feeds));
    state = step.after;
  }
  return {
    before,
    after: state,
    time: times.length > 1 ? total('T of all steps', times, 'min') : times.at(0),
  };
}
