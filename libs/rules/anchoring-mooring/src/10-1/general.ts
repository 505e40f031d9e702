import type { Anchor } from '@riverworthy/dossier';
import {
  type Checks,
  atMost,
  attested,
  given,
  matches,
  notApplicable,
  rule,
  stated,
} from '@riverworthy/rulebook';
import { eachAnchor } from '../anchors';
import { numbered } from './scope';
import { usualReduction } from './special-anchors';

const material = rule({
  ...numbered('10-1.1.2'),
  title: 'No anchor of cast iron',
  reading:
    'The 2005 text runs deleted and new wording together. Its 8-1.2 is taken as the ban on cast iron, and 8-1.3 as the reduction for high holding power.',
  inputs: ['anchoring.bowAnchors.material', 'anchoring.sternAnchors.material'],
  check: (context) =>
    eachAnchor(context, (anchor) =>
      matches('anchorMaterial', {
        required: 'not cast iron',
        actual: () => given(anchor, 'material'),
        accepts: (actual) => actual !== 'cast-iron',
      }),
    ),
});

function reductionOf({ type, reduction }: Anchor): Checks {
  const usual = usualReduction(type);
  if (usual === undefined) {
    if (!reduction) return [];
    throw notApplicable(
      `No usual figure is known for this type, so ${reduction.percent} % counts as recorded.`,
    );
  }
  if (!reduction)
    throw notApplicable(
      `This type usually earns ${usual} %, but no reduction is recorded and none is counted.`,
    );
  return atMost('massReduction', '%', {
    required: stated(`Usual reduction for ${type}, from CESNI's list`, usual, '%'),
    actual: reduction.percent,
    reviewIfShort: 'The recorded reduction is greater than the usual one for this type.',
  });
}

const reduction = rule({
  ...numbered('10-1.1.3'),
  title: 'Reduction for high holding power',
  reading:
    'A reduction counts only as recorded for that anchor, which then stands for an ordinary anchor of greater mass.',
  inputs: [
    'anchoring.bowAnchors.reduction',
    'anchoring.bowAnchors.type',
    'anchoring.sternAnchors.reduction',
    'anchoring.sternAnchors.type',
  ],
  check: (context) => eachAnchor(context, reductionOf),
});

export const general = [
  ...attested({}, [
    ['10-1.1.1', 'Anchor equipment suits the vessel and its waterways', numbered('10-1.1.1')],
  ]),
  material,
  reduction,
];
