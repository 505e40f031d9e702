import { type Direction, DIRECTIONS, LENGTH_UNITS, type LengthUnit, type Vessel } from '@riverworthy/dossier';
import type { Point } from '@riverworthy/hydrostatics';
import { InputError } from '@riverworthy/input';
import { heightWithoutMasts } from './geometry/masts';
import { type Extents, extentsOf, type Surface } from './geometry/surface';
import { HULL_LIMITS } from './limits';
import { type Axes, isLeftHanded, METRES_IN, type Reading, vesselAxesOf } from './placement';
import { figure, type Report, setting } from './repairs';

export type Particulars = Pick<
  Vessel,
  | 'length'
  | 'lengthOverall'
  | 'lengthWaterline'
  | 'breadth'
  | 'breadthOverall'
  | 'breadthWaterline'
  | 'depth'
  | 'draught'
>;

/** Beyond this share, the surface is not of this vessel, or is read in the wrong way. */
const MISFIT = 0.1;
const WORTH_A_NOTE = 0.02;
/** In metres. Hardly a vessel is shorter, or is larger on any axis. */
const USUAL = { shortest: 2, largest: [400, 65, 80] };
const UNIT_NAMES: Record<LengthUnit, string> = {
  m: 'metres',
  cm: 'centimetres',
  mm: 'millimetres',
  ft: 'feet',
  in: 'inches',
};

/** For each of the vessel's axes, the present one that would become it. */
const ARRANGEMENTS = [
  [0, 1, 2],
  [0, 2, 1],
  [1, 0, 2],
  [2, 0, 1],
  [1, 2, 0],
  [2, 1, 0],
];

const measures = (size: Point) => {
  const [length, breadth, height] = size.map((value) => (value < 1e9 ? figure(value) : value.toPrecision(3)));
  return `The hull is ${length} m long, ${breadth} m wide and ${height} m high`;
};

/** The least and greatest extent that the particulars allow on each axis. A deckhouse may stand on the depth. */
function allowedBy(vessel: Particulars): [number, number][] {
  const between = (hull?: number, overall?: number, waterline?: number): [number, number] => [
    hull ?? waterline ?? 0.85 * (overall ?? 0),
    overall ?? hull ?? 1.25 * (waterline ?? Infinity),
  ];
  return [
    between(vessel.length, vessel.lengthOverall, vessel.lengthWaterline),
    between(vessel.breadth, vessel.breadthOverall, vessel.breadthWaterline),
    [vessel.depth ?? vessel.draught ?? 0, 8 * (vessel.depth ?? Infinity)],
  ];
}

export const statesSize = (vessel: Particulars): boolean =>
  allowedBy(vessel).some(([least], axis) => axis < 2 && least > 0);

/** A mast or a crane may stand higher than the particulars allow, if the hull under it does not. */
function sizeAgainst(vessel: Particulars, surface: Surface, [length, breadth, height]: Point): Point {
  const [, highest] = allowedBy(vessel)[2];
  return [length, breadth, height > highest && heightWithoutMasts(surface) <= highest ? highest : height];
}

const fits = (size: readonly number[], vessel: Particulars, slack = MISFIT) =>
  allowedBy(vessel).every(
    ([least, most], axis) => size[axis] >= least * (1 - slack) && size[axis] <= most * (1 + slack),
  );

function stated(vessel: Particulars): string {
  const keys = [
    ['length', 'lengthOverall', 'lengthWaterline'],
    ['breadth', 'breadthOverall', 'breadthWaterline'],
    ['depth', 'draught'],
  ] as const;
  return keys
    .flatMap((some) => some.find((key) => vessel[key] !== undefined) ?? [])
    .map((key) => `vessel.${key} ${vessel[key]} m`)
    .join(', ');
}

/** The axes that give an arrangement, with the hull above its baseline and forward of its origin, and not mirrored. */
function axesFor(arrangement: number[], { min, max }: Extents, { axes }: Reading): Axes {
  const present = vesselAxesOf(axes);
  const turned = axes.map((direction, i): Direction => {
    const isReversed = DIRECTIONS.indexOf(direction) % 2 === 1;
    const liesBehind = -min[present[i]] > 2 * max[present[i]];
    const axis = arrangement.indexOf(present[i]);
    return DIRECTIONS[2 * axis + Number(axis !== 1 && isReversed !== liesBehind)];
  }) as Axes;
  return isLeftHanded(turned)
    ? (turned.map((direction) => (direction === 'port' ? 'starboard' : direction)) as Axes)
    : turned;
}

function axesAdvice(arrangement: number[], extents: Extents, reading: Reading): string {
  const axes = axesFor(arrangement, extents, reading);
  const [up, along] = [2, 0].map((axis) => vesselAxesOf(axes).indexOf(axis));
  return `${'xyz'[up]} seems to point ${axes[up]} and ${'xyz'[along]} ${axes[along]}: give ${setting('axes', axes.join())}`;
}

const unitAdvice = (unit: LengthUnit) =>
  `the file seems to be in ${UNIT_NAMES[unit]}: give ${setting('unit', unit)}`;

