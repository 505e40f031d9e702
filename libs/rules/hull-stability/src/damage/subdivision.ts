// The vessel's subdivision, checked and ready for cases to be drawn from it.
import {
  type Context,
  gather,
  gatherEach,
  given,
  missing,
  need,
  once,
  prepared,
  type ReadFile,
  type Undecided,
} from '@riverworthy/rulebook';
import { type VesselJob, vesselJob } from '@riverworthy/vessel';
import { understated } from '../particulars';
import { type Coverage, coverageOf, type Flaw } from './coverage';
import { type Ship, shipOf } from './ship';

const FLAWS_NAMED = 8;

export interface Subdivision {
  job: VesselJob;
  ship: Ship;
  coverage: Coverage;
}

export function describeFlaws(flaws: readonly Flaw[]): string {
  const more =
    flaws.length > FLAWS_NAMED ? [`There are ${flaws.length - FLAWS_NAMED} more such places.`] : [];
  return [...flaws.slice(0, FLAWS_NAMED).map(({ description }) => description), ...more].join(' ');
}

export async function prepareSubdivision(context: Context, readFile: ReadFile): Promise<() => Subdivision> {
  const job = vesselJob(context);
  const { hull, loading } = context;
  const built = await prepared(() => shipOf(job, readFile));
  return once(() => {
    const [ship] = gather(
      built,
      () => given(hull, 'compartments'),
      () => given(loading, 'tanks'),
    );
    return { job, ship, coverage: coverageOf(ship.model.hull.solid, ship.rooms) };
  });
}

/** The subdivision if it can be flooded. Overlapping rooms would lose their buoyancy twice. */
export function floodable({ hull }: Context, subdivision: () => Subdivision): Subdivision {
  const [sound] = gather(subdivision, () =>
    gatherEach(hull.crossFlooding ?? [], (duct) =>
      need(duct, 'position', 'area', 'friction', 'selfActing', 'shutOffDevice'),
    ),
  );
  const { overlaps } = sound.coverage;
  if (overlaps.length) throw missing('hull.compartments', describeFlaws(overlaps));
  return sound;
}

/** What keeps any result from being a pass, though a failure stands. */
export const doubtsOf = (
  { hull, vessel }: Context,
  { ship, coverage: { gaps } }: Subdivision,
): Undecided[] => [
  ...understated(vessel, ship.model.hull),
  ...(gaps.length ? [missing('hull.compartments', describeFlaws(gaps))] : []),
  ...(hull.openings
    ? []
    : [missing('hull.openings', 'Water could spread through openings, which are not stated.')]),
];
