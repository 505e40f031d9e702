import {
  type Attitude,
  cornersAt,
  cross,
  dot,
  type Facets,
  minus,
  plus,
  type Point,
  scaled,
} from './geometry';
import { Immersion } from './immersion';

function addTetrahedron(total: Immersion, apex: Point, [a, b, c]: Point[]): void {
  const volume = dot(minus(a, apex), cross(minus(b, apex), minus(c, apex))) / 6;
  const [x, y, z] = scaled(plus(plus(a, b), plus(c, apex)), volume / 4);
  total.volume += volume;
  total.momentX += x;
  total.momentY += y;
  total.momentZ += z;
}

/** The wet surface, projected on the water and turned over, is the waterplane. */
function addProjection(total: Immersion, { forward, port }: Attitude, corners: Point[]): void {
  const u = corners.map((corner) => dot(forward, corner));
  const v = corners.map((corner) => dot(port, corner));
  const area = ((u[2] - u[0]) * (v[1] - v[0]) - (u[1] - u[0]) * (v[2] - v[0])) / 2;
  const sum = (f: number[]) => f[0] + f[1] + f[2];
  const meanProduct = (f: number[], g: number[]) =>
    (sum(f) * sum(g) + sum(f.map((each, i) => each * g[i]))) / 12;
  total.area += area;
  total.areaU += (area * sum(u)) / 3;
  total.areaV += (area * sum(v)) / 3;
  total.areaUU += area * meanProduct(u, u);
  total.areaUV += area * meanProduct(u, v);
  total.areaVV += area * meanProduct(v, v);
}

/** The kernel's integrals by clipping every triangle. It shares no arithmetic with the tree, which is tested against it. */
export function immersionByClipping(facets: Facets, attitude: Attitude, level: number): Immersion {
  const total = new Immersion();
  const apex = scaled(attitude.up, level);
  for (let i = 0; i < facets.length; i += 9) {
    const corners = cornersAt(facets, i);
    const heights = corners.map((corner) => dot(attitude.up, corner) - level);
    const wet: Point[] = [];
    corners.forEach((corner, k) => {
      const next = (k + 1) % 3;
      if (heights[k] < 0) wet.push(corner);
      if (heights[k] < 0 !== heights[next] < 0)
        wet.push(plus(corner, minus(corners[next], corner), heights[k] / (heights[k] - heights[next])));
    });
    for (let k = 2; k < wet.length; k++) {
      const triangle = [wet[0], wet[k - 1], wet[k]];
      addTetrahedron(total, apex, triangle);
      addProjection(total, attitude, triangle);
    }
  }
  return total;
}
