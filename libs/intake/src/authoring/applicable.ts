import { SECTIONS, assess } from '@riverworthy/assessment';
import { DOSSIER_FORMAT, type Edition, type VesselType, type Zone, parseDossier } from '@riverworthy/dossier';
import { type Finding, type Rule, SERVICES, type Service, type Submission } from '@riverworthy/rulebook';
import { Undecided, attempt } from '@riverworthy/working';

export interface VesselKind {
  type: VesselType;
  zones: readonly Zone[];
  edition: Edition;
}

// What applies to a kind of vessel does not depend on the day.
const ANY_DATE = '2020-01-01';

function submissionFor({ type, zones, edition }: VesselKind): Submission {
  const dossier = parseDossier({
    format: DOSSIER_FORMAT,
    vessel: { name: type, type },
    navigation: { zones },
  });
  return { dossier, edition, date: ANY_DATE };
}

/** The services in which the scope of one of these rules admits such a vessel. It spares assessing the others. */
export function servicesConcerned(kind: VesselKind, ids: readonly string[]): Service[] {
  const submission = submissionFor(kind);
  const admits =
    (service: Service) =>
    ({ id, appliesTo }: Rule<never>) => {
      if (!ids.includes(id)) return false;
      const answer = attempt(() => appliesTo?.(SECTIONS[service].contextOf(submission)));
      return !(answer instanceof Undecided && answer.verdict === 'not-applicable');
    };
  return SERVICES.filter((service) => SECTIONS[service].rules.some(admits(service)));
}

/** The findings that a type and its zones alone do not rule out. */
export async function openFindings(kind: VesselKind, services?: readonly Service[]): Promise<Finding[]> {
  if (services?.length === 0) return [];
  const { dossier, ...terms } = submissionFor(kind);
  const { findings } = await assess(dossier, { ...terms, services });
  return findings.filter(({ verdict }) => verdict !== 'not-applicable');
}
