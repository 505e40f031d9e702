import { type Plane, type Point, dot } from '@riverworthy/hydrostatics';
import type { HullModel } from './hull';

export const levelAt = (draught: number): Plane => ({ normal: [0, 0, 1], offset: draught });

/** Measured along x. Zero for a plane that does not cut the hull. */
export function waterlineLength(
  { mesh: { positions, triangles } }: HullModel,
  { normal, offset }: Plane,
): number {
  const corner = (i: number): Point => [positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]];
  const heights = Float64Array.from(
    { length: positions.length / 3 },
    (_, i) => dot(normal, corner(i)) - offset,
  );
  let [aft, fore] = [Infinity, -Infinity];
  triangles.forEach((from, i) => {
    const to = triangles[i % 3 === 2 ? i - 2 : i + 1];
    if (heights[from] >= 0 === heights[to] >= 0) return;
    const along = heights[from] / (heights[from] - heights[to]);
    const x = positions[3 * from] + along * (positions[3 * to] - positions[3 * from]);
    [aft, fore] = [Math.min(aft, x), Math.max(fore, x)];
  });
  return Math.max(0, fore - aft);
}
