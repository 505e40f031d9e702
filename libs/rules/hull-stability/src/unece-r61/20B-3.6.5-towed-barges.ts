// Of the early draft. The 2011 text leaves the paragraph void.
import { type Criterion, notUnder } from '@riverworthy/criteria';
import { type Context, informs, underEachReading } from '@riverworthy/rulebook';
import type { Side } from '@riverworthy/stability';
import { cause, formula, given, need, stated } from '@riverworthy/working';
import {
  afloatWith,
  floodingAngle,
  seaRule,
  stableRange,
  withLengthFit,
  worseSide,
} from './20B-3-conditions';
import { towedBarges } from './20B-3-scopes';
import { deckEdgeAngle, steadyHeelWithin } from './20B-3.5.1-weather';
import type { SeaCondition } from './facts';

function bargeCurve(context: Context, condition: SeaCondition, side: Side, endsAtFlooding: boolean) {
  const heeling = afloatWith(condition, () => need(context.hull, 'openings', 'hasBulkheadDeck')).towards(
    side,
  );
  const [{ curve }, { list, vanishing }] = [heeling, stableRange(heeling)];
  const from = Math.max(list, 0);
  const cutOff = Math.max(from, (endsAtFlooding ? floodingAngle(context, heeling) : undefined) ?? 90);
  const orFlooding = endsAtFlooding ? ', or of flooding if less' : '';
  const peak = Math.min(curve.greatestLever({ from, to: vanishing }).heel, cutOff);
  const φr = stated(`Heel at rest, towards ${side}, φr`, from, '°');
  const φm = stated(`Heel of the greatest lever${orFlooding}, φm`, peak, '°');
  const φv = stated(
    `Heel of vanishing stability (90° at most)${orFlooding}, φv`,
    Math.min(vanishing, cutOff),
    '°',
  );
  return {
    area: stated('Area under GZ from φr to φm', curve.area(from, peak), 'm·rad', φr, φm),
    range: formula('φv − φr', { φv, φr }, '°'),
  };
}

const BEYOND_FLOODING = cause(
  'curve-beyond-flooding',
  'The limit is met only if the curve counts beyond the angle at which an opening floods.',
);

export const bargeCriteria = seaRule({
  id: 'sea.stability.towed-barge',
  provision: '20B-3.6.5(iv)',
  edition: 'early-draft',
  title: 'Stability criteria of a towed barge',
  appliesTo: towedBarges,
  figures: { leastArea: [0.08, 'm·rad'], rangeAt100m: [20, '°'], rangeAt150m: [15, '°'], deckEdgeDivisor: 2 },
  judge: (context, condition) => {
    const { leastArea, rangeAt100m, rangeAt150m, deckEdgeDivisor } = context.figures;
    const equation = `${rangeAt100m} − ${rangeAt100m - rangeAt150m} × (min(max(L, 100), 150) − 100) / 50`;
    const leastRange = () => formula(equation, { L: given(context.vessel, 'length') }, '°');
    const onCurve = (endsAtFlooding: boolean) => {
      const measured = (side: Side) => bargeCurve(context, condition, side, endsAtFlooding);
      const criteria: Criterion<Side>[] = [
        notUnder('areaToGreatestLever', 'm·rad', leastArea, (side) => measured(side).area),
        notUnder('stabilityRange', '°', leastRange, (side) => measured(side).range),
      ];
      return criteria.map((criterion) => worseSide(condition, criterion).check);
    };
    const required = (side: Side) =>
      formula(`φd / ${deckEdgeDivisor}`, { φd: deckEdgeAngle(condition.vessel(), side) }, '°');
    return [
      underEachReading(BEYOND_FLOODING, [true, false], onCurve),
      steadyHeelWithin(context, condition, { quantity: 'steadyWindHeel', required }),
    ];
  },
  complete: withLengthFit,
});

export const bargeRules = [
  bargeCriteria,
  // prettier-ignore
  ...informs({ appliesTo: towedBarges, edition: 'early-draft' }, [
    ['sea.stability.towed-barge-void', '20B-3.6.4', 'Towed barges: left void', { edition: '2011' }],
    ['sea.stability.buoyant-timber', '20B-3.6.5(ii)', 'Timber on deck may count as buoyant', { reading: 'No credit is taken for it.' }],
    ['sea.stability.tank-barge-free-surfaces', '20B-3.6.5(iii)', 'Free surfaces of a tank barge follow the actual filling'],
  ]),
];
