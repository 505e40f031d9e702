import type { Light, LightKind } from '@riverworthy/dossier';
import { given, notApplicable } from '@riverworthy/working';
import type { Arc } from './measurements';

/** Bearings clockwise from the bow. The sectors are those of CEVNI. */
const SECTORS: Record<LightKind, Arc> = {
  masthead: [-112.5, 112.5],
  'port-side': [-112.5, 0],
  'starboard-side': [0, 112.5],
  stern: [112.5, 247.5],
  'all-round': [0, 360],
};

/** A limit of a sector, and whether bearings rise (1) or fall (−1) on leaving the sector there. */
interface Edge {
  bearing: number;
  outward: 1 | -1;
}

export const isAllRound = (light: Light): boolean => given(light, 'kind') === 'all-round';
export const sectorOf = (light: Light): Arc => SECTORS[given(light, 'kind')];

/** The sector without the `fringe`, in degrees at each limit, within which the light may fade. */
export function coreOf(light: Light, fringe: number): Arc {
  const [from, to] = sectorOf(light);
  return isAllRound(light) ? [from, to] : [from + fringe, to - fringe];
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
