import type { LengthUnit } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import type rhino3dm from 'rhino3dm';
import type { File3dmObject, GeometryBase, Layer, Mesh, MeshType, Transform } from 'rhino3dm';
import { HULL_LIMITS, tooManyTriangles } from '../limits';
import { tooManyBodies } from '../parts';
import { runIsolated } from './isolated';
import type { CadBody, CadModel } from './model';

type Rhino = Awaited<ReturnType<typeof rhino3dm>>;

const UNITS: Record<string, LengthUnit | undefined> = {
  Millimeters: 'mm',
  Centimeters: 'cm',
  Meters: 'm',
  Inches: 'in',
  Feet: 'ft',
};
const METRES_IN_OTHERS: Record<string, number | undefined> = {
  Microns: 1e-6,
  Decimeters: 0.1,
  Kilometers: 1000,
  Mils: 0.0000254,
  Yards: 0.9144,
};

interface Stored extends Pick<CadModel, 'bodies' | 'hasCurves' | 'hasLinks'> {
  /** Rhino's name for it. */
  unit: string;
  exceeds?: 'triangles' | 'bodies';
}

interface Job {
  content: Uint8Array;
  most: { triangles: number; pieces: number };
}

/** Runs in a thread of its own: see `IsolatedWork`. */
function storedMeshes(rhino: Rhino, { content, most }: Job): Stored | undefined {
  const model = rhino.File3dm.fromByteArray(content) as ReturnType<Rhino['File3dm']['fromByteArray']> | null;
  if (!model) return undefined;
  const itemsOf = <T>(table: { count: number; get(index: number): T }) =>
    Array.from({ length: table.count }, (_, i) => table.get(i));
  const units = Object.entries(rhino.UnitSystem) as [string, unknown][];
  const unit = units.find(([, system]) => system === model.settings().modelUnitSystem)?.[0] ?? 'None';
  const stored: Stored = { unit, bodies: [], hasCurves: false, hasLinks: false };
  const layers = itemsOf(model.layers());
  const objects = new Map(itemsOf(model.objects()).map((object) => [object.attributes().id, object]));
  const DEEPEST = 16;
  let triangleCount = 0;

  /** A layer with those above it, the topmost first. */
  const lineageOf = (layer?: Layer, depth = 0): Layer[] =>
    layer && depth < DEEPEST
      ? [
          ...lineageOf(
            layers.find(({ id }) => id === layer.parentLayerId),
            depth + 1,
          ),
          layer,
        ]
      : [];

  /** A face may have a mesh for display and another for analysis. */
  const finest = (owner: { getMesh(type: MeshType): Mesh | null }) =>
    [rhino.MeshType.Render, rhino.MeshType.Analysis, rhino.MeshType.Any]
      .flatMap((type) => owner.getMesh(type) ?? [])
      .sort((a, b) => b.faces().count - a.faces().count)
      .at(0);

  /** One for each face, or none at all for what has no surface. */
  const meshesOf = (geometry: GeometryBase): (Mesh | undefined)[] => {
    if (geometry instanceof rhino.Mesh) return [geometry];
    if (geometry instanceof rhino.Brep) return itemsOf(geometry.faces()).map(finest);
    if (geometry instanceof rhino.Extrusion) return [finest(geometry)];
    return geometry instanceof rhino.Surface || geometry instanceof rhino.SubD ? [undefined] : [];
  };

  const moved = ([x, y, z]: number[], m: Transform) => [
    m.m00 * x + m.m01 * y + m.m02 * z + m.m03,
    m.m10 * x + m.m11 * y + m.m12 * z + m.m13,
    m.m20 * x + m.m21 * y + m.m22 * z + m.m23,
  ];

  const surfaceOf = (meshes: Mesh[], moves: Transform[]): CadBody['surface'] => {
    const [positions, triangles]: number[][] = [[], []];
    for (const mesh of meshes) {
      const [first, vertices] = [positions.length / 3, mesh.vertices()];
      for (let i = 0, { count } = vertices; i < count; i++)
        positions.push(...moves.reduceRight(moved, vertices.point3dAt(i)));
      for (const corners of itemsOf(mesh.faces())) {
        const [a, b, c, d] = corners.map((corner) => first + corner);
        triangles.push(a, b, c, ...(c === d ? [] : [a, c, d]));
      }
    }
    return { positions: Float64Array.from(positions), triangles: Uint32Array.from(triangles) };
  };

  const add = (object: File3dmObject, above: { names: string[]; isHidden: boolean; moves: Transform[] }) => {
    const [geometry, attributes] = [object.geometry(), object.attributes()];
    const lineage = lineageOf(layers.find(({ index }) => index === attributes.layerIndex));
    const layerNames = lineage.map(({ name }) => name);
    const names = [...above.names, ...layerNames, layerNames.join('::'), attributes.name];
    const isHidden = above.isHidden || !attributes.visible || lineage.some(({ visible }) => !visible);
    stored.hasCurves ||= geometry instanceof rhino.Curve;
    if (geometry instanceof rhino.InstanceReference) {
      const block = model.instanceDefinitions().findId(geometry.parentIdefId) as ReturnType<
        ReturnType<typeof model.instanceDefinitions>['findId']
      > | null;
      const members = ((block?.getObjectIds() ?? []) as string[]).flatMap((id) => objects.get(id) ?? []);
      stored.hasLinks ||= members.length === 0 && !isHidden;
      const within = {
        names: [...names, block?.name ?? ''],
        isHidden,
        moves: [...above.moves, geometry.xform],
      };
      if (above.moves.length < DEEPEST)
        for (const member of members) if (!stored.exceeds) add(member, within);
      return;
    }
    const faces = meshesOf(geometry);
    if (faces.length === 0) return;
    const meshes = faces.flatMap((mesh) => (mesh && mesh.faces().count > 0 ? mesh : []));
    for (const mesh of meshes) triangleCount += mesh.faces().count + mesh.faces().quadCount;
    if (triangleCount > most.triangles) stored.exceeds = 'triangles';
    else if (stored.bodies.length === most.pieces) stored.exceeds = 'bodies';
    else
      stored.bodies.push({
        names: [...new Set(names.filter(Boolean))],
        isHidden,
        surface: surfaceOf(meshes, above.moves),
        faces: faces.length,
        unmeshedFaces: faces.length - meshes.length,
      });
  };

  for (const object of objects.values())
    if (!stored.exceeds && !object.attributes().isInstanceDefinitionObject)
      add(object, { names: [], isHidden: false, moves: [] });
  return stored;
}

