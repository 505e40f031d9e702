// Where persons stand when they crowd to one side, or to the highest decks.
import type { Range } from '@riverworthy/hydrostatics';
import type { Side } from '@riverworthy/stability';

export interface CrowdArea {
  name: string;
  x: Range;
  y: Range;
  /** Persons to the square metre. */
  density: number;
}

export const personsHeldBy = ({ x, y, density }: CrowdArea): number =>
  density * (x[1] - x[0]) * (y[1] - y[0]);

/** The part of each area that lies more than `inner` to one side of the centreline, with the arm of its centre. */
const stripsBeyond = (areas: readonly CrowdArea[], side: Side, inner: number) =>
  areas.flatMap(({ name, x, y, density }) => {
    const [near, far] = side === 'port' ? y : [-y[1], -y[0]];
    const from = Math.max(near, inner);
    return far > from ? { name, density, area: (x[1] - x[0]) * (far - from), arm: (from + far) / 2 } : [];
  });

/** The crowd fills all decks from the side inwards, until everyone has a place or it reaches the centreline. */
export function crowdTowards(side: Side, areas: readonly CrowdArea[], persons: number) {
  const held = (inner: number) =>
    stripsBeyond(areas, side, inner).reduce((sum, { density, area }) => sum + density * area, 0);
  const edges = [0, ...areas.flatMap(({ y }) => y.map(Math.abs))].sort((a, b) => b - a);
  const full = edges.findIndex((edge) => held(edge) > persons);
  if (full < 0) return stripsBeyond(areas, side, 0);
  const [outer, inner] = [edges[full - 1], edges[full]];
  const fraction = (persons - held(outer)) / (held(inner) - held(outer));
  return stripsBeyond(areas, side, outer + fraction * (inner - outer));
}

/** The mean height of the deck under the persons when they fill the highest areas first, and none is below `mainDeck`. */
export function meanDeckHeight(
  areas: readonly (CrowdArea & { height: number })[],
  persons: number,
  mainDeck: number,
): number {
  let [left, rise] = [persons, 0];
  for (const area of areas.toSorted((a, b) => b.height - a.height)) {
    const here = Math.min(left, personsHeldBy(area));
    rise += here * Math.max(0, area.height - mainDeck);
    left -= here;
  }
  return mainDeck + (persons && rise / persons);
}
