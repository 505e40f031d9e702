import type { Checks, Context, Declaration, Figures, RuleFigures, RuleHeading } from '@riverworthy/rulebook';
import { allOf, attested, each, informs, only, passengerVessels, ruleWith } from '@riverworthy/rulebook';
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

type FamilyRow = [name: string, provision: string, title: string, more?: Partial<RuleHeading & RuleFigures>];

/** Rows whose ids begin alike. Each id is the family, a dot and the row's name. */
const inFamily =
  (make: typeof attested, heading: Partial<RuleHeading>) => (family: string, rows: FamilyRow[]) =>
    make(
      heading,
      rows.map(([name, provision, title, more]) => [`${family}.${name}`, provision, title, more] as const),
    );

export const attestedWith = (heading: Partial<RuleHeading>) => inFamily(attested, heading);
export const attestedForPassengers = attestedWith({ appliesTo: passengerVessels });
export const informing = inFamily(informs, {});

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
