// 15-3.5 and 15-3.6: the heeling moments of wind and of turning.
import type { Dossier } from '@riverworthy/dossier';
import type { Bounds } from '@riverworthy/hydrostatics';
import {
  type Amount,
  type Worked,
  formula,
  gather,
  given,
  missing,
  need,
  needsReview,
  stated,
} from '@riverworthy/rulebook';
import { type Position, draughtAt } from '@riverworthy/stability';
import { turningMoment as turningByFormula, windageOf } from '@riverworthy/vessel';

/** A loaded vessel held upright. `draught` is amidships. */
export interface Upright {
  position: Position;
  displacement: number;
  draught: Amount;
}

// A profile drawn by hand may fall short of the hull's length or height by this share.
const SHORT_PROFILE = 0.02;

const windPressure = ({ navigation: { zones } }: Dossier): Worked =>
  zones.every((zone) => zone === '3')
    ? stated('pw in zone 3', 0.15, 'kN/m²')
    : stated('pw in zones 1 and 2 and beyond', 0.25, 'kN/m²');

function sideView({ hull }: Dossier, bounds: Bounds, position: Position) {
  const profile = given(hull, 'windageProfile');
  const xs = profile.map(([x]) => x);
  const { above } = windageOf(profile, position);
  const reachesWater = profile.some(([x, z]) => z <= draughtAt(position, x) + 1e-6);
  const spansHull = Math.max(...xs) - Math.min(...xs) >= (1 - SHORT_PROFILE) * (bounds.x[1] - bounds.x[0]);
  const topsHull = profile.some(([, z]) => z >= (1 - SHORT_PROFILE) * bounds.z[1]);
  if (above.area > 0 && reachesWater && spansHull && topsHull) return above;
  throw needsReview(
    'hull.windageProfile leaves out part of the hull: it must run the whole length, from under the waterline to the top of the vessel.',
  );
}

export function windMoment(dossier: Dossier, bounds: Bounds, { position, draught }: Upright): Worked {
  const { area, height } = sideView(dossier, bounds, position);
  const symbols = {
    pw: windPressure(dossier),
    Aw: stated('Aw, the side area above this waterline', area, 'm²'),
    lw: stated('lw, the height of its centre above the water', height, 'm'),
    T: draught,
  };
  return formula('Mw = pw × Aw × (lw + T / 2)', symbols, 'kN·m');
}

/** The propulsion systems of 6-6, which steer by turning their thrust. */
export const turnsByThrust = ({ systems }: Dossier): boolean =>
  ['rudder-propeller', 'cycloidal', 'water-jet'].includes(systems.mainPropulsion ?? '');

function testedMoment({ stability }: Dossier): Worked {
  if (stability.turningMomentKNm !== undefined)
    return stated('Mcf from tests or matching calculations', stability.turningMomentKNm, 'kN·m');
  throw missing(
    'stability.turningMomentKNm',
    'With rudder-propellers, cycloidal propellers or water jets, the turning moment comes from tests.',
  );
}

export function turningMoment(dossier: Dossier, { position, displacement, draught }: Upright): Worked {
  if (turnsByThrust(dossier)) return testedMoment(dossier);
  const { maxSpeedKmh, lengthWaterline } = need(dossier.vessel, 'maxSpeedKmh', 'lengthWaterline');
  const Mcf = turningByFormula({
    speedKmh: maxSpeedKmh,
    length: lengthWaterline,
    blockCoefficient: dossier.vessel.blockCoefficient,
    displacement,
    kg: position.centreOfGravity[2],
    draught,
  });
  if (dossier.stability.turningMomentKNm === undefined) return Mcf;
  return formula('Mcf = max(formula, tests)', { formula: Mcf, tests: testedMoment(dossier) }, 'kN·m');
}

/** Reads what the two moments need from the dossier, so that it is named while the vessel cannot yet be floated. */
export const momentData = (dossier: Dossier): unknown =>
  gather(
    () => given(dossier.hull, 'windageProfile'),
    () => (turnsByThrust(dossier) ? testedMoment(dossier) : given(dossier.vessel, 'maxSpeedKmh')),
  );
