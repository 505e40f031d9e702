import type { Dossier, Edition } from '@riverworthy/dossier';
import type { Annex, CertificateEntry } from './annex';
import { type Finding, type Outcome, SERVICES, type Service } from './finding';
import type { RulebookSummary } from './rulebook';

export const ASSESSMENT_FORMAT = 1;

export type SectionState =
  { service: Service; state: 'done' } | { service: Service; state: 'failed'; reason: string };

export const servicesNotAssessed = (sections: readonly SectionState[]): Service[] =>
  SERVICES.filter((service) => !sections.some((each) => each.service === service && each.state === 'done'));

/** The finished result. It holds all that a report needs, and never changes. */
export interface Assessment {
  format: typeof ASSESSMENT_FORMAT;
  outcome: Outcome;
  /** The services that failed or were not asked. The outcome is the vessel's only when there are none. */
  notAssessed: Service[];
  rulebook: RulebookSummary;
  edition: Edition;
  date: string;
  programVersion: string;
  /** What the outcome speaks for. */
  scope: string;
  sections: SectionState[];
  findings: Finding[];
  entries: CertificateEntry[];
  /** Our readings of the text behind the findings that apply. */
  readings: { provisions: string[]; reading: string }[];
  annexes: Annex[];
  dossier: Dossier;
  /** SHA-256 of the dossier and of the files that it names. */
  dossierHash: string;
  /** SHA-256 of each file, by the name that the dossier gives it. */
  files: Record<string, string>;
}
