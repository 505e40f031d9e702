import { norm } from '@riverworthy/hydrostatics';
import { InputError } from '@riverworthy/input';
import { greatest } from '../geometry/lists';
import { extentsOf } from '../geometry/surface';
import { counted } from '../limits';
import { figure, place, setting, untrusted } from '../repairs';
import { largestOf, type OpenShell } from './holes';

/** The axes to try for a hull whose open deck looks the given way. */
const AXES_WITH_DECK_TO = {
  port: 'forward,up,starboard',
  starboard: 'forward,down,port',
  down: 'forward,starboard,down',
};

/** Says where a shell is open, and what would explain it. */
export function openHull({ surface, large }: OpenShell): InputError {
  const { area, areaVector, extents, points } = largestOf(large);
  const { size } = extentsOf(surface.positions);
  const spans = extents.min.map(
    (from, axis) => `${'xyz'[axis]} = ${figure(from)} to ${figure(extents.max[axis])}`,
  );
  const others = large.length > 1 ? `, the largest of ${counted(large.length, 'hole')}` : '';
  const fault = `The hull is open over ${figure(area)} m² at ${spans.join(', ')} m${others}`;
  const looks = (axis: number) => Math.abs(areaVector[axis]) > 0.8 * norm(areaVector);
  const isWhole = (axis: number) =>
    [0, 1, 2].every((other) => other === axis || extents.size[other] > 0.8 * size[other]);

  if (looks(1) && isWhole(1)) {
    const axes = AXES_WITH_DECK_TO[areaVector[1] > 0 ? 'port' : 'starboard'];
    return new InputError(
      `${fault}. If it is a half hull, give ${setting('mirror')} with the centre plane at y = 0. If that is its deck, give ${setting('axes', axes)}`,
    );
  }
  if (looks(2) && isWhole(2) && areaVector[2] < 0)
    return new InputError(
      `${fault}. If that is its deck, z points down: give ${setting('axes', AXES_WITH_DECK_TO.down)}`,
    );
  return untrusted(`${fault}; its rim is lowest at ${place(greatest(points, ([, , z]) => -z))}`);
}
