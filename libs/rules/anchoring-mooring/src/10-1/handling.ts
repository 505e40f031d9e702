import type { Anchor } from '@riverworthy/dossier';
import {
  type Check,
  atLeast,
  attested,
  eitherWay,
  given,
  matches,
  notApplicable,
  rule,
  stated,
  toAttest,
} from '@riverworthy/rulebook';
import { eachAnchor } from '../anchors';
import { BORROWED, chainBreakingLoad } from './rhine';
import { numbered } from './scope';

const liftingGear = (anchor: Anchor): Check[] =>
  eitherWay(
    () => given(anchor, 'massKg') < 50,
    (isLight) => {
      if (isLight) throw notApplicable('An anchor under 50 kg needs no windlass.');
      return matches('liftingGear', {
        required: 'windlass or winch',
        actual: () => given(anchor, 'liftedBy'),
        accepts: (gear) => gear !== 'hand',
      });
    },
  );

const gear = rule({
  ...numbered('10-1.5.1'),
  title: 'Gear to drop, lift and ride at anchor',
  inputs: [
    'anchoring.bowAnchors.massKg',
    'anchoring.bowAnchors.liftedBy',
    'anchoring.sternAnchors.massKg',
    'anchoring.sternAnchors.liftedBy',
  ],
  check: (context) => [toAttest('fittings'), eachAnchor(context, liftingGear)],
});

function fittingsOf(anchor: Anchor, date: string): Check {
  const { breakingLoadKn } = anchor;
  const limit =
    breakingLoadKn === undefined
      ? { required: () => chainBreakingLoad(anchor, date), reviewIfShort: BORROWED }
      : { required: stated('Breaking load of the chain or cable', breakingLoadKn, 'kN') };
  return atLeast('fittingsLoad', 'kN', { ...limit, actual: () => given(anchor, 'fittingsLoadKn') });
}

const strength = rule({
  ...numbered('10-1.5.2'),
  title: 'Fittings as strong as the chain or cable',
  reading:
    "Where the breaking load of the chain is not stated, the Rhine regulation's figure for that anchor stands in for it.",
  inputs: ['anchoring.bowAnchors', 'anchoring.sternAnchors'],
  check: (context) => eachAnchor(context, (anchor) => fittingsOf(anchor, context.date)),
});

export const handling = [
  gear,
  strength,
  ...attested({}, [
    ['10-1.5.3', 'Chain lockers take the whole chain', numbered('10-1.5.3')],
    ['10-1.5.4', 'The inboard end of each chain or cable is secured', numbered('10-1.5.4')],
  ]),
];
