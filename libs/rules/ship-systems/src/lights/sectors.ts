import type { Light, LightKind } from '@riverworthy/dossier';
import { given, notApplicable } from '@riverworthy/rulebook';
import type { Arc } from './measurements';

/** Bearings clockwise from the bow. Appendix 7 leaves the sectors to CEVNI. */
const SECTORS: Record<LightKind, Arc> = {
  masthead: [-112.5, 112.5],
  'port-side': [-112.5, 0],
  'starboard-side': [0, 112.5],
  stern: [112.5, 247.5],
  'all-round': [0, 360],
};

/** The degrees at each limit of a sector within which the light may fade. */
export const FRINGE = 5;

/** A limit of a sector, and the sign of a turn from it into the dark. */
export interface Edge {
  bearing: number;
  outward: 1 | -1;
}

export const isAllRound = (light: Light): boolean => given(light, 'kind') === 'all-round';
export const sectorOf = (light: Light): Arc => SECTORS[given(light, 'kind')];

/** The sector without its fringes. */
export function coreOf(light: Light): Arc {
  const [from, to] = sectorOf(light);
  return isAllRound(light) ? [from, to] : [from + FRINGE, to - FRINGE];
}

export function edgesOf(light: Light): Edge[] {
  if (isAllRound(light)) throw notApplicable('An all-round light has no sector limits.');
  const [from, to] = sectorOf(light);
  return [
    { bearing: from, outward: -1 },
    { bearing: to, outward: 1 },
  ];
}

/** The arc between two angles from a limit, counted outward. */
export function beyond({ bearing, outward }: Edge, near: number, far: number): Arc {
  const ends = [bearing + outward * near, bearing + outward * far];
  return [Math.min(...ends), Math.max(...ends)];
}
