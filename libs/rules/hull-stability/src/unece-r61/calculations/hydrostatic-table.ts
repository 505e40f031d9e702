import { type Hydrostatics, uprightHydrostatics } from '@riverworthy/hydrostatics';
import { type TableAnnex, calculation } from '@riverworthy/rulebook';
import { column } from '@riverworthy/stability-checks';
import { type HullSource, hullOf, waterDensityOf } from '@riverworthy/vessel';
import type { SweepTask } from '@riverworthy/working';
import { z } from 'zod';
import { densityParameter, draughtsParameter, roundDraughts, withinHull } from './draughts';

/** Each item is a draught. */
export const hydrostaticsTask: SweepTask<HullSource & { density: number }, number, Hydrostatics> = {
  name: 'hydrostatics',
  chunkSize: 50,
  async prepare(job, readFile) {
    const { solid } = await hullOf(job, readFile);
    return (draught) => uprightHydrostatics(solid, draught, job.density);
  },
};

const COLUMNS: TableAnnex['columns'] = [
  column('draught', 'T', 'm'),
  column('volume', 'Volume', 'm³', 2),
  column('displacement', 'Displacement', 't', 2),
  ...['LCB', 'KB', 'LCF', 'KMt', 'KMl'].map((label) => column(label.toLowerCase(), label, 'm')),
  column('waterplaneArea', 'Waterplane', 'm²', 1),
  column('wettedArea', 'Wetted', 'm²', 1),
  column('tonnesPerCentimetre', 'TPC', 't/cm'),
  column('momentToTrim', 'MCT', 't·m/cm', 2),
  column('blockCoefficient', 'CB'),
];

export const hydrostaticTable = calculation({
  name: 'hydrostatic-table',
  title: 'Hydrostatics over a range of draughts',
  parameters: z.strictObject({
    draughts: draughtsParameter('round steps up to the depth', 2000),
    density: densityParameter,
  }),
  async answer(dossier, parameters, { readFile, sweep }) {
    const { vessel, hull } = dossier;
    const model = await hullOf(dossier, readFile);
    const draughts = withinHull(parameters.draughts ?? roundDraughts(dossier, model), model);
    const density = parameters.density ?? waterDensityOf(dossier.navigation);
    const rows = (await sweep(hydrostaticsTask, { vessel, hull, density }, draughts)).map((row) => ({
      ...row,
      momentToTrim: (row.displacement * row.bml) / (100 * (vessel.lengthWaterline ?? row.waterlineLength)),
    }));
    return {
      summary: `Hydrostatics of ${vessel.name}, upright and on an even keel in water of ${density.toFixed(3)} t/m³.`,
      values: { waterDensity: density },
      table: {
        kind: 'table',
        topic: 'hydrostatics',
        title: 'Hydrostatic table',
        note: 'MCT is Δ·BMl/(100·LWL). CB is on the length and breadth of each waterline.',
        columns: COLUMNS,
        rows,
      },
    };
  },
});
