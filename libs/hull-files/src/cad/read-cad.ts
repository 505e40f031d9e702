import { channel } from 'node:diagnostics_channel';
import { InputError, MESHING_CHANNEL, type MeshingProgress } from '@riverworthy/input';
import { mebibytes, type TableFile } from '@riverworthy/tables';
import { type Drawing, oneBody } from '../formats/drawing';
import { sum } from '../geometry/lists';
import { extentsOf, joined, triangleCount } from '../geometry/surface';
import { welded } from '../geometry/surface-builder';
import { counted, HULL_LIMITS } from '../limits';
import { bodyNumber, type Choice, choose, HOW_TO_CHOOSE, isNumbered, listed } from '../parts';
import { type Report, setting } from '../repairs';
import { prepareIges } from './iges';
import { cachedModel } from './mesh-cache';
import type { CadBody, CadFormat, CadModel } from './model';
import { DEFLECTION, meshWithOcct } from './occt';
import { readRhino } from './rhino';
import { prepareStep } from './step';

/** Part of the key of a cached mesh. Change it with anything in this folder that changes a model. */
export const MESHING_METHOD = `1, occt-import-js 0.0.23 at ${DEFLECTION}, rhino3dm 8.35.0`;

const asText = ({ buffer, byteOffset, length }: Uint8Array) =>
  Buffer.from(buffer, byteOffset, length).toString('latin1');

const READERS: Record<CadFormat, (content: Uint8Array) => Promise<CadModel>> = {
  iges: (content) => meshWithOcct('ReadIgesFile', prepareIges(asText(content))),
  step: (content) => meshWithOcct('ReadStepFile', prepareStep(asText(content))),
  '3dm': readRhino,
};

/** The libraries tell nothing of how far they are, so progress is the time gone by. */
async function withProgress<T>(file: string, work: () => Promise<T>): Promise<T> {
  const start = performance.now();
  const tell = (isDone: boolean) =>
    channel(MESHING_CHANNEL).publish({
      file,
      seconds: Math.round((performance.now() - start) / 1000),
      isDone,
    } satisfies MeshingProgress);
  tell(false);
  const clock = setInterval(tell, 1000, false);
  try {
    return await work();
  } finally {
    clearInterval(clock);
    tell(true);
  }
}

/** A body that shares all its names with others gets a number, so that it can be chosen too. */
function numbered(bodies: CadBody[]): CadBody[] {
  const uses = new Map<string, number>();
  for (const name of bodies.flatMap(({ names }) => names)) uses.set(name, (uses.get(name) ?? 0) + 1);
  return bodies.map((body, i) =>
    bodies.length === 1 || body.names.some((name) => uses.get(name) === 1)
      ? body
      : { ...body, names: [...body.names, bodyNumber(i)] },
  );
}

function withBounds(body: CadBody): CadBody {
  const { min, max } = extentsOf(body.surface.positions);
  return triangleCount(body.surface) > 0 ? { ...body, bounds: { min, max } } : body;
}

/** Loose surfaces that nothing but their numbers tells apart are taken for the plating of one hull. */
function isSeveral(bodies: CadBody[], format: CadFormat): boolean {
  const isLoose = ({ faces }: CadBody) => faces === 1 && format !== '3dm';
  const told = bodies.map((body) =>
    body.names.filter((name) => !(isLoose(body) && isNumbered(name))).join('\n'),
  );
  return new Set(told).size > 1;
}

const LINKS = 'The model refers to parts in other files, which are not read';

function withoutTriangles(format: CadFormat, model: CadModel, faces: number): InputError {
  if (faces > 0 && format === '3dm')
    return new InputError(
      'The Rhino model holds surfaces, but no meshes of them. In Rhino, show it in a shaded view and save it without "Save small"; or export it as STEP or IGES',
    );
  if (faces > 0)
    return new InputError(
      `None of the model's ${counted(faces, 'face')} could be meshed. Export it again, or as a mesh in STL`,
    );
  if (model.hasLinks) return new InputError(`${LINKS}. Export it as one file`);
  return new InputError(
    model.hasCurves
      ? 'The model holds only curves, and no surface. Lay surfaces over the lines and export those, or give the sections as a table of offsets'
      : 'The model holds no surface. Export the hull as surfaces or as a solid',
  );
}

function noteModel(format: CadFormat, model: CadModel, chosen: CadBody[], report: Report): void {
  const faulty = chosen.filter(({ unmeshedFaces }) => unmeshedFaces > 0);
  const unmeshed = model.lostFaces + sum(faulty.map(({ unmeshedFaces }) => unmeshedFaces));
  const faces = counted(model.lostFaces + sum(chosen.map((body) => body.faces)), 'face');
  const where = faulty.some(({ names }) => names.length > 0) ? `, in ${listed(faulty)}` : '';
  const fate = format === '3dm' ? 'had no mesh stored' : 'could not be meshed';
  if (unmeshed > 0)
    report(
      'unmeshed-faces',
      `${unmeshed.toLocaleString('en')} of ${faces} ${fate}${where}. Any opening that this left is listed among the repairs; a body without any mesh is missing.`,
    );
  if (model.hasLinks) report('parts', `${LINKS}.`);
  if (format === '3dm')
    report(
      'stored-mesh',
      'Took the meshes that Rhino stored with the model. A coarse mesh gives a rounded hull less than its volume; STEP and IGES are meshed finely.',
    );
}

/** Reads IGES, STEP or a Rhino model. */
export async function readCad(
  format: CadFormat,
  { name, content }: TableFile,
  options: Choice & { unit?: string },
  report: Report,
): Promise<Drawing> {
  if (content.length > HULL_LIMITS.cad.fileBytes)
    throw new InputError(
      `The file is larger than ${mebibytes(HULL_LIMITS.cad.fileBytes)}, the limit for CAD models. Export the hull alone`,
    );
  const model = await cachedModel(content, MESHING_METHOD, () =>
    withProgress(name, () => READERS[format](content)),
  );
  const { chosen, parts } = choose(numbered(model.bodies).map(withBounds), options, report);
  if (chosen.every(({ surface }) => triangleCount(surface) === 0))
    throw withoutTriangles(format, model, model.lostFaces + sum(chosen.map(({ faces }) => faces)));

  if (isSeveral(chosen, format) && !options.include && !options.exclude)
    report(
      'parts',
      `Took all that the model shows: ${listed(chosen)}. Leave out what is not watertight hull with ${HOW_TO_CHOOSE}.`,
    );
  noteModel(format, model, chosen, report);
  if (model.unitNote) report('unit', model.unitNote);
  if (!model.unit && !options.unit)
    throw new InputError(`The model states no unit. Give it, such as ${setting('unit', 'mm')}`);
  return {
    bodies: oneBody(welded(joined(chosen.map(({ surface }) => surface)))),
    parts,
    stated: { unit: model.unit },
  };
}
