export type Point = readonly [x: number, y: number];

/** Moves positions along a line until they are `gap` apart, keeping their order and, given room, the range. */
export function spread(
  wanted: readonly number[],
  gap: number,
  [low, high]: readonly [number, number],
): number[] {
  const order = wanted.map((_, i) => i).sort((a, b) => wanted[a] - wanted[b]);
  const placed = [...wanted];
  let last = low - gap;
  for (const i of order) last = placed[i] = Math.max(placed[i], last + gap);
  last = high + gap;
  for (const i of order.reverse()) last = placed[i] = Math.min(placed[i], last - gap);
  return placed;
}

export interface Box {
  centre: Point;
  width: number;
  height: number;
}

const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.centre[0] - b.centre[0]) < (a.width + b.width) / 2 &&
  Math.abs(a.centre[1] - b.centre[1]) < (a.height + b.height) / 2;

const within = ({ centre, width, height }: Box, bounds: Box): boolean =>
  Math.abs(centre[0] - bounds.centre[0]) <= (bounds.width - width) / 2 &&
  Math.abs(centre[1] - bounds.centre[1]) <= (bounds.height - height) / 2;

function* placesAround(label: Box, reach: number): Generator<Box> {
  const [x, y] = label.centre;
  yield label;
  for (let radius = 20; radius < reach; radius += 8)
    for (let angle = -Math.PI / 4; angle < 1.75 * Math.PI; angle += 10 / radius)
      yield { ...label, centre: [x + radius * Math.cos(angle), y + radius * Math.sin(angle)] };
}

/** The nearest free place for each label. One that finds no room is left out. */
export function placeLabels(
  labels: readonly Box[],
  obstacles: readonly Box[],
  bounds: Box,
): (Point | undefined)[] {
  const taken = [...obstacles];
  return labels.map((label) => {
    for (const box of placesAround(label, bounds.width / 2)) {
      if (!within(box, bounds) || taken.some((other) => overlap(box, other))) continue;
      taken.push(box);
      return box.centre;
    }
    return undefined;
  });
}
