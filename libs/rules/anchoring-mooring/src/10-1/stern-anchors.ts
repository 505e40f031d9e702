import type { Convoy } from '@riverworthy/dossier';
import {
  type Check,
  type Checks,
  type Context,
  type Worked,
  about,
  atLeast,
  difference,
  eitherWay,
  formula,
  gather,
  given,
  isLighter,
  need,
  notApplicable,
  rule,
  stated,
  underEachReading,
} from '@riverworthy/rulebook';
import { anchorsAt, creditedMass } from '../anchors';
import { convoyEquipmentNumber, withEquipmentNumber } from '../equipment-number';
import {
  BOW_MASS_INPUTS,
  SLOW_BASIN_INPUTS,
  bowAnchorMass,
  coefficient,
  fastWaters,
  massByDimensions,
  slowBasinMass,
  slowBasins,
} from './bow-anchors';
import { SLOW_CURRENT_KMH, numbered } from './scope';

function shareOf(P: Worked, length: number): Worked {
  const share = length > 86 ? stated('Share, over 86 m', 0.5) : stated('Share, up to 86 m', 0.25);
  return formula('Stern anchors = Share × P', { Share: share, P }, 'kg');
}

/** What 10-1.3.1 asks of a vessel whose bow anchors must weigh P. */
export function sternAnchorMass({ vessel }: Context, bowMass: () => Worked): Worked {
  if (isLighter(vessel)) throw notApplicable('A pushed lighter needs no stern anchors, by 10-1.3.1(ii).');
  const mass = shareOf(...gather(bowMass, () => given(vessel, 'length')));
  if (difference(mass.value, 150) >= 0) return mass;
  const { numbers, result } = mass.steps[mass.steps.length - 1];
  throw notApplicable(
    `The stern anchors would weigh ${numbers} = ${result}. Under 150 kg none is needed, by 10-1.3.1(i).`,
  );
}

/** What 10-1.3.2 asks of a vessel whose largest convoy would need bow anchors of mass P. */
export function convoySternMass({ anchoring }: Context, bowMass: (convoy: Convoy) => Worked): Worked {
  const convoy = given(anchoring, 'convoy');
  return shareOf(bowMass(convoy), given(convoy, 'length'));
}

const MAY_PUSH = ['motor-cargo', 'motor-tanker', 'tug'];

export function ifPushing({ vessel, anchoring }: Context, work: () => Checks): Check[] {
  const pushes = () =>
    vessel.type === 'pusher' ||
    anchoring.convoy !== undefined ||
    (MAY_PUSH.includes(vessel.type) ? given(anchoring, 'pushesConvoys') : anchoring.pushesConvoys === true);
  return eitherWay(pushes, (answer) => {
    if (!answer) throw notApplicable('The vessel pushes no convoys.');
    return work();
  });
}

function convoyBowMass(convoy: Convoy): Worked {
  const { length, breadth, draught, deadweight } = need(convoy, 'length', 'breadth', 'draught', 'deadweight');
  return massByDimensions({ c: coefficient(deadweight, 't'), L: length, B: breadth, T: draught });
}

const massCheck = (context: Context, required: () => Worked): Check =>
  atLeast('sternAnchorMass', 'kg', {
    required,
    actual: () => creditedMass(anchorsAt('stern', context), context.date),
  });

const alone = (context: Context, P: () => Worked) => massCheck(context, () => sternAnchorMass(context, P));

const pushing = (context: Context, P: (convoy: Convoy) => Worked) =>
  ifPushing(context, () => massCheck(context, () => convoySternMass(context, P)));

export const CONVOY_INPUTS = ['anchoring.pushesConvoys', 'anchoring.convoy'];

const ofVessels = rule({
  ...numbered('10-1.3.1'),
  title: 'Mass of the stern anchors',
  reading:
    'This applies to every vessel that needs bow anchors. The bound of 150 kg is set against the mass before any reduction for holding power.',
  appliesTo: fastWaters,
  inputs: [...BOW_MASS_INPUTS, 'anchoring.sternAnchors.massKg'],
  check: (context) => alone(context, () => bowAnchorMass(context)),
});

const ofPushers = rule({
  ...numbered('10-1.3.2'),
  title: 'Mass of the stern anchors for the largest convoy',
  reading:
    'Every convoy over 86 m takes 50 %, since the text gives no other figure for one that never goes downstream.',
  appliesTo: fastWaters,
  inputs: [...CONVOY_INPUTS, 'navigation.maxCurrentKmh', 'anchoring.sternAnchors.massKg'],
  check: (context) => pushing(context, convoyBowMass),
});

const inSlowBasins = rule({
  ...numbered('10-1.3.3'),
  title: 'Mass of the stern anchors in a slow basin',
  reading: "A convoy's houses and deck cargo count in full in its equipment number.",
  appliesTo: slowBasins,
  inputs: [...SLOW_BASIN_INPUTS, ...CONVOY_INPUTS, 'vessel.length', 'anchoring.sternAnchors.massKg'],
  check: (context) => {
    const why = 'At exactly 6 km/h, 10-1.2.2 takes the basin as slow and 10-1.3.3 does not.';
    const readings = context.navigation.maxCurrentKmh === SLOW_CURRENT_KMH ? [true, false] : [true];
    const own = (slow: boolean) =>
      slow
        ? withEquipmentNumber(context, (N) => alone(context, () => slowBasinMass(N(), context)))
        : alone(context, () => bowAnchorMass(context));
    const convoy = (slow: boolean) =>
      pushing(
        context,
        slow ? (formation) => slowBasinMass(convoyEquipmentNumber(formation), context) : convoyBowMass,
      );
    return [
      about({ subject: 'vessel' }, () => underEachReading(why, readings, own)),
      about({ subject: 'convoy' }, () => underEachReading(why, readings, convoy)),
    ];
  },
});

export const sternAnchors = [ofVessels, ofPushers, inSlowBasins];
