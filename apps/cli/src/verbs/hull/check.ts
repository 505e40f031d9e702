import { basename } from 'node:path';
import { type HullFileOptions, hullFileOptionsSchema } from '@riverworthy/dossier';
import {
  HULL_LIMITS,
  type HullFormat,
  type HullFromFile,
  type PartOfFile,
  readDossierHull,
  readHull,
} from '@riverworthy/hull-files';
import { AXES, Solid } from '@riverworthy/hydrostatics';
import { InputError } from '@riverworthy/input';
import { loadDossier, readInputFile } from '@riverworthy/intake';
import { type OutputOptions, print } from '../../output';
import { bold, green, printable, table, wrap, yellow } from '../../view/text';
import { save } from '../../save';
import { bodyPlanOf } from './body-plan';
import { inBraille } from './braille';

export interface CheckOptions extends OutputOptions, HullFileOptions {
  svg?: string;
}

const FORMAT_NAMES: Record<HullFormat, string> = {
  'binary-stl': 'binary STL',
  'ascii-stl': 'ASCII STL',
  obj: 'OBJ',
  ghs: 'GHS geometry',
  offsets: 'a table of offsets',
  iges: 'IGES',
  step: 'STEP',
  '3dm': 'a Rhino model',
};
const PARTS_SHOWN = 40;
const INTERVALS = { terminal: 10, svg: 20 };

/** Options that are typed come before the dossier's own, so that a mend can be tried. */
async function openHull(path: string, typed: HullFileOptions): Promise<HullFromFile> {
  if (!/\.(ya?ml|json)$/i.test(path))
    return readHull({ name: path, content: await readInputFile(path, HULL_LIMITS.fileBytes) }, typed);
  const { dossier, files } = await loadDossier(path);
  const { vessel, hull } = dossier;
  const content = hull.file && files.get(hull.file);
  if (!content)
    throw new InputError({ file: path, path: 'hull.file', message: 'The dossier names no hull file' });
  return readDossierHull({ vessel, hull: { ...hull, ...typed } }, () => Promise.resolve(content));
}

const fixed = (value: number) => Number(value.toFixed(3)).toFixed(3);

const short = (value: number) => Number(value.toFixed(2));

function partsTable(parts: readonly PartOfFile[]): string {
  if (parts.length < 2) return '';
  const rows = parts
    .slice(0, PARTS_SHOWN)
    .map(({ names, isRead, isHidden, bounds }) => [
      printable(names.join(' / ')) || '(no name)',
      isRead ? 'read' : isHidden ? 'hidden' : 'left out',
      ...(bounds?.min.map((from, axis) => `${short(from)} to ${short(bounds.max[axis])}`) ?? []),
    ]);
  const axes = parts.some(({ bounds }) => bounds) ? AXES.map((axis) => `File's ${axis}`) : [];
  const more = parts.length > PARTS_SHOWN ? `\n${parts.length - PARTS_SHOWN} more are listed by --json.` : '';
  return (
    table(
      ['Layer or body', 'State', ...axes],
      rows.map((row) => [...row, '', '', ''].slice(0, 2 + axes.length)),
    ) + more
  );
}

function view(path: string, { format, reading, mesh, repairs, parts }: HullFromFile, solid: Solid): string {
  const { unit, scale, axes, origin } = reading;
  const how = [
    `Read as ${FORMAT_NAMES[format]}, in ${unit === 'in' ? 'inches' : unit}${scale === 1 ? '' : ` times ${scale}`}`,
    axes.map((direction, i) => `${AXES[i]} ${direction}`).join(', '),
    origin && `origin at ${String(origin)}`,
  ];
  const extents = AXES.map((axis, i) => {
    const [from, to] = solid.bounds[axis];
    return [
      `${['Length', 'Breadth', 'Height'][i]}, ${axis}`,
      ...[to - from, from, to, solid.centroid[i]].map(fixed),
    ];
  });
  const { sections, profile } = bodyPlanOf(solid, INTERVALS.terminal);
  const columns = Math.max(20, Math.min(process.stdout.columns ?? 80, 100) - 1);
  const outcome =
    repairs.length === 0 ? green('closed, with nothing to repair') : yellow('usable, with repairs or notes');
  return [
    `${bold(printable(path))}: ${outcome}\n${wrap(`${how.filter(Boolean).join('; ')}.`)}`,
    repairs.map(({ message }) => wrap(message, 2).replace(' ', '-')).join('\n'),
    partsTable(parts),
    table(['In metres', 'Extent', 'From', 'To', 'Centroid'], extents),
    `Volume ${fixed(solid.volume)} m³, within ${(mesh.triangles.length / 3).toLocaleString('en')} triangles.`,
    `${bold('Body plan')}, after body to the left and fore body to the right\n${inBraille(sections, { columns, rows: 22 })}`,
    `${bold('Profile')}, bow to the right\n${inBraille(profile, { columns, rows: 8 })}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

export async function checkHull(path: string, options: CheckOptions): Promise<void> {
  // Also keeps a slip from writing over the hull.
  if (options.svg !== undefined && !/\.svg$/i.test(options.svg))
    throw new InputError({ file: options.svg, message: 'Expected a name that ends in .svg' });
  const hull = await openHull(path, hullFileOptionsSchema.parse(options));
  const solid = Solid.of(hull.mesh);
  if (options.svg) {
    const { bodyPlanSvg } = await import('./svg');
    await save(options.svg, bodyPlanSvg(bodyPlanOf(solid, INTERVALS.svg), `Body plan of ${basename(path)}`));
  }
  const { format, reading, mesh, repairs, parts } = hull;
  const { bounds, volume, centroid } = solid;
  const [length, breadth, height] = AXES.map((axis) => bounds[axis][1] - bounds[axis][0]);
  const triangles = mesh.triangles.length / 3;
  print(
    options,
    { format, ...reading, length, breadth, height, bounds, volume, centroid, triangles, repairs, parts },
    () => view(path, hull, solid),
  );
}
