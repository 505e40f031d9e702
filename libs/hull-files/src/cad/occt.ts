import type { LengthUnit } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import { sum } from '../geometry/lists';
import { partition, type Surface } from '../geometry/surface';
import { HULL_LIMITS, tooManyTriangles } from '../limits';
import { type Named, tooManyBodies } from '../parts';
import { METRES_IN } from '../placement';
import { tagOf } from './colour-tags';
import { runIsolated } from './isolated';
import type { CadBody, CadModel } from './model';

/** The greatest distance of a triangle from its surface, as a share of the mean side of the bounding box. */
export const DEFLECTION = 0.00005;

/** An IGES or STEP file, made ready for meshing, and what its text says that the library does not pass on. */
export interface Prepared extends Pick<CadModel, 'unit' | 'unitNote' | 'hasCurves' | 'hasLinks'> {
  content: Uint8Array;
  /** By the number that `colourOf` has painted on them. */
  tags: Named[];
  /** Holds for whatever is not painted. */
  untagged?: Named;
  faces: number;
}

type Colour = number[] | null | undefined;

interface OcctFace {
  first: number;
  last: number;
  color: Colour;
}

interface OcctNode {
  name: string;
  meshes: number[];
  children: OcctNode[];
}

interface OcctResult {
  success: boolean;
  root: OcctNode;
  meshes: {
    name: string;
    color: Colour;
    brep_faces: OcctFace[];
    attributes: { position: { array: number[] } };
    index: { array: number[] };
  }[];
}

type Reader = 'ReadIgesFile' | 'ReadStepFile';
type Occt = Record<Reader, (content: Uint8Array, settings: object) => OcctResult>;

interface Shell {
  names: string[];
  colour: Colour;
  faces: OcctFace[];
  surface: Surface;
}

/** Runs in a thread of its own: see `IsolatedWork`. */
function meshShells(occt: Occt, job: { reader: Reader; content: Uint8Array; deflection: number }): Shell[] {
  const { success, root, meshes } = occt[job.reader](job.content, {
    linearUnit: 'meter',
    linearDeflectionType: 'bounding_box_ratio',
    linearDeflection: job.deflection,
  });
  const shellsUnder = (node: OcctNode, above: string[]): Shell[] => [
    ...node.meshes.map((i) => ({
      names: [...above, node.name, meshes[i].name],
      colour: meshes[i].color,
      faces: meshes[i].brep_faces,
      surface: {
        positions: Float64Array.from(meshes[i].attributes.position.array),
        triangles: Uint32Array.from(meshes[i].index.array),
      },
    })),
    ...node.children.flatMap((child) => shellsUnder(child, [...above, node.name])),
  ];
  return success ? shellsUnder(root, []) : [];
}

/** What the library calls a shape that has no name, or only an IGES label, as in `TrimSrf(0)`. */
const NO_NAME =
  /^(|.{0,8}\(\d+\)|none|compound|compsolid|solid|shell|face|=>.*|Open CASCADE STEP translator.*)$/i;

/** Loose faces come in one shell, whatever their layers. */
function bodiesOf({ names, colour, faces, surface }: Shell, { tags, untagged }: Prepared): CadBody[] {
  const tagAt = (each: Colour) => tags.at(tagOf(each) ?? tags.length);
  const owners = faces.map((face) => tagAt(face.color) ?? tagAt(colour) ?? untagged);
  const distinct = [...new Set(owners)];
  const partOf = new Int32Array(surface.triangles.length / 3);
  faces.forEach(({ first, last }, i) => partOf.fill(distinct.indexOf(owners[i]), first, last + 1));
  return partition(surface, distinct.length, (triangle) => partOf[triangle]).map((part, i) => {
    const own = faces.filter((_, face) => owners[face] === distinct[i]);
    const all = [...names.filter((name) => !NO_NAME.test(name)), ...(distinct[i]?.names ?? [])];
    return {
      names: [...new Set(all.map((name) => name.trim()).filter(Boolean))],
      isHidden: distinct[i]?.isHidden,
      surface: part,
      faces: own.length,
      unmeshedFaces: own.filter(({ first, last }) => last < first).length,
    };
  });
}

function inUnit({ positions, triangles }: Surface, unit: LengthUnit): Surface {
  if (!positions.every(Number.isFinite)) throw new InputError('The model has a point that is not finite');
  return { positions: positions.map((metres) => metres / METRES_IN[unit]), triangles };
}

/** Meshes with Open CASCADE, through `occt-import-js`. */
export async function meshWithOcct(reader: Reader, prepared: Prepared): Promise<CadModel> {
  const { content, unit, unitNote, hasCurves, hasLinks } = prepared;
  const shells = await runIsolated('occt-import-js', meshShells, { reader, content, deflection: DEFLECTION });
  if (shells.length > HULL_LIMITS.pieces) throw tooManyBodies();
  if (sum(shells.map(({ surface }) => surface.triangles.length / 3)) > HULL_LIMITS.triangles)
    throw tooManyTriangles();
  const bodies = shells.flatMap((shell) =>
    bodiesOf({ ...shell, surface: inUnit(shell.surface, unit ?? 'mm') }, prepared),
  );
  const lostFaces = Math.max(0, prepared.faces - sum(bodies.map(({ faces }) => faces)));
  return { bodies, unit, unitNote, lostFaces, hasCurves, hasLinks };
}
