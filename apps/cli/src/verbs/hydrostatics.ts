import { readFile } from 'node:fs/promises';
import { type HullFileOptions, hullFileOptionsSchema } from '@riverworthy/dossier';
import type { Hydrostatics, Point, Solid } from '@riverworthy/hydrostatics';
import { UPRIGHT, uprightHydrostatics } from '@riverworthy/hydrostatics';
import { InputError } from '@riverworthy/input';
import type { TableAnnex } from '@riverworthy/rulebook';
import { type GzCurve, gzTask, hullOfFile } from '@riverworthy/vessel';
import { formatApart, formatNumber } from '@riverworthy/working';
import type { Command } from 'commander';
import { addHullOptions } from '../hull-options';
import { verb } from '../options';
import { type OutputOptions, print } from '../output';
import { threadsOption, withSweep } from '../sweeps';
import { annexTable } from '../view/annex-table';
import { csvOption, printCsv } from '../view/csv';
import { printable, table } from '../view/text';
import { numberArgument, pointArgument, seriesArgument } from './hydrostatics-arguments';

interface Options extends OutputOptions, HullFileOptions {
  csv?: boolean;
  density: number;
}

interface GzOptions extends Options {
  mass: number[];
  cog: Point;
  heel: number[];
  threads?: number;
}

type Table = Pick<TableAnnex, 'columns' | 'rows'>;

const MOST_POINTS = 1_000_000;
const LIGHTEST = 1e-6;

const QUANTITIES: { key: keyof Hydrostatics; label: string; unit: string }[] = [
  { key: 'draught', label: 'Draught', unit: 'm' },
  { key: 'volume', label: 'Displaced volume', unit: 'm³' },
  { key: 'displacement', label: 'Displacement', unit: 't' },
  { key: 'lcb', label: 'Centre of buoyancy, LCB', unit: 'm' },
  { key: 'tcb', label: 'Centre of buoyancy, TCB', unit: 'm' },
  { key: 'kb', label: 'Centre of buoyancy, KB', unit: 'm' },
  { key: 'waterplaneArea', label: 'Waterplane area', unit: 'm²' },
  { key: 'lcf', label: 'Centre of flotation, LCF', unit: 'm' },
  { key: 'bmt', label: 'Transverse metacentric radius, BMt', unit: 'm' },
  { key: 'bml', label: 'Longitudinal metacentric radius, BMl', unit: 'm' },
  { key: 'kmt', label: 'Transverse metacentre, KMt', unit: 'm' },
  { key: 'kml', label: 'Longitudinal metacentre, KMl', unit: 'm' },
  { key: 'wettedArea', label: 'Wetted area', unit: 'm²' },
  { key: 'waterlineLength', label: 'Waterline length', unit: 'm' },
  { key: 'waterlineBreadth', label: 'Waterline breadth', unit: 'm' },
  { key: 'blockCoefficient', label: 'Block coefficient', unit: '' },
  { key: 'tonnesPerCentimetre', label: 'Immersion', unit: 't/cm' },
];

const CURVE_COLUMNS: Table['columns'] = [
  { key: 'mass', label: 'Mass', unit: 't' },
  { key: 'heel', label: 'Heel', unit: '°' },
  { key: 'gz', label: 'GZ', unit: 'm', decimals: 4 },
  { key: 'trim', label: 'Trim', unit: '°', decimals: 3 },
];

/** The content goes on to the sweep's threads. Repairs go to standard error, so that they show with `--json` too. */
async function openHull(path: string, options: Options): Promise<{ solid: Solid; content: Uint8Array }> {
  const content = await readFile(path).catch((error: NodeJS.ErrnoException) => {
    const message =
      error.code === 'ENOENT' ? 'There is no such file' : `The file cannot be read (${error.code})`;
    throw new InputError({ file: path, message });
  });
  const { solid, repairs } = await hullOfFile({ name: path, content }, options);
  for (const { message } of repairs) console.error(printable(`${path}: ${message}`));
  return { solid, content };
}

function refuseDraught(hull: Solid, draught: number): void {
  const [keel, top] = hull.bounds.z;
  const refuse = (cause: string) => {
    const span = `The hull spans z = ${formatNumber(keel)} to ${formatNumber(top)} m`;
    throw new InputError(
      `A draught of ${formatNumber(draught, 12)} m ${cause}. ${span}; check --unit, --scale and --origin`,
    );
  };
  if (draught <= keel + 1e-6) refuse('is not above the keel');
  if (draught > top) refuse('is above the deck');
  if (!(hull.immersion(UPRIGHT, draught).area > 1e-9)) refuse('cuts no part of the hull');
}

