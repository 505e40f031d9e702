import { extentsOf, facing, type Surface, triangleCount } from './surface';

const BANDS = 200;
/** A mast, a crane or a wheelhouse shows less side than this share of the most that the hull shows at any height. */
const SLENDER = 0.3;

/** The height up to which a surface shows a fair part of its length when seen from abeam. */
export function heightWithoutMasts(surface: Surface): number {
  const { positions, triangles } = surface;
  const { min, size } = extentsOf(positions);
  const sideArea = new Float64Array(BANDS);
  for (let triangle = 0; triangle < triangleCount(surface); triangle++) {
    const bands = [0, 1, 2].map((corner) => {
      const z = positions[3 * triangles[3 * triangle + corner] + 2];
      return Math.min(BANDS - 1, Math.floor((BANDS * (z - min[2])) / size[2]));
    });
    const [lowest, highest] = [Math.min(...bands), Math.max(...bands)];
    const each = Math.abs(facing(surface, triangle)[1]) / (highest - lowest + 1);
    for (let band = lowest; band <= highest; band++) sideArea[band] += each;
  }
  const least = SLENDER * Math.max(...sideArea);
  return (size[2] * (sideArea.findLastIndex((area) => area >= least) + 1)) / BANDS;
}
