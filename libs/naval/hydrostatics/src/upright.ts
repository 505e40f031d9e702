import { clipBelow } from './clip';
import { areaVector, boundsOf, cornersAt, norm, UPRIGHT } from './geometry';
import type { Solid } from './solid';

/** Positions are in the hull's axes, so `kb` and `kmt` are heights above z = 0. */
export interface Hydrostatics {
  draught: number;
  volume: number;
  displacement: number;
  lcb: number;
  tcb: number;
  kb: number;
  waterplaneArea: number;
  lcf: number;
  bmt: number;
  bml: number;
  kmt: number;
  kml: number;
  wettedArea: number;
  waterlineLength: number;
  waterlineBreadth: number;
  /** On the waterline's length and breadth, and the draught above the baseline (or the keel, if the hull is drawn under it). */
  blockCoefficient: number;
  tonnesPerCentimetre: number;
}

/** Upright and on an even keel, with the water at z = `draught`, which must cut the hull. */
export function uprightHydrostatics(hull: Solid, draught: number, waterDensity = 1): Hydrostatics {
  const immersed = hull.immersion(UPRIGHT, draught);
  const { volume, area } = immersed;
  const [lcb, tcb, kb] = immersed.centroid;
  const [bmt, bml] = [immersed.transverseInertia / volume, immersed.longitudinalInertia / volume];

  const { surface, rim } = clipBelow(hull.facets, { normal: UPRIGHT.up, offset: draught });
  const wetted = surface.facets;
  let wettedArea = 0;
  for (let i = 0; i < wetted.length; i += 9) wettedArea += norm(areaVector(...cornersAt(wetted, i)));
  const { x, y } = boundsOf(new Float64Array(rim.flat(2)));
  const [waterlineLength, waterlineBreadth] = [x[1] - x[0], y[1] - y[0]];
  // A dome or skeg may hang a little under the baseline. A hull that lies mostly under it has its origin elsewhere.
  const [keel] = hull.envelope.z;
  const base = keel < 0 && kb > 0 ? 0 : keel;

  return {
    draught,
    volume,
    displacement: volume * waterDensity,
    lcb,
    tcb,
    kb,
    waterplaneArea: area,
    lcf: immersed.areaU / area,
    bmt,
    bml,
    kmt: kb + bmt,
    kml: kb + bml,
    wettedArea,
    waterlineLength,
    waterlineBreadth,
    blockCoefficient: volume / (waterlineLength * waterlineBreadth * (draught - base)),
    tonnesPerCentimetre: (area * waterDensity) / 100,
  };
}
