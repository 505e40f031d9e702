import type { Direction } from '@riverworthy/dossier';
import type { Point } from '@riverworthy/hydrostatics';
import { InputError } from '@riverworthy/input';
import { isWithin } from './geometry/plumb';
import { type Extents, extentsOf } from './geometry/surface';
import { inFile, type Reading, VESSEL_AXES } from './placement';
import type { Repaired } from './repair/repair';
import { figure, type Report, setting } from './repairs';

// As shares of the hull's own extent. A dome or skeg hangs under the baseline, and a stern overhangs its perpendicular.
const FURTHEST = { aft: 0.2, offCentre: 0.1, underBaseline: 0.3, overBaseline: 0.1 };
const WORTH_A_NOTE = 0.01;

const OPPOSITE: Record<Direction, Direction> = {
  forward: 'aft',
  aft: 'forward',
  port: 'starboard',
  starboard: 'port',
  up: 'down',
  down: 'up',
};

/** The option for a hull that is turned half round, so that it is not mirrored. */
const halfTurn = ({ axes }: Reading, kept: Direction) =>
  setting(
    'axes',
    axes
      .map((direction) =>
        direction === kept || direction === OPPOSITE[kept] ? direction : OPPOSITE[direction],
      )
      .join(),
  );

/**
 * A dossier places weights and openings from the aft perpendicular, centreline and baseline.
 * Refuses a surface that is plainly drawn from elsewhere, unless the user has given its origin.
 */
export function checkOrigin({ min, max, size }: Extents, reading: Reading): void {
  if (Array.isArray(reading.origin)) return;
  const centre = (min[1] + max[1]) / 2;
  const isOff = [
    Math.abs(min[0]) > FURTHEST.aft * size[0],
    Math.abs(centre) > FURTHEST.offCentre * size[1],
    min[2] < -FURTHEST.underBaseline * size[2] || min[2] > FURTHEST.overBaseline * size[2],
  ];
  if (!isOff.includes(true)) return;
  const likely = [min[0], centre, min[2]].map((value, axis) => (isOff[axis] ? value : 0)) as Point;
  const spans = isOff.flatMap((off, axis) =>
    off ? [`${'xyz'[axis]} = ${figure(min[axis])} to ${figure(max[axis])} m`] : [],
  );
  // Axes that the user or the format has given are not in doubt.
  const liesBehind = (axis: number) => reading.axes === VESSEL_AXES && max[axis] < FURTHEST.aft * size[axis];
  const origin = reading.origin ? 'X,Y,Z' : inFile(likely, reading).map(figure).join();
  const advice = [
    liesBehind(2) && `If the vertical axis points down (z down), give ${halfTurn(reading, 'forward')}`,
    liesBehind(0) && `If lengths run aft, give ${halfTurn(reading, 'up')}`,
    `If the file has another origin, give ${setting('origin', origin)}`,
  ];
  throw new InputError(
    `The hull lies at ${spans.join(' and ')}, but a dossier measures from the aft perpendicular, centreline and baseline. ${advice.filter(Boolean).join('. ')}`,
  );
}

/** Refuses a hull that is fuller at the keel than just under its deck, unless the user has given its axes. */
export function checkUpright({ surface, soundings }: Repaired, depth: number, reading: Reading): void {
  const { min, max } = extentsOf(surface.positions);
  // A dome or skeg under the baseline is not the keel.
  const keel = Math.max(min[2], Math.min(0, max[2] - depth));
  const [low, high] = [0.1, 0.85].map(
    (share) => soundings.filter(({ stretches }) => isWithin(stretches, keel + share * depth)).length,
  );
  if (low > 1.03 * high)
    throw new InputError(
      `The hull seems to be upside down (z down): its waterplane is larger near the keel than near the deck. Give ${halfTurn(reading, 'forward')} and the origin. If it is right as drawn, confirm that with ${setting('axes', reading.axes.join())}`,
    );
}

export function notePosition({ min, max, size }: Extents, report: Report): void {
  const centre = (min[1] + max[1]) / 2;
  if (Math.abs(centre) > WORTH_A_NOTE * size[1]) {
    const demihull =
      min[1] * max[1] >= 0 ? ` If it is one half or one of a pair, give ${setting('mirror')}.` : '';
    report(
      'off-centre',
      `The hull lies off the centreline, from y = ${figure(min[1])} to ${figure(max[1])} m, and was taken as it lies.${demihull}`,
    );
  }
  if (Math.abs(min[0]) > FURTHEST.aft * size[0])
    report(
      'off-perpendicular',
      `The aft end of the hull is at x = ${figure(min[0])} m. Lengths count from x = 0.`,
    );
  if (Math.abs(min[2]) > WORTH_A_NOTE * size[2])
    report(
      'off-baseline',
      `The lowest point of the hull is at z = ${figure(min[2])} m. Draughts and heights count from z = 0.`,
    );
}
