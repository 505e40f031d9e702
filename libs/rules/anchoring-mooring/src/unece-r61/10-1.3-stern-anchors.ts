import type { Convoy } from '@riverworthy/dossier';
import type { Check, Checks, Context, FigureValues } from '@riverworthy/rulebook';
import { about, eitherWay, figuresOf, rule, ruleFigures, underEachReading } from '@riverworthy/rulebook';
import { isLighter } from '@riverworthy/scopes';
import type { Worked } from '@riverworthy/working';
import { cause, difference, formula, gather, given, need, notApplicable, stated } from '@riverworthy/working';
import { massCheck } from './10-1.1-general';
import { bowAnchorMass, coefficient, fastWaters, massByDimensions, slowBasins } from './10-1.2-bow-anchors';
import {
  SLOW_BASIN,
  convoyEquipmentNumber,
  slowBasinMass,
  withEquipmentNumber,
} from './10-1.2.2-equipment-number';

// The text gives the same fractions twice: for a vessel by its own length, and for a pusher by its convoy's.
const FRACTIONS = { longOver: [86, 'm'], fractionIfShort: 0.25, fractionIfLong: 0.5 } as const;
export const STERN_MASS = ruleFigures('anchoring.stern-anchor-mass', {
  ...FRACTIONS,
  neededFrom: [150, 'kg'],
});
const CONVOY_MASS = ruleFigures('anchoring.stern-anchor-mass.convoy', FRACTIONS);

function fractionOf(P: Worked, length: number, figures: FigureValues<typeof FRACTIONS>): Worked {
  const Share =
    length > figures.longOver
      ? stated(`Share, over ${figures.longOver} m`, figures.fractionIfLong)
      : stated(`Share, up to ${figures.longOver} m`, figures.fractionIfShort);
  return formula('Stern anchors = Share × P', { Share, P }, 'kg');
}

/** What 10-1.3.1 asks of a vessel whose bow anchors must weigh P. */
export function sternAnchorMass(context: Context, bowMass: () => Worked): Worked {
  const { vessel } = context;
  const figures = figuresOf(context, STERN_MASS);
  if (isLighter(vessel)) throw notApplicable('A pushed lighter needs no stern anchors, by 10-1.3.1(ii).');
  const mass = fractionOf(...gather(bowMass, () => given(vessel, 'length')), figures);
  if (difference(mass.value, figures.neededFrom) >= 0) return mass;
  const { numbers, result } = mass.steps[mass.steps.length - 1];
  throw notApplicable(
    `The stern anchors would weigh ${numbers} = ${result}. Under ${figures.neededFrom} kg none is needed, by 10-1.3.1(i).`,
  );
}

/** What 10-1.3.2 asks of a vessel whose largest convoy would need bow anchors of mass P. */
export function convoySternMass(context: Context, bowMass: (convoy: Convoy) => Worked): Worked {
  const convoy = given(context.anchoring, 'convoy');
  return fractionOf(bowMass(convoy), given(convoy, 'length'), figuresOf(context, CONVOY_MASS));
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

function convoyBowMass(convoy: Convoy, context: Context): Worked {
  const { length, breadth, draught, deadweight } = need(convoy, 'length', 'breadth', 'draught', 'deadweight');
  const c = coefficient(context, deadweight, 't');
  return massByDimensions({ c, L: length, B: breadth, T: draught }, context);
}

const alone = (context: Context, P: () => Worked) =>
  massCheck('stern', context, () => sternAnchorMass(context, P));

function pushing(context: Context, inSlowBasin: boolean): Check[] {
  const P = (convoy: Convoy) =>
    inSlowBasin ? slowBasinMass(convoyEquipmentNumber(convoy), context) : convoyBowMass(convoy, context);
  return ifPushing(context, () => massCheck('stern', context, () => convoySternMass(context, P)));
}

const ofVessels = rule({
  ...STERN_MASS,
  provision: '10-1.3.1',
  title: 'Mass of the stern anchors',
  reading:
    'This applies to every vessel that needs bow anchors. The bound of 150 kg is set against the mass before any reduction for holding power.',
  appliesTo: fastWaters,
  check: (context) => alone(context, () => bowAnchorMass(context)),
});

const ofPushers = rule({
  ...CONVOY_MASS,
  provision: '10-1.3.2',
  title: 'Mass of the stern anchors for the largest convoy',
  reading:
    'Every convoy over 86 m takes 50 %, since the text gives no other figure for one that never goes downstream.',
  appliesTo: fastWaters,
  check: (context) => pushing(context, false),
});

const inSlowBasins = rule({
  id: 'anchoring.stern-anchor-mass.slow-basin',
  provision: '10-1.3.3',
  title: 'Mass of the stern anchors in a slow basin',
  reading: "A convoy's houses and deck cargo count in full in its equipment number.",
  appliesTo: slowBasins,
  check: (context) => {
    const { greatestCurrent } = figuresOf(context, SLOW_BASIN);
    const text = `At exactly ${greatestCurrent} km/h, 10-1.2.2 takes the basin as slow and 10-1.3.3 does not.`;
    const why = cause('current-on-the-bound', text, greatestCurrent);
    const readings = context.navigation.maxCurrentKmh === greatestCurrent ? [true, false] : [true];
    const own = (slow: boolean) =>
      slow
        ? withEquipmentNumber(context, (N) => alone(context, () => slowBasinMass(N(), context)))
        : alone(context, () => bowAnchorMass(context));
    return [
      about({ subject: 'vessel' }, () => underEachReading(why, readings, own)),
      about({ subject: 'convoy' }, () => underEachReading(why, readings, (slow) => pushing(context, slow))),
    ];
  },
});

export const sternAnchors = [ofVessels, ofPushers, inSlowBasins];
