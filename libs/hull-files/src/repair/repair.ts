import { InputError } from '@riverworthy/input';
import { type Sounding, soundingsOf } from '../geometry/plumb';
import type { CutPart, Surface } from '../geometry/surface';
import type { Report } from '../repairs';
import { separateBodies } from './bodies';
import { deduct } from './booleans';
import { closeShells } from './close-shells';
import { refuseOpenHalf } from './half-hull';
import { outerSkins } from './outer-skin';
import { fillRecesses } from './recesses';
import { checkSelfCrossing } from './self-crossing';
import { stitch } from './stitch';
import { unite } from './unite';

export interface Repaired {
  surface: Surface;
  soundings: Sounding[];
}

function shellsOf(drawn: Surface, report: Report): Surface[] {
  const stitched = stitch(separateBodies(drawn), report);
  refuseOpenHalf(stitched);
  return closeShells(outerSkins(stitched), report);
}

async function solidOf(parts: readonly CutPart[], report: Report): Promise<Surface> {
  const closed: CutPart[] = [];
  for (const { surface, cutouts } of parts)
    closed.push({
      surface: fillRecesses(await unite(shellsOf(surface, report), report), report),
      cutouts: cutouts.flatMap((cutout) => shellsOf(cutout, report)),
    });
  if (closed.length === 1 && closed[0].cutouts.length === 0) return closed[0].surface;
  const rest = await deduct(closed);
  if (rest.triangles.length === 0)
    throw new InputError('The volumes that the file deducts leave nothing of the hull');
  return rest;
}

/** The closed, outward surface that the water would meet. */
export async function repair(parts: readonly CutPart[], report: Report): Promise<Repaired> {
  const surface = await solidOf(parts, report);
  const soundings = soundingsOf(surface);
  checkSelfCrossing(soundings, report);
  return { surface, soundings };
}
