import { type CertificateEntry, type Context, type Finding, atMost, informs } from '@riverworthy/rulebook';
import { given, notApplicable } from '@riverworthy/working';
import { attestedForPassengers, cabinVessels, passengerRule } from '../passenger-rule';
import { berthCount } from '../persons';
import { type PassengerService, allowingForReductions, musterCapacity } from './15-6.8-muster-areas';

const withinMusterAreas = (
  context: Context,
  quantity: string,
  service: () => PassengerService,
  key: 'max' | 'maxOnDayTrips',
) =>
  allowingForReductions(
    context,
    atMost(quantity, '', {
      required: () => musterCapacity(context, service()),
      actual: () => given(context.passengers, key),
    }),
  );

const byMusterAreas = passengerRule({
  id: 'passenger.number.muster-areas',
  provision: '15-5.2(i)',
  title: 'Passengers within what the muster areas take',
  check: (context) =>
    withinMusterAreas(context, 'passengers', () => given(context.passengers, 'service'), 'max'),
});

const byBerths = passengerRule({
  id: 'passenger.number.berths',
  provision: '15-5.2(iii)',
  title: 'Passengers within the number of berths',
  appliesTo: cabinVessels,
  check: (context) =>
    atMost('passengers', '', {
      required: () => berthCount(context),
      actual: () => given(context.passengers, 'max'),
    }),
});

const onDayTrips = passengerRule({
  id: 'passenger.number.day-trips',
  provision: '15-5.3',
  title: 'Passengers of a cabin vessel on day trips',
  appliesTo: cabinVessels,
  check: (context) => {
    if (context.passengers.maxOnDayTrips === 0) throw notApplicable('The vessel makes no day trips.');
    return withinMusterAreas(context, 'passengersOnDayTrips', () => 'day-trip', 'maxOnDayTrips');
  },
});

export const passengerNumberRules = [
  ...informs({}, [
    ['passenger.number.set-by-administration', '15-5.1', 'The Administration sets the number of passengers'],
  ]),
  byMusterAreas,
  byBerths,
  onDayTrips,
  ...attestedForPassengers([
    ['passenger.number.notices', '15-5.4', 'Notices show the permitted number of passengers'],
  ]),
];

export const passengerEntries = (findings: readonly Finding[]): CertificateEntry[] =>
  findings.flatMap(({ rule, provision, required, actual }) => {
    if (typeof required !== 'number') return [];
    if (rule === byMusterAreas.id || rule === byBerths.id)
      return { code: 'passengers', name: 'Passengers', value: required, provision, upperLimit: true };
    if (rule !== onDayTrips.id || typeof actual !== 'number') return [];
    // Exits and lifejackets were checked for the number applied for, so the entry cannot go above it.
    const value = Math.min(required, actual);
    return {
      code: 'passengersOnDayTrips',
      name: 'Passengers on day trips',
      value,
      provision,
      upperLimit: true,
    };
  });
