import type { HullFileOptions } from '@riverworthy/dossier';
import type { Point } from '@riverworthy/hydrostatics';
import type { SweepTask } from '@riverworthy/working';
import { FloatingBody } from '@riverworthy/stability';
import { hullOfFile } from './hull';

export interface GzJob {
  file: string;
  options: HullFileOptions;
  cog: Point;
  waterDensity: number;
  heels: number[];
}

/** The lever and trim are null at a heel where the vessel goes down by the head or the stern. */
export interface GzCurve {
  mass: number;
  points: { heel: number; gz: number | null; trim: number | null }[];
}

/** Lever curves of a hull file, free to trim. Each item is a mass. */
export const gzTask: SweepTask<GzJob, number, GzCurve> = {
  name: 'lever-curves',
  chunkSize: 50,
  async prepare({ file, options, cog, waterDensity, heels }, readFile) {
    const { solid } = await hullOfFile({ name: file, content: await readFile(file) }, options);
    return (mass) => {
      const body = new FloatingBody({ hull: solid, waterDensity, weights: [{ mass, cog }] });
      const points = heels.map((heel) => {
        const position = body.at(heel);
        return { heel, gz: position?.gz ?? null, trim: position?.trim ?? null };
      });
      return { mass, points };
    };
  },
};
