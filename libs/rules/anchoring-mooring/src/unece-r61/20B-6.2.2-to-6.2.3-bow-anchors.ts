import { type SeaZone, SEA_ZONES } from '@riverworthy/dossier';
import type { Context, RuleFigures, RuleHeading } from '@riverworthy/rulebook';
import { atLeast, figuresOf, rule, ruleFigures } from '@riverworthy/rulebook';
import { riverSeaVessels } from '@riverworthy/scopes';
import { type Worked, formula, given, stated } from '@riverworthy/working';
import { type End, anchorsAt } from '../anchors';
import { ordinaryMass, totalMass } from './10-1.1-general';
import { type AtSea, type TableRow, inEachZone } from './20B-6.2.1-equipment-number';
import { bandOf, isRaised } from './20B-6.2.3-to-6.2.4-tables';

const COUNT = ruleFigures('sea.anchoring.bow-anchor-count', {
  smallUpTo: [75, 'm²'],
  leastIfSmall: 1,
  least: 2,
});
// The early draft states the increase in a paragraph of its own, which reads it from here.
const MASS = ruleFigures('sea.anchoring.bow-anchor-mass', { rougherZoneFactor: 1.2 });

export function bowAnchorCount(atSea: AtSea): Worked {
  const { smallUpTo, leastIfSmall, least } = figuresOf(atSea.context, COUNT);
  const N = atSea.N();
  return N.value > smallUpTo
    ? stated(`Bow anchors, for N over ${smallUpTo}`, least, '', N)
    : stated(`Bow anchors, for N up to ${smallUpTo}`, leastIfSmall, '', N);
}

/** Total mass of the bow anchors. */
export function tabledMass(atSea: AtSea, row?: TableRow): Worked {
  const [{ mass }, N] = [bandOf(atSea, row), atSea.N()];
  const factor = isRaised(atSea.zone) ? `${figuresOf(atSea.context, MASS).rougherZoneFactor} × ` : '';
  return formula(`P = max(${factor}P0, N)`, { P0: formula(`P0 = ${mass}`, { N }, 'kg'), N }, 'kg');
}

/** Anchors count at their weighed mass at sea; passing only with a reduction needs review. */
export function seaMassCheck(end: End, context: Context, required: () => Worked, counted = anchorsAt) {
  const actual = () => totalMass(counted(end, context), (anchor) => given(anchor, 'massKg'));
  const reduced = () => {
    const credited = totalMass(counted(end, context), (anchor) => ordinaryMass(anchor, context.date));
    const P = required();
    return credited.value ? formula('P × weighed / credited', { P, weighed: actual(), credited }, 'kg') : P;
  };
  const why = 'Chapter 20B does not say whether the reduction of 10-1.1.3 holds at sea.';
  return atLeast(`${end}AnchorMass`, 'kg', { required, actual, otherReading: { required: reduced, why } });
}

const count = rule({
  ...COUNT,
  provision: '20B-6.2.2',
  title: 'Number of bow anchors at sea',
  reading: 'One anchor is enough up to N = 75. The early draft says "and over" where it means "or less".',
  appliesTo: riverSeaVessels,
  check: (context) =>
    inEachZone(context, SEA_ZONES, (atSea) =>
      atLeast('bowAnchorCount', '', {
        required: () => bowAnchorCount(atSea),
        actual: () => anchorsAt('bow', context).length,
      }),
    ),
});

const massIn = (zones: readonly SeaZone[], heading: RuleHeading & Partial<RuleFigures>) =>
  rule({
    ...heading,
    reading:
      'The floor of N applies after the 20 % increase. The formula for RS 6,0 gives the total of both anchors, and holds for N from 10 to 2500.',
    appliesTo: riverSeaVessels,
    check: (context) =>
      inEachZone(context, zones, (atSea) => seaMassCheck('bow', context, () => tabledMass(atSea))),
  });

function inEarlyDraft(provision: string, zones: SeaZone[], own: { id: string }) {
  const title = `Mass of the bow anchors in ${zones.join(' and ')}`;
  return massIn(zones, { ...own, provision, edition: 'early-draft', title });
}

export const seaBowAnchors = [
  count,
  massIn(SEA_ZONES, { ...MASS, provision: '20B-6.2.3', title: 'Mass of the bow anchors at sea' }),
  inEarlyDraft('20B-6.2.3', ['RS 2,0', 'RS 3,0'], MASS),
  inEarlyDraft('20B-6.2.4', ['RS 3,5', 'RS 4,5'], { id: 'sea.anchoring.bow-anchor-mass.rougher-zones' }),
  inEarlyDraft('20B-6.2.5', ['RS 6,0'], { id: 'sea.anchoring.bow-anchor-mass.open-sea' }),
];
