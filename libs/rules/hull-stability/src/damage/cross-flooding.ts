// 15-3.13: equalisation through ducts, timed by IMO resolution A.266(VIII).
import type { Point } from '@riverworthy/hydrostatics';
import { formula, need, stated, total, type Worked } from '@riverworthy/rulebook';
import { floodwaterIn, lowestPoint, type Position } from '@riverworthy/stability';
import { clearanceOf, type Flooded, type Flooding, permeableSpaces, positionsOf } from './flooded';
import { labelsOf, union } from './rooms';
import type { Passage, Ship } from './ship';

/** A duct with floodwater at one end, and the rooms that it would fill. */
interface Flow {
  duct: Passage;
  into: number[];
}

const depthOf = (duct: Passage, positions: readonly Position[]): number =>
  -clearanceOf(need(duct, 'position'), positions);

/** The ducts that lie under water in any of the positions, and lead from a flooded room to a dry one. */
export const flowsFrom = (
  { ducts }: Ship,
  rooms: readonly number[],
  positions: readonly Position[],
): Flow[] =>
  ducts.flatMap((duct) => {
    const ends = duct.ends.flat();
    const into = ends.filter((room) => !rooms.includes(room));
    return into.length && into.length < ends.length && depthOf(duct, positions) > 0 ? { duct, into } : [];
  });

/** The water outside stands this far above the top of rooms that end up full. */
function finalHead(ship: Ship, rooms: readonly number[], { waterPlane }: Position): number {
  const corners = rooms.flatMap((room) => {
    const { x, y, z } = ship.rooms[room].space.solid.bounds;
    return x.flatMap((a) => y.flatMap((b) => z.map((c): Point => [a, b, c])));
  });
  const downwards = { normal: waterPlane.normal.map((part) => -part) as Point, offset: -waterPlane.offset };
  return Math.max(0, lowestPoint({ waterPlane: downwards }, corners).height);
}

/** In minutes. Ducts that fill the same rooms run side by side. */
function timeToFill(ship: Ship, flows: readonly Flow[], [before, after]: [Flooded, Flooded]): Worked {
  const [{ into }] = flows;
  const [start, end] = [before.rests[0].position, after.rests[0].position];
  const sections = flows.map(({ duct }) => {
    const { area, friction } = need(duct, 'area', 'friction');
    return formula(`${duct.name}: Sf = S / √(1 + Σk)`, { S: area, Σk: friction }, 'm²');
  });
  const head = Math.max(0, Math.min(...flows.map(({ duct }) => depthOf(duct, [start]))));
  const volume = floodwaterIn(end, permeableSpaces(ship, into));
  return formula(
    'T = 2 × W / (Sf × √(2 × 9.81) × (√(H0) + √(hf))) / 60',
    {
      W: stated(`W, the water that crosses into ${labelsOf(ship.rooms, into).join(', ')}`, volume, 'm³'),
      Sf: sections.length > 1 ? total('Sf of all the ducts', sections, 'm²') : sections[0],
      H0: stated('H0, the head on the duct before equalisation', head, 'm'),
      hf: stated('hf, the head left after equalisation', Math.min(head, finalHead(ship, into, end)), 'm'),
    },
    'min',
  );
}

function slowest(ship: Ship, flows: readonly Flow[], states: [Flooded, Flooded]): Worked {
  const targets = [...new Set(flows.map(({ into }) => into.join()))];
  return targets
    .map((target) =>
      timeToFill(
        ship,
        flows.filter(({ into }) => into.join() === target),
        states,
      ),
    )
    .reduce((a, b) => (b.value > a.value ? b : a));
}

export interface Equalisation {
  /** The states that pass before the last. */
  before: Flooded[];
  after: Flooded;
  time?: Worked;
}

/** Credits the ducts that act by themselves, cannot be shut, and stay under water to the end. */
export function equalise(flooding: Flooding, damaged: readonly number[]): Equalisation {
  const { ship } = flooding;
  const [before, times]: [Flooded[], Worked[]] = [[], []];
  let state = flooding.final(damaged);
  for (;;) {
    const flows = flowsFrom(ship, state.rooms, [state.rests[0].position]).filter(
      ({ duct }) => duct.selfActing && duct.shutOffDevice === false,
    );
    if (!flows.length) break;
    const next = flooding.final(union(state.rooms, ...flows.map(({ into }) => into)));
    if (flows.some(({ duct }) => positionsOf(next).some((position) => depthOf(duct, [position]) <= 0))) break;
    before.push(state);
    times.push(slowest(ship, flows, [state, next]));
    state = next;
  }
  return {
    before,
    after: state,
    time: times.length > 1 ? total('T of all steps', times, 'min') : times.at(0),
  };
}