/** Reads the meshes that Rhino has saved with a model. The library cannot make any. */
export async function readRhino(content: Uint8Array): Promise<CadModel> {
  const { triangles, pieces } = HULL_LIMITS;
  const stored = await runIsolated('rhino3dm', storedMeshes, { content, most: { triangles, pieces } });
  if (!stored)
    throw new InputError(
      'The Rhino model is damaged, cut short, or from a version after Rhino 8. Save it again as a Rhino 8 model',
    );
  if (stored.exceeds) throw stored.exceeds === 'triangles' ? tooManyTriangles() : tooManyBodies();
  const { bodies, hasCurves, hasLinks } = stored;
  for (const { positions, triangles: corners } of bodies.map(({ surface }) => surface))
    if (!positions.every(Number.isFinite) || corners.some((corner) => 3 * corner >= positions.length))
      throw new InputError(
        'A mesh of the Rhino model is damaged. Run RefreshShade in Rhino, and save it again',
      );

  const model = { bodies, hasCurves, hasLinks, lostFaces: 0 };
  const metres = METRES_IN_OTHERS[stored.unit];
  if (!metres) return { ...model, unit: UNITS[stored.unit] };
  for (const { surface } of bodies) surface.positions = surface.positions.map((value) => value * metres);
  return {
    ...model,
    unit: 'm',
    unitNote: `The file is in ${stored.unit.toLowerCase()}, and was converted to metres.`,
  };
}
