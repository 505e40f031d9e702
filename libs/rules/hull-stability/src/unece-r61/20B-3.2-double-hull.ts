import {
  type Check,
  type Context,
  type Lazy,
  about,
  allOf,
  atLeast,
  atMost,
  cargoVessels,
  each,
  eitherWay,
  gather,
  gatherEach,
  given,
  isTanker,
  missing,
  namesOf,
  needsReview,
  notApplicable,
  passengerVessels,
  riverSeaVessels,
  rule,
  stated,
  toAttest,
} from '@riverworthy/rulebook';
import {
  type Box,
  type Hull,
  SAME_PLATE,
  againstBulkhead,
  boxesOf,
  cargoBoxes,
  cargoRooms,
  usedAs,
  unlessContradicted,
} from '../compartment-boxes';
import { type Span, overlap, uncovered } from '../spans';

const LEAST_SIZE = 0.6;
const SIDES = ['port', 'starboard'] as const;
// Only floating-point noise is forgiven when a drawn size is held against a stated one.
const NOISE = 1e-9;

const halfBreadth = ({ vessel, hull }: Context) => (hull.box?.breadth ?? vessel.breadth ?? Infinity) / 2;

interface Skin {
  quantity: string;
  noun: string;
  axis: 'y' | 'z';
  /** The hull's extent on that axis. */
  within: Span;
  boxes: Box[];
  /** Compartments of this use, those given as meshes included. */
  compartments: { name: string }[];
  stretches: () => { name?: string; x?: Span; size: () => number }[];
}

/** The most that a box, with those that adjoin it, can measure across. The hull's shape may leave less. */
function drawnSize(box: Box, { boxes, axis, within }: Skin): number {
  const along = axis === 'y' ? 'z' : 'y';
  const joined = boxes.filter(
    (other) =>
      other.name === box.name &&
      overlap(other.x, box.x) > 0 &&
      overlap(other[along], box[along]) > 0 &&
      overlap(other[axis], box[axis]) >= 0,
  );
  const ends = joined.flatMap((other) => other[axis]);
  return overlap([Math.min(...ends), Math.max(...ends)], within);
}

function skinSizes(skin: Skin): Check[] {
  const { quantity, noun, boxes, stretches } = skin;
  const size = (actual: Lazy<number>, subject?: string) =>
    atLeast(quantity, 'm', { subject, required: LEAST_SIZE, actual });
  const drawnShort = boxes
    .map((box) => size(drawnSize(box, skin), box.name))
    .filter(({ verdict }) => verdict === 'fail');
  const statedSizes = about({ quantity }, () => {
    const all = stretches();
    if (!all.length && skin.compartments.length)
      throw needsReview(`No ${noun} is listed, but hull.compartments has ${namesOf(skin.compartments)}.`);
    const at = (box: Box) => all.filter(({ x }) => !x || overlap(x, box.x) > 0);
    const against = boxes.filter((box) =>
      at(box).every((stretch) => stretch.size() > drawnSize(box, skin) + NOISE),
    );
    return each(all, noun, (stretch) => size(stretch.size)).map((check) =>
      unlessContradicted(check, against, `the stated ${noun}s`),
    );
  });
  return [...statedSizes, ...new Map(drawnShort.map((check) => [check.subject, check])).values()];
}

function holdSpans(context: Context): Span[] {
  const { vessel, hull, riverSea } = context;
  const listed = gatherEach(given(hull, 'holds'), (hold) => given(hold, 'x'));
  const drawn = cargoBoxes(context);
  const endless = drawn.filter(({ x }) => !x.every(Number.isFinite));
  if (endless.length) throw needsReview(`No bounds along the vessel are given for ${namesOf(endless)}.`);
  const spans = [...listed, ...drawn.map(({ x }) => x)];
  const astray = [
    ...(spans.length ? [] : cargoRooms(context)),
    ...(riverSea.cargoSpaces ?? []).filter(({ centre }) =>
      centre ? centre[0] < Math.min(...spans.flat()) || centre[0] > Math.max(...spans.flat()) : !spans.length,
    ),
  ];
  if (astray.length) throw needsReview(`hull.holds leaves out ${namesOf(astray)}.`);
  if (spans.length) return spans;
  if (isTanker(vessel)) throw missing('hull.holds', 'List the cargo tanks of a tanker as holds.');
  throw notApplicable('The vessel has no holds.');
}

function betweenPeaks(hull: Hull): Span[] {
  const span = gather(
    () => given(hull, 'aftPeakBulkhead'),
    () => given(hull, 'collisionBulkhead'),
  );
  if (span[0] >= span[1]) throw needsReview('The aft-peak bulkhead is not aft of the collision bulkhead.');
  return [span];
}

