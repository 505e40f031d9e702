import {
  type CertificateEntry,
  type Finding,
  atMost,
  given,
  informs,
  notApplicable,
} from '@riverworthy/rulebook';
import { MUSTER_INPUTS, allowingForReductions, musterCapacity } from '../model/muster';
import { attestedForPassengers, cabinVessels, passengerRule } from '../passenger-rule';
import { berthCount } from '../persons';

export const passengerNumberRules = [
  ...informs({}, [
    ['passenger.number.set-by-administration', '15-5.1', 'The Administration sets the number of passengers'],
  ]),
  passengerRule({
    id: 'passenger.number.muster-areas',
    provision: '15-5.2(i)',
    title: 'Passengers within what the muster areas take',
    inputs: MUSTER_INPUTS,
    check: (context) =>
      allowingForReductions(
        context,
        atMost('passengers', '', {
          required: () => musterCapacity(context, given(context.passengers, 'service')),
          actual: () => given(context.passengers, 'max'),
        }),
      ),
  }),
  passengerRule({
    id: 'passenger.number.berths',
    provision: '15-5.2(iii)',
    title: 'Passengers within the number of berths',
    appliesTo: cabinVessels,
    inputs: ['passengers.service', 'passengers.max', 'passengers.berths', 'accommodation.rooms.berths'],
    check: (context) =>
      atMost('passengers', '', {
        required: () => berthCount(context),
        actual: () => given(context.passengers, 'max'),
      }),
  }),
  passengerRule({
    id: 'passenger.number.day-trips',
    provision: '15-5.3',
    title: 'Passengers of a cabin vessel on day trips',
    appliesTo: cabinVessels,
    inputs: [...MUSTER_INPUTS, 'passengers.maxOnDayTrips'],
    check: (context) => {
      if (context.passengers.maxOnDayTrips === 0) throw notApplicable('The vessel makes no day trips.');
      return allowingForReductions(
        context,
        atMost('passengersOnDayTrips', '', {
          required: () => musterCapacity(context, 'day-trip'),
          actual: () => given(context.passengers, 'maxOnDayTrips'),
        }),
      );
    },
  }),
  ...attestedForPassengers([
    ['passenger.number.notices', '15-5.4', 'Notices show the permitted number of passengers'],
  ]),
];

export function passengerEntries(findings: readonly Finding[]): CertificateEntry[] {
  return findings.flatMap(({ provision, required, actual }) => {
    if (typeof required !== 'number') return [];
    if (provision.startsWith('15-5.2'))
      return { name: 'Passengers', value: required, provision, upperLimit: true };
    if (provision !== '15-5.3' || typeof actual !== 'number') return [];
    // Exits and lifejackets were checked for the number applied for, so the entry cannot go above it.
    return {
      name: 'Passengers on day trips',
      value: Math.min(required, actual),
      provision,
      upperLimit: true,
    };
  });
}
