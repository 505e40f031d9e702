import type { Dossier } from '@riverworthy/dossier';
import { attitudeFacing } from '@riverworthy/hydrostatics';
import {
  type Resources,
  gather,
  gatherEach,
  given,
  notApplicable,
  once,
  prepared,
  valueOf,
} from '@riverworthy/rulebook';
import { type VesselModel, prepareVessel, vesselJob } from '@riverworthy/vessel-model';
import {
  HALF_FULL_STAGE,
  type PassengerCondition,
  STANDARD_STAGES,
  type Stage,
  conditionAt,
  dayTripComplement,
  onDayTrips,
} from '../passenger-loading';
import type { Trial } from './criteria';
import { LoadedVessel, Lost } from './loaded-vessel';

export interface IntactFacts {
  intact: {
    model: () => VesselModel;
    /** The conditions of 15-3.2(i) to (iv), then those of any day trips. */
    standard: readonly Trial[];
    /** The further conditions for the metacentric height. */
    halfFull: readonly Trial[];
    /** The deepest condition, loaded down to the stated draught (15-4.3). */
    greatestDraught: Trial;
  };
}

// In metres: a condition this near the greatest draught is at it.
const AT_THE_MARK = 1e-6;

/** Sinks a condition in parallel to a draught, by a mass at the height of its own centre of gravity. */
function loadedDownTo(vessel: LoadedVessel, draught: number): PassengerCondition {
  const { condition, model } = vessel;
  const upright = vessel.upright();
  const sinkage = draught - valueOf(upright.draught);
  if (sinkage < AT_THE_MARK)
    throw notApplicable(`The criteria are checked at this draught in ${condition.name}.`);
  const { waterPlane, centreOfGravity } = upright.position;
  const [before, after] = [0, sinkage * waterPlane.normal[2]].map((rise) =>
    model.hull.solid.immersion(attitudeFacing(waterPlane.normal), waterPlane.offset + rise),
  );
  const layer = after.volume - before.volume;
  const extra = {
    name: `Further load on ${condition.name}`,
    mass: layer * condition.waterDensity,
    cog: [(after.momentX - before.momentX) / layer, centreOfGravity[1], centreOfGravity[2]] as [
      number,
      number,
      number,
    ],
  };
  return { ...condition, name: 'greatest-draught', weights: [...condition.weights, extra] };
}

function atGreatestDraught(dossier: Dossier, trials: readonly Trial[]): LoadedVessel {
  const [vessels, draught] = gather(
    () => gatherEach(trials, ({ loaded }) => loaded()),
    () => given(dossier.vessel, 'draught'),
  );
  const deepest = vessels.reduce((most, each) =>
    each.body.displacement > most.body.displacement ? each : most,
  );
  try {
    return new LoadedVessel(dossier, deepest.model, loadedDownTo(deepest, draught));
  } catch (error) {
    if (error instanceof Lost) return deepest;
    throw error;
  }
}

export function intactFacts(dossier: Dossier, model: () => VesselModel): IntactFacts['intact'] {
  const trial = (stage: Stage, complement?: ReturnType<typeof dayTripComplement>): Trial => ({
    name: stage.name,
    loaded: once(
      () => new LoadedVessel(dossier, ...gather(model, () => conditionAt(dossier, stage, complement))),
    ),
  });
  const dayTrips = dayTripComplement(dossier);
  const trials = (stages: readonly Stage[]) => [
    ...stages.map((stage) => trial(stage)),
    ...(dayTrips ? onDayTrips(stages).map((stage) => trial(stage, dayTrips)) : []),
  ];
  const standard = trials(STANDARD_STAGES);
  return {
    model,
    standard,
    halfFull: trials([HALF_FULL_STAGE]),
    greatestDraught: { name: 'greatest-draught', loaded: once(() => atGreatestDraught(dossier, standard)) },
  };
}

/** The hull is read for a vessel of any type, as its repairs are reported. */
export const prepareIntact = async (dossier: Dossier, { readFile }: Resources) =>
  intactFacts(dossier, await prepared(() => prepareVessel(vesselJob(dossier), readFile)));
