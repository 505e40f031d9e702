import { section } from '@riverworthy/rulebook';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import { type Facts, consultRegister, recordAnnexes } from './register-record';
import { eniEntries, general, oneNumberForLife } from './unece-r61/2-7.1-general';
import { number } from './unece-r61/2-7.2-number';
import { data } from './unece-r61/2-7.3-data';
import { scope } from './unece-r61/20B-1-scope';
import { documents } from './unece-r61/20B-2-documents';
import { conventions } from './unece-r61/20B-2.6-conventions';

export const vesselIdentification = section<Facts>({
  service: 'vessel-identification',
  rulebook: UNECE_R61,
  rules: [...general, ...number, ...data, ...scope, ...documents, ...conventions],
  prepare: consultRegister,
  annexes: (context) => recordAnnexes(context, oneNumberForLife),
  entries: eniEntries,
});
