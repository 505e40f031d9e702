import { type Anchor, SEA_ZONES } from '@riverworthy/dossier';
import type { Check, Checks, Context } from '@riverworthy/rulebook';
import {
  about,
  atLeast,
  eitherWay,
  figuresOf,
  rule,
  ruleFigures,
  underEachReading,
} from '@riverworthy/rulebook';
import { riverSeaVessels } from '@riverworthy/scopes';
import type { Amount, Worked } from '@riverworthy/working';
import {
  attempt,
  cause,
  formula,
  gather,
  gatherEach,
  given,
  stated,
  total,
  valueOf,
} from '@riverworthy/working';
import { anchorsAt } from '../anchors';
import { bowChainLength, chainLengthOf } from './10-1.4-chains';
import { type AtSea, inEachZone } from './20B-6.2.1-equipment-number';
import { bowAnchorCount } from './20B-6.2.2-to-6.2.3-bow-anchors';
import { bandOf, isRaised } from './20B-6.2.3-to-6.2.4-tables';

const CHAINS = ruleFigures('sea.anchoring.bow-chain-length', { shackle: [25, 'm'], rougherZoneFactor: 1.25 });
const DRAFT_CHAINS = ruleFigures(CHAINS.id, {
  ...CHAINS.figures,
  roundedFrom: [15, 'mm'],
  extraShackleFrom: [1000, 'm²'],
});

const ROUNDING = cause('shackle-rounding', 'The rounding to whole shackles can be read in two ways.');

export function toNearestShackle(lA: Amount, context: Context): Worked {
  const { shackle } = figuresOf(context, CHAINS);
  return formula(`To the nearest shackle = ${shackle} × round(lA / ${shackle})`, { lA }, 'm');
}

/** The length of 10-1.4.1, in whole shackles unless the chain is thin. */
export function shortestChain(context: Context, thin = false): Worked {
  const [l, { shackle }] = [bowChainLength(context), figuresOf(context, CHAINS)];
  return thin ? l : formula(`One chain in whole shackles = ${shackle} × ceil(l / ${shackle})`, { l }, 'm');
}

function lengthBeforeRounding(atSea: AtSea, strict: boolean): Worked {
  const { context, zone } = atSea;
  const { shackle, rougherZoneFactor, extraShackleFrom } = figuresOf(context, DRAFT_CHAINS);
  const [{ chain }, N] = [bandOf(atSea), atSea.N()];
  const lA = formula(`lA = ${isRaised(zone) ? `${rougherZoneFactor} × (${chain})` : chain}`, { N }, 'm');
  const inZone = zone === 'RS 3,0' || (strict && isRaised(zone));
  const grows = context.edition === 'early-draft' && inZone && N.value >= extraShackleFrom;
  return grows ? formula(`With one more shackle = lA + ${shackle}`, { lA }, 'm') : lA;
}

/**
 * On the `strict` reading an odd number of shackles grows by one, and the early draft's extra shackle holds in
 * RS 3,5 and RS 4,5 too. The early draft does not round a `thin` chain.
 */
function totalChain(atSea: AtSea, strict: boolean, thin: boolean): Worked {
  const { context } = atSea;
  const { shackle } = figuresOf(context, CHAINS);
  const [lA, one] = gather(
    () => lengthBeforeRounding(atSea, strict),
    () => shortestChain(context, thin),
  );
  const symbols = { l: thin ? lA : toNearestShackle(lA, context), n: bowAnchorCount(atSea), one };
  const Total = formula('Total = max(l, n × one)', symbols, 'm');
  const isOdd = Math.round(Total.value / shackle) % 2 === 1;
  return strict && !thin && isOdd ? formula(`Made even = Total + ${shackle}`, { Total }, 'm') : Total;
}

function withRounding(context: Context, work: (thin: boolean) => Checks): Check[] {
  if (context.edition !== 'early-draft') return about({}, () => work(false));
  const { roundedFrom } = figuresOf(context, DRAFT_CHAINS);
  const isThin = (anchor: Anchor) =>
    anchor.cableLength === undefined && given(anchor, 'chainDiameterMm') < roundedFrom;
  const thinness = () => gatherEach(anchorsAt('bow', context), isThin);
  const known = attempt(thinness);
  const mixed = `Only some of the chains are under ${roundedFrom} mm, and need no rounding.`;
  return Array.isArray(known) && known.includes(true) && known.includes(false)
    ? underEachReading(cause('some-chains-thin', mixed, roundedFrom), [false, true], work)
    : eitherWay(() => thinness().includes(true), work);
}

/** Checks that rest on the total length of the bow chains. */
export const withTotalChain = (atSea: AtSea, work: (length: () => Worked) => Checks): Check[] =>
  withRounding(atSea.context, (thin) =>
    underEachReading(ROUNDING, [true, false], (strict) => work(() => totalChain(atSea, strict, thin))),
  );

function check(context: Context): Checks {
  const lengths = () => gatherEach(anchorsAt('bow', context), (anchor) => chainLengthOf(anchor, context));
  const actual = () => total('Length of the bow chains', lengths(), 'm');
  const shortest = () =>
    stated('Shortest bow chain', lengths().length && Math.min(...lengths().map(valueOf)), 'm', ...lengths());
  return [
    inEachZone(context, SEA_ZONES, (atSea) =>
      withTotalChain(atSea, (required) => atLeast('bowChainTotalLength', 'm', { required, actual })),
    ),
    withRounding(context, (thin) =>
      atLeast('bowChainLength', 'm', { required: () => shortestChain(context, thin), actual: shortest }),
    ),
  ];
}

const READING =
  'A shackle is 25 m, and the length goes to the nearest one. Each chain has at least the length of 10-1.4.1, in whole shackles. An odd total either grows by one shackle or is split unevenly, and both are worked out. A cable counts at its length over 1.2.';

const common = { title: 'Length of the bow anchor chains at sea', appliesTo: riverSeaVessels, check };

export const seaBowChains = [
  rule({ ...common, ...CHAINS, provision: '20B-6.2.4', reading: READING }),
  rule({
    ...common,
    ...DRAFT_CHAINS,
    provision: '20B-6.2.6',
    edition: 'early-draft',
    reading: `${READING} The extra shackle for RS 3,0 may or may not be meant for RS 3,5 and RS 4,5 too.`,
  }),
];
