// Floods one case stage by stage, and takes the figures that the criteria ask for.
import { leverOf } from '@riverworthy/criteria';
import { VesselLost } from '@riverworthy/loading';
import { flotationOf, lowestPoint, type Position, type Side, SIDES } from '@riverworthy/stability';
import { equalise, flowsFrom } from './cross-flooding';
import type { Flooded, Flooding } from './flooding';
import { clearanceOf, lowestPointOf, NEARLY_UPRIGHT, otherSide, equilibriumPositions } from './flooding';
import { type Limits, type Measure, type Measurement, type CaseOutcome, spare, type Stage } from './outcome';
import { reserveOf, stepsBetween } from './reserve';
import { union } from './spaces';
import { pointsBeyond, type Subdivision } from './subdivision';

// In degrees.
const NO_LIST = 1e-4;

/** Flooding stage by stage, and then with the persons to one side. */
export interface StagedProof {
  kind: 'stages';
  limits: Limits;
  /** The intermediate stages, as fractions of the final floodwater. */
  stages: readonly number[];
  /** The last heels at which levers count, in degrees. */
  intermediateRange: number;
  finalRange: number;
}

/** The final equilibrium alone: its deck edge, or its GM and a margin line that lies so far under deck edge and openings. */
export type FinalProof =
  { kind: 'deck'; limits: Limits } | { kind: 'margin-line'; limits: Limits; marginLine: number };

export type Proof = StagedProof | FinalProof;

/** Values that some case is known not to exceed. A case that has passed them need not be followed further. */
export type Ceilings = Record<'stageLever' | 'lever' | 'area', number>;

/** One case being flooded in one loading condition. */
export interface CaseFlooding<P extends Proof = Proof> {
  flooding: Flooding;
  damaged: readonly number[];
  proof: P;
  outcome: CaseOutcome;
  ceilings?: Ceilings;
}

type Staged = CaseFlooding<StagedProof>;

function stageOf({ outcome }: CaseFlooding, fraction: number, beforeEqualisation = false): Stage {
  const known = outcome.stages.find(
    (each) => each.fraction === fraction && each.beforeEqualisation === beforeEqualisation,
  );
  if (known) return known;
  const stage = { fraction, beforeEqualisation, measurements: {} };
  outcome.stages.push(stage);
  return stage;
}

/** Gives a function that keeps the worst of each measure at a stage. */
const recorder =
  ({ proof: { limits } }: CaseFlooding, { measurements }: Stage) =>
  (measure: Measure, next: Measurement | undefined): void => {
    const held = measurements[measure];
    if (next && (!held || spare(limits, measure, next.value) < spare(limits, measure, held.value)))
      measurements[measure] = next;
  };

function judgeIntermediate(run: Staged, state: Flooded, stage: Stage): void {
  const [{ flooding, ceilings, proof }, record] = [run, recorder(run, stage)];
  const { spaces, body, equilibria } = state;
  const downflooding = pointsBeyond(flooding.subdivision, spaces);
  const bounds = { lastHeel: proof.intermediateRange, downflooding };
  const enough = ceilings && { lever: ceilings.stageLever };
  for (const { position, side: listing, nudge } of equilibria) {
    const heel = Math.abs(position.heel);
    const lowest = lowestPointOf(downflooding, [position]);
    record('stageHeel', { value: heel, spaces, side: listing });
    record('stageOpeningClearance', lowest && { ...lowest, spaces });
    const own = reserveOf(body.curve(listing), { from: heel, under: nudge, ...bounds, enough });
    record('stageLever', { value: own.lever, spaces, side: listing, range: own.range });
    if (heel >= NEARLY_UPRIGHT) continue;

    // A vessel with so slight a list may as well heel the other way, so a shortfall on that side counts too.
    const curve = body.curve(otherSide(listing));
    const search = { from: curve.heelUnder(0) ?? 0, under: 0, ...bounds };
    const limit = proof.limits.stageLever ?? 0;
    const isUpright = heel < NO_LIST;
    const { lever, range } = reserveOf(curve, { ...search, enough: isUpright ? enough : { lever: limit } });
    if (isUpright || lever < limit) record('stageLever', { value: lever, spaces, side: curve.side, range });
  }
}

function judgeBuildUp(run: Staged, spaces: readonly number[], beforeEqualisation = false): void {
  for (const fraction of run.proof.stages)
    judgeIntermediate(
      run,
      run.flooding.intermediate(spaces, fraction),
      stageOf(run, fraction, beforeEqualisation),
    );
}

function deckClearance({ model }: Subdivision, state: Flooded): number {
  return Math.min(
    ...equilibriumPositions(state).map((position) => lowestPoint(position, model.deckEdge()).height),
  );
}

function judgeDeck(run: CaseFlooding, state: Flooded): void {
  const stage = stageOf(run, 1);
  const value = deckClearance(run.flooding.subdivision, state);
  if (value >= (stage.measurements.deckClearance?.value ?? Infinity)) return;
  stage.measurements.deckClearance = { value, spaces: state.spaces };
  stage.flotation = flotationOf(state.equilibria[0].position);
}

function judgeOpenings(run: CaseFlooding, state: Flooded): void {
  const [{ subdivision }, { damaged }] = [run.flooding, run];
  const among = {
    openingClearance: subdivision.downflooding,
    dryOpeningClearance: pointsBeyond(subdivision, damaged),
  };
  for (const key of ['openingClearance', 'dryOpeningClearance'] as const) {
    const lowest = lowestPointOf(among[key], equilibriumPositions(state));
    recorder(run, stageOf(run, 1))(key, lowest && { ...lowest, spaces: state.spaces });
  }
}

