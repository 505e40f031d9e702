import type { Accommodation, Corridor, Exit } from '@riverworthy/dossier';
import type { CertificateEntry, Context, Finding, Waiver } from '@riverworthy/rulebook';
import { atLeast, citation, toAttest } from '@riverworthy/rulebook';
import { given } from '@riverworthy/working';
import { type Layout, type Place, isEnclosed, isExit, isKind, isRoom } from '../model/layout';
import { passengerRule } from '../passenger-rule';

/** The Administration may waive what serves persons with reduced mobility. */
export const MOBILITY_WAIVERS: readonly Waiver[] = [{ under: '15-1.4' }];

/** The same waiver for one check, where the rest of its rule cannot be waived. */
export const mobilityDerogation = (context: Context): string =>
  citation(context, reducedMobilityRule).provision;

/** Those of the parts that the dossier names as meant for persons with reduced mobility. */
export function namedAccessible<Part extends { name: string }>(
  accommodation: Accommodation,
  parts: readonly Part[],
): Part[] {
  const names = given(accommodation, 'reducedMobility');
  return parts.filter(({ name }) => names.includes(name));
}

export const isAccessible = (accommodation: Accommodation, part: { name: string }): boolean =>
  namedAccessible(accommodation, [part]).length > 0;

/** The corridors named, and those that are the only way out of a room that is named. */
export function accessibleCorridors(accommodation: Accommodation, layout: Layout): Corridor[] {
  const named = namedAccessible(accommodation, layout.places);
  return given(accommodation, 'corridors').filter(
    (corridor) =>
      named.includes(corridor) ||
      layout.dependingOn(corridor).some((place) => isRoom(place) && named.includes(place)),
  );
}

/** The exits named, those out of a room that is named, and those between two accessible places. */
export function accessibleExits(accommodation: Accommodation, layout: Layout): Exit[] {
  const places = new Set<Place>([
    ...namedAccessible(accommodation, layout.places),
    ...accessibleCorridors(accommodation, layout),
  ]);
  const used = layout.ordinaryWays.filter(
    ({ link, from, to }) =>
      isAccessible(accommodation, link) ||
      (places.has(from) && (places.has(to) || (isRoom(from) && isEnclosed(from)))),
  );
  return [...new Set(used.map(({ link }) => link))].filter(isExit);
}

export const reducedMobilityRule = passengerRule({
  id: 'passenger.reduced-mobility.areas',
  provision: '15-1.4',
  title: 'Areas for persons with reduced mobility',
  waivers: MOBILITY_WAIVERS,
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
export function mobilityEntries(context: Context, findings: readonly Finding[]): CertificateEntry[] {
  const provision = mobilityDerogation(context);
  const waived = findings
    .filter(({ basis }) => basis?.under === provision)
    .map((finding) => (finding.subject ? `${finding.provision} (${finding.subject})` : finding.provision));
  const value = [...new Set(waived)].join(', ');
  return value
    ? [{ code: 'mobilityDerogations', name: 'Derogations for reduced mobility', value, provision }]
    : [];
}