async function showHydrostatics(path: string, options: Options & { draught: number }): Promise<void> {
  const { solid } = await openHull(path, options);
  refuseDraught(solid, options.draught);
  const result = uprightHydrostatics(solid, options.draught, options.density);
  if (options.csv) return printCsv({ columns: QUANTITIES, rows: [{ ...result }] });
  const rows = QUANTITIES.map(({ key, label, unit }) => [
    label,
    // Rounding twice keeps a trace under zero from printing as −0.000.
    Number(result[key].toFixed(3)).toFixed(3),
    unit,
  ]);
  print(options, result, () => table(['Upright, on an even keel', 'Value', 'Unit'], rows));
}

function refuseMass(hull: Solid, heaviest: number, density: number): void {
  const most = hull.volume * density;
  if (heaviest < most * (1 - 1e-9)) return;
  const [mass, limit] = formatApart(heaviest, most, 6);
  throw new InputError(
    `The hull cannot float ${mass} t: it sinks at ${limit} t in water of ${density} t/m³. Check --mass, --unit and --scale`,
  );
}

function refuseLost(hull: Solid, curves: readonly GzCurve[]): void {
  const lost = curves.find(({ points }) => points.every(({ gz }) => gz === null));
  if (!lost) return;
  const [aft, fore] = hull.bounds.x.map((x) => formatNumber(x));
  throw new InputError(
    `With ${lost.mass} t at this centre of gravity the hull does not float: it sinks by the head or the stern. It spans x = ${aft} to ${fore} m; check --cog`,
  );
}

async function showLeverCurves(path: string, options: GzOptions): Promise<void> {
  const { mass: masses, heel: heels, cog, density, threads } = options;
  if (masses.length * heels.length > MOST_POINTS)
    throw new InputError(
      `${masses.length} masses at ${heels.length} heels make more than ${MOST_POINTS} points. Take longer steps`,
    );
  const { solid, content } = await openHull(path, options);
  refuseMass(solid, masses[masses.length - 1], density);
  const job = {
    file: path,
    options: hullFileOptionsSchema.parse(options),
    cog,
    waterDensity: density,
    heels,
  };
  const curves = await withSweep({ threads, files: new Map([[path, content]]) }, (sweep) =>
    sweep(gzTask, job, masses),
  );
  refuseLost(solid, curves);

  const rows = curves.flatMap(({ mass, points }) => points.map((point) => ({ mass, ...point })));
  if (rows.some(({ gz }) => gz === null))
    console.error('Where no lever is given, the hull has gone down by the head or the stern.');
  if (options.csv) return printCsv({ columns: CURVE_COLUMNS, rows });
  print(options, { curves }, () => annexTable({ columns: CURVE_COLUMNS, rows }));
}

const withCommonOptions = (command: Command): Command =>
  addHullOptions(
    command
      .option(
        '--density <t/m³>',
        'density of the water',
        numberArgument('a density from 0.9 to 1.3 t/m³', (value) => value >= 0.9 && value <= 1.3),
        1,
      )
      .addOption(csvOption()),
  );

export function addHydrostaticsVerbs(program: Command): void {
  withCommonOptions(
    verb(program, 'hydrostatics <hull>', 'upright hydrostatics of a hull file at one draught').requiredOption(
      '--draught <metres>',
      'height of the water above z = 0',
      numberArgument('a number of metres, such as 1.25', () => true),
    ),
  ).action(showHydrostatics);

  withCommonOptions(
    verb(program, 'gz <hull>', 'righting levers of a hull file, free to trim')
      .requiredOption(
        '--mass <tonnes>',
        'displacement, or several as FROM:TO:STEP',
        seriesArgument('tonnes above zero', (value) => value >= LIGHTEST),
      )
      .requiredOption('--cog <x,y,z>', 'centre of gravity: forward, to port and up, in metres', pointArgument)
      .requiredOption(
        '--heel <degrees>',
        'heel, starboard down, or several as FROM:TO:STEP',
        seriesArgument('degrees from −180 to 180', (value) => Math.abs(value) <= 180),
      )
      .addOption(threadsOption()),
  ).action(showLeverCurves);
}
