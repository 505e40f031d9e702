import { UPRIGHT } from '@riverworthy/hydrostatics';
import { type ChartAnnex, calculation } from '@riverworthy/rulebook';
import { FloatingBody } from '@riverworthy/stability';
import { type HullSource, hullOf, waterDensityOf } from '@riverworthy/vessel';
import type { SweepTask } from '@riverworthy/working';
import { z } from 'zod';
import { densityParameter, draughtsParameter, roundDraughts, withinHull } from './draughts';

interface Job extends HullSource {
  density: number;
  heels: number[];
}

/** KN is null at a heel where the hull goes down by the head or the stern. */
interface Row {
  draught: number;
  displacement: number;
  kn: (number | null)[];
}

const HEELS = [5, 10, 12, 15, 20, 25, 30, 40, 50, 60];

/** Each item is a draught. G lies on the baseline, under the upright centre of buoyancy. */
export const crossCurvesTask: SweepTask<Job, number, Row> = {
  name: 'cross-curves',
  chunkSize: 25,
  async prepare(job, readFile) {
    const { solid } = await hullOf(job, readFile);
    return (draught) => {
      const { volume, centroid } = solid.immersion(UPRIGHT, draught);
      const mass = volume * job.density;
      const body = new FloatingBody({
        hull: solid,
        waterDensity: job.density,
        weights: [{ mass, cog: [centroid[0], 0, 0] }],
      });
      return { draught, displacement: mass, kn: job.heels.map((heel) => body.at(heel)?.gz ?? null) };
    };
  },
};

const chart = (heels: readonly number[], rows: readonly Row[]): ChartAnnex => ({
  kind: 'chart',
  title: 'Cross curves',
  x: { label: 'Displacement', unit: 't' },
  y: { label: 'KN', unit: 'm' },
  series: heels.map((heel, i) => ({
    name: `${heel}°`,
    points: rows.flatMap(({ displacement, kn: { [i]: y } }) => (y === null ? [] : { x: displacement, y })),
  })),
});

export const crossCurves = calculation({
  name: 'cross-curves',
  title: 'Cross curves (KN) over draughts and heels',
  parameters: z.strictObject({
    draughts: draughtsParameter('round steps up to the depth', 2000),
    heels: z
      .array(z.number().min(-180).max(180))
      .min(1)
      .max(361)
      .optional()
      .meta({ description: 'Heels in degrees, starboard down; ten from 5° to 60° unless given' }),
    density: densityParameter,
  }),
  async answer(dossier, parameters, { readFile, sweep }) {
    const { vessel, hull } = dossier;
    const model = await hullOf(dossier, readFile);
    const draughts = withinHull(parameters.draughts ?? roundDraughts(dossier, model), model);
    const heels = [...new Set(parameters.heels ?? HEELS)];
    const density = parameters.density ?? waterDensityOf(dossier.navigation);
    const rows = await sweep(crossCurvesTask, { vessel, hull, density, heels }, draughts);
    return {
      summary: `KN of ${vessel.name} in metres, free to trim from an even keel in water of ${density.toFixed(3)} t/m³.`,
      values: { waterDensity: density },
      table: {
        kind: 'table',
        topic: 'hydrostatics',
        title: 'Cross curves',
        note: 'GZ = KN − KG·sin φ. An empty cell is a heel at which the hull goes down by the head or the stern.',
        columns: [
          { key: 'draught', label: 'T', unit: 'm', decimals: 3 },
          { key: 'displacement', label: 'Displacement', unit: 't', decimals: 2 },
          ...heels.map((heel) => ({ key: `kn${heel}`, label: `${heel}°`, unit: 'm', decimals: 3 })),
        ],
        rows: rows.map(({ kn, ...row }) => ({
          ...row,
          ...Object.fromEntries(heels.map((heel, i) => [`kn${heel}`, kn[i]])),
        })),
      },
      annexes: [chart(heels, rows)],
    };
  },
});
