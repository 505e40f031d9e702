// Floods one case stage by stage, and takes the figures that the criteria ask for.
import { flotationOf, lowestPoint, type Position, type Side, SIDES } from '@riverworthy/stability';
import { equalise, flowsFrom } from './cross-flooding';
import {
  clearanceOf,
  type Flooded,
  type Flooding,
  lowestInlet,
  NEARLY_UPRIGHT,
  otherSide,
  positionsOf,
} from './flooded';
import { type Outcome, QUANTITIES, record, type Stage, stageOf, VesselLost } from './outcome';
import { reserveOf, stepsBetween } from './reserve';
import { union } from './rooms';
import { inletsBeyond, type Ship } from './ship';

export const INTERMEDIATE_SHARES = [0.25, 0.5, 0.75];
// In degrees.
const NO_LIST = 1e-4;
const GRAVITY = 9.81;
const MARGIN_LINE = 0.1;

/** Figures that some case is known not to exceed. A case that has passed them need not be followed further. */
export type Ceilings = Record<'stageLever' | 'lever' | 'area', number>;

/** One case being flooded in one loading condition. */
export interface Trial {
  flooding: Flooding;
  damaged: readonly number[];
  outcome: Outcome;
  ceilings?: Ceilings;
}

function judgeIntermediate({ flooding, ceilings }: Trial, state: Flooded, stage: Stage): void {
  const { rooms, body, rests } = state;
  const inlets = inletsBeyond(flooding.ship, rooms);
  const enough = ceilings && { lever: ceilings.stageLever };
  for (const { position, side: listing, nudge } of rests) {
    const heel = Math.abs(position.heel);
    const lowest = lowestInlet(inlets, [position]);
    record(stage, 'stageHeel', { value: heel, rooms, side: listing });
    record(stage, 'stageOpeningClearance', lowest && { ...lowest, rooms });
    const own = reserveOf(body.curve(listing), { from: heel, under: nudge, inlets, enough });
    record(stage, 'stageLever', { value: own.lever, rooms, side: listing, range: own.range });
    if (heel >= NEARLY_UPRIGHT) continue;

    // The text looks beyond the list. A slight one is no sure guide, so a shortfall on the other side counts too.
    const curve = body.curve(otherSide(listing));
    const search = { from: curve.heelUnder(0) ?? 0, under: 0, inlets };
    const { limit } = QUANTITIES.stageLever;
    const isUpright = heel < NO_LIST;
    const { lever, range } = reserveOf(curve, { ...search, enough: isUpright ? enough : { lever: limit } });
    if (isUpright || lever < limit)
      record(stage, 'stageLever', { value: lever, rooms, side: curve.side, range });
  }
}

function judgeBuildUp(trial: Trial, rooms: readonly number[], beforeEqualisation = false): void {
  for (const share of INTERMEDIATE_SHARES)
    judgeIntermediate(
      trial,
      trial.flooding.intermediate(rooms, share),
      stageOf(trial.outcome, share, beforeEqualisation),
    );
}

function deckClearance({ deckEdge }: Ship, state: Flooded): number {
  return Math.min(...positionsOf(state).map((position) => lowestPoint(position, deckEdge).height));
}

function judgeDeck({ flooding, outcome }: Trial, state: Flooded): void {
  const stage = stageOf(outcome, 1);
  const value = deckClearance(flooding.ship, state);
  if (value >= (stage.readings.deckClearance?.value ?? Infinity)) return;
  record(stage, 'deckClearance', { value, rooms: state.rooms });
  stage.flotation = flotationOf(state.rests[0].position);
}

function judgeOpenings({ flooding: { ship }, outcome, damaged }: Trial, state: Flooded): void {
  const among = { openingClearance: ship.inlets, dryOpeningClearance: inletsBeyond(ship, damaged) };
  for (const key of ['openingClearance', 'dryOpeningClearance'] as const) {
    const lowest = lowestInlet(among[key], positionsOf(state));
    record(stageOf(outcome, 1), key, lowest && { ...lowest, rooms: state.rooms });
  }
}

/** The rooms that flood through the openings that go under in any of the positions. */
function throughOpenings({ flooding, outcome }: Trial, { rooms }: Flooded, positions: readonly Position[]) {
  const wet = inletsBeyond(flooding.ship, rooms).filter((inlet) => clearanceOf(inlet, positions) <= 0);
  for (const { name, rooms: beyond } of wet)
    if (!beyond.length && !outcome.blindOpenings.includes(name)) outcome.blindOpenings.push(name);
  return wet.flatMap((inlet) => inlet.rooms);
}

const throughDucts = ({ flooding }: Trial, { rooms }: Flooded, positions: readonly Position[]) =>
  flowsFrom(flooding.ship, rooms, positions).flatMap(({ into }) => into);

function spread(trial: Trial, { rooms }: Flooded, further: readonly number[]): Flooded {
  trial.outcome.alsoFlooded = union(
    trial.outcome.alsoFlooded,
    further.filter((room) => !trial.damaged.includes(room)),
  );
  return trial.flooding.final(union(rooms, further));
}

