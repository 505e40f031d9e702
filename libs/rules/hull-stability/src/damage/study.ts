// A damage study as rules see it: the engine's runs, and what keeps them from proving a pass.
import type {
  Coverage,
  DamageCase,
  DamagePlan,
  Flaw,
  Permeabilities,
  Run,
  Subdivision,
} from '@riverworthy/damage';
import { coverageOf, runForMargins, subdivisionOf } from '@riverworthy/damage';
import type { Dossier } from '@riverworthy/dossier';
import { AXES } from '@riverworthy/hydrostatics';
import { vesselJob } from '@riverworthy/vessel';
import type { ReadFile, Sweep } from '@riverworthy/working';
import {
  Undecided,
  formatNumber,
  gather,
  gatherEach,
  given,
  missing,
  need,
  once,
  prepared,
} from '@riverworthy/working';
import { understated } from '../particulars';

const FLAWS_NAMED = 8;

export interface CheckedSubdivision extends Subdivision {
  coverage: Coverage;
}

export interface DescribedCase extends DamageCase {
  description: string;
}

export interface StudyPlan<Case extends DescribedCase = DescribedCase> extends DamagePlan<Case> {
  /** Faults of the dossier that keep any result from being a pass, though a failure stands. */
  obstacles: Undecided[];
  /** Why further loading conditions, which are asked for too, could not be built. */
  unbuilt?: Undecided;
}

export interface Study<Case extends DescribedCase = DescribedCase> extends StudyPlan<Case> {
  runs: Run<Case>[];
}

function describeFlaw({ volume, bounds, between }: Flaw): string {
  const what = between ? `${between.join(' and ')} share` : 'No compartment or tank covers';
  const place = AXES.map((axis) => `${axis} ${bounds[axis].map((at) => formatNumber(at, 4)).join(' to ')}`);
  return `${what} ${formatNumber(volume, 3)} m³ at ${place.join(', ')} m.`;
}

/** A flaw is one of the dossier and not of the vessel, so it is missing data. */
export function missingFor(flaws: readonly Flaw[]): Undecided {
  const more =
    flaws.length > FLAWS_NAMED ? [`There are ${flaws.length - FLAWS_NAMED} more such places.`] : [];
  return missing('hull.compartments', [...flaws.slice(0, FLAWS_NAMED).map(describeFlaw), ...more].join(' '));
}

export async function prepareSubdivision(
  dossier: Dossier,
  permeabilities: Permeabilities,
  readFile: ReadFile,
): Promise<() => CheckedSubdivision> {
  const built = await prepared(() => subdivisionOf({ ...vesselJob(dossier), permeabilities }, readFile));
  return once(() => {
    const [subdivision] = gather(
      built,
      () => given(dossier.hull, 'compartments'),
      () => given(dossier.loading, 'tanks'),
    );
    return { ...subdivision, coverage: coverageOf(subdivision.model.hull.solid, subdivision.spaces) };
  });
}

/** The subdivision if it can be flooded. Overlapping spaces would lose their buoyancy twice. */
export function floodable({ hull }: Dossier, subdivision: () => CheckedSubdivision): CheckedSubdivision {
  const [sound] = gather(subdivision, () =>
    gatherEach(hull.crossFlooding ?? [], (duct) =>
      need(duct, 'position', 'area', 'friction', 'selfActing', 'shutOffDevice'),
    ),
  );
  if (sound.coverage.overlaps.length) throw missingFor(sound.coverage.overlaps);
  return sound;
}

export const obstaclesIn = (
  { hull, vessel }: Dossier,
  { model, coverage: { gaps } }: CheckedSubdivision,
): Undecided[] => [
  ...understated(vessel, model.hull),
  ...(gaps.length ? [missingFor(gaps)] : []),
  ...(hull.openings
    ? []
    : [missing('hull.openings', 'Water could spread through openings, which are not stated.')]),
];

/** `run` is `runForMargins` or `runForVerdicts`. */
export const studyOf = <Case extends DescribedCase>(
  planned: () => StudyPlan<Case>,
  run: typeof runForMargins,
  sweep: Sweep,
) =>
  prepared(async (): Promise<Study<Case>> => {
    const plan = planned();
    if (!plan.cases.length)
      throw plan.obstacles.at(0) ?? missing('hull.compartments', 'There is no compartment to flood.');
    return { ...plan, runs: await run(plan, sweep) };
  });

/** A search closes in on the few cases that govern, and then confirms on all. */
export const onlyCases = (plan: StudyPlan, names?: readonly string[]): StudyPlan => ({
  ...plan,
  cases: plan.cases.filter(({ name }) => names?.includes(name) ?? true),
});

export const byCondition = ({ conditions, runs }: Study): [string, Run<DescribedCase>[]][] =>
  conditions.map((condition) => [condition.name, runs.filter((run) => run.condition === condition)]);
