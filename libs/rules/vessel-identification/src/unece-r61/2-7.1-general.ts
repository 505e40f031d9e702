import { readEni } from '@riverworthy/eni';
import type { CertificateEntry, Context } from '@riverworthy/rulebook';
import { about, attested, citation, informs, matches, ruleWith } from '@riverworthy/rulebook';
import { gather, given } from '@riverworthy/working';
import { type Facts, NOT_CONSULTED, againstRegister } from '../register-record';

/** The eight digits where they can be read, so that two spellings of one number are equal. */
export function plainEni(typed: string): string {
  const parsed = readEni(typed);
  return parsed.valid ? parsed.eni : (parsed.digits ?? typed);
}

/** All zeros are how lists and AIS write "no number". */
export const isEightDigits = (number: string): boolean => /^\d{8}$/.test(number) && Number(number) > 0;

const rule = ruleWith<Facts>();

const onCertificate = rule({
  id: 'identification.on-certificate',
  provision: '2-7.1.1',
  title: 'Identification number on the certificate',
  check: ({ vessel, identification, facts }) => {
    const [own, entered] = gather(
      () => plainEni(given(vessel, 'eni')),
      () => plainEni(given(identification.certificate, 'eni')),
    );
    return matches('eniOnCertificate', {
      required: own,
      actual: entered,
      accepts: () => entered === own && isEightDigits(own),
      statement: `The certificate carries the vessel's number, ${own}`,
      note: facts.lookUp.state === 'no-register' ? NOT_CONSULTED : undefined,
    });
  },
});

export const oneNumberForLife = rule({
  id: 'identification.one-number-for-life',
  provision: '2-7.1.3',
  title: 'One number for the life of the vessel',
  reading:
    'A number stays with the hull when the flag changes, so its first digits name the State that assigned it and not the flag.',
  check: (context) => [
    about({ quantity: 'eniUnchanged' }, () => {
      const [own, earlier] = gather(
        () => plainEni(given(context.vessel, 'eni')),
        () => given(context.identification, 'earlierEnis').map(plainEni),
      );
      return matches('eniUnchanged', {
        required: own,
        actual: [...new Set([...earlier, own])].join(', '),
        statement: 'Every number that the vessel has carried',
      });
    }),
    againstRegister(context),
  ],
});

export const general = [
  onCertificate,
  oneNumberForLife,
  ...attested({}, [['identification.marking', '2-7.1.4', 'The number is marked on the vessel']]),
  ...informs({}, [
    ['identification.assigning-authority', '2-7.1.2', 'Who numbers a vessel whose own State cannot'],
    ['identification.directory', '2-7.1.5', 'The directory of authorities that assign numbers'],
    ['identification.data-exchange', '2-7.1.6', 'Authorities tell each other of the numbers they assign'],
  ]),
];

export function eniEntries(context: Context): CertificateEntry[] {
  const parsed = readEni(context.vessel.eni ?? '');
  const { provision } = citation(context, onCertificate);
  const name = 'European vessel identification number';
  return parsed.valid ? [{ code: 'eni', name, value: parsed.eni, provision }] : [];
}
