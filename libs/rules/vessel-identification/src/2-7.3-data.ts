import type { OtherCertificate } from '@riverworthy/dossier';
import {
  type Checked,
  atisMismatch,
  eriType,
  readAtis,
  readCallSign,
  readEni,
  readEriType,
  readImo,
  readMmsi,
} from '@riverworthy/eni';
import {
  type Check,
  type Checks,
  type Context,
  type Rule,
  cargoVessels,
  carriesGoods,
  each,
  given,
  matches,
  need,
  notApplicable,
  only,
  rule,
} from '@riverworthy/rulebook';
import { plainEni } from './2-7.1-general';
import { certificateName } from './certificates';

type Value = string | number;

const recorded = (quantity: string, value: Value): Check =>
  matches(quantity, { required: 'recorded', actual: String(value), accepts: () => true });

const valid = <T extends Value>(quantity: string, typed: T, { value, reason }: Checked<T>): Check =>
  matches(quantity, {
    required: 'well formed',
    actual: String(value ?? typed),
    accepts: () => reason === undefined,
    note: reason && `${reason}.`,
  });

/** An item of 2-7.3.2, which is asked for only where there is one. */
function available<T>(value: T | undefined): T {
  if (value === undefined)
    throw notApplicable('The dossier gives none, and it is asked for only where available.');
  return value;
}

type Item = [title: string, input: string, check: (context: Context) => Checks, more?: Partial<Rule>];

const numbered = (paragraph: string, items: Item[]): Rule[] =>
  items.map(([title, input, check, more], i) =>
    rule({
      provision: `${paragraph}(${i + 1})`,
      title: `Identification data: ${title}`,
      inputs: [input],
      check,
      ...more,
    }),
  );

const ofVessel = (title: string, key: DataKey, more?: Partial<Rule>): Item => [
  title,
  `vessel.${key}`,
  ({ vessel }) => recorded(key, given(vessel, key)),
  more,
];
type DataKey =
  'name' | 'type' | 'lengthOverall' | 'breadthOverall' | 'draught' | 'deadweight' | 'displacementVolume';

const ofCertificate = (title: string, key: 'issuingAuthority' | 'number', quantity: string): Item => [
  title,
  `identification.certificate.${key}`,
  ({ identification }) => recorded(quantity, given(identification.certificate, key)),
];

const whereAvailable = (
  title: string,
  key: 'creator' | 'nationalNumber' | 'hullType' | 'grossTonnage',
): Item => [
  title,
  `identification.${key}`,
  ({ identification }) => recorded(key, available(identification[key])),
];

const identifier = (
  title: string,
  key: 'imo' | 'callSign' | 'mmsi',
  read: (typed: string) => Checked,
): Item => [
  title,
  `identification.${key}`,
  ({ identification }) => {
    const typed = available(identification[key]);
    return valid(key, typed, read(typed));
  },
];

function eni({ vessel }: Context): Check {
  const typed = given(vessel, 'eni');
  const reading = readEni(typed);
  // A reserved code is a finding of 2-7.2.1; here the number only has to be there.
  const reason = reading.valid || reading.digits ? undefined : reading.reason;
  return matches('eni', {
    required: 'recorded',
    actual: plainEni(typed),
    accepts: () => !reason,
    note: reason,
  });
}

function operator({ identification }: Context): Check {
  if (identification.operatorWithheld)
    throw notApplicable('The operator is withheld for reasons of privacy.');
  need(identification, 'operator');
  // Findings are shown more widely than the operator may be (2-7.1.6).
  return recorded('operator', 'recorded');
}

function expiry({ identification, date }: Context): Check {
  const expires = given(identification.certificate, 'expires');
  const check = recorded('certificateExpiry', expires);
  if (expires >= date) return check;
  const note = `The certificate ran out before the assessment date, ${date}. For a renewal, give the new date.`;
  return { ...check, verdict: 'needs-review', note };
}

function shipType({ identification }: Context): Check {
  const code = available(identification.eriType);
  const check = valid('eriType', code, readEriType(code));
  return { ...check, note: check.note ?? `${eriType(code)?.name}.` };
}

function atis({ identification }: Context): Check {
  const typed = available(identification.atis);
  const checked = readAtis(typed);
  const check = valid('atis', typed, checked);
  const mmsi = readMmsi(identification.mmsi ?? '').value;
  const callSign = readCallSign(identification.callSign ?? '').value;
  const mismatch = checked.value && atisMismatch(checked.value, { mmsi, callSign });
  return mismatch ? { ...check, verdict: 'needs-review', note: `${mismatch}.` } : check;
}

function otherCertificate(certificate: OtherCertificate): Check {
  need(certificate, 'number', 'issuingAuthority', ...(certificate.indefinite ? [] : (['expires'] as const)));
  const { number, issuingAuthority, expires = 'no expiry' } = certificate;
  return recorded('otherCertificate', `${number}, ${issuingAuthority}, ${expires}`);
}

const otherCertificates = ({ identification }: Context): Checks =>
  each(
    available(identification.otherCertificates).map((entry) => ({ name: certificateName(entry), entry })),
    'other certificate',
    ({ entry }) => otherCertificate(entry),
  );

const otherVessels = only(({ vessel }) => !carriesGoods(vessel), 'A cargo vessel gives its deadweight.');

export const data = [
  ...numbered('2-7.3.1', [
    ['identification number', 'vessel.eni', eni],
    ofVessel('name', 'name'),
    ofVessel('type of vessel', 'type'),
    ofVessel('length over all', 'lengthOverall'),
    ofVessel('breadth over all', 'breadthOverall'),
    ofVessel('draught', 'draught'),
    [
      'source',
      'identification.source',
      ({ identification }) => recorded('source', given(identification, 'source')),
    ],
    ofVessel('deadweight', 'deadweight', { appliesTo: cargoVessels }),
    ofVessel('displacement', 'displacementVolume', { appliesTo: otherVessels }),
    [
      'operator',
      'identification.operator',
      operator,
      { inputs: ['identification.operator', 'identification.operatorWithheld'] },
    ],
    ofCertificate('issuing authority', 'issuingAuthority', 'issuingAuthority'),
    ofCertificate('number of the certificate', 'number', 'certificateNumber'),
    ['expiry of the certificate', 'identification.certificate.expires', expiry],
    whereAvailable('creator of the data set', 'creator'),
  ]),
  ...numbered('2-7.3.2', [
    whereAvailable('national number', 'nationalNumber'),
    ['ship type for electronic reporting', 'identification.eriType', shipType],
    whereAvailable('single or double hull', 'hullType'),
    ['height of the side', 'vessel.depth', ({ vessel }) => recorded('depth', available(vessel.depth))],
    whereAvailable('gross tonnage', 'grossTonnage'),
    identifier('IMO number', 'imo', readImo),
    identifier('call sign', 'callSign', readCallSign),
    identifier('MMSI', 'mmsi', readMmsi),
    [
      'ATIS code',
      'identification.atis',
      atis,
      {
        reading:
          "An ATIS code is 9 and the MMSI, or 9, the country's digits, the call sign's second letter as 01 to 26 and its four digits.",
      },
    ],
    ['other certificates', 'identification.otherCertificates', otherCertificates],
  ]),
];
