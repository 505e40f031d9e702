import { readEni } from '@riverworthy/eni';
import { type Check, forReview, joinNotes, matches, rule } from '@riverworthy/rulebook';
import { cause, given } from '@riverworthy/working';
import { isEightDigits, plainEni } from './2-7.1-general';

const form = rule({
  id: 'identification.number.form',
  provision: '2-7.2.1',
  title: 'Eight digits, starting with the code of an authority',
  reading:
    'The number has no check digit. Codes 080 to 099 are valid; 000 and the other reserved codes are not. A 9 followed by a valid IMO number is in use, and is left to the authority. Seven digits that do not start with 0 get that zero back.',
  check: ({ vessel }): Check => {
    const typed = given(vessel, 'eni');
    const parsed = readEni(typed);
    const check = matches('eni', {
      required: 'eight digits with an assigned code',
      actual: plainEni(typed),
      accepts: () => parsed.valid,
      note: parsed.valid ? joinNotes(...parsed.notes) : parsed.reason,
    });
    if (!parsed.valid)
      return parsed.needsReview ? forReview(cause('eni-from-imo', parsed.reason), check) : check;
    const formula = `Code ${parsed.eni.slice(0, 3)} in the key of 2-7.2.1`;
    return { ...check, working: [...(check.working ?? []), { formula, result: parsed.authority }] };
  },
});

const serial = rule({
  id: 'identification.number.serial',
  provision: '2-7.2.2',
  title: 'Five digits of serial number',
  check: ({ vessel }) => {
    const number = plainEni(given(vessel, 'eni'));
    return matches('serialNumber', {
      required: 'five digits',
      actual: number.slice(3) || 'none',
      accepts: () => isEightDigits(number),
      statement: `What follows the authority's code in ${number}`,
    });
  },
});

export const number = [form, serial];
