// The things in the 3D view, in the vessel's own axes.
import type { Opening } from '@riverworthy/dossier';
import { COLOURS, VERDICT_COLOURS } from '@riverworthy/figures';
import type { Point } from '@riverworthy/hydrostatics';
import {
  BufferGeometry,
  DoubleSide,
  EdgesGeometry,
  Float32BufferAttribute,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshLambertMaterial,
  type Object3D,
  Plane,
  Vector3,
} from 'three';
import { CSS2DObject } from 'three/addons/renderers/CSS2DRenderer.js';
import type { HullMesh, Spaces } from '../api/answers';
import type { Equilibrium } from './flotation-facts';

type Space = Spaces['compartments'][number];

export interface Situation {
  equilibrium?: Equilibrium;
  flooded: Space[];
  openings?: Opening[];
}

const CREASE_DEGREES = 25;
const MOST_OPENINGS_NUMBERED = 40;

const geometryOf = (positions: number[]) =>
  new BufferGeometry().setAttribute('position', new Float32BufferAttribute(positions, 3));

const edgesOf = (geometry: BufferGeometry, color: string) =>
  new LineSegments(new EdgesGeometry(geometry, CREASE_DEGREES), new LineBasicMaterial({ color }));

/** The view keeps the water level at z = 0, so that the same two planes part wet from dry in any position. */
export function hullModel({ positions, triangles }: HullMesh): Group {
  const geometry = geometryOf(positions).setIndex(triangles);
  const shell = (color: string, side: number) => {
    const clippingPlanes = [new Plane(new Vector3(0, 0, side), 0)];
    const glass = { transparent: true, opacity: 0.42, depthWrite: false, flatShading: true };
    return new Mesh(geometry, new MeshLambertMaterial({ color, side: DoubleSide, clippingPlanes, ...glass }));
  };
  return new Group().add(shell('#aab4bf', 1), shell('#2f6fa3', -1), edgesOf(geometry, COLOURS.quiet));
}

function marker(at: Point, text: string, kind: string): CSS2DObject {
  const element = Object.assign(document.createElement('span'), { className: `marker ${kind}` });
  element.append(Object.assign(document.createElement('span'), { textContent: text }));
  const object = new CSS2DObject(element);
  object.position.set(...at);
  return object;
}

function floodedModel({ name, bounds: { x, y, z }, facets }: Space): Object3D[] {
  const material = new MeshLambertMaterial({
    color: VERDICT_COLOURS.fail.ink,
    flatShading: true,
    transparent: true,
    opacity: 0.55,
  });
  return [
    new Mesh(geometryOf(facets), material),
    marker([(x[0] + x[1]) / 2, (y[0] + y[1]) / 2, z[1]], name, 'flooded'),
  ];
}

export function situationModel({ equilibrium, flooded, openings = [] }: Situation): Group {
  const { centreOfBuoyancy, centreOfGravity } = equilibrium ?? {};
  const parts = [
    ...flooded.flatMap(floodedModel),
    ...openings.map(({ position }, i) =>
      marker(position, openings.length > MOST_OPENINGS_NUMBERED ? '' : String(i + 1), 'opening'),
    ),
    centreOfBuoyancy && marker(centreOfBuoyancy, 'B', 'buoyancy'),
    centreOfGravity && marker(centreOfGravity, 'G', 'gravity'),
  ];
  const group = new Group();
  for (const part of parts) if (part) group.add(part);
  return group;
}

/** Frees what the graphics card and the page hold of an object. */
export function discard(object: Object3D): void {
  object.removeFromParent();
  object.traverse((part) => {
    if (part instanceof CSS2DObject) part.element.remove();
    const { geometry, material } = part as Partial<Mesh<BufferGeometry, MeshLambertMaterial>>;
    geometry?.dispose();
    material?.dispose();
  });
}
