import type { Anchor } from '@riverworthy/dossier';
import {
  type Checks,
  type Context,
  type Worked,
  atLeast,
  eitherWay,
  formula,
  given,
  holds,
  needsReview,
  notApplicable,
  rule,
  stated,
} from '@riverworthy/rulebook';
import { type End, eachAnchor, eachAnchorAt } from '../anchors';
import { BORROWED, chainBreakingLoad } from './rhine';
import { numbered } from './scope';

export const bowChainLength = ({ vessel }: Context): Worked =>
  formula('Length of one bow chain = min(max(L + 10, 40), 60)', { L: given(vessel, 'length') }, 'm');

/** Checks against the length of chain that an anchor at this end needs. */
function withChainLength(end: End, context: Context, work: (length: () => Worked) => Checks): Checks {
  if (end === 'bow') return work(() => bowChainLength(context));
  return eitherWay(
    () => given(context.anchoring, 'stopsFacingDownstream'),
    (stops) =>
      work(() =>
        stops ? stated('Stern chain, to stop facing downstream', 60, 'm') : stated('Stern chain', 40, 'm'),
      ),
  );
}

function chainsAt(end: End, context: Context): Checks {
  const check = (actual: () => number) =>
    withChainLength(end, context, (required) => atLeast(`${end}ChainLength`, 'm', { required, actual }));
  // With no anchors stated, a designer still wants the length.
  if (!context.anchoring[`${end}Anchors`])
    return check(() => given(context.anchoring, `${end}Anchors`).length);
  return eachAnchorAt(end, context, (anchor) => {
    if (anchor.cableLength !== undefined)
      throw notApplicable('This anchor has a cable, which 10-1.4.3 covers.');
    return check(() => given(anchor, 'chainLength'));
  });
}

const bowChains = rule({
  ...numbered('10-1.4.1'),
  title: 'Length of each bow anchor chain',
  inputs: ['vessel.length', 'anchoring.bowAnchors.chainLength'],
  check: (context) => chainsAt('bow', context),
});

const sternChains = rule({
  ...numbered('10-1.4.2'),
  title: 'Length of each stern anchor chain',
  inputs: ['anchoring.stopsFacingDownstream', 'anchoring.sternAnchors.chainLength'],
  check: (context) => {
    const { stopsFacingDownstream, sternAnchors } = context.anchoring;
    if (stopsFacingDownstream && sternAnchors?.length === 0)
      throw needsReview('The vessel must be able to stop facing downstream, but has no stern anchor.');
    return chainsAt('stern', context);
  },
});

function cableOf(anchor: Anchor, end: End, context: Context): Checks {
  if (anchor.cableLength === undefined) {
    given(anchor, 'chainLength');
    return [];
  }
  const actual = anchor.cableLength;
  return [
    withChainLength(end, context, (chain) =>
      atLeast('cableLength', 'm', {
        required: () => formula('Cable = 1.2 × Chain', { Chain: chain() }, 'm'),
        actual,
      }),
    ),
    atLeast('breakingLoad', 'kN', {
      required: () => chainBreakingLoad(anchor, context.date),
      actual: () => given(anchor, 'breakingLoadKn'),
      reviewIfShort: BORROWED,
    }),
    holds('stopperChain', 'A chain between cable and anchor reaches the chain stopper', () =>
      given(anchor, 'stopperChain'),
    ),
  ];
}

const cables = rule({
  ...numbered('10-1.4.3'),
  title: 'Cables in place of chains',
  reading:
    "The text in hand gives no breaking load for chains. The Rhine regulation's is used, from the mass of the one anchor before any reduction.",
  inputs: [
    'vessel.length',
    'anchoring.stopsFacingDownstream',
    'anchoring.bowAnchors',
    'anchoring.sternAnchors',
  ],
  check: (context) => eachAnchor(context, (anchor, end) => cableOf(anchor, end, context)),
});

export const chains = [bowChains, sternChains, cables];
