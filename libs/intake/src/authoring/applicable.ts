import { assess } from '@riverworthy/assessment';
import { DOSSIER_FORMAT, type Edition, type VesselType, type Zone, parseDossier } from '@riverworthy/dossier';
import type { Finding, Service } from '@riverworthy/rulebook';

export interface VesselKind {
  type: VesselType;
  zones: readonly Zone[];
  edition: Edition;
}

// What applies to a kind of vessel does not depend on the day.
const ANY_DATE = '2020-01-01';

/** The findings that a type and its zones alone do not rule out. */
export async function openFindings(
  { type, zones, edition }: VesselKind,
  services?: readonly Service[],
): Promise<Finding[]> {
  const dossier = parseDossier({
    format: DOSSIER_FORMAT,
    vessel: { name: type, type },
    navigation: { zones },
  });
  const { findings } = await assess(dossier, { edition, date: ANY_DATE, services });
  return findings.filter(({ verdict }) => verdict !== 'not-applicable');
}