const bare = (what: string, spans: readonly Span[], covers: readonly Span[]) =>
  stated(
    `Length of ${spans.map((span) => span.join(' to ')).join(', ')} m without ${what}`,
    uncovered(spans, covers),
    'm',
  );

function doubleSides(context: Context): Check[] {
  const { hull } = context;
  return SIDES.map((side) => {
    const covers = () =>
      gatherEach(given(hull, 'wingVoids'), (wing) =>
        [side, 'both'].includes(given(wing, 'side')) ? [given(wing, 'x')] : [],
      ).flat();
    const check = atMost('lengthWithoutDoubleSide', 'm', {
      subject: side,
      required: 0,
      actual: () => bare('a double side', ...gather(() => holdSpans(context), covers)),
    });
    const atShell = cargoBoxes(context).filter(
      ({ y }) => (side === 'port' ? y[1] : -y[0]) >= halfBreadth(context) - SAME_PLATE,
    );
    return unlessContradicted(check, atShell, 'the stated double side');
  });
}

function doubleBottom(
  context: Context,
  quantity: string,
  spansOf: (hull: Hull) => Span[],
  reviewIfShort?: string,
): Check {
  const { hull } = context;
  const covers = () => gatherEach(given(hull, 'doubleBottoms'), (stretch) => given(stretch, 'x'));
  const actual = () => bare('a double bottom', ...gather(() => spansOf(hull), covers));
  const check = atMost(quantity, 'm', { required: 0, actual, reviewIfShort });
  if (check.verdict !== 'pass') return check;
  const rooms = [...cargoBoxes(context), ...boxesOf(hull, 'engine-room', 'lounge', 'accommodation', 'store')];
  const onShell = rooms.filter(
    ({ x, z }) => z[0] <= SAME_PLATE && spansOf(hull).some((span) => overlap(span, x) > SAME_PLATE),
  );
  const against = [...onShell, ...againstBulkhead(hull, 'forepeak'), ...againstBulkhead(hull, 'afterpeak')];
  return unlessContradicted(check, against, 'the stated double bottom or its bulkheads');
}

const doubleHull = {
  provision: '20B-3.2.1',
  title: 'Double sides and double bottom',
  appliesTo: allOf(riverSeaVessels, cargoVessels),
};
const inputs = [
  'hull.holds',
  'hull.wingVoids',
  'hull.doubleBottoms',
  'hull.collisionBulkhead',
  'hull.aftPeakBulkhead',
  'hull.compartments',
];

export const doubleHullRules = [
  rule({
    provision: '15-2.15',
    title: 'Height of double bottoms and width of wing voids',
    appliesTo: passengerVessels,
    inputs: ['hull.doubleBottoms', 'hull.wingVoids', 'hull.compartments'],
    check: (context) => {
      const { hull } = context;
      return [
        skinSizes({
          quantity: 'doubleBottomHeight',
          noun: 'double bottom',
          axis: 'z',
          within: [0, Infinity],
          boxes: boxesOf(hull, 'double-bottom'),
          compartments: usedAs(hull, 'double-bottom'),
          stretches: () =>
            given(hull, 'doubleBottoms').map((item) => ({ ...item, size: () => given(item, 'height') })),
        }),
        skinSizes({
          quantity: 'wingVoidWidth',
          noun: 'wing void',
          axis: 'y',
          within: [-halfBreadth(context), halfBreadth(context)],
          boxes: boxesOf(hull, 'wing-void'),
          compartments: usedAs(hull, 'wing-void'),
          stretches: () =>
            given(hull, 'wingVoids').map((item) => ({ ...item, size: () => given(item, 'width') })),
        }),
      ];
    },
  }),
  rule({
    ...doubleHull,
    reading: 'Motor vessels are taken to be motor cargo vessels and motor tankers.',
    inputs,
    check: (context) => [
      doubleSides(context),
      doubleBottom(context, 'lengthWithoutDoubleBottom', betweenPeaks),
    ],
  }),
  rule({
    ...doubleHull,
    edition: 'early-draft',
    reading:
      'Removable cargo tanks lift the double hull around the cargo, but not the double bottom between the peaks.',
    inputs: [...inputs, 'hull.removableCargoTanks'],
    check: (context) => {
      const { vessel, hull } = context;
      return [
        eitherWay(
          () => isTanker(vessel) && given(hull, 'removableCargoTanks'),
          (removable) => {
            if (removable) throw notApplicable('The cargo tanks are removable.');
            return [
              doubleSides(context),
              doubleBottom(context, 'holdLengthWithoutDoubleBottom', () => holdSpans(context)),
            ];
          },
        ),
        doubleBottom(
          context,
          'lengthWithoutDoubleBottom',
          betweenPeaks,
          'The double bottom is to run from peak to peak as far as practicable.',
        ),
        toAttest('access'),
      ];
    },
  }),
];
