import { InputError } from '@riverworthy/input';
import { type Sounding, soundingsOf } from '../geometry/plumb';
import type { Surface } from '../geometry/surface';
import type { Report } from '../repairs';
import { separateBodies } from './bodies';
import { combine } from './booleans';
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

async function deduct(whole: Surface, cutouts: readonly Surface[], report: Report): Promise<Surface> {
  if (cutouts.length === 0) return whole;
  const [rest] = await combine(
    [whole],
    cutouts.flatMap((cutout) => shellsOf(cutout, report)),
  );
  if (rest.triangles.length === 0)
    throw new InputError('The volumes that the file deducts leave nothing of the hull');
  return rest;
}

/** The closed, outward surface that the water would meet. */
export async function repair(drawn: Surface, cutouts: readonly Surface[], report: Report): Promise<Repaired> {
  const whole = fillRecesses(await unite(shellsOf(drawn, report), report), report);
  const surface = await deduct(whole, cutouts, report);
  const soundings = soundingsOf(surface);
  checkSelfCrossing(soundings, report);
  return { surface, soundings };
}
