import type { Check, Context } from '@riverworthy/rulebook';
import { atMost, attested, eitherWay, namesOf, rule, toAttest } from '@riverworthy/rulebook';
import { allOf, cargoVessels, isTanker, only, riverSeaVessels, tankers } from '@riverworthy/scopes';
import { gather, gatherEach, given, missing, needsReview, notApplicable, stated } from '@riverworthy/working';
import type { Hull } from '../compartment-boxes';
import {
  SAME_PLATE,
  againstBulkhead,
  boxesOf,
  cargoBoxes,
  cargoRooms,
  halfBreadth,
  unlessContradicted,
} from '../compartment-boxes';
import { type Span, overlap, uncovered } from '../spans';

function holdSpans(context: Context): Span[] {
  const { vessel, hull, riverSea } = context;
  const listed = gatherEach(given(hull, 'holds'), (hold) => given(hold, 'x'));
  const drawn = cargoBoxes(context);
  const endless = namesOf(drawn.filter(({ x }) => !x.every(Number.isFinite)));
  if (endless)
    throw needsReview('unbounded-hold', `No bounds along the vessel are given for ${endless}.`, endless);
  const spans = [...listed, ...drawn.map(({ x }) => x)];
  const unlisted = namesOf([
    ...(spans.length ? [] : cargoRooms(context)),
    ...(riverSea.cargoSpaces ?? []).filter(({ centre }) =>
      centre ? centre[0] < Math.min(...spans.flat()) || centre[0] > Math.max(...spans.flat()) : !spans.length,
    ),
  ]);
  if (unlisted) throw needsReview('unlisted-hold', `hull.holds leaves out ${unlisted}.`, unlisted);
  if (spans.length) return spans;
  if (isTanker(vessel)) throw missing('hull.holds', 'List the cargo tanks of a tanker as holds.');
  throw notApplicable('The vessel has no holds.');
}

function betweenPeaks(hull: Hull): Span[] {
  const span = gather(
    () => given(hull, 'aftPeakBulkhead'),
    () => given(hull, 'collisionBulkhead'),
  );
  if (span[0] < span[1]) return [span];
  throw needsReview('peaks-reversed', 'The aft-peak bulkhead is not aft of the collision bulkhead.');
}

function lengthWithout(what: string, spans: readonly Span[], covers: readonly Span[]) {
  const extent = spans.map((span) => span.join(' to ')).join(', ');
  return stated(`Length of ${extent} m without ${what}`, uncovered(spans, covers), 'm');
}

function doubleSides(context: Context): Check[] {
  const { hull } = context;
  return (['port', 'starboard'] as const).map((side) => {
    const covers = () =>
      gatherEach(given(hull, 'wingVoids'), (wing) =>
        [side, 'both'].includes(given(wing, 'side')) ? [given(wing, 'x')] : [],
      ).flat();
    const check = atMost('lengthWithoutDoubleSide', 'm', {
      subject: side,
      required: 0,
      actual: () => lengthWithout('a double side', ...gather(() => holdSpans(context), covers)),
    });
    const atShell = cargoBoxes(context).filter(
      ({ y }) => (side === 'port' ? y[1] : -y[0]) >= halfBreadth(context) - SAME_PLATE,
    );
    return unlessContradicted(check, atShell, 'the stated double side');
  });
}

function doubleBottom(context: Context, quantity: string, spans: () => Span[], reviewIfShort?: string) {
  const { hull } = context;
  const covers = () => gatherEach(given(hull, 'doubleBottoms'), (stretch) => given(stretch, 'x'));
  const actual = () => lengthWithout('a double bottom', ...gather(spans, covers));
  const check = atMost(quantity, 'm', { required: 0, actual, reviewIfShort });
  if (check.verdict !== 'pass') return check;
  const rooms = [...cargoBoxes(context), ...boxesOf(hull, 'engine-room', 'lounge', 'accommodation', 'store')];
  const onShell = rooms.filter(
    ({ x, z }) => z[0] <= SAME_PLATE && spans().some((span) => overlap(span, x) > SAME_PLATE),
  );
  const against = [...onShell, ...againstBulkhead(hull, 'forepeak'), ...againstBulkhead(hull, 'afterpeak')];
  return unlessContradicted(check, against, 'the stated double bottom or its bulkheads');
}

const dangerousTankers = allOf(
  riverSeaVessels,
  tankers,
  only(
    // A liquid that has a flashpoint of 60 °C or less is a dangerous good, whatever else is stated.
    ({ cargo }) => (cargo.flashpointC ?? Infinity) <= 60 || given(cargo, 'dangerousLiquids'),
    'The tanker carries no oil, dangerous liquid or gas.',
  ),
);

const doubleHull = {
  id: 'sea.hull.double-hull',
  provision: '20B-3.2.1',
  title: 'Double sides and double bottom',
  appliesTo: allOf(riverSeaVessels, cargoVessels),
};

export const seaHullRules = [
  // prettier-ignore
  ...attested({ appliesTo: riverSeaVessels }, [
    ['sea.hull.class', '20B-3.1.1', 'Hull designed and built to class, with the zones on the class certificate'],
    ['sea.hull.class', '20B-3.1.1', 'Class that covers the zones', { edition: 'early-draft' }],
    ['sea.hull.bow-access', '20B-3.2.2', 'Safe way to the bow of a tanker', { appliesTo: dangerousTankers }],
  ]),
  rule({
    ...doubleHull,
    reading: 'Motor vessels are taken to be motor cargo vessels and motor tankers.',
    check: (context) => [
      doubleSides(context),
      doubleBottom(context, 'lengthWithoutDoubleBottom', () => betweenPeaks(context.hull)),
    ],
  }),
  rule({
    ...doubleHull,
    edition: 'early-draft',
    reading:
      'Removable cargo tanks lift the double hull around the cargo, but not the double bottom between the peaks.',
    check: (context) => {
      const { vessel, hull } = context;
      const hasRemovableTanks = () => isTanker(vessel) && given(hull, 'removableCargoTanks');
      const ifShort = 'The double bottom is to run from peak to peak as far as practicable.';
      return [
        eitherWay(hasRemovableTanks, (removable) => {
          if (removable) throw notApplicable('The cargo tanks are removable.');
          const underHolds = doubleBottom(context, 'holdLengthWithoutDoubleBottom', () => holdSpans(context));
          return [doubleSides(context), underHolds];
        }),
        doubleBottom(context, 'lengthWithoutDoubleBottom', () => betweenPeaks(hull), ifShort),
        toAttest('access'),
      ];
    },
  }),
];
