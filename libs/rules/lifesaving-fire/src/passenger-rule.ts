import {
  type Context,
  type Rule,
  allOf,
  attested,
  given,
  needsReview,
  once,
  only,
  passengerVessels,
  rule,
} from '@riverworthy/rulebook';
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

/** What a rule reads when it follows passengers through the accommodation. */
export const LAYOUT_INPUTS = ['rooms', 'corridors', 'exits', 'stairs'].map((list) => `accommodation.${list}`);
export const FLOW_INPUTS = [...LAYOUT_INPUTS, 'passengers.max', 'passengers.maxOnDayTrips'];
export const MOBILITY_INPUTS = [...LAYOUT_INPUTS, 'accommodation.reducedMobility'];

export const passengerRule = (declaration: Parameters<typeof rule<Facts>>[0]): Rule<Facts> =>
  rule({ appliesTo: passengerVessels, ...declaration });

export const attestedForPassengers = (rows: Parameters<typeof attested>[1]): Rule[] =>
  attested({ appliesTo: passengerVessels }, rows);

const hasCabinZone = ({ fire }: Context): boolean => fire.zones?.some(({ cabins }) => cabins) ?? false;

function isCabinVessel(context: Context): boolean {
  const { passengers, accommodation } = context;
  if (given(passengers, 'service') === 'cabin') return true;
  const { cabins, berths, max = Infinity, maxOnDayTrips = 0 } = passengers;
  if (cabins || berths || accommodation.rooms?.some(({ kind }) => kind === 'cabin') || hasCabinZone(context))
    throw needsReview('It is stated to be a day-trip vessel, but has passenger cabins.');
  if (maxOnDayTrips > max)
    throw needsReview('It is stated to be a day-trip vessel, but maxOnDayTrips is above passengers.max.');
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
