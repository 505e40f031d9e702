import type { Compartment } from '@riverworthy/dossier';
import { AXES, type Bounds, commonBoxes, type Solid } from '@riverworthy/hydrostatics';
import { missing } from '@riverworthy/working';
import { capacityOf, type PermeableSpace } from '@riverworthy/stability';
import { sharedSolid, sharedVolume, type SpaceModel, type VesselModel } from '@riverworthy/vessel';

/** In m³: less than this is rounding. */
export const NO_VOLUME = 1e-4;
/** Two meshes of one curved surface differ by up to this fraction of their volume. */
export const MESH_MISFIT = 0.01;

export interface Permeabilities {
  /** Of a tank, and of a compartment that states none. One that states no use may have no less. */
  usual: number;
  /** The least that a compartment may have, by its use. */
  least: Partial<Record<NonNullable<Compartment['use']>, number>>;
}

/** A compartment or tank that can flood. Cases name spaces by their place in the vessel's list of them. */
export interface FloodableSpace {
  /** Unique among compartments and tanks. */
  label: string;
  geometry: SpaceModel;
  kind: 'compartment' | 'float' | 'tank';
  use?: Compartment['use'];
  permeability: number;
  /** The tanks and floats that take up part of it. */
  inlays: number[];
  /** Its own solid, less those inlays, at a permeability of 1. Empty where they fill it. */
  gross: PermeableSpace[];
}

const permeabilityOf = ({ use, permeability }: Compartment, { usual, least }: Permeabilities): number =>
  Math.max(permeability ?? usual, use ? (least[use] ?? 0) : usual);

/** The length that two boxes share along each axis; negative where they are apart. */
export const overlaps = (a: Bounds, b: Bounds): number[] =>
  AXES.map((axis) => Math.min(a[axis][1], b[axis][1]) - Math.max(a[axis][0], b[axis][0]));

export const mayOverlap = (a: SpaceModel, b: SpaceModel): boolean =>
  overlaps(a.solid.envelope, b.solid.envelope).every((length) => length > 0) &&
  (!a.boxes || !b.boxes || commonBoxes(a.boxes, b.boxes).length > 0);

/** Of two meshes, only one that lies wholly in the other can be taken out of it. */
function partWithin(inlay: SpaceModel, host: SpaceModel): Solid | undefined {
  if (!mayOverlap(inlay, host)) return undefined;
  const shared = sharedSolid(inlay, host);
  if (shared) return shared.volume > NO_VOLUME ? shared : undefined;
  return sharedVolume(inlay, host) > (1 - MESH_MISFIT) * inlay.solid.volume ? inlay.solid : undefined;
}

function hollowed(host: FloodableSpace, spaces: readonly FloodableSpace[]): FloodableSpace {
  const parts = spaces.flatMap((space, index) => {
    const solid = space.kind === 'compartment' ? undefined : partWithin(space.geometry, host.geometry);
    return solid ? { index, solid } : [];
  });
  const gross = [...host.gross, ...parts.map(({ solid }) => ({ solid, permeability: -1 }))];
  const isFilled = parts.length > 0 && capacityOf(gross) < NO_VOLUME;
  return { ...host, inlays: parts.map(({ index }) => index), gross: isFilled ? [] : gross };
}

/** The compartments, then the tanks. */
export function floodableSpacesOf(
  model: VesselModel,
  compartments: readonly Compartment[],
  permeabilities: Permeabilities,
): FloodableSpace[] {
  const whole = (geometry: SpaceModel) => ({
    geometry,
    inlays: [],
    gross: [{ solid: geometry.solid, permeability: 1 }],
  });
  const spaces = [
    ...[...model.compartments.values()].map((geometry, i): FloodableSpace => ({
      ...whole(geometry),
      label: geometry.name,
      kind: compartments[i].use === 'foam-float' ? 'float' : 'compartment',
      use: compartments[i].use,
      permeability: permeabilityOf(compartments[i], permeabilities),
    })),
    ...[...model.tanks.values()].map((geometry): FloodableSpace => ({
      ...whole(geometry),
      label: model.compartments.has(geometry.name) ? `${geometry.name} (tank)` : geometry.name,
      kind: 'tank',
      permeability: permeabilities.usual,
    })),
  ];
  return spaces.map((space) => (space.kind === 'compartment' ? hollowed(space, spaces) : space));
}

/** What floods with the compartment or tank of this name; nothing if there is none. */
export function spacesNamed(
  spaces: readonly FloodableSpace[],
  name: string | undefined,
  path: string,
): number[] {
  const index = spaces.findIndex(({ geometry }) => geometry.name === name);
  if (index < 0) return [];
  const found = spaces[index].gross.length ? [index] : spaces[index].inlays;
  // A tank may share the name of the compartment that it fills.
  const last = spaces.findLastIndex(({ geometry }) => geometry.name === name);
  if (last === index || found.join() === String(last)) return found;
  throw missing(path, `"${name}" is both a compartment and a tank. Give them different names.`);
}

export const union = (...sets: (readonly number[])[]): number[] =>
  [...new Set(sets.flat())].sort((a, b) => a - b);

export const labelsOf = (spaces: readonly FloodableSpace[], indices: readonly number[]): string[] =>
  indices.map((index) => spaces[index].label);
