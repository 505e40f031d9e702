import { type Check, type Context, figuresOf, ruleFigures, toAttest } from '@riverworthy/rulebook';
import { isSelfPropelled, isTanker, only } from '@riverworthy/scopes';
import { cause, gather, given, notApplicable } from '@riverworthy/working';
import { anyOf, carries, solas } from '../certificates';
import { coastal, documentRule, isInternational, reviewIfFailed } from './20B-sea-service';

const international = only(isInternational, 'The vessel makes coastal voyages only.');

function solasCertificate(context: Context): Check {
  const evidence = solas(context, 'safety-construction', 'safety-equipment', 'safety-radio');
  return carries('solasCertificate', evidence, context);
}
const loadLineCertificate = (context: Context) => carries('loadLineCertificate', anyOf('load-line'), context);
const nationalCertificate = (context: Context) =>
  carries('nationalCertificate', anyOf('national-safety'), context);

const ONE_CERTIFICATE = cause('one-convention-certificate', 'The other certificate may be enough.');

const CONVENTIONS = {
  id: 'sea.documents.safety-conventions',
  provision: '20B-2.1',
  title: 'SOLAS and load line certificates',
};

const NATIONAL = {
  id: 'sea.documents.national',
  provision: '20B-2.2',
  title: 'Certificates of the State of registry',
};

const OIL = {
  id: 'sea.documents.oil-pollution',
  provision: '20B-2.3',
  title: 'International oil pollution prevention certificate',
  check: (context: Context) => [carries('ioppCertificate', anyOf('iopp'), context)],
};

const NATIONAL_POLLUTION = {
  id: 'sea.documents.national-pollution',
  provision: '20B-2.4',
  title: 'Pollution prevention certificate of the flag State',
  check: (context: Context) => [
    carries('pollutionCertificate', anyOf('national-pollution', 'iopp'), context),
  ],
};

const AIR = {
  id: 'sea.documents.air-pollution',
  provision: '20B-2.5',
  title: 'International air pollution prevention certificate',
  check: (context: Context) => [carries('iappCertificate', anyOf('iapp'), context)],
};

// The early draft asks whether a convention covers the vessel. These figures are the conventions' own.
const SAFETY = ruleFigures(CONVENTIONS.id, { solasFrom: [500, 'GT'], loadLinesFrom: [24, 'm'] });
const MARPOL = ruleFigures(OIL.id, { tankersFrom: [150, 'GT'], othersFrom: [400, 'GT'] });

/** Whether SOLAS, and whether the Load Lines Convention, covers the vessel. */
function coverage(context: Context): [boolean, boolean] {
  const { vessel, identification } = context;
  const { solasFrom, loadLinesFrom } = figuresOf(context, SAFETY);
  if (!isInternational(context)) return [false, false];
  return gather(
    () =>
      vessel.type === 'passenger' ||
      (isSelfPropelled(vessel) && given(identification, 'grossTonnage') >= solasFrom),
    () => given(vessel, 'length') >= loadLinesFrom,
  );
}

function underMarpol(context: Context): boolean {
  const from = figuresOf(context, MARPOL)[isTanker(context.vessel) ? 'tankersFrom' : 'othersFrom'];
  return isInternational(context) && given(context.identification, 'grossTonnage') >= from;
}

const marpolVessels = only(underMarpol, 'MARPOL asks no international certificate of this vessel.');
const otherVessels = only((context) => !underMarpol(context), 'MARPOL covers this vessel.');

const BY_SAFETY_CONVENTIONS = {
  edition: 'early-draft',
  reading:
    'The conventions were not at hand, and their usual scope is taken. On international voyages SOLAS covers passenger vessels and self-propelled vessels from 500 gross tonnage, and the Load Lines Convention vessels from 24 m.',
} as const;

const BY_MARPOL = {
  edition: 'early-draft',
  reading:
    'MARPOL was not at hand. It is taken to cover the vessels that it usually certifies: on international voyages, tankers from 150 gross tonnage and others from 400.',
} as const;

const ONE_CONVENTION = cause(
  'one-convention-covers',
  'One of the two conventions covers the vessel, which may be enough.',
);

export const documents = [
  documentRule({
    ...CONVENTIONS,
    edition: '2011',
    reading:
      'The text names SOLAS "or" the Load Lines Convention. Both certificates are asked for; with one alone the authority decides.',
    appliesTo: international,
    check: (context) => {
      const checks = [solasCertificate(context), loadLineCertificate(context)];
      const hasNeither = checks.every(({ verdict }) => verdict === 'fail');
      return hasNeither ? checks : checks.map((check) => reviewIfFailed(ONE_CERTIFICATE, check));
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
  documentRule({
    ...CONVENTIONS,
    ...SAFETY,
    ...BY_SAFETY_CONVENTIONS,
    check: (context) => {
      const [bySolas, byLoadLines] = coverage(context);
      if (!bySolas && !byLoadLines) throw notApplicable('Neither convention covers this vessel.');
      const asked = [...(bySolas ? [solasCertificate] : []), ...(byLoadLines ? [loadLineCertificate] : [])];
      return asked.map((certificate) => certificate(context));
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
        covered.some(Boolean) ? reviewIfFailed(ONE_CONVENTION, certificate) : certificate,
        toAttest('freeboardMarks', { note: 'That the vessel bears the marks that national law asks for.' }),
        toAttest('comparableSafety', { note: 'That build and gear meet the convention, or are as safe.' }),
      ];
    },
  }),
  documentRule({ ...OIL, ...MARPOL, ...BY_MARPOL, appliesTo: marpolVessels }),
  documentRule({ ...NATIONAL_POLLUTION, ...BY_MARPOL, appliesTo: otherVessels }),
  documentRule({ ...AIR, ...BY_MARPOL, appliesTo: marpolVessels }),
];
