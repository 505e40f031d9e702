import type { Anchor } from '@riverworthy/dossier';
import type { Checks, Context } from '@riverworthy/rulebook';
import { atLeast, eitherWay, figuresOf, has, rule, ruleFigures } from '@riverworthy/rulebook';
import type { Amount, Worked } from '@riverworthy/working';
import { formula, given, needsReview, notApplicable, stated, valueOf } from '@riverworthy/working';
import { type End, eachAnchor, eachAnchorAt } from '../anchors';
import { BORROWED } from './10-1-scope';
import { ordinaryMass } from './10-1.1-general';

const BOW_CHAIN = ruleFigures('anchoring.bow-chain-length', {
  overVesselLength: [10, 'm'],
  least: [40, 'm'],
  enough: [60, 'm'],
});
const STERN_CHAIN = ruleFigures('anchoring.stern-chain-length', { least: [40, 'm'], leastToStop: [60, 'm'] });
// All but the first are the Rhine regulation's, for the breaking load of the chain of a light or heavy anchor.
const CABLES = ruleFigures('anchoring.cables', {
  lengthFactor: 1.2,
  lightUpTo: [500, 'kg'],
  heavyOver: [2000, 'kg'],
  loadIfLight: [0.35, 'kN/kg'],
  loadIfHeavy: [0.25, 'kN/kg'],
  loadDivisor: 15000,
});

export function bowChainLength(context: Context): Worked {
  const { overVesselLength, least, enough } = figuresOf(context, BOW_CHAIN);
  const equation = `Length of one bow chain = min(max(L + ${overVesselLength}, ${least}), ${enough})`;
  return formula(equation, { L: given(context.vessel, 'length') }, 'm');
}

/** The length of an anchor's chain, or of the chain that its cable stands for. */
export function chainLengthOf(anchor: Anchor, context: Context): Amount {
  if (anchor.cableLength === undefined) return given(anchor, 'chainLength');
  const { lengthFactor } = figuresOf(context, CABLES);
  return formula(`Chain that the cable stands for = l / ${lengthFactor}`, { l: anchor.cableLength }, 'm');
}

export function chainBreakingLoad(anchor: Anchor, context: Context): Worked {
  const { lightUpTo, heavyOver, loadIfLight, loadIfHeavy, loadDivisor } = figuresOf(context, CABLES);
  const P = ordinaryMass(anchor, context.date);
  const between = `(${loadIfLight} − (P′ − ${lightUpTo}) / ${loadDivisor})`;
  const factor = valueOf(P) <= lightUpTo ? loadIfLight : valueOf(P) <= heavyOver ? between : loadIfHeavy;
  return formula(`R (Rhine) = ${factor} × P′`, { 'P′': P }, 'kN');
}

/** Checks against the length of chain that an anchor at this end needs. */
function withChainLength(end: End, context: Context, work: (length: () => Worked) => Checks): Checks {
  if (end === 'bow') return work(() => bowChainLength(context));
  const { least, leastToStop } = figuresOf(context, STERN_CHAIN);
  const toStop = stated('Stern chain, to stop facing downstream', leastToStop, 'm');
  return eitherWay(
    () => given(context.anchoring, 'stopsFacingDownstream'),
    (stops) => work(() => (stops ? toStop : stated('Stern chain', least, 'm'))),
  );
}

function chainsAt(end: End, context: Context): Checks {
  const check = (actual: () => number) =>
    withChainLength(end, context, (required) => atLeast(`${end}ChainLength`, 'm', { required, actual }));
  // The required length is reported even before the anchors are listed.
  if (!context.anchoring[`${end}Anchors`])
    return check(() => given(context.anchoring, `${end}Anchors`).length);
  return eachAnchorAt(end, context, (anchor) => {
    if (anchor.cableLength !== undefined)
      throw notApplicable('This anchor has a cable, which 10-1.4.3 covers.');
    return check(() => given(anchor, 'chainLength'));
  });
}

const bowChains = rule({
  ...BOW_CHAIN,
  provision: '10-1.4.1',
  title: 'Length of each bow anchor chain',
  check: (context) => chainsAt('bow', context),
});

const sternChains = rule({
  ...STERN_CHAIN,
  provision: '10-1.4.2',
  title: 'Length of each stern anchor chain',
  check: (context) => {
    const { stopsFacingDownstream, sternAnchors } = context.anchoring;
    if (!stopsFacingDownstream || sternAnchors?.length !== 0) return chainsAt('stern', context);
    const text = 'The vessel must be able to stop facing downstream, but has no stern anchor.';
    throw needsReview('no-stern-anchor-to-stop', text);
  },
});

function cableOf(anchor: Anchor, end: End, context: Context): Checks {
  if (anchor.cableLength === undefined) {
    given(anchor, 'chainLength');
    return [];
  }
  const actual = anchor.cableLength;
  const cable = (Chain: Worked) =>
    formula(`Cable = ${figuresOf(context, CABLES).lengthFactor} × Chain`, { Chain }, 'm');
  return [
    withChainLength(end, context, (chain) =>
      atLeast('cableLength', 'm', { required: () => cable(chain()), actual }),
    ),
    atLeast('breakingLoad', 'kN', {
      required: () => chainBreakingLoad(anchor, context),
      actual: () => given(anchor, 'breakingLoadKn'),
      reviewIfShort: BORROWED,
    }),
    has(anchor, 'stopperChain', 'A chain between cable and anchor reaches the chain stopper'),
  ];
}

const cables = rule({
  ...CABLES,
  provision: '10-1.4.3',
  title: 'Cables in place of chains',
  reading:
    "The text in hand gives no breaking load for chains. The Rhine regulation's is used, from the mass of the one anchor before any reduction.",
  check: (context) => eachAnchor(context, (anchor, end) => cableOf(anchor, end, context)),
});

export const chains = [bowChains, sternChains, cables];
