import { readEni } from '@riverworthy/eni';
import { section } from '@riverworthy/rulebook';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import { general } from './2-7.1-general';
import { number } from './2-7.2-number';
import { data } from './2-7.3-data';
import { scope } from './20B-1-scope';
import { documents } from './20B-2-documents';
import { conventions } from './20B-2.6-conventions';
import { type Facts, consultRegister, recordAnnexes } from './register-record';

export const vesselIdentification = section<Facts>({
  service: 'vessel-identification',
  rulebook: UNECE_R61,
  rules: [...general, ...number, ...data, ...scope, ...documents, ...conventions],
  prepare: consultRegister,
  annexes: recordAnnexes,
  entries: ({ vessel }) => {
    const reading = readEni(vessel.eni ?? '');
    return reading.valid
      ? [{ name: 'European vessel identification number', value: reading.eni, provision: '2-7.1.1' }]
      : [];
  },
});
