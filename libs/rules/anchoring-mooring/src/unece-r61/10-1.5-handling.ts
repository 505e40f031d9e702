import type { Anchor } from '@riverworthy/dossier';
import type { Check, Context } from '@riverworthy/rulebook';
import { atLeast, attested, eitherWay, matches, rule, toAttest } from '@riverworthy/rulebook';
import { given, notApplicable, stated } from '@riverworthy/working';
import { eachAnchor } from '../anchors';
import { BORROWED } from './10-1-scope';
import { chainBreakingLoad } from './10-1.4-chains';

const liftingGear = (anchor: Anchor, windlassFrom: number): Check[] =>
  eitherWay(
    () => given(anchor, 'massKg') < windlassFrom,
    (isLight) => {
      if (isLight) throw notApplicable(`An anchor under ${windlassFrom} kg needs no windlass.`);
      return matches('liftingGear', {
        required: 'windlass or winch',
        actual: () => given(anchor, 'liftedBy'),
        accepts: (gear) => gear !== 'hand',
      });
    },
  );

const gear = rule({
  id: 'anchoring.handling-gear',
  provision: '10-1.5.1',
  title: 'Gear to drop, lift and ride at anchor',
  figures: { windlassFrom: [50, 'kg'] },
  check: (context) => [
    toAttest('fittings'),
    eachAnchor(context, (anchor) => liftingGear(anchor, context.figures.windlassFrom)),
  ],
});

function fittingsOf(anchor: Anchor, context: Context): Check {
  const { breakingLoadKn } = anchor;
  const limit =
    breakingLoadKn === undefined
      ? { required: () => chainBreakingLoad(anchor, context), reviewIfShort: BORROWED }
      : { required: stated('Breaking load of the chain or cable', breakingLoadKn, 'kN') };
  return atLeast('fittingsLoad', 'kN', { ...limit, actual: () => given(anchor, 'fittingsLoadKn') });
}

const strength = rule({
  id: 'anchoring.fittings-strength',
  provision: '10-1.5.2',
  title: 'Fittings as strong as the chain or cable',
  reading:
    "Where the breaking load of the chain is not stated, the Rhine regulation's figure for that anchor stands in for it.",
  check: (context) => eachAnchor(context, (anchor) => fittingsOf(anchor, context)),
});

export const handling = [
  gear,
  strength,
  ...attested({}, [
    ['anchoring.chain-lockers', '10-1.5.3', 'Chain lockers take the whole chain'],
    ['anchoring.chain-end', '10-1.5.4', 'The inboard end of each chain or cable is secured'],
  ]),
];
