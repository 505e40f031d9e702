import {
  type Check,
  type Context,
  gather,
  given,
  isSelfPropelled,
  isTanker,
  notApplicable,
  only,
  toAttest,
} from '@riverworthy/rulebook';
import { anyOf, carries, solas } from './certificates';
import { documentRule, doubted, isInternational } from './sea-service';

export const coastal = only(
  (context) => !isInternational(context),
  'The vessel makes international voyages.',
);
const international = only(isInternational, 'The vessel makes coastal voyages only.');

const solasCertificate = (context: Context): Check =>
  carries(
    'solasCertificate',
    solas(context, 'safety-construction', 'safety-equipment', 'safety-radio'),
    context,
  );
const loadLineCertificate = (context: Context): Check =>
  carries('loadLineCertificate', anyOf('load-line'), context);
const nationalCertificate = (context: Context): Check =>
  carries('nationalCertificate', anyOf('national-safety'), context);

const OIL = {
  provision: '20B-2.3',
  title: 'International oil pollution prevention certificate',
  check: (context: Context) => [carries('ioppCertificate', anyOf('iopp'), context)],
};
const NATIONAL_POLLUTION = {
  provision: '20B-2.4',
  title: 'Pollution prevention certificate of the flag State',
  check: (context: Context) => [
    carries('pollutionCertificate', anyOf('national-pollution', 'iopp'), context),
  ],
};
const AIR = {
  provision: '20B-2.5',
  title: 'International air pollution prevention certificate',
  check: (context: Context) => [carries('iappCertificate', anyOf('iapp'), context)],
};
const CONVENTIONS = { provision: '20B-2.1', title: 'SOLAS and load line certificates' };
const NATIONAL = { provision: '20B-2.2', title: 'Certificates of the State of registry' };

const of2011 = [
  documentRule({
    ...CONVENTIONS,
    edition: '2011',
    reading:
      'The text names SOLAS "or" the Load Lines Convention. Both certificates are asked for; with one alone the authority decides.',
    appliesTo: international,
    check: (context) => {
      const checks = [solasCertificate(context), loadLineCertificate(context)];
      const hasNeither = checks.every(({ verdict }) => verdict === 'fail');
      return hasNeither
        ? checks
        : checks.map((check) => doubted(check, 'The other certificate may be enough.'));
    },
  }),
  documentRule({
    ...NATIONAL,
    edition: '2011',
    appliesTo: coastal,
    check: (context) => [
      nationalCertificate(context),
      toAttest('allNationalCertificates', { note: 'That national law asks for no further certificate.' }),
    ],
  }),
  documentRule({ ...OIL, edition: '2011', appliesTo: international }),
  documentRule({ ...NATIONAL_POLLUTION, edition: '2011', appliesTo: coastal }),
  documentRule({ ...AIR, edition: '2011', appliesTo: international }),
];

// The early draft asks whether a convention covers the vessel, which only the conventions themselves say.
const grossTonnage = ({ identification }: Context): number => given(identification, 'grossTonnage');

const underSolas = (context: Context): boolean =>
  isInternational(context) &&
  (context.vessel.type === 'passenger' || (isSelfPropelled(context.vessel) && grossTonnage(context) >= 500));
const underLoadLines = (context: Context): boolean =>
  isInternational(context) && given(context.vessel, 'length') >= 24;
const underMarpol = (context: Context): boolean =>
  isInternational(context) && grossTonnage(context) >= (isTanker(context.vessel) ? 150 : 400);

const coverage = (context: Context) =>
  gather(
    () => underSolas(context),
    () => underLoadLines(context),
  );

const BY_SAFETY_CONVENTIONS = {
  edition: 'early-draft',
  reading:
    'The conventions were not at hand, and their usual scope is taken. On international voyages SOLAS covers passenger vessels and self-propelled vessels from 500 gross tonnage, and the Load Lines Convention vessels from 24 m.',
  inputs: ['identification.grossTonnage', 'vessel.length'],
} as const;

const BY_MARPOL = {
  edition: 'early-draft',
  reading:
    'MARPOL was not at hand. It is taken to cover the vessels that it usually certifies: on international voyages, tankers from 150 gross tonnage and others from 400.',
  inputs: ['identification.grossTonnage'],
} as const;

const marpolVessels = only(underMarpol, 'MARPOL asks no international certificate of this vessel.');

const ofEarlyDraft = [
  documentRule({
    ...CONVENTIONS,
    ...BY_SAFETY_CONVENTIONS,
    check: (context) => {
      const [bySolas, byLoadLines] = coverage(context);
      if (!bySolas && !byLoadLines) throw notApplicable('Neither convention covers this vessel.');
      return [
        ...(bySolas ? [solasCertificate(context)] : []),
        ...(byLoadLines ? [loadLineCertificate(context)] : []),
      ];
    },
  }),
  documentRule({
    ...NATIONAL,
    ...BY_SAFETY_CONVENTIONS,
    check: (context) => {
      const covered = coverage(context);
      if (covered.every(Boolean)) throw notApplicable('Both conventions cover this vessel.');
      const certificate = nationalCertificate(context);
      return [
        covered.some(Boolean)
          ? doubted(certificate, 'One of the two conventions covers the vessel, which may be enough.')
          : certificate,
        toAttest('freeboardMarks', { note: 'That the vessel bears the marks that national law asks for.' }),
        toAttest('comparableSafety', { note: 'That build and gear meet the convention, or are as safe.' }),
      ];
    },
  }),
  documentRule({ ...OIL, ...BY_MARPOL, appliesTo: marpolVessels }),
  documentRule({
    ...NATIONAL_POLLUTION,
    ...BY_MARPOL,
    appliesTo: only((context) => !underMarpol(context), 'MARPOL covers this vessel.'),
  }),
  documentRule({ ...AIR, ...BY_MARPOL, appliesTo: marpolVessels }),
];

export const documents = [...of2011, ...ofEarlyDraft];
