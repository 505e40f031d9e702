// The lightship from the readings of a heeling test.
import type { Dossier, HeelingTest } from '@riverworthy/dossier';
import { type Point, RADIANS, attitudeOf, dot, minus, plus } from '@riverworthy/hydrostatics';
import { gather, gatherEach, given, missing, need, needsReview } from '@riverworthy/rulebook';
import { type Weight, liquidAtRest, totalWeight } from '@riverworthy/stability';
import {
  type NamedWeight,
  type TankFilling,
  type VesselModel,
  bodyOf,
  fillingOf,
  liquidOf,
} from '@riverworthy/vessel';

export interface Reading {
  moment: number;
  heel: number;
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
  readings: (Reading & { residual: number })[];
}

/** Of GM: a standard error beyond this casts doubt on the test. */
export const GREATEST_SCATTER = 0.02;

const FEWEST_READINGS = 4;
const mean = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

function readingsOf(test: HeelingTest): Reading[] {
  const readings = gatherEach(given(test, 'readings'), (reading) => ({
    moment: reading.momentTm,
    heel:
      reading.heel ??
      Math.atan(given(reading, 'deflectionMm') / 1000 / given(reading, 'pendulumLength')) / RADIANS,
  }));
  const bothSides = [1, -1].every((way) => readings.some(({ moment }) => way * moment > 0));
  if (readings.length < FEWEST_READINGS || !bothSides)
    throw missing(
      { owner: test, key: 'readings' },
      `A heeling test needs at least ${FEWEST_READINGS} readings, with shifts to both sides.`,
    );
  if (
    mean(readings.map(({ moment, heel }) => moment * heel)) <= 0 ||
    readings.every(({ heel }) => heel === readings[0].heel)
  )
    throw needsReview('The heels of the test do not follow its moments. Both are positive to starboard.');
  return readings;
}

const fillingsOf = ({ loading }: Dossier, test: HeelingTest): TankFilling[] =>
  gatherEach(given(test, 'liquids'), ({ name, fillingPercent }) =>
    given(loading, 'tanks')
      .filter((tank) => tank.name === name)
      .map((tank) => fillingOf(tank, fillingPercent / 100)),
  ).flat();

/** Least squares for y = a + slope × x. */
function fitLine(xs: readonly number[], ys: readonly number[]) {
  const [x0, y0] = [mean(xs), mean(ys)];
  const spread = mean(xs.map((x) => (x - x0) ** 2));
  const slope = mean(xs.map((x, i) => (x - x0) * (ys[i] - y0))) / spread;
  const residuals = xs.map((x, i) => ys[i] - y0 - slope * (x - x0));
  const standardError = Math.sqrt(mean(residuals.map((each) => each ** 2)) / (xs.length - 2) / spread);
  return { slope, residuals, standardError };
}

/** What the hull displaces at the draughts that were read. */
function displaced({ hull }: VesselModel, test: HeelingTest, length: number) {
  const { draughtAft, draughtForward, waterDensity, initialHeel } = need(
    test,
    'draughtAft',
    'draughtForward',
    'waterDensity',
    'initialHeel',
  );
  const trim = Math.atan((Math.cos(initialHeel * RADIANS) * (draughtForward - draughtAft)) / length);
  const attitude = attitudeOf(initialHeel * RADIANS, trim);
  const { volume, centroid, area } = hull.solid.immersion(attitude, dot(attitude.up, [0, 0, draughtAft]));
  if (!(volume > 0 && area > 1e-6))
    throw needsReview('The draughts of the heeling test do not cut the hull.');
  return {
    displacement: volume * waterDensity,
    buoyancy: centroid,
    up: attitude.up,
    waterDensity,
    initialHeel,
  };
}

/** The vessel as tested, but with its centre of gravity at the centre of buoyancy, which keeps the measured trim. */
function referenceBody(model: VesselModel, afloat: ReturnType<typeof displaced>, fillings: TankFilling[]) {
  const { displacement, buoyancy, waterDensity, initialHeel } = afloat;
  const mass =
    displacement - totalWeight(fillings.map((filling) => liquidAtRest(liquidOf(model, filling)))).mass;
  if (mass <= 0) throw needsReview('The liquids of the heeling test weigh more than the vessel displaced.');
  const bodyWith = (cog: Point) =>
    bodyOf(model, { name: 'test', waterDensity, fillings, weights: [{ name: 'test', mass, cog }] });
  // The liquids run with the trim, so the place of the rest is found in a few rounds.
  let cog = buoyancy;
  for (let round = 0; round < 6; round++)
    cog = plus(
      cog,
      minus(buoyancy, bodyWith(cog).at(initialHeel)?.centreOfGravity ?? buoyancy),
      displacement / mass,
    );
  return { mass, cog, body: bodyWith(cog) };
}

/**
 * Each reading is held against the true lever of the hull at its heel, so nothing rests on a fixed metacentre. What the
 * lever exceeds the test moment by grows as BG × sin φ, and the slope of that line is the height of G above B.
 */
export function evaluateHeelingTest(dossier: Dossier, prepared: () => VesselModel): TestResult {
  const test = given(dossier.loading, 'heelingTest');
  const [model, length, readings, fillings, { weightsToRemove, weightsToAdd }] = gather(
    prepared,
    () => given(dossier.vessel, 'lengthWaterline'),
    () => readingsOf(test),
    () => fillingsOf(dossier, test),
    () =>
      need(
        test,
        'weightsToRemove',
        'weightsToAdd',
        'draughtAft',
        'draughtForward',
        'waterDensity',
        'initialHeel',
      ),
  );
  const afloat = displaced(model, test, length);
  const { displacement, initialHeel, up } = afloat;
  const { mass, cog, body } = referenceBody(model, afloat, fillings);
  const at = (heel: number) => {
    const position = body.at(initialHeel + heel);
    if (!position) throw needsReview('The hull does not float at the heels of the test.');
    return position;
  };
  const { slope, residuals, standardError } = fitLine(
    readings.map(({ heel }) => Math.sin(heel * RADIANS)),
    readings.map(
      ({ moment, heel }) => at(heel).gz - (moment * Math.cos((initialHeel + heel) * RADIANS)) / displacement,
    ),
  );
  const gm = at(0).gm - slope;
  const items = [
    { name: 'As tested, without liquids', mass, cog: plus(cog, up, (slope * displacement) / mass) },
    ...weightsToRemove.map((weight) => ({ ...weight, mass: -weight.mass })),
    ...weightsToAdd,
  ];
  const lightship = totalWeight(items);
  if (lightship.mass <= 0)
    throw needsReview('The weights to remove weigh more than the vessel displaced at the test.');
  return {
    displacement,
    gm,
    standardError,
    freeSurfaceCorrection: at(0).freeSurfaceCorrection,
    items,
    lightship,
    readings: readings.map((reading, i) => ({ ...reading, residual: residuals[i] / gm / RADIANS })),
  };
}
