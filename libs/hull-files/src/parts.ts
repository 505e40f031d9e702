import type { HullFileOptions } from '@riverworthy/dossier';
import type { Point } from '@riverworthy/hydrostatics';
import { InputError, quoted } from '@riverworthy/input';
import { keeping, type Surface } from './geometry/surface';
import { counted, HULL_LIMITS } from './limits';
import type { Report } from './repairs';

export type Choice = Pick<HullFileOptions, 'include' | 'exclude'>;

export interface Named {
  /** Its layer, its assembly and its own name, as far as the file gives them. Any of them chooses it. */
  names: string[];
  isHidden?: boolean;
  /** In the file's own unit and axes. Given for the bodies of a CAD model, which may have only a number to go by. */
  bounds?: { min: Point; max: Point };
}

/** A layer or body of a file, and whether it was read. */
export interface PartOfFile extends Named {
  isRead: boolean;
}

const MOST_LISTED = 20;

export const HOW_TO_CHOOSE = '--include or --exclude (in a dossier, `include` or `exclude` beside `file`)';

/** The name of a body that has none of its own. */
export const bodyNumber = (index: number): string => `body ${index + 1}`;
export const isNumbered = (name: string): boolean => /^body \d+$/.test(name);

const plain = (name: string) => name.normalize('NFC').trim().toLowerCase();

/** `*` stands for any characters. Case does not count. */
function matches(pattern: string, name: string): boolean {
  const [first, ...others] = plain(pattern).split('*');
  const text = plain(name);
  const last = others.pop();
  if (last === undefined) return text === first;
  let at = first.length;
  for (const piece of others) {
    const found = text.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return text.startsWith(first) && text.slice(at).endsWith(last);
}

/** The layers and assemblies first, and then the names within them. */
export function listed(parts: readonly Named[]): string {
  const byDepth = parts.flatMap(({ names }) => names.map((name, depth) => ({ name, depth })));
  const names = [...new Set(byDepth.sort((a, b) => a.depth - b.depth).map(({ name }) => name))];
  const numbers = names.filter(isNumbered);
  const spelt = numbers.length > 3 ? names.filter((name) => !isNumbered(name)) : names;
  return (
    [
      ...spelt.slice(0, MOST_LISTED).map(quoted),
      ...(spelt.length > MOST_LISTED ? [`${spelt.length - MOST_LISTED} more`] : []),
      ...(spelt === names ? [] : [`${numbers.length} numbered bodies such as ${quoted(numbers[0])}`]),
    ].join(', ') || 'one without a name'
  );
}

/** What the user has chosen. With no choice, that is all that the file shows. */
export function choose<T extends Named>(
  all: readonly T[],
  { include, exclude = [] }: Choice,
  report: Report,
): { chosen: T[]; parts: PartOfFile[] } {
  const isNamed = (part: Named, patterns: readonly string[]) =>
    patterns.some((pattern) => part.names.some((name) => matches(pattern, name)));
  const named = all.filter(({ names }) => names.length > 0);
  const held = named.length > 0 ? `It has ${listed(named)}` : 'It names none';
  const unknown = [...(include ?? []), ...exclude].find((name) => !all.some((part) => isNamed(part, [name])));
  if (unknown !== undefined)
    throw new InputError(`The file has no layer or body ${quoted(unknown)} with a surface. ${held}`);

  // A name brings in hidden parts only if it names nothing that shows, so a layer comes without its hidden drafts.
  const unhiding = include?.filter((name) => all.every((part) => part.isHidden || !isNamed(part, [name])));
  const isWanted = (part: Named) => (!include || isNamed(part, include)) && !isNamed(part, exclude);
  const isRead = (part: Named) => isWanted(part) && (!part.isHidden || isNamed(part, unhiding ?? []));
  const chosen = all.filter(isRead);
  if (chosen.length === 0 && all.length > 0)
    throw new InputError(
      `Every layer and body is hidden or left out. ${held}. Choose among them with ${HOW_TO_CHOOSE}`,
    );

  const unwanted = all.filter((part) => !isWanted(part));
  const hidden = all.filter((part) => isWanted(part) && !isRead(part));
  const read = new Set(chosen.flatMap(({ names }) => names));
  const ownNames = (some: Named[]) =>
    listed(some.map(({ names }) => ({ names: names.filter((name) => !read.has(name)) })));
  if (unwanted.length > 0) report('parts', `Left out, as chosen: ${ownNames(unwanted)}.`);
  if (hidden.length > 0) report('parts', `Left out, as hidden in the file: ${ownNames(hidden)}.`);
  const parts = all.map((part) => ({
    names: part.names,
    isHidden: part.isHidden,
    bounds: part.bounds,
    isRead: isRead(part),
  }));
  return { chosen, parts };
}

/** The runs of triangles that a mesh file names as it goes, such as the groups of an OBJ file. */
export class Groups {
  private readonly byNames = new Map<string, Named>();
  private readonly starts: { triangle: number; group: Named }[] = [];

  constructor() {
    this.begin([], 0);
  }

  begin(given: string[], triangle: number): void {
    // A file that names every face is still read, but its later names cannot be chosen.
    const names = this.byNames.size < HULL_LIMITS.pieces ? given.filter(Boolean) : [];
    const key = names.join('\n');
    const group = this.byNames.get(key) ?? { names };
    this.byNames.set(key, group);
    if (this.starts.at(-1)?.triangle === triangle) this.starts.pop();
    if (this.starts.at(-1)?.group !== group) this.starts.push({ triangle, group });
  }

  /** The chosen triangles, without the vertices that none of them uses. */
  choose(surface: Surface, choice: Choice, report: Report): { surface: Surface; parts: PartOfFile[] } {
    const count = surface.triangles.length / 3;
    const starts = this.starts.filter(({ triangle }) => triangle < count);
    const { chosen, parts } = choose([...new Set(starts.map(({ group }) => group))], choice, report);
    const wanted = new Set(chosen);
    const isKept = new Uint8Array(count);
    starts.forEach(({ triangle, group }, i) =>
      isKept.fill(Number(wanted.has(group)), triangle, starts.at(i + 1)?.triangle),
    );
    return { surface: keeping(surface, (triangle) => isKept[triangle] === 1), parts };
  }
}

export const tooManyBodies = (): InputError =>
  new InputError(
    `The model has more than ${counted(HULL_LIMITS.pieces, 'body', 'bodies')}. Export the hull alone`,
  );
