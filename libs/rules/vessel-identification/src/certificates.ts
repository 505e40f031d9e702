import type { CertificateType, ConventionTopic, OtherCertificate } from '@riverworthy/dossier';
import { type Check, type Context, undecided } from '@riverworthy/rulebook';
import { Undecided, attempt, given, need } from '@riverworthy/working';

const NAMES: Record<CertificateType, string> = {
  class: 'Class certificate',
  'passenger-ship-safety': 'Passenger ship safety certificate',
  'cargo-ship-safety': 'Cargo ship safety certificate',
  'safety-construction': 'Safety construction certificate',
  'safety-equipment': 'Safety equipment certificate',
  'safety-radio': 'Safety radio certificate',
  'load-line': 'International load line certificate',
  iopp: 'IOPP certificate',
  iapp: 'IAPP certificate',
  'national-safety': 'National safety certificate',
  'national-pollution': 'National pollution prevention certificate',
  'statement-of-compliance': 'Statement of compliance',
  adn: 'ADN certificate',
  other: 'Other certificate',
};

export const certificateName = ({ type, number }: OtherCertificate): string =>
  [NAMES[type], number].filter(Boolean).join(' ');

/** What will do as evidence: every certificate of any one set, or any certificate that covers the topic. */
export interface Evidence {
  sets: CertificateType[][];
  topic?: ConventionTopic;
}

export const anyOf = (...types: CertificateType[]): Evidence => ({ sets: types.map((type) => [type]) });

export type SolasPart = 'safety-construction' | 'safety-equipment' | 'safety-radio';

/** A passenger ship has one SOLAS certificate. Any other has one that combines three parts, or the parts. */
export const solas = ({ vessel }: Context, ...parts: SolasPart[]): Evidence => ({
  sets: vessel.type === 'passenger' ? [['passenger-ship-safety']] : [['cargo-ship-safety'], parts],
});

/** Why a certificate is not in force on a day, if it is not. */
function lapse(certificate: OtherCertificate, date: string): string | undefined {
  const { issued, expires, indefinite } = certificate;
  if (expires && expires < date) return `expired on ${expires}`;
  if (issued && issued > date) return `not valid before ${issued}`;
  need(certificate, 'issued', ...(indefinite ? [] : (['expires'] as const)));
  return undefined;
}

function describe({ sets, topic }: Evidence): string {
  const ways = sets.map((set) => set.map((type) => NAMES[type]).join(' and '));
  return [...ways, ...(topic ? [`a certificate that covers ${topic}`] : [])].join(', or ');
}

/** Whether the dossier holds the evidence, in force on the assessment date. */
export function carries(quantity: string, evidence: Evidence, { identification, date }: Context): Check {
  const asked = { quantity, required: `valid on ${date}` };
  const wanted = { formula: 'Evidence', result: describe(evidence) };
  const listed = attempt(() => given(identification, 'otherCertificates'));
  if (listed instanceof Undecided) return undecided(listed, { ...asked, working: [wanted] });

  const coversTopic = ({ covers }: OtherCertificate) => covers?.some((topic) => topic === evidence.topic);
  const held = listed
    .filter((each) => coversTopic(each) || evidence.sets.flat().includes(each.type))
    .map((certificate) => ({ certificate, lapsed: attempt(() => lapse(certificate, date)) }));
  const suffice = (some: typeof held) =>
    some.some(({ certificate }) => coversTopic(certificate)) ||
    evidence.sets.some((set) =>
      set.every((type) => some.some(({ certificate }) => certificate.type === type)),
    );
  const working = [
    wanted,
    ...held.map(({ certificate, lapsed }) => ({
      formula: certificateName(certificate),
      result:
        lapsed instanceof Undecided
          ? 'dates not stated'
          : (lapsed ??
            `valid from ${certificate.issued} ${certificate.expires ? `to ${certificate.expires}` : 'without limit'}`),
    })),
  ];

  if (suffice(held.filter(({ lapsed }) => !lapsed)))
    return { ...asked, actual: 'valid', working, verdict: 'pass' };
  if (suffice(held.filter(({ lapsed }) => typeof lapsed !== 'string'))) {
    const gaps = held.flatMap(({ lapsed }) => (lapsed instanceof Undecided ? lapsed.gaps : []));
    return { ...asked, working, gaps, verdict: 'missing-data' };
  }
  return { ...asked, actual: suffice(held) ? 'not in force' : 'not carried', working, verdict: 'fail' };
}
