import { type CertificateEntry, type Finding, atLeast, given, toAttest } from '@riverworthy/rulebook';
import { isKind } from '../model/layout';
import { MOBILITY_DEROGATION, MOBILITY_WAIVERS, namedAccessible } from '../model/reduced-mobility';
import { passengerRule } from '../passenger-rule';

export const reducedMobilityRule = passengerRule({
  id: 'passenger.reduced-mobility.areas',
  provision: '15-1.4',
  title: 'Areas for persons with reduced mobility',
  waivers: MOBILITY_WAIVERS,
  inputs: ['accommodation.rooms', 'accommodation.boardingOpenings', 'accommodation.reducedMobility'],
  check: ({ accommodation }) => [
    atLeast('accessibleAreas', '', {
      required: 1,
      actual: () =>
        namedAccessible(accommodation, given(accommodation, 'rooms')).filter((room) =>
          isKind(room, 'lounge', 'cabin', 'open-deck'),
        ).length,
    }),
    atLeast('accessibleBoardingOpenings', '', {
      required: 1,
      actual: () => namedAccessible(accommodation, given(accommodation, 'boardingOpenings')).length,
    }),
    toAttest('guidelines', {
      note: 'The areas take account of the guidelines annexed to Resolution No. 25.',
    }),
  ],
});

/** The certificate must mention each derogation under 15-1.4. */
export function mobilityEntries(findings: readonly Finding[]): CertificateEntry[] {
  const waived = findings
    .filter(({ basis }) => basis?.under === MOBILITY_DEROGATION)
    .map(({ provision, subject }) => (subject ? `${provision} (${subject})` : provision));
  const value = [...new Set(waived)].join(', ');
  return value ? [{ name: 'Derogations for reduced mobility', value, provision: MOBILITY_DEROGATION }] : [];
}
