import type { z } from 'zod';
import { count, date, flag, group, list, oneOf, positive, text } from '../fields';

const CERTIFICATE_TYPES = [
  'class',
  'passenger-ship-safety',
  'cargo-ship-safety',
  'safety-construction',
  'safety-equipment',
  'safety-radio',
  'load-line',
  'iopp',
  'iapp',
  'national-safety',
  'national-pollution',
  'statement-of-compliance',
  'adn',
  'other',
] as const;
export type CertificateType = (typeof CERTIFICATE_TYPES)[number];

const CONVENTION_TOPICS = [
  'fire-protection',
  'load-line',
  'electrical',
  'radio',
  'navigation',
  'subdivision',
  'freeboard',
  'life-saving',
  'piping',
] as const;
export type ConventionTopic = (typeof CONVENTION_TOPICS)[number];

const otherCertificate = group("A certificate other than the ship's certificate", {
  type: oneOf(
    CERTIFICATE_TYPES,
    'Kind of certificate. The safety, load-line, iopp and iapp kinds are the international ones, unless named national',
  ),
  number: text('Number').optional(),
  issuingAuthority: text('Who issued it').optional(),
  issued: date('First day of validity').optional(),
  expires: date('Last day of validity').optional(),
  indefinite: flag('It is valid without limit of time').optional(),
  covers: list(
    'Topics of 20B-2.6 on which it certifies compliance with the convention, beyond those that its kind implies',
    oneOf(CONVENTION_TOPICS, 'A topic of 20B-2.6'),
  ).optional(),
}).superRefine(({ issued, expires, indefinite }, context) => {
  const refuse = (message: string) => context.addIssue({ code: 'custom', path: ['expires'], message });
  if (expires && indefinite) refuse('A certificate that is valid without limit has no last day');
  if (issued && expires && expires < issued) refuse(`The last day comes before the first, ${issued}`);
});
export type OtherCertificate = z.output<typeof otherCertificate>;

export const identification = group('Identification data and certificates', {
  certificate: group("The ship's certificate, as issued or as drafted for issue", {
    eni: text('The identification number entered on it').optional(),
    number: text('Number').optional(),
    issuingAuthority: text('Authority that issues it').optional(),
    expires: date('Last day of validity').optional(),
  }).prefault({}),
  earlierEnis: list(
    'Identification numbers on earlier certificates of this hull; empty if there were none',
    text('An identification number'),
  ).optional(),
  source: text("Where the identification data come from, as a rule the ship's certificate").optional(),
  operator: text("The owner or the owner's representative").optional(),
  operatorWithheld: flag('The operator is left out for reasons of privacy').optional(),
  creator: text('Who made the data set, where it comes from a database').optional(),
  nationalNumber: text('Number in the national register').optional(),
  eriType: count('Ship type in the standard for Electronic Ship Reporting, such as 8010').optional(),
  hullType: oneOf(['single', 'double'], 'Single or double hull in the sense of the ADN').optional(),
  grossTonnage: positive('1', 'Gross tonnage of a sea-going vessel', 1e6).optional(),
  imo: text('IMO number').optional(),
  callSign: text('Radio call sign').optional(),
  mmsi: text('Maritime mobile service identity (MMSI)').optional(),
  atis: text('Code of the automatic transmitter identification system (ATIS)').optional(),
  otherCertificates: list('Class, convention and national certificates', otherCertificate).optional(),
});
