import { InputError } from '@riverworthy/input';
import { isWorkbook, otherFormatOf } from '@riverworthy/tables';
import type { CadFormat } from '../cad/model';

export type HullFormat = 'binary-stl' | 'ascii-stl' | 'obj' | 'ghs' | 'offsets' | CadFormat;

const HEAD = 2 ** 16;
export const EXPECTED =
  'IGES, STEP, Rhino 3DM, STL, OBJ, a GHS geometry file, or a table of offsets in CSV or XLSX';

const CAD_FORMATS: [CadFormat, RegExp][] = [
  ['step', /^\s*(```\w*\s*)?(\/\*[^]{0,2000}?\*\/\s*)?ISO-10303-21\s*;/],
  ['iges', /^[\r\n]*(```\w*\s*?[\r\n])?.{0,80}[SG][ 0]{6}1 *([\r\n]|.{72}[SG][ 0]{6}[12])/],
  ['3dm', /^3D Geometry File Format/],
];

/** Models that are not read: by how they begin, or else by their names. */
const OTHER_MODELS: [what: string, content?: RegExp, name?: RegExp][] = [
  ['an IFC building model', /^ISO-10303-21[^]*FILE_SCHEMA\s*\(\s*\(\s*'IFC/],
  ['a FreeShip model', /^\p{Cc}{0,4}FREE!ship(\s*[\r\n]+\s*\d\.\d|\p{Cc}*\0)/iu, /\.(ftm|fbm)$/i],
  ['a DELFTship model', /^\p{Cc}{1,4}DELFTship/iu],
  ['a Maxsurf design', undefined, /\.msd$/i],
  ['a PolyCAD model', undefined, /\.geo$/i],
  ['a NAPA project', undefined, /\.db$/i],
  ['a PLY file', /^ply\s/],
  ['an OFF file', /^C?OFF\s+\d/],
  ['a VTK file', /^# vtk DataFile/],
  ['a VRML file', /^#VRML/],
  ['a glTF model', /^glTF/, /\.gl(tf|b)$/i],
  ['an FBX model', /^(Kaydara FBX|; FBX)/],
  ['a Blender model', /^BLENDER/, /\.blend$/i],
  ['a SketchUp model', undefined, /\.skp$/i],
  ['a FreeCAD model', undefined, /\.fcstd$/i],
  ['an Open CASCADE shape', /^\s*(DBRep_DrawableShape|CASCADE Topology)/],
  ['a Parasolid model', /^\*\*ABCDEFGHIJKLMNOPQRSTUVWXYZ/],
  ['an ACIS model', /^ACIS BinaryFile/, /\.sa[tb]$/i],
  ['a SolidWorks, Inventor or CATIA model', /^V5_CFV2/, /\.(sldprt|sldasm|ipt|iam|catpart|catproduct)$/i],
  ['an AutoCAD drawing', /^\s*(0\s+SECTION|999\s[^]{0,200}\s0\s+SECTION|AC10\d\d|AutoCAD Binary DXF)/],
];

const TEXT_FORMATS: [HullFormat, content: RegExp, name: RegExp][] = [
  ['ascii-stl', /^[ \t]*(facet\s+(normal|outer)|endsolid)\b/im, /\.stla?$/i],
  ['ghs', /^[ \t]*\*[ \t]*$/m, /\.gf\w?$/i],
  ['obj', /^[ \t]*v[ \t]+[-+.\d]/m, /\.obj$/i],
];

const notRead = (what: string) => new InputError(`This is ${what}. Export the hull as ${EXPECTED}`);

/** What a file that could not be read is likely to be, by its name. */
export function refusalByName(name: string): InputError | undefined {
  const named = OTHER_MODELS.find(([, , ending]) => ending?.test(name));
  if (named) return notRead(`${named[0]}, by its name`);
  return /\.(ige?s|ste?p|3dm)$/i.test(name)
    ? new InputError('The file is named as a CAD model, but does not begin as one. Export it again')
    : undefined;
}

/** The content decides. The name helps only with a file that is too broken to show its format. */
export function formatOf(name: string, bytes: Uint8Array): HullFormat {
  const head = new TextDecoder().decode(bytes.subarray(0, HEAD));
  if (head.trim() === '' && bytes.length < HEAD) throw new InputError('The file is empty');
  const other = OTHER_MODELS.find(([, signature]) => signature?.test(head))?.[0] ?? otherFormatOf(bytes);
  if (other) throw notRead(other);
  const cad = CAD_FORMATS.find(([, signature]) => signature.test(head));
  if (cad) return cad[0];
  if (isWorkbook(bytes) && /\.(zip|3mf|stpz)$/i.test(name))
    throw new InputError(`This is a ZIP archive. Unpack it. Expected ${EXPECTED}`);
  if (isWorkbook(bytes) || /\.xlsx?$/i.test(name)) return 'offsets';
  if (bytes.subarray(0, 200).includes(0)) {
    if (/\.stl[ab]?$/i.test(name)) return 'binary-stl';
    throw refusalByName(name) ?? new InputError(`The format of the file is not known. Expected ${EXPECTED}`);
  }
  const known =
    TEXT_FORMATS.find(([, content]) => content.test(head)) ??
    TEXT_FORMATS.find(([, , ending]) => ending.test(name));
  return known?.[0] ?? 'offsets';
}
