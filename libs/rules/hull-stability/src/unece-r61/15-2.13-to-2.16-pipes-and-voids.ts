import type { Check, Context } from '@riverworthy/rulebook';
import { about, atLeast, attested, each, namesOf, rule } from '@riverworthy/rulebook';
import { passengerVessels } from '@riverworthy/scopes';
import { given, needsReview } from '@riverworthy/working';
import { type Box, boxesOf, halfBreadth, unlessContradicted, usedAs } from '../compartment-boxes';
import { type Span, overlap } from '../spans';

/** In metres: a drawn size may fall short of a stated one by floating-point error alone. */
const TOLERANCE = 1e-9;

type Stretch = { name?: string; x?: Span; height?: number; width?: number };

const VOIDS = {
  'double-bottom': { quantity: 'doubleBottomHeight', list: 'doubleBottoms', size: 'height', axis: 'z' },
  'wing-void': { quantity: 'wingVoidWidth', list: 'wingVoids', size: 'width', axis: 'y' },
} as const;

/** The greatest size on this axis of a box and those that adjoin it. The hull's shape may leave less. */
function drawnSize(box: Box, axis: 'y' | 'z', context: Context): number {
  const along = axis === 'y' ? 'z' : 'y';
  const joined = boxesOf(context.hull, box.use).filter(
    (other) =>
      other.name === box.name &&
      overlap(other.x, box.x) > 0 &&
      overlap(other[along], box[along]) > 0 &&
      overlap(other[axis], box[axis]) >= 0,
  );
  const ends = joined.flatMap((other) => other[axis]);
  const inHull: Span = axis === 'y' ? [-halfBreadth(context), halfBreadth(context)] : [0, Infinity];
  return overlap([Math.min(...ends), Math.max(...ends)], inHull);
}

/** Checks the stated sizes, and any compartment of this use that is drawn too small. */
function voidSizes(context: Context, use: keyof typeof VOIDS, required: number): Check[] {
  const { quantity, list, size, axis } = VOIDS[use];
  const noun = use.replace('-', ' ');
  const boxes = boxesOf(context.hull, use).map((box) => ({ ...box, drawn: drawnSize(box, axis, context) }));
  const drawnShort = boxes
    .map(({ name, drawn }) => atLeast(quantity, 'm', { subject: name, required, actual: drawn }))
    .filter(({ verdict }) => verdict === 'fail');
  const statedSizes = about({ quantity }, () => {
    const stretches: Stretch[] = given(context.hull, list);
    const names = namesOf(usedAs(context.hull, use));
    const text = `No ${noun} is listed, but hull.compartments has ${names}.`;
    if (!stretches.length && names) throw needsReview('unlisted-void', text, noun, names);
    const at = (box: Box) => stretches.filter(({ x }) => !x || overlap(x, box.x) > 0);
    const against = boxes.filter((box) => at(box).every((one) => given(one, size) > box.drawn + TOLERANCE));
    const checks = each(stretches, noun, (one) =>
      atLeast(quantity, 'm', { required, actual: () => given(one, size) }),
    );
    return checks.map((check) => unlessContradicted(check, against, `the stated ${noun}s`));
  });
  return [...statedSizes, ...new Map(drawnShort.map((check) => [check.subject, check])).values()];
}

export const pipeAndVoidRules = [
  // prettier-ignore
  ...attested({ appliesTo: passengerVessels }, [
    ['passenger.pipes.no-flooding', '15-2.13', 'Open pipes and ducts spread no flooding'],
    ['passenger.pipes.above-waterline', '15-2.13(i)', 'Pipes and ducts that join compartments rise above the worst damaged waterline'],
    ['passenger.pipes.shut-offs', '15-2.13(ii)', 'Pipes that stay lower have shut-offs worked from above the bulkhead deck'],
    ['passenger.pipes.safe-area', '15-2.13(iii)', 'Pipes taken as intact run in the safe area, over 0.50 m from the bottom'],
    ['passenger.hull.remote-controls', '15-2.14', 'Remote controls of doors and shut-offs are marked'],
    ['passenger.hull.windows', '15-2.16', 'Any window below the margin line is watertight, fixed and strong enough'],
  ]),
  rule({
    id: 'passenger.hull.void-sizes',
    provision: '15-2.15',
    title: 'Height of double bottoms and width of wing voids',
    appliesTo: passengerVessels,
    figures: { leastHeight: [0.6, 'm'], leastWidth: [0.6, 'm'] },
    check: (context) => [
      voidSizes(context, 'double-bottom', context.figures.leastHeight),
      voidSizes(context, 'wing-void', context.figures.leastWidth),
    ],
  }),
];
