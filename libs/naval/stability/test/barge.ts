import { boxMesh, partInside, Solid } from '@riverworthy/hydrostatics';
import { FloatingBody } from '../src';

/** 40 × 8 × 4 m. With 640 t it floats at 2 m, and KM is 1 + 8²/24. */
export const hull = Solid.of(boxMesh({ length: 40, breadth: 8, depth: 4 }));
export const BM = 64 / 24;
export const KM = 1 + BM;

export const space = (box, permeability = 1) => ({ solid: partInside(hull, [box]), permeability });

export const barge = ({ mass = 640, cog = [20, 0, 2.5], ...more } = {}) =>
  new FloatingBody({ hull, waterDensity: 1, weights: [{ mass, cog }], ...more });

export const [sin, cos, tan] = [Math.sin, Math.cos, Math.tan].map(
  (f) => (degrees) => f((degrees * Math.PI) / 180),
);
export const atan = (ratio) => (Math.atan(ratio) * 180) / Math.PI;
export const wallSided = (heel, gm, bm = BM) => sin(heel) * (gm + (bm / 2) * tan(heel) ** 2);
