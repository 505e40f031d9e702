import { type Range, sectionOf, type Solid } from '@riverworthy/hydrostatics';

export type Spot = readonly [across: number, up: number];
export type Stroke = readonly [Spot, Spot];

/** Lines in metres, within the given ranges. */
export interface View {
  across: Range;
  up: Range;
  strokes: Stroke[];
}

export interface BodyPlan {
  /** The after body to the left of the middle and the fore body to the right, both seen from astern. */
  sections: View;
  /** The y at which the two meet. */
  middle: number;
  /** The buttock through the fullest part of the hull, with the bow to the right. */
  profile: View;
}

/** The part of a stroke on one side of `across` = 0. */
function onSide([a, b]: Stroke, side: number): Stroke[] {
  const [isA, isB] = [a, b].map(([across]) => side * across >= 0);
  if (isA === isB) return isA ? [[a, b]] : [];
  return [[isA ? a : b, [0, a[1] + ((b[1] - a[1]) * a[0]) / (a[0] - b[0])]]];
}

/** Sections at the ends of `intervals` equal parts of the length; an even number puts one amidships. */
export function bodyPlanOf(hull: Solid, intervals: number): BodyPlan {
  const { x, y, z } = hull.bounds;
  const [middle, halfBreadth] = [(y[0] + y[1]) / 2, (y[1] - y[0]) / 2];
  const strokes = Array.from({ length: intervals + 1 }, (_, station) => {
    // Just within the ends, where a transom has its outline.
    const share = Math.min(Math.max(station / intervals, 1e-4), 1 - 1e-4);
    const sides = [-1, 1].filter((side) => side * (2 * station - intervals) >= 0);
    return sectionOf(hull, 'x', x[0] + share * (x[1] - x[0])).flatMap(([a, b]) =>
      sides.flatMap((side) =>
        onSide(
          [
            [middle - a[1], a[2]],
            [middle - b[1], b[2]],
          ],
          side,
        ),
      ),
    );
  }).flat();

  // Twin hulls have little or nothing on the centreline, so their own middle is tried too.
  const buttocks = [1e-4, 0.5, 0.75, 0.9].map((share) => sectionOf(hull, 'y', middle + share * halfBreadth));
  const areas = buttocks.map((outline) =>
    Math.abs(outline.reduce((sum, [a, b]) => sum + a[0] * b[2] - a[2] * b[0], 0)),
  );
  const fullest = buttocks[areas.indexOf(Math.max(...areas))];
  return {
    sections: { across: [-halfBreadth, halfBreadth], up: z, strokes },
    middle,
    profile: {
      across: x,
      up: z,
      strokes: fullest.map(([a, b]) => [
        [a[0], a[2]],
        [b[0], b[2]],
      ]),
    },
  };
}

/** The greatest scale, the same both ways, at which a view fits. */
export const scaleFor = ({ across, up }: View, width: number, height: number): number =>
  Math.min(width / (across[1] - across[0]), height / (up[1] - up[0]));

/** The strokes at a scale, from the top left corner of the view. */
export const strokesAt = ({ across, up, strokes }: View, scale: number): Spot[][] =>
  strokes.map((stroke) => stroke.map(([u, v]) => [(u - across[0]) * scale, (up[1] - v) * scale]));
