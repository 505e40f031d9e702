import { SEA_ZONES } from '@riverworthy/dossier';
import {
  type Check,
  type Checks,
  type Context,
  type Amount,
  type Worked,
  atLeast,
  attempt,
  eitherWay,
  formula,
  gather,
  gatherEach,
  given,
  riverSeaVessels,
  rule,
  stated,
  total,
  underEachReading,
  valueOf,
} from '@riverworthy/rulebook';
import { bowChainLength } from '../10-1/chains';
import { anchorsAt, chainLengthOf } from '../anchors';
import { bowAnchorCount, entryOf } from './bow-anchors';
import { type AtSea, SEA_NUMBER_INPUTS, inEachZone } from './sea-equipment-number';
import { isRaised, tabledChain } from './tables';

export const toNearestShackle = (lA: Amount): Worked =>
  formula('To the nearest shackle = 25 × round(lA / 25)', { lA }, 'm');

export const shortestChain = (context: Context): Worked =>
  formula('One chain in whole shackles = 25 × ceil(l / 25)', { l: bowChainLength(context) }, 'm');

interface Rounding {
  /** The stricter reading: an odd number of shackles grows by one, and the early draft's extra shackle reaches every zone it might. */
  strict: boolean;
  /** Chains under 15 mm, which the early draft does not round. */
  thin: boolean;
}

function lengthBeforeRounding(atSea: AtSea, strict: boolean): Worked {
  const entry = entryOf(atSea);
  const lA = tabledChain(entry);
  const inZone = entry.zone === 'RS 3,0' || (strict && isRaised(entry.zone));
  const grows = atSea.context.edition === 'early-draft' && inZone && entry.N.value >= 1000;
  return grows ? formula('With one more shackle = lA + 25', { lA }, 'm') : lA;
}

function totalChain(atSea: AtSea, { strict, thin }: Rounding): Worked {
  const { context, N } = atSea;
  const [lA, one] = gather(
    () => lengthBeforeRounding(atSea, strict),
    () => (thin ? bowChainLength(context) : shortestChain(context)),
  );
  const symbols = { l: thin ? lA : toNearestShackle(lA), n: bowAnchorCount(N()), one };
  const Total = formula('Total = max(l, n × one)', symbols, 'm');
  return strict && !thin && Total.value % 50 !== 0
    ? formula('Made even = Total + 25', { Total }, 'm')
    : Total;
}

function withRounding(context: Context, work: (thin: boolean) => Checks): Check[] {
  const thinness = () =>
    context.edition === 'early-draft'
      ? gatherEach(
          anchorsAt('bow', context),
          (anchor) => anchor.cableLength === undefined && given(anchor, 'chainDiameterMm') < 15,
        )
      : [];
  const known = attempt(thinness);
  if (Array.isArray(known) && known.includes(true) && known.includes(false))
    return underEachReading(
      'Only some of the chains are under 15 mm, and need no rounding.',
      [false, true],
      work,
    );
  return eitherWay(() => thinness().includes(true), work);
}

/** Checks that rest on the total length of the bow chains. */
export const withTotalChain = (atSea: AtSea, work: (length: () => Worked) => Checks): Check[] =>
  withRounding(atSea.context, (thin) =>
    underEachReading('The rounding to whole shackles can be read in two ways.', [true, false], (strict) =>
      work(() => totalChain(atSea, { strict, thin })),
    ),
  );

function chainChecks(context: Context): Checks {
  const lengths = () => gatherEach(anchorsAt('bow', context), chainLengthOf);
  const shortest = () =>
    stated('Shortest bow chain', lengths().length && Math.min(...lengths().map(valueOf)), 'm', ...lengths());
  return [
    inEachZone(context, SEA_ZONES, (atSea) =>
      withTotalChain(atSea, (required) =>
        atLeast('bowChainTotalLength', 'm', {
          required,
          actual: () => total('Length of the bow chains', lengths(), 'm'),
        }),
      ),
    ),
    withRounding(context, (thin) =>
      atLeast('bowChainLength', 'm', {
        required: () => (thin ? bowChainLength : shortestChain)(context),
        actual: shortest,
      }),
    ),
  ];
}

const READING =
  'A shackle is 25 m, and the length goes to the nearest one. Each chain has at least the length of 10-1.4.1, in whole shackles. An odd total either grows by one shackle or is split unevenly, and both are worked out. A cable counts at its length over 1.2.';

const common = {
  title: 'Length of the bow anchor chains at sea',
  appliesTo: riverSeaVessels,
  inputs: [...SEA_NUMBER_INPUTS, 'vessel.length', 'anchoring.bowAnchors.chainLength'],
  check: chainChecks,
};

export const seaBowChains = [
  rule({ ...common, provision: '20B-6.2.4', reading: READING }),
  rule({
    ...common,
    provision: '20B-6.2.6',
    edition: 'early-draft',
    inputs: [...common.inputs, 'anchoring.bowAnchors.chainDiameterMm'],
    reading: `${READING} The extra shackle for RS 3,0 may or may not be meant for RS 3,5 and RS 4,5 too.`,
  }),
];