/** The fewest changes of unit, axes and mirror under which the surface would fit the particulars. */
function likelyCause(extents: Extents, vessel: Particulars, reading: Reading): string | undefined {
  const { min, max, size } = extents;
  const trials = ARRANGEMENTS.flatMap((arrangement, turned) =>
    LENGTH_UNITS.flatMap((unit) =>
      [false, true].flatMap((mirror) => {
        const across = arrangement[1];
        if (mirror && (reading.mirror || Math.min(-min[across], max[across]) > 0.01 * size[across]))
          return [];
        const lengths = arrangement.map((axis) =>
          mirror && axis === across ? 2 * Math.max(max[axis], -min[axis]) : size[axis],
        );
        if (
          !fits(
            lengths.map((length) => (length * METRES_IN[unit]) / METRES_IN[reading.unit]),
            vessel,
          )
        )
          return [];
        const advice = [
          unit !== reading.unit && unitAdvice(unit),
          turned > 0 && axesAdvice(arrangement, extents, reading),
          mirror && `it seems to be a half hull: give ${setting('mirror')}`,
        ];
        return [advice.filter((each) => each !== false)];
      }),
    ),
  );
  const [simplest] = trials.sort((a, b) => a.length - b.length);
  if (simplest) return simplest.join('; and ');
  const [[length], [breadth]] = allowedBy(vessel);
  const factor = length / size[0];
  if (
    breadth > 0 &&
    factor > 0 &&
    fits(
      size.map((value) => value * factor),
      vessel,
    )
  )
    return `it seems to be drawn to a scale: give ${setting('scale', figure(factor * reading.scale))}`;
  return undefined;
}

const sentence = (text: string) => (/^[xyz] /.test(text) ? text : text[0].toUpperCase() + text.slice(1));

/** Refuses a surface whose size is not that of the vessel, and names the likely cause. */
export function compareWithParticulars(surface: Surface, vessel: Particulars, reading: Reading): void {
  const extents = extentsOf(surface.positions);
  if (fits(sizeAgainst(vessel, surface, extents.size), vessel)) return;
  const cause =
    likelyCause(extents, vessel, reading) ?? 'no unit or axes explain it: check the file and the particulars';
  throw new InputError(
    `${measures(extents.size)}, but the dossier gives ${stated(vessel)}. ${sentence(cause)}`,
  );
}

/** Refuses a size that no vessel has. */
export function checkSize({ min, max, size }: Extents, { unit }: Reading): void {
  const { least, greatest } = HULL_LIMITS.extent;
  const span = Math.max(...size);
  if (!(span >= least && span <= greatest)) {
    const likely = (['mm', 'cm', 'm'] as const).find((other) => {
      const length = (span * METRES_IN[other]) / METRES_IN[unit];
      return length >= 5 && length <= greatest / 2;
    });
    const advice = likely ? sentence(unitAdvice(likely)) : 'Check its unit and scale';
    throw new InputError(`${measures(size)}; expected ${least} to ${greatest} m. ${advice}`);
  }
  if (Math.max(...max, ...min.map((value) => -value)) > 2 * greatest)
    throw new InputError(
      `The hull lies more than ${2 * greatest} m from the origin. Give its origin: ${setting('origin', 'X,Y,Z')}`,
    );
}

/** Notes a size that another unit would explain better. `suspected` is one that the file gives reason to think of. */
export function noteUnit(
  surface: Surface,
  reading: Reading,
  suspected: LengthUnit | undefined,
  report: Report,
): void {
  const { size } = extentsOf(surface.positions);
  // The axes may be wrong too, so the extents are taken in order of size.
  const [length, ...others] = size.toSorted((a, b) => b - a);
  const lengthIn = (unit: LengthUnit) => (length * METRES_IN[unit]) / METRES_IN[reading.unit];
  const [longest, widest, highest] = USUAL.largest;
  const isUsual = (unit: LengthUnit) =>
    lengthIn(unit) >= USUAL.shortest &&
    lengthIn(unit) <= longest &&
    others.every((other, i) => (other * lengthIn(unit)) / length <= [highest, widest][i]);
  const likely = isUsual(reading.unit) ? [suspected ?? []].flat() : LENGTH_UNITS;
  const advice = likely
    .filter(isUsual)
    .map(
      (unit) =>
        `If the file is in ${UNIT_NAMES[unit]}, the hull is ${figure(lengthIn(unit))} m long: give ${setting('unit', unit)}.`,
    );
  if (length < USUAL.shortest) advice.push(`If it is a model, give ${setting('scale', 'FACTOR')}.`);
  if (advice.length > 0)
    report('unit', `${measures(size)}, read in ${UNIT_NAMES[reading.unit]}. ${advice.join(' ')}`);
}

/** Notes a size that is near enough to go on with, but that someone should look at. */
export function noteSize(surface: Surface, vessel: Particulars, reading: Reading, report: Report): void {
  const extents = extentsOf(surface.positions);
  const { size } = extents;
  if (!fits(sizeAgainst(vessel, surface, size), vessel, WORTH_A_NOTE))
    report('particulars', `${measures(size)}, but the dossier gives ${stated(vessel)}.`);
  const isUpright = (height: number) => size[0] >= Math.max(size[1], height) && height <= 1.5 * size[1];
  if (allowedBy(vessel)[1][0] > 0 || isUpright(size[2]) || isUpright(heightWithoutMasts(surface))) return;
  const byLength = [0, 1, 2].sort((a, b) => size[b] - size[a]);
  report('proportions', `${measures(size)}. Unless that is so, ${axesAdvice(byLength, extents, reading)}.`);
}
