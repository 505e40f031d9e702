import type { Dossier } from '@riverworthy/dossier';
import { attitudeFacing } from '@riverworthy/hydrostatics';
import { type Resources, gather, gatherEach, given, once, prepared, valueOf } from '@riverworthy/rulebook';
import { type VesselModel, prepareVessel, vesselJob } from '@riverworthy/vessel';
import {
  type Complement,
  HALF_FULL_STAGE,
  type PassengerCondition,
  STANDARD_STAGES,
  type Stage,
  conditionAt,
  dayTripComplement,
  greatestPersonsMoment,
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

const AT_DRAUGHT = 'greatest-draught';
// In metres: a condition this near the greatest draught is at it.
const AT_THE_MARK = 1e-6;

/** Sinks a condition in parallel to a draught, by a mass at the height of its own centre of gravity. */
function loadedDownTo(vessel: LoadedVessel, draught: number): PassengerCondition {
  const { condition, model } = vessel;
  const upright = vessel.upright();
  const sinkage = draught - valueOf(upright.draught);
  if (sinkage < AT_THE_MARK) return { ...condition, name: AT_DRAUGHT };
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
  return { ...condition, name: AT_DRAUGHT, weights: [...condition.weights, extra] };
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
    const condition = { ...loadedDownTo(deepest, draught), personsMoment: greatestPersonsMoment(dossier) };
    return new LoadedVessel(dossier, deepest.model, condition);
  } catch (error) {
    if (error instanceof Lost) return deepest;
    throw error;
  }
}

/** With the dossier's own passengers unless others are given. */
export const trialAt = (
  dossier: Dossier,
  model: () => VesselModel,
  stage: Stage,
  complement?: Complement,
): Trial => ({
  name: stage.name,
  loaded: once(
    () => new LoadedVessel(dossier, ...gather(model, () => conditionAt(dossier, stage, complement))),
  ),
});

type Intact = IntactFacts['intact'];

/** The same conditions, under the draught that this dossier states. */
export const withGreatestDraught = (dossier: Dossier, facts: Omit<Intact, 'greatestDraught'>): Intact => ({
  ...facts,
  greatestDraught: { name: AT_DRAUGHT, loaded: once(() => atGreatestDraught(dossier, facts.standard)) },
});

/** The hull is read for a vessel of any type, as its repairs are reported. */
export async function prepareIntact(dossier: Dossier, { readFile }: Resources): Promise<Intact> {
  const model = await prepared(() => prepareVessel(vesselJob(dossier), readFile));
  const dayTrips = dayTripComplement(dossier);
  const trials = (stages: readonly Stage[]) => [
    ...stages.map((stage) => trialAt(dossier, model, stage)),
    ...(dayTrips ? onDayTrips(stages).map((stage) => trialAt(dossier, model, stage, dayTrips)) : []),
  ];
  return withGreatestDraught(dossier, {
    model,
    standard: trials(STANDARD_STAGES),
    halfFull: trials([HALF_FULL_STAGE]),
  });
}
