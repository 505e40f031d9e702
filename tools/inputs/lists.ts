// Turns what a rule was seen to read into the list that people read, and holds the one against the other.
import { type Shape, dossierFields, dossierShape, fieldsOf } from '@riverworthy/dossier';

/** A rule that reads more fields than this of one list or group is said to read it all. */
const MOST_FIELDS_NAMED = 5;

const isUnder = (path: string, parent: string) => path.startsWith(`${parent}.`);

function listUnder(path: string, shape: Shape, reads: readonly string[]): string[] {
  const inside = reads.filter((read) => isUnder(read, path));
  const isSection = !path.includes('.') && shape.kind === 'group';
  if (inside.length === 0) return reads.includes(path) ? [path] : [];
  const fields = [...fieldsOf(shape)].map(([key, field]) => listUnder(`${path}.${key}`, field, inside));
  const read = fields.filter((paths) => paths.length > 0).length;
  const isWhole = inside.includes(`${path}.*`) || read > MOST_FIELDS_NAMED || read === fields.length;
  return isWhole && !isSection ? [path] : fields.flat();
}

/** In the schema's order. A path that the schema lacks comes last, for the catalogue's test to find. */
export const inputList = (reads: readonly string[]): string[] => [
  ...[...dossierShape().fields].flatMap(([key, shape]) => listUnder(key, shape, reads)),
  ...reads.filter((path) => !dossierFields().has(path.replace(/\.\*$/, ''))).sort(),
];

/** The reads that a list does not account for. To reach a listed field, a rule must read what holds it. */
export const unlisted = (reads: readonly string[], list: readonly string[]): string[] =>
  reads.filter((read) => !list.some((path) => read === path || isUnder(read, path) || isUnder(path, read)));
