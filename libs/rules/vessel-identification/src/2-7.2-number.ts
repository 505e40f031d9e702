import { readEni } from '@riverworthy/eni';
import { type Check, given, joinNotes, matches, rule } from '@riverworthy/rulebook';
import { isEightDigits, plainEni } from './2-7.1-general';

const form = rule({
  provision: '2-7.2.1',
  title: 'Eight digits, starting with the code of an authority',
  reading:
    'The number has no check digit. Codes 080 to 099 are valid; 000 and the other reserved codes are not. A 9 followed by a valid IMO number is in use, and is left to the authority. Seven digits that do not start with 0 get that zero back.',
  inputs: ['vessel.eni'],
  check: ({ vessel }): Check => {
    const typed = given(vessel, 'eni');
    const reading = readEni(typed);
    const check = matches('eni', {
      required: 'eight digits with an assigned code',
      actual: plainEni(typed),
      accepts: () => reading.valid,
      note: reading.valid ? joinNotes(...reading.notes) : reading.reason,
    });
    if (!reading.valid) return reading.needsReview ? { ...check, verdict: 'needs-review' } : check;
    const key = {
      formula: `Code ${reading.eni.slice(0, 3)} in the key of 2-7.2.1`,
      result: reading.authority,
    };
    return { ...check, working: [...(check.working ?? []), key] };
  },
});

const serial = rule({
  provision: '2-7.2.2',
  title: 'Five digits of serial number',
  inputs: ['vessel.eni'],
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
