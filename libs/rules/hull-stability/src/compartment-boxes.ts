// The compartments as boxes, against which the stated bulkheads, double sides and double bottoms are checked.
import type { Compartment, Dossier } from '@riverworthy/dossier';
import { type Check, forReview, namesOf } from '@riverworthy/rulebook';
import { cause, formula, gather, given } from '@riverworthy/working';
import type { Span } from './spans';

export type Hull = Dossier['hull'];
export type Box = Record<'x' | 'y' | 'z', Span> & Pick<Compartment, 'name' | 'use'>;

/** Positions this close, in metres, are the same plate. */
export const SAME_PLATE = 0.01;
/** How far, in metres, a door may lie from its bulkhead: its x may be measured to either face of the frame. */
export const DOOR_FRAME = 0.1;
const UNBOUNDED: Span = [-Infinity, Infinity];

export const usedAs = ({ compartments = [] }: Hull, use: Compartment['use']): Compartment[] =>
  compartments.filter((each) => each.use === use);

/** A compartment given as a mesh has no boxes. */
const boxesIn = ({ name, use, boxes, file, ...own }: Compartment): Box[] =>
  file
    ? []
    : (boxes ?? [own]).map(({ x = UNBOUNDED, y = UNBOUNDED, z = UNBOUNDED }) => ({ name, use, x, y, z }));

/** The boxes of all compartments, or of those with these uses. */
export const boxesOf = ({ compartments = [] }: Hull, ...uses: Compartment['use'][]): Box[] =>
  compartments.filter(({ use }) => !uses.length || uses.includes(use)).flatMap(boxesIn);

export const halfBreadth = ({ vessel, hull }: Dossier) =>
  (hull.box?.breadth ?? vessel.breadth ?? Infinity) / 2;

/** The holds among the compartments, and the cargo tanks. */
export const cargoRooms = ({ hull, loading: { tanks = [] } }: Dossier): Compartment[] => [
  ...usedAs(hull, 'hold'),
  ...tanks.filter(({ content }) => content === 'cargo'),
];
export const cargoBoxes = (dossier: Dossier): Box[] => cargoRooms(dossier).flatMap(boxesIn);

/** Turns a pass into a review if these compartments or tanks contradict the figure that it rests on. */
export function unlessContradicted(check: Check, by: readonly Box[], what: string): Check {
  if (!by.length || (check.verdict !== 'pass' && check.verdict !== 'not-applicable')) return check;
  const names = namesOf(by);
  const text = `The bounds of ${names} contradict ${what}.`;
  return forReview(cause('contradicting-bounds', text, names, what), check);
}

/** Compartments that run through a peak bulkhead, or a peak that stops short of it. */
export function againstBulkhead(hull: Hull, peak: 'forepeak' | 'afterpeak'): Box[] {
  const at = peak === 'forepeak' ? hull.collisionBulkhead : hull.aftPeakBulkhead;
  if (at === undefined) return [];
  const boxes = boxesOf(hull);
  const aft = new Set(boxes.filter(({ x }) => x[0] < at - SAME_PLATE).map(({ name }) => name));
  const through = boxes.filter(({ name, x }) => aft.has(name) && x[1] > at + SAME_PLATE);
  const peaks = boxesOf(hull, peak);
  const meets = peaks.some(({ x }) => Math.abs(x[peak === 'forepeak' ? 0 : 1] - at) <= SAME_PLATE);
  return meets ? through : [...through, ...peaks];
}

export const onCollisionBulkhead = (hull: Hull, check: Check): Check =>
  unlessContradicted(check, againstBulkhead(hull, 'forepeak'), 'the stated collision bulkhead');

/** From the forward perpendicular. */
export function collisionBulkheadDistance(vessel: Dossier['vessel'], hull: Hull) {
  const [LWL, x] = gather(
    () => given(vessel, 'lengthWaterline'),
    () => given(hull, 'collisionBulkhead'),
  );
  return formula('d = LWL − x', { LWL, x }, 'm');
}
