import type { Check, Context } from '@riverworthy/rulebook';
import {
  about,
  atLeast,
  attested,
  has,
  hasAtLeast,
  holds,
  informs,
  rule,
  toAttest,
} from '@riverworthy/rulebook';
import {
  isSlowBasin,
  massByDimensions,
  ordinaryMass,
  slowBasinMass,
  withEquipmentNumber,
} from '@riverworthy/rules-anchoring-mooring';
import { allOf, floatingUnits, only, selfPropelledVessels } from '@riverworthy/scopes';
import type { Worked } from '@riverworthy/working';
import { formula, gatherEach, given, need, notApplicable, stated, valueOf } from '@riverworthy/working';
import { derogatedUnder, hasDerogation, unitRule } from './scope';

const noiseAtWork = rule({
  id: 'floating.derogation.noise-at-work',
  provision: '17-2.1(iii)',
  title: 'Louder accommodation at work, where nobody sleeps on board',
  appliesTo: derogatedUnder('17-2.1(iii)'),
  check: ({ floatingEquipment }) =>
    holds(
      'nobodySleepsOnBoard',
      'Nobody sleeps on board at night during service',
      () => !given(floatingEquipment, 'sleptOnBoard'),
    ),
});

function heaviestAnchor({ anchoring, date }: Context): Worked {
  const anchors = [...given(anchoring, 'bowAnchors'), ...(anchoring.sternAnchors ?? [])];
  const [heaviest = 0] = gatherEach(anchors, (anchor) => ordinaryMass(anchor, date)).sort(
    (a, b) => valueOf(b) - valueOf(a),
  );
  return stated('Mass of the heaviest anchor', valueOf(heaviest), 'kg', heaviest);
}

function oneAnchor(context: Context, c: number): Check {
  const massCheck = (required: () => Worked) =>
    atLeast('anchorMass', 'kg', { required, actual: () => heaviestAnchor(context) });
  const byDimensions = massCheck(() => {
    const { length, breadth, depth } = need(context.vessel, 'length', 'breadth', 'depth');
    const T = stated('T, taken as the least height of the side', depth, 'm');
    return massByDimensions({ c, L: length, B: breadth, T }, context);
  });
  if (!isSlowBasin(context) || byDimensions.verdict === 'pass') return byDimensions;
  return about({}, () =>
    withEquipmentNumber(context, (N) => massCheck(() => slowBasinMass(N(), context))),
  )[0];
}

const anchor = rule({
  id: 'floating.derogation.one-anchor',
  provision: '17-2.2(i)',
  title: 'The one anchor of a self-propelled unit that is freed from section 10-1',
  reading:
    'The "smallest height" is the least height of the side, and k is the c of 10-1.2.1. One anchor must have the whole mass. At a current of 6 km/h or less, either formula will do.',
  appliesTo: allOf(floatingUnits, selfPropelledVessels),
  figures: { massFactor: 45 },
  check: (context) => {
    const check = oneAnchor(context, context.figures.massFactor);
    if (hasDerogation(context, (key) => ['17-2.2', '17-2.2(i)'].includes(key) || key.startsWith('10-1')))
      return check;
    const { quantity, required, unit } = check;
    return {
      quantity,
      required,
      unit,
      verdict: 'not-applicable',
      note: 'No derogation is recorded, so section 10-1 applies in full.',
    };
  },
});

const lighting = rule({
  id: 'floating.derogation.electric-lighting',
  provision: '17-2.2(ii)',
  title: 'Accommodation lit by electricity in place of daylight',
  appliesTo: derogatedUnder('17-2.2(ii)'),
  check: ({ floatingEquipment }) =>
    has(floatingEquipment, 'electricLighting', 'Electricity lights the accommodation well enough'),
});

const bilgePump = unitRule({
  id: 'floating.outfit.bilge-pump',
  provision: '17-2.3(i)',
  title: 'Motor-driven bilge pump',
  check: ({ floatingEquipment }) =>
    holds('motorDriven', 'A motor drives the bilge pump', () =>
      given(floatingEquipment, 'bilgePumpMotorDriven'),
    ),
});

const extinguisher = unitRule({
  id: 'floating.outfit.further-extinguisher',
  provision: '17-2.3(iii)',
  title: 'A further extinguisher by loose working gear',
  reading: 'Section 10-3.1 is not among the texts, so the dossier states how many it asks for.',
  figures: { furtherExtinguishers: 1 },
  check: ({ floatingEquipment, fire, figures }) => {
    if (!given(floatingEquipment, 'looseWorkingGear'))
      throw notApplicable('All working gear is permanently attached.');
    return [
      hasAtLeast(fire, 'extinguishers', () =>
        formula(`n + ${figures.furtherExtinguishers}`, {
          n: stated('n, by 10-3.1', given(fire, 'baseExtinguishers')),
        }),
      ),
      toAttest('nearTheGear'),
    ];
  },
});

const otherGas = allOf(
  floatingUnits,
  only(
    ({ floatingEquipment }) => given(floatingEquipment, 'otherGasInstallations'),
    'Liquefied gas is for domestic use only, if any.',
  ),
);

export const derogationRules = [
  ...informs({ appliesTo: floatingUnits }, [
    ['floating.other-chapters', '17-1', 'The other chapters that apply to floating equipment'],
    ['floating.derogation.general', '17-2.1', 'Derogations that the Administration may grant'],
    ['floating.derogation.bulkheads', '17-2.1(i)', 'Bulkhead rules may be adapted'],
    ['floating.derogation.wheelhouse', '17-2.1(ii)', 'Section 7-2 may be adapted'],
    ['floating.derogation.equal-safety', '17-2.1(iv)', 'Other derogations, given equal safety'],
    ['floating.outfit.noise-outside', '17-2.3(ii)', 'A unit at work may be louder than 65 dB(A) at 25 m'],
  ]),
  noiseAtWork,
  anchor,
  lighting,
  bilgePump,
  extinguisher,
  // prettier-ignore
  ...attested({ appliesTo: otherGas }, [
    ['floating.outfit.liquefied-gas', '17-2.3(iv)', "Other liquefied-gas installations meet the Administration's rules"],
  ]),
];