/** The spaces that flood through the openings that go under in any of the positions. */
function throughOpenings(
  { flooding, outcome }: CaseFlooding,
  { spaces }: Flooded,
  positions: readonly Position[],
) {
  const wet = pointsBeyond(flooding.subdivision, spaces).filter(
    (opening) => clearanceOf(opening, positions) <= 0,
  );
  for (const { name, spaces: beyond } of wet)
    if (!beyond.length && !outcome.blindOpenings.includes(name)) outcome.blindOpenings.push(name);
  return wet.flatMap((opening) => opening.spaces);
}

const throughDucts = ({ flooding }: CaseFlooding, { spaces }: Flooded, positions: readonly Position[]) =>
  flowsFrom(flooding.subdivision, spaces, positions).flatMap(({ into }) => into);

function spread(run: CaseFlooding, { spaces }: Flooded, further: readonly number[]): Flooded {
  run.outcome.alsoFlooded = union(
    run.outcome.alsoFlooded,
    further.filter((space) => !run.damaged.includes(space)),
  );
  return run.flooding.final(union(spaces, further));
}

/** The final stage with the persons to one side. Gives the spaces that then flood too. */
function judgeCrowded(run: Staged, state: Flooded, side: Side): number[] {
  const { flooding, proof, ceilings } = run;
  const { spaces, body, equilibria } = state;
  const moment = flooding.condition.personsMoment?.[side].value ?? 0;
  const persons = { lever: leverOf(moment, body.displacement), displacement: body.displacement };
  const curve = body.curve(side);
  const heel = curve.heelUnder(persons.lever);
  const heeled = heel === undefined ? undefined : curve.at(heel);
  if (heel === undefined || !heeled) throw new VesselLost('capsizes', { stage: { crowdedTo: side } });
  const onTheWay = stepsBetween(equilibria[0].position.heel, heeled.heel).flatMap((at) => body.at(at) ?? []);
  const positions = [...equilibriumPositions(state), ...onTheWay, heeled];
  const further = throughOpenings(run, state, positions);
  if (further.length) return further;

  const record = recorder(run, stageOf(run, 1));
  const downflooding = pointsBeyond(flooding.subdivision, spaces).filter(
    (opening) => clearanceOf(opening, positions) > 0,
  );
  const { lever, area, range } = reserveOf(curve, {
    from: heel,
    under: persons.lever,
    lastHeel: proof.finalRange,
    downflooding,
    enough: ceilings,
  });
  const lowest = lowestPointOf(downflooding, positions);
  record('heel', { value: Math.abs(heel), spaces, side, persons });
  record('lever', { value: lever, spaces, side, range, persons });
  record('area', { value: area, spaces, side, range, persons });
  record('heeledOpeningClearance', lowest && { ...lowest, spaces, side, persons });

  // A duct that earned no credit still lets water across, so the vessel must stand both states.
  return throughDucts(run, state, positions);
}

/**
 * A space that floods with the persons to one side stays flooded when they cross over, so each state that is reached
 * is judged on both sides. Gives those in which the flooding can end.
 */
function judgeFinals(run: Staged, first: readonly Flooded[]): Set<Flooded> {
  const [reached, ends] = [new Map<string, Flooded>(), new Set<Flooded>()];
  const reach = (state: Flooded) =>
    reached.has(state.spaces.join()) || reached.set(state.spaces.join(), state);
  first.forEach(reach);
  for (const state of reached.values()) {
    judgeDeck(run, state);
    judgeOpenings(run, state);
    for (const side of SIDES) {
      const further = judgeCrowded(run, state, side);
      if (further.length) reach(spread(run, state, further));
      else ends.add(state);
    }
  }
  return ends;
}

export function floodByStages(run: Staged): void {
  const { flooding, damaged } = run;
  const { before, after, time } = equalise(flooding, damaged);
  const equalised = spread(run, after, after.spaces);
  const meanwhile = before.flatMap((state) => throughDucts(run, state, equilibriumPositions(state)));
  const ends = judgeFinals(run, [equalised, spread(run, equalised, meanwhile)]);
  recorder(run, stageOf(run, 1))(
    'equalisationTime',
    time && { value: time.value, spaces: after.spaces, working: time },
  );
  for (const { spaces } of new Set([equalised, ...ends])) judgeBuildUp(run, spaces);
  for (const state of before) {
    judgeBuildUp(run, state.spaces, true);
    judgeIntermediate(run, state, stageOf(run, 1, true));
  }
}

function eachEquilibrium(run: CaseFlooding, state: Flooded, judge: (state: Flooded) => void): void {
  judge(state);
  const positions = equilibriumPositions(state);
  const further = [...throughOpenings(run, state, positions), ...throughDucts(run, state, positions)];
  if (further.length) eachEquilibrium(run, spread(run, state, further), judge);
}

export function floodToEquilibrium(run: CaseFlooding<FinalProof>): void {
  const { proof, flooding } = run;
  eachEquilibrium(run, flooding.final(run.damaged), (state) => {
    if (proof.kind === 'deck') return judgeDeck(run, state);
    const { spaces, body, equilibria } = state;
    const [stage, deck] = [stageOf(run, 1), deckClearance(flooding.subdivision, state)];
    const record = recorder(run, stage);
    const opening = lowestPointOf(flooding.subdivision.downflooding, equilibriumPositions(state));
    const lowest = opening && opening.value < deck ? opening : { value: deck };
    record('marginLineClearance', { ...lowest, value: lowest.value - proof.marginLine, spaces });
    record('gm', { value: Math.min(body.upright()?.gm ?? 0, equilibria[0].position.gm), spaces });
    stage.flotation = flotationOf(equilibria[0].position);
  });
}
