// What an answer takes for granted, and what the assessment would doubt in the data that it rests on.
import { type Context, about } from '@riverworthy/rulebook';
import { seaZones } from '@riverworthy/scopes';
import { misfits } from '@riverworthy/stability-checks';
import type { VesselModel } from '@riverworthy/vessel';
import { profileFit } from '../../particulars';
import { lightshipAgainstTest } from '../15-3.1-heeling-test';
import { deckCargoFit } from '../20B-3.6-deck-loads';

const sentences = (all: readonly (string | false | undefined)[]): string =>
  [...new Set(all)].map((sentence) => (sentence ? ` ${sentence}` : '')).join('');

export function caveats(context: Context, { hull }: VesselModel, intactOnly?: boolean): string {
  const { vessel, systems, stability, navigation } = context;
  const turnsAsAssumed = vessel.type !== 'passenger' || systems.mainPropulsion || stability.turningMomentKNm;
  const sideViews = [...profileFit(context), ...(seaZones(navigation).length ? deckCargoFit(context) : [])];
  return sentences([
    intactOnly && 'Damage stability was left out.',
    !turnsAsAssumed &&
      'The propulsion is not stated; the answer does not hold for rudder-propellers, cycloidal propellers or water jets (15-3.6).',
    context.hull.hasBulkheadDeck === undefined &&
      'hull.hasBulkheadDeck is not stated; the answer holds only with such a deck.',
    ...misfits(vessel, () => hull, ['depth', 'breadth', 'lengthWaterline']).map(
      ({ quantity }) => `The hull differs from vessel.${quantity}, and the answer rests on both.`,
    ),
    ...sideViews.map(({ note }) => note),
  ]);
}

/** For an answer that rests on the stated lightship. */
export function lightshipCaveat(context: Context, model: VesselModel): string {
  const checks = context.loading.heelingTest
    ? about({}, () => lightshipAgainstTest(context, () => model))
    : [];
  return checks.every(({ verdict }) => verdict === 'pass')
    ? ''
    : ' The heeling test does not bear out the stated lightship (15-3.1).';
}
