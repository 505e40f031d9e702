import type { Compartment } from '@riverworthy/dossier';
import { AXES, type Bounds, commonBoxes, type Solid } from '@riverworthy/hydrostatics';
import { missing } from '@riverworthy/rulebook';
import { capacityOf, type PermeableSpace } from '@riverworthy/stability';
import { sharedSolid, sharedVolume, type SpaceModel, type VesselModel } from '@riverworthy/vessel';

export const USUAL_PERMEABILITY = 0.95;
/** In m³: less than this is rounding. */
export const NO_VOLUME = 1e-4;
/** Two meshes of one curved surface differ by up to this share of their volume. */
export const MESH_MISFIT = 0.01;

/** The least permeability of 15-3.9(iv). Cabins count as lounges, and a double bottom that is no tank as empty. */
export const PERMEABILITY_FLOORS: Partial<Record<NonNullable<Compartment['use']>, number>> = {
  lounge: 0.95,
  accommodation: 0.95,
  'engine-room': 0.85,
  store: 0.75,
  'double-bottom': 0.95,
};

/** A compartment or tank that can flood. Cases name rooms by their place in the vessel's list of them. */
export interface Room {
  /** Unique among compartments and tanks. */
  label: string;
  space: SpaceModel;
  kind: 'compartment' | 'float' | 'tank';
  use?: Compartment['use'];
  permeability: number;
  /** The tanks and floats that take up part of it. */
  inlays: number[];
  /** Its own solid, less those inlays, at a permeability of 1. Empty where they fill it. */
  gross: PermeableSpace[];
}

function permeabilityOf({ use, permeability = USUAL_PERMEABILITY }: Compartment): number {
  return Math.max(permeability, use ? (PERMEABILITY_FLOORS[use] ?? 0) : USUAL_PERMEABILITY);
}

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

function hollowed(host: Room, rooms: readonly Room[]): Room {
  const parts = rooms.flatMap((room, index) => {
    const solid = room.kind === 'compartment' ? undefined : partWithin(room.space, host.space);
    return solid ? { index, solid } : [];
  });
  const gross = [...host.gross, ...parts.map(({ solid }) => ({ solid, permeability: -1 }))];
  const isFilled = parts.length > 0 && capacityOf(gross) < NO_VOLUME;
  return { ...host, inlays: parts.map(({ index }) => index), gross: isFilled ? [] : gross };
}

/** The compartments, then the tanks. */
export function roomsOf(model: VesselModel, compartments: readonly Compartment[]): Room[] {
  const whole = (space: SpaceModel) => ({
    space,
    inlays: [],
    gross: [{ solid: space.solid, permeability: 1 }],
  });
  const rooms = [
    ...[...model.compartments.values()].map((space, i): Room => ({
      ...whole(space),
      label: space.name,
      kind: compartments[i].use === 'foam-float' ? 'float' : 'compartment',
      use: compartments[i].use,
      permeability: permeabilityOf(compartments[i]),
    })),
    ...[...model.tanks.values()].map((space): Room => ({
      ...whole(space),
      label: model.compartments.has(space.name) ? `${space.name} (tank)` : space.name,
      kind: 'tank',
      permeability: USUAL_PERMEABILITY,
    })),
  ];
  return rooms.map((room) => (room.kind === 'compartment' ? hollowed(room, rooms) : room));
}

/** What floods with the compartment or tank of this name; nothing if there is none. */
export function roomsNamed(rooms: readonly Room[], name: string | undefined, path: string): number[] {
  const index = rooms.findIndex(({ space }) => space.name === name);
  if (index < 0) return [];
  const found = rooms[index].gross.length ? [index] : rooms[index].inlays;
  // A tank may share the name of the compartment that it fills.
  const last = rooms.findLastIndex(({ space }) => space.name === name);
  if (last === index || found.join() === String(last)) return found;
  throw missing(path, `"${name}" is both a compartment and a tank. Give them different names.`);
}

export const union = (...sets: (readonly number[])[]): number[] =>
  [...new Set(sets.flat())].sort((a, b) => a - b);

export const labelsOf = (rooms: readonly Room[], indices: readonly number[]): string[] =>
  indices.map((index) => rooms[index].label);
