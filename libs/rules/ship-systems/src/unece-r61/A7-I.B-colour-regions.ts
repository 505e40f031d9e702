import type { LightColour } from '@riverworthy/dossier';

type Point = [x: number, y: number];

/** Table 1 of Appendix 7. */
export const REGIONS: Record<LightColour, Point[]> = {
  white: [
    [0.31, 0.283],
    [0.443, 0.382],
    [0.5, 0.382],
    [0.5, 0.44],
    [0.453, 0.44],
    [0.31, 0.348],
  ],
  red: [
    [0.69, 0.29],
    [0.71, 0.29],
    [0.68, 0.32],
    [0.66, 0.32],
  ],
  green: [
    [0.009, 0.72],
    [0.284, 0.52],
    [0.207, 0.397],
    [0.013, 0.494],
  ],
  yellow: [
    [0.612, 0.382],
    [0.618, 0.382],
    [0.575, 0.425],
    [0.575, 0.406],
  ],
  blue: [
    [0.136, 0.04],
    [0.218, 0.142],
    [0.185, 0.175],
    [0.102, 0.105],
  ],
};

const edgesOf = (colour: LightColour) =>
  REGIONS[colour].map((from, i, corners) => [from, corners[(i + 1) % corners.length]]);

// Coordinates become integers (× 10¹⁵), so that rounding cannot move a point off a slanted boundary.
const exact = (point: Point) => point.map((coordinate) => BigInt(coordinate.toFixed(15).replace('.', '')));

/** Counts the edges that a ray from the point crosses, since the white region is not convex. A boundary belongs to its region. */
export function isInside(point: Point, colour: LightColour): boolean {
  const [x, y] = exact(point);
  let inside = false;
  for (const edge of edgesOf(colour)) {
    const [[x0, y0], [x1, y1]] = edge.map(exact);
    const side = (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0);
    if (side === 0n && (x - x0) * (x - x1) + (y - y0) * (y - y1) <= 0n) return true;
    const spansLevel = y0 > y !== y1 > y;
    if (spansLevel && side > 0n === y1 > y0) inside = !inside;
  }
  return inside;
}

export function nearestBoundary([x, y]: Point, colour: LightColour): { edge: Point[]; distance: number } {
  const distances = edgesOf(colour).map((edge) => {
    const [[x0, y0], [x1, y1]] = edge;
    const [dx, dy] = [x1 - x0, y1 - y0];
    const along = Math.min(1, Math.max(0, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy)));
    return { edge, distance: Math.hypot(x - x0 - along * dx, y - y0 - along * dy) };
  });
  return distances.reduce((nearest, next) => (next.distance < nearest.distance ? next : nearest));
}
