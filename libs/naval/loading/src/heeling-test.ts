// The lightship from the readings of a heeling test.
import { type Point, RADIANS, attitudeOf, dot, minus, plus } from '@riverworthy/hydrostatics';
import { type Weight, liquidAtRest, totalWeight } from '@riverworthy/stability';
import type { VesselModel } from '@riverworthy/vessel';
import { type NamedWeight, type TankFilling, bodyOf, liquidOf } from './condition';

/** The moment in t·m and the heel in degrees, both positive to starboard. */
export interface TestReading {
  moment: number;
  heel: number;
}

export interface HeelingTestData {
  /** The draughts are read at x = 0 and at x = `length`. */
  length: number;
  draughtAft: number;
  draughtForward: number;
  waterDensity: number;
  initialHeel: number;
  readings: readonly TestReading[];
  fillings: readonly TankFilling[];
  weightsToRemove: readonly NamedWeight[];
  weightsToAdd: readonly NamedWeight[];
}

export interface TestResult {
  displacement: number;
  /** As measured, with the free surfaces in it. */
  gm: number;
  /** The standard error of `gm` and of KG, from the scatter of the readings. */
  standardError: number;
  freeSurfaceCorrection: number;
  /** The vessel as tested without its liquids, then what is taken off (negative) and put on. */
  items: NamedWeight[];
  lightship: Weight;
  /** `residual` is the measured heel less the fitted one, in degrees. */
  readings: (TestReading & { residual: number })[];
}

/** Why the data of a test give no lightship. */
export type TestFault = 'draughts-off-hull' | 'liquids-too-heavy' | 'lost-at-heel' | 'removals-too-heavy';

const mean = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Least squares for y = a + slope × x. */
function fitLine(xs: readonly number[], ys: readonly number[]) {
  const [x0, y0] = [mean(xs), mean(ys)];
  const spread = mean(xs.map((x) => (x - x0) ** 2));
  const slope = mean(xs.map((x, i) => (x - x0) * (ys[i] - y0))) / spread;
  const residuals = xs.map((x, i) => ys[i] - y0 - slope * (x - x0));
  const standardError = Math.sqrt(mean(residuals.map((each) => each ** 2)) / (xs.length - 2) / spread);
  return { slope, residuals, standardError };
}

/** The vessel as tested, but with G at the centre of buoyancy, which keeps the measured trim. */
function referenceBody(
  model: VesselModel,
  test: HeelingTestData,
  mass: number,
  { mass: displacement, cog: buoyancy }: Weight,
) {
  const { waterDensity, fillings, initialHeel } = test;
  const bodyWith = (cog: Point) =>
    bodyOf(model, { name: 'test', waterDensity, fillings, weights: [{ name: 'test', mass, cog }] });
  // The liquids run with the trim, so the centre of the solid mass is found in a few rounds.
  let cog = buoyancy;
  for (let round = 0; round < 6; round++)
    cog = plus(
      cog,
      minus(buoyancy, bodyWith(cog).at(initialHeel)?.centreOfGravity ?? buoyancy),
      displacement / mass,
    );
  return { cog, body: bodyWith(cog) };
}

/**
 * Each reading is held against the true lever of the hull at its heel, so nothing rests on a fixed metacentre. With G put
 * at B, GZ − M × cos φ / Δ = BG × sin φ, so the slope of that line is the height of the true G above B.
 */
export function evaluateHeelingTest(model: VesselModel, test: HeelingTestData): TestResult | TestFault {
  const { draughtAft, draughtForward, initialHeel, readings } = test;
  const trim = Math.atan((Math.cos(initialHeel * RADIANS) * (draughtForward - draughtAft)) / test.length);
  const attitude = attitudeOf(initialHeel * RADIANS, trim);
  const { volume, centroid, area } = model.hull.solid.immersion(
    attitude,
    dot(attitude.up, [0, 0, draughtAft]),
  );
  if (!(volume > 0 && area > 1e-6)) return 'draughts-off-hull';
  const displacement = volume * test.waterDensity;
  const mass =
    displacement - totalWeight(test.fillings.map((filling) => liquidAtRest(liquidOf(model, filling)))).mass;
  if (mass <= 0) return 'liquids-too-heavy';
  const { cog, body } = referenceBody(model, test, mass, { mass: displacement, cog: centroid });
  const start = body.at(initialHeel);
  const heeled = readings.flatMap(({ heel }) => body.at(initialHeel + heel) ?? []);
  if (!start || heeled.length < readings.length) return 'lost-at-heel';
  const { slope, residuals, standardError } = fitLine(
    readings.map(({ heel }) => Math.sin(heel * RADIANS)),
    readings.map(
      ({ moment, heel }, i) =>
        heeled[i].gz - (moment * Math.cos((initialHeel + heel) * RADIANS)) / displacement,
    ),
  );
  const gm = start.gm - slope;
  const items = [
    { name: 'As tested, without liquids', mass, cog: plus(cog, attitude.up, (slope * displacement) / mass) },
    ...test.weightsToRemove.map((weight) => ({ ...weight, mass: -weight.mass })),
    ...test.weightsToAdd,
  ];
  const lightship = totalWeight(items);
  if (lightship.mass <= 0) return 'removals-too-heavy';
  const fitted = readings.map((reading, i) => ({ ...reading, residual: residuals[i] / gm / RADIANS }));
  const { freeSurfaceCorrection } = start;
  return { displacement, gm, standardError, freeSurfaceCorrection, items, lightship, readings: fitted };
}
