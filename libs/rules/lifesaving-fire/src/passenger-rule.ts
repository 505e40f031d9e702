import type { Checks, Context, Declaration, Figures, Row, RuleHeading } from '@riverworthy/rulebook';
import { attested, each, ruleWith } from '@riverworthy/rulebook';
import { allOf, only, passengerVessels } from '@riverworthy/scopes';
import { given, needsReview, once } from '@riverworthy/working';
import { Flow } from './model/flow';
import { Layout } from './model/layout';
import { cabinCount } from './persons';

export interface Facts {
  layout: () => Layout;
  flow: () => Flow;
}

export function prepare({ accommodation, passengers }: Context): Facts {
  const layout = once(() => new Layout(accommodation));
  return { layout, flow: once(() => new Flow(layout(), passengers)) };
}

export const passengerRule = ruleWith<Facts>({ appliesTo: passengerVessels });

type RuleContext<F extends Figures> = Parameters<Declaration<Facts, F>['check']>[0];

/** Makes rules that check each item of one list, such as each stair. */
export const ruleForEach =
  <Item extends { name?: string }>(noun: string, itemsOf: (context: Context<Facts>) => readonly Item[]) =>
  <F extends Figures>({
    check,
    ...heading
  }: RuleHeading & { figures?: F; check: (item: Item, context: RuleContext<F>) => Checks }) =>
    passengerRule<F>({
      ...heading,
      check: (context) => each(itemsOf(context), noun, (item) => check(item, context)),
    });

export const attestedForPassengers = (rows: readonly Row[]) =>
  attested({ appliesTo: passengerVessels }, rows);

const hasCabinZone = ({ fire }: Context): boolean => fire.zones?.some(({ cabins }) => cabins) ?? false;

function isCabinVessel(context: Context): boolean {
  const { passengers, accommodation } = context;
  if (given(passengers, 'service') === 'cabin') return true;
  const { cabins, berths, max = Infinity, maxOnDayTrips = 0 } = passengers;
  if (cabins || berths || accommodation.rooms?.some(({ kind }) => kind === 'cabin') || hasCabinZone(context))
    throw needsReview(
      'day-trip-with-cabins',
      'It is stated to be a day-trip vessel, but has passenger cabins.',
    );
  if (maxOnDayTrips > max)
    throw needsReview(
      'day-trips-above-max',
      'It is stated to be a day-trip vessel, but maxOnDayTrips is above passengers.max.',
    );
  return false;
}

export const cabinVessels = allOf(passengerVessels, only(isCabinVessel, 'This is not a cabin vessel.'));

export const vesselsWithCabins = allOf(
  passengerVessels,
  only(
    (context) => context.passengers.service === 'cabin' || hasCabinZone(context) || cabinCount(context) > 0,
    'The vessel has no passenger cabins.',
  ),
);
