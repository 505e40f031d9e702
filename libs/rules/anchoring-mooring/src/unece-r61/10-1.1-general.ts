import type { Anchor } from '@riverworthy/dossier';
import type { Check, Checks, Context } from '@riverworthy/rulebook';
import { atLeast, atMost, attested, matches, rule } from '@riverworthy/rulebook';
import type { Amount, Worked } from '@riverworthy/working';
import { formula, gatherEach, given, notApplicable, stated, total } from '@riverworthy/working';
import { type End, anchorsAt, eachAnchor } from '../anchors';

// Reductions in mass, in per cent, from CESNI's list of special anchors.
const BY_PERCENT: Record<number, string[]> = {
  25: ['Vicinay AC 14'],
  30: [
    'HA-DU',
    "D'Hone Spezial",
    'SHI high holding anchor type ST',
    'SHI high holding anchor type FB',
    'Klinsmann',
  ],
  35: ['Pool 1', 'Pool 1 (hollow)', 'Stockes'],
  40: ['Pool 2', 'Pool 2 (solid)', 'Vicinay Type 3', 'Schmitt high holding anchor', 'HYT-12 HHP'],
  45: ['Vicinay Type 1', 'Vicinay Type 2'],
  50: ['De Biesbosch-Danforth', 'Vicinay-Danforth', "D'Hone-Danforth", 'HA-DU-POWER'],
};

const plain = (type: string): string => type.toLowerCase().replace(/[^a-z\d]|high holding anchor|type/g, '');

function usualReduction(type = ''): number | undefined {
  const row = Object.entries(BY_PERCENT).find(([, types]) => types.map(plain).includes(plain(type)));
  return row && Number(row[0]);
}

/** The mass of the ordinary anchor that this one stands for, given the reduction recorded for it. */
export function ordinaryMass(anchor: Anchor, date: string): Amount {
  const m = given(anchor, 'massKg');
  if (!anchor.reduction || anchor.reduction.date > date) return m;
  const { by, date: granted, percent } = anchor.reduction;
  const r = stated(`r, granted under 10-1.1.3 by ${by} on ${granted}`, percent, '%');
  return formula('Mass of a like ordinary anchor = m / (1 − r / 100)', { m, r }, 'kg');
}

export const totalMass = (anchors: readonly Anchor[], massOf: (anchor: Anchor) => Amount): Worked =>
  total('Mass of the anchors', gatherEach(anchors, massOf), 'kg');

/** The anchors at one end, with their reductions, against the total mass required. */
export function massCheck(end: End, context: Context, required: () => Worked): Check {
  const actual = () => totalMass(anchorsAt(end, context), (anchor) => ordinaryMass(anchor, context.date));
  return atLeast(`${end}AnchorMass`, 'kg', { required, actual });
}

const material = rule({
  id: 'anchoring.material',
  provision: '10-1.1.2',
  title: 'No anchor of cast iron',
  reading:
    'The 2005 text runs deleted and new wording together. Its 8-1.2 is taken as the ban on cast iron, and 8-1.3 as the reduction for high holding power.',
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
  const [usual, percent] = [usualReduction(type), reduction?.percent];
  if (usual === undefined) {
    if (percent === undefined) return [];
    throw notApplicable(`No usual figure is known for this type, so ${percent} % counts as recorded.`);
  }
  if (percent === undefined)
    throw notApplicable(
      `This type usually earns ${usual} %, but no reduction is recorded and none is counted.`,
    );
  return atMost('massReduction', '%', {
    required: stated(`Usual reduction for ${type}, from CESNI's list`, usual, '%'),
    actual: percent,
    reviewIfShort: 'The recorded reduction is greater than the usual one for this type.',
  });
}

const reduction = rule({
  id: 'anchoring.high-holding-power',
  provision: '10-1.1.3',
  title: 'Reduction for high holding power',
  reading:
    'A reduction counts only as recorded for that anchor, which then stands for an ordinary anchor of greater mass.',
  check: (context) => eachAnchor(context, reductionOf),
});

export const general = [
  ...attested({}, [
    ['anchoring.suitable', '10-1.1.1', 'Anchor equipment suits the vessel and its waterways'],
  ]),
  material,
  reduction,
];
