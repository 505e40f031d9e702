import type { Dossier } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import type { HullModel } from '@riverworthy/vessel';
import { formatNumber } from '@riverworthy/working';
import { z } from 'zod';

export const draughtsParameter = (otherwise: string, most: number) =>
  z
    .array(z.number().positive().max(1000))
    .min(1)
    .max(most)
    .optional()
    .meta({ description: `Draughts above the baseline in metres; ${otherwise} unless given` });

export const densityParameter = z
  .number()
  .min(0.9)
  .max(1.3)
  .optional()
  .meta({ description: "Density of the water in t/m³; that of the vessel's zones unless given" });

/** Every tenth of a metre, or a wider round step in a deep hull, up to the depth. */
export function roundDraughts({ vessel }: Dossier, { solid }: HullModel): number[] {
  const [keel, top] = solid.bounds.z;
  const depth = Math.min(vessel.depth ?? top, top);
  const tenths = [1, 2, 5, 10, 20].find((step) => depth <= 4 * step) ?? 250;
  const steps = Array.from({ length: 40 }, (_, i) => ((i + 1) * tenths) / 10);
  const inside = steps.filter((draught) => draught > keel && draught < depth);
  return inside.length ? inside : [(keel + top) / 2];
}

/** In rising order, each once. */
export function withinHull(draughts: readonly number[], { solid }: HullModel): number[] {
  const [keel, top] = solid.bounds.z;
  const outside = draughts.find((draught) => draught <= keel || draught >= top);
  if (outside === undefined) return [...new Set(draughts)].sort((a, b) => a - b);
  throw new InputError(
    `A draught of ${outside} m does not cut the hull, which spans z ${formatNumber(keel)} to ${formatNumber(top)} m`,
  );
}
