import {
  type Check,
  type Context,
  type Worked,
  about,
  allOf,
  atLeast,
  floatingUnits,
  formula,
  gatherEach,
  given,
  holds,
  informs,
  need,
  notApplicable,
  only,
  rule,
  selfPropelledVessels,
  stated,
  toAttest,
  valueOf,
  attested,
} from '@riverworthy/rulebook';
import {
  isSlowBasin,
  massByDimensions,
  ordinaryMass,
  slowBasinMass,
  withEquipmentNumber,
} from '@riverworthy/rules-anchoring-mooring';
import { derogatedUnder, hasDerogation } from './scope';

const noiseAtWork = rule({
  provision: '17-2.1(iii)',
  title: 'Louder accommodation at work, where nobody sleeps on board',
  appliesTo: derogatedUnder('17-2.1(iii)'),
  inputs: ['floatingEquipment.sleptOnBoard'],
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

function oneAnchor(context: Context): Check {
  const massCheck = (required: () => Worked) =>
    atLeast('anchorMass', 'kg', { required, actual: () => heaviestAnchor(context) });
  const byDimensions = massCheck(() => {
    const { length, breadth, depth } = need(context.vessel, 'length', 'breadth', 'depth');
    const T = stated('T, taken as the least height of the side', depth, 'm');
    return massByDimensions({ c: 45, L: length, B: breadth, T }, context);
  });
  if (!isSlowBasin(context) || byDimensions.verdict === 'pass') return byDimensions;
  return about({}, () =>
    withEquipmentNumber(context, (N) => massCheck(() => slowBasinMass(N(), context))),
  )[0];
}

const anchor = rule({
  provision: '17-2.2(i)',
  title: 'The one anchor of a self-propelled unit that is freed from section 10-1',
  reading:
    'The "smallest height" is the least height of the side, and k is the c of 10-1.2.1. One anchor must have the whole mass. At a current of 6 km/h or less, either formula will do.',
  appliesTo: allOf(floatingUnits, selfPropelledVessels),
  inputs: [
    'vessel.selfPropelled',
    'vessel.length',
    'vessel.breadth',
    'vessel.depth',
    'navigation.maxCurrentKmh',
    'anchoring.heldWhileWorking',
    'anchoring.bowAnchors.massKg',
  ],
  check: (context) => {
    const check = oneAnchor(context);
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
  provision: '17-2.2(ii)',
  title: 'Accommodation lit by electricity in place of daylight',
  appliesTo: derogatedUnder('17-2.2(ii)'),
  inputs: ['floatingEquipment.electricLighting'],
  check: ({ floatingEquipment }) =>
    holds('electricLighting', 'Electricity lights the accommodation well enough', () =>
      given(floatingEquipment, 'electricLighting'),
    ),
});

const bilgePump = rule({
  provision: '17-2.3(i)',
  title: 'Motor-driven bilge pump',
  appliesTo: floatingUnits,
  inputs: ['floatingEquipment.bilgePumpMotorDriven'],
  check: ({ floatingEquipment }) =>
    holds('motorDriven', 'A motor drives the bilge pump', () =>
      given(floatingEquipment, 'bilgePumpMotorDriven'),
    ),
});

const extinguisher = rule({
  provision: '17-2.3(iii)',
  title: 'A further extinguisher by loose working gear',
  reading: 'Section 10-3.1 is not among the texts, so the dossier states how many it asks for.',
  appliesTo: floatingUnits,
  inputs: ['floatingEquipment.looseWorkingGear', 'fire.extinguishers', 'fire.baseExtinguishers'],
  check: ({ floatingEquipment, fire }) => {
    if (!given(floatingEquipment, 'looseWorkingGear'))
      throw notApplicable('All working gear is permanently attached.');
    return [
      atLeast('extinguishers', '', {
        required: () => formula('n + 1', { n: stated('n, by 10-3.1', given(fire, 'baseExtinguishers')) }),
        actual: () => given(fire, 'extinguishers'),
      }),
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

export const derogations = [
  ...informs({ appliesTo: floatingUnits }, [
    ['17-1', 'The other chapters that apply to floating equipment'],
    ['17-2.1', 'Derogations that the Administration may grant'],
    ['17-2.1(i)', 'Bulkhead rules may be adapted'],
    ['17-2.1(ii)', 'Section 7-2 may be adapted'],
    ['17-2.1(iv)', 'Other derogations, given equal safety'],
    ['17-2.3(ii)', 'A unit at work may be louder than 65 dB(A) at 25 m'],
  ]),
  noiseAtWork,
  anchor,
  lighting,
  bilgePump,
  extinguisher,
  ...attested({ appliesTo: otherGas, inputs: ['floatingEquipment.otherGasInstallations'] }, [
    ['17-2.3(iv)', "Other liquefied-gas installations meet the Administration's rules"],
  ]),
];
