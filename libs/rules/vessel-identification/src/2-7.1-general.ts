import { readEni } from '@riverworthy/eni';
import { type Rule, about, attested, gather, given, informs, matches, rule } from '@riverworthy/rulebook';
import { type Facts, NOT_CONSULTED, againstRegister } from './register-record';

/** The eight digits where they can be read, so that two spellings of one number are equal. */
export function plainEni(typed: string): string {
  const reading = readEni(typed);
  return reading.valid ? reading.eni : (reading.digits ?? typed);
}

/** All zeros are how lists and AIS write "no number". */
export const isEightDigits = (number: string): boolean => /^\d{8}$/.test(number) && Number(number) > 0;

const onCertificate = rule<Facts>({
  provision: '2-7.1.1',
  title: 'Identification number on the certificate',
  inputs: ['vessel.eni', 'identification.certificate.eni'],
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

const oneNumberForLife = rule<Facts>({
  provision: '2-7.1.3',
  title: 'One number for the life of the vessel',
  reading:
    'A number stays with the hull when the flag changes, so its first digits name the State that assigned it and not the flag.',
  inputs: ['vessel.eni', 'identification.earlierEnis'],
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

export const general: Rule<Facts>[] = [
  onCertificate,
  oneNumberForLife,
  ...attested({}, [['2-7.1.4', 'The number is marked on the vessel']]),
  ...informs({}, [
    ['2-7.1.2', 'Who numbers a vessel whose own State cannot'],
    ['2-7.1.5', 'The directory of authorities that assign numbers'],
    ['2-7.1.6', 'Authorities tell each other of the numbers they assign'],
  ]),
];