/** The final stage with the persons to one side. Gives the rooms that then flood too. */
function judgeCrowded(trial: Trial, state: Flooded, crowd: { side: Side; moment: number }): number[] {
  const { flooding, outcome, ceilings } = trial;
  const { rooms, body, rests } = state;
  const { side } = crowd;
  const persons = { lever: crowd.moment / (GRAVITY * body.displacement), displacement: body.displacement };
  const curve = body.curve(side);
  const heel = curve.heelUnder(persons.lever);
  const heeled = heel === undefined ? undefined : curve.at(heel);
  if (heel === undefined || !heeled) throw new VesselLost('capsizes', `when the persons crowd to ${side}`);
  const onTheWay = stepsBetween(rests[0].position.heel, heeled.heel).flatMap((at) => body.at(at) ?? []);
  const positions = [...positionsOf(state), ...onTheWay, heeled];
  const further = throughOpenings(trial, state, positions);
  if (further.length) return further;

  const stage = stageOf(outcome, 1);
  const inlets = inletsBeyond(flooding.ship, rooms).filter((inlet) => clearanceOf(inlet, positions) > 0);
  const { lever, area, range } = reserveOf(curve, {
    from: heel,
    under: persons.lever,
    inlets,
    enough: ceilings,
  });
  const lowest = lowestInlet(inlets, positions);
  record(stage, 'heel', { value: Math.abs(heel), rooms, side, persons });
  record(stage, 'lever', { value: lever, rooms, side, range, persons });
  record(stage, 'area', { value: area, rooms, side, range, persons });
  record(stage, 'heeledOpeningClearance', lowest && { ...lowest, rooms, side, persons });

  // A duct that earned no credit still lets water across, so the vessel must stand both states.
  return throughDucts(trial, state, positions);
}

/**
 * A room that floods with the persons to one side stays flooded when they cross over, so each state that is reached
 * is judged on both sides. Gives those in which the flooding can end.
 */
function judgeFinals(trial: Trial, first: readonly Flooded[], moments: Record<Side, number>): Set<Flooded> {
  const [reached, ends] = [new Map<string, Flooded>(), new Set<Flooded>()];
  const reach = (state: Flooded) => reached.has(state.rooms.join()) || reached.set(state.rooms.join(), state);
  first.forEach(reach);
  for (const state of reached.values()) {
    judgeDeck(trial, state);
    judgeOpenings(trial, state);
    for (const side of SIDES) {
      const further = judgeCrowded(trial, state, { side, moment: moments[side] });
      if (further.length) reach(spread(trial, state, further));
      else ends.add(state);
    }
  }
  return ends;
}

/** 15-3.8 to 15-3.13. The moments of the persons are in kN·m. */
export function floodByStages(trial: Trial, moments: Record<Side, number>): void {
  const { flooding, damaged, outcome } = trial;
  const { before, after, time } = equalise(flooding, damaged);
  const equalised = spread(trial, after, after.rooms);
  const meanwhile = before.flatMap((state) => throughDucts(trial, state, positionsOf(state)));
  const ends = judgeFinals(trial, [equalised, spread(trial, equalised, meanwhile)], moments);
  record(
    stageOf(outcome, 1),
    'equalisationTime',
    time && { value: time.value, rooms: after.rooms, working: time },
  );
  for (const { rooms } of new Set([equalised, ...ends])) judgeBuildUp(trial, rooms);
  for (const state of before) {
    judgeBuildUp(trial, state.rooms, true);
    judgeIntermediate(trial, state, stageOf(outcome, 1, true));
  }
}

function eachRest(trial: Trial, state: Flooded, judge: (state: Flooded) => void): void {
  judge(state);
  const positions = positionsOf(state);
  const further = [...throughOpenings(trial, state, positions), ...throughDucts(trial, state, positions)];
  if (further.length) eachRest(trial, spread(trial, state, further), judge);
}

/** 20B-3.4: the deck alone, at rest. */
export const floodToRest = (trial: Trial): void =>
  eachRest(trial, trial.flooding.final(trial.damaged), (state) => judgeDeck(trial, state));

/** 15-14.1: the margin line and the metacentric height, at rest. */
export function floodSymmetrically(trial: Trial): void {
  const { ship } = trial.flooding;
  const stage = stageOf(trial.outcome, 1);
  eachRest(trial, trial.flooding.final(trial.damaged), (state) => {
    const { rooms, body, rests } = state;
    const deck = deckClearance(ship, state);
    const inlet = lowestInlet(ship.inlets, positionsOf(state));
    const lowest = inlet && inlet.value < deck ? inlet : { value: deck };
    record(stage, 'marginLineClearance', { ...lowest, value: lowest.value - MARGIN_LINE, rooms });
    record(stage, 'gm', { value: Math.min(body.upright()?.gm ?? 0, rests[0].position.gm), rooms });
    stage.flotation = flotationOf(rests[0].position);
  });
}
