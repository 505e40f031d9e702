import type { Vessel } from '@riverworthy/dossier';
import type { Checked } from '@riverworthy/eni';
import {
  atisMismatch,
  eriType,
  readAtis,
  readCallSign,
  readEni,
  readEriType,
  readImo,
  readMmsi,
} from '@riverworthy/eni';
import type { Check, Checks, Context, Rule, RuleHeading } from '@riverworthy/rulebook';
import { each, forReview, matches, rule } from '@riverworthy/rulebook';
import { cargoVessels, carriesGoods, only } from '@riverworthy/scopes';
import { cause, given, need, notApplicable } from '@riverworthy/working';
import { certificateName } from '../certificates';
import { plainEni } from './2-7.1-general';

type Value = string | number;

const recorded = (quantity: string, value: Value): Check =>
  matches(quantity, { required: 'recorded', actual: String(value), accepts: () => true });

function valid<T extends Value>(quantity: string, typed: T, read: (typed: T) => Checked<T>): Check {
  const { value = typed, reason } = read(typed);
  const note = reason && `${reason}.`;
  return matches(quantity, { required: 'well formed', actual: String(value), accepts: () => !reason, note });
}

/** An item of 2-7.3.2, which is asked for only where there is one. */
function available<T>(value: T | undefined): T {
  if (value === undefined)
    throw notApplicable('The dossier gives none, and it is asked for only where available.');
  return value;
}

type DataCheck = (context: Context) => Checks;
type Item = [endOfId: string, title: string, check: DataCheck, more?: Partial<RuleHeading>];

const numbered = (paragraph: string, items: Item[]): Rule[] =>
  items.map(([endOfId, title, check, more], i) => {
    const [id, provision] = [`identification.data.${endOfId}`, `${paragraph}(${i + 1})`];
    return rule({ id, provision, title: `Identification data: ${title}`, check, ...more });
  });

/** The keys of T that hold a word or a number. */
type ValueKey<T> = { [Key in keyof T]-?: NonNullable<T[Key]> extends Value ? Key : never }[keyof T];

function ofVessel(key: ValueKey<Vessel>): DataCheck {
  return ({ vessel }) => recorded(key, given(vessel, key));
}

function ofCertificate(key: 'issuingAuthority' | 'number', quantity: string = key): DataCheck {
  return ({ identification }) => recorded(quantity, given(identification.certificate, key));
}

function whereAvailable(key: ValueKey<Context['identification']>): DataCheck {
  return ({ identification }) => recorded(key, available(identification[key]));
}

function identifier(key: 'imo' | 'callSign' | 'mmsi', read: (typed: string) => Checked): DataCheck {
  return ({ identification }) => valid(key, available(identification[key]), read);
}

const source: DataCheck = ({ identification }) => recorded('source', given(identification, 'source'));
const depth: DataCheck = ({ vessel }) => recorded('depth', available(vessel.depth));

function eni({ vessel }: Context): Check {
  const typed = given(vessel, 'eni');
  const parsed = readEni(typed);
  // A reserved code is a finding of 2-7.2.1; here the number only has to be there.
  const note = parsed.valid || parsed.digits ? undefined : parsed.reason;
  return matches('eni', { required: 'recorded', actual: plainEni(typed), accepts: () => !note, note });
}

function operator({ identification }: Context): Check {
  if (identification.operatorWithheld)
    throw notApplicable('The operator is withheld for reasons of privacy.');
  need(identification, 'operator');
  // The name is left out: more people read a report than may know the operator (2-7.1.6).
  return recorded('operator', 'recorded');
}

function expiry({ identification, date }: Context): Check {
  const expires = given(identification.certificate, 'expires');
  const check = recorded('certificateExpiry', expires);
  const note = `The certificate ran out before the assessment date, ${date}. For a renewal, give the new date.`;
  return expires >= date ? check : forReview(cause('certificate-expired', note, date), check);
}

function shipType({ identification }: Context): Check {
  const code = available(identification.eriType);
  const check = valid('eriType', code, readEriType);
  return { ...check, note: check.note ?? `${eriType(code)?.name}.` };
}

function atis({ identification }: Context): Check {
  const typed = available(identification.atis);
  const code = readAtis(typed).value;
  const check = valid('atis', typed, readAtis);
  const mmsi = readMmsi(identification.mmsi ?? '').value;
  const callSign = readCallSign(identification.callSign ?? '').value;
  const mismatch = code && atisMismatch(code, { mmsi, callSign });
  return mismatch ? forReview(cause('atis-mismatch', `${mismatch}.`), check) : check;
}

const otherCertificates: DataCheck = ({ identification }) => {
  const listed = available(identification.otherCertificates);
  const named = listed.map((one) => ({ name: certificateName(one), one }));
  return each(named, 'other certificate', ({ one }) => {
    need(one, 'number', 'issuingAuthority', ...(one.indefinite ? [] : (['expires'] as const)));
    const { number, issuingAuthority, expires = 'no expiry' } = one;
    return recorded('otherCertificate', `${number}, ${issuingAuthority}, ${expires}`);
  });
};

const ATIS_READING =
  "An ATIS code is 9 and the MMSI, or 9, the country's digits, the call sign's second letter as 01 to 26 and its four digits.";

const otherVessels = only(({ vessel }) => !carriesGoods(vessel), 'A cargo vessel gives its deadweight.');

export const data = [
  ...numbered('2-7.3.1', [
    ['number', 'identification number', eni],
    ['name', 'name', ofVessel('name')],
    ['type', 'type of vessel', ofVessel('type')],
    ['length', 'length over all', ofVessel('lengthOverall')],
    ['breadth', 'breadth over all', ofVessel('breadthOverall')],
    ['draught', 'draught', ofVessel('draught')],
    ['source', 'source', source],
    ['deadweight', 'deadweight', ofVessel('deadweight'), { appliesTo: cargoVessels }],
    ['displacement', 'displacement', ofVessel('displacementVolume'), { appliesTo: otherVessels }],
    ['operator', 'operator', operator],
    ['issuing-authority', 'issuing authority', ofCertificate('issuingAuthority')],
    ['certificate-number', 'number of the certificate', ofCertificate('number', 'certificateNumber')],
    ['certificate-expiry', 'expiry of the certificate', expiry],
    ['creator', 'creator of the data set', whereAvailable('creator')],
  ]),
  ...numbered('2-7.3.2', [
    ['national-number', 'national number', whereAvailable('nationalNumber')],
    ['reporting-type', 'ship type for electronic reporting', shipType],
    ['hull-type', 'single or double hull', whereAvailable('hullType')],
    ['depth', 'height of the side', depth],
    ['gross-tonnage', 'gross tonnage', whereAvailable('grossTonnage')],
    ['imo-number', 'IMO number', identifier('imo', readImo)],
    ['call-sign', 'call sign', identifier('callSign', readCallSign)],
    ['mmsi', 'MMSI', identifier('mmsi', readMmsi)],
    ['atis-code', 'ATIS code', atis, { reading: ATIS_READING }],
    ['other-certificates', 'other certificates', otherCertificates],
  ]),
];
