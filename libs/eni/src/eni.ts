import { codeOf, stateOfCode } from './authorities';
import { isImoNumber } from './identifiers';

export type EniReading =
  | {
      valid: true;
      eni: string;
      /** The State that assigned the number. It is kept for life, so this is not the flag. */
      authority: string;
      /** What had to be mended to read it. */
      notes: string[];
    }
  | {
      valid: false;
      reason: string;
      /** Eight digits were read, and their code is the fault. */
      digits?: string;
      /** Not provided for by the text, but in use: the authority has to judge. */
      needsReview?: true;
    };

const LABEL = /^(?:e\.?n\.?i\.?)(?:[\s-]*(?:number|nummer|n[or°º]\.?))?[\s:#=.-]*/i;
// Quotes are how a spreadsheet is made to keep the zero, and @ is the padding of AIS.
const WRAPPING = /^=?["'‘’“”]+|["'‘’“”@\s]+$/g;
const LETTER_O = /[OoОоΟο]/g;
const SEPARATORS = /[\s.,'’\u2010-\u2015-]/g;

const refused = (reason: string): EniReading => ({ valid: false, reason });

function ofEightDigits(digits: string, notes: string[]): EniReading {
  if (Number(digits) === 0) return refused('All zeros stand for "no number".');
  const authority = stateOfCode(codeOf(digits));
  if (authority) return { valid: true, eni: digits, authority, notes };
  if (digits.startsWith('9') && isImoNumber(digits.slice(1))) {
    const reason = `This is 9 followed by the IMO number ${digits.slice(1)}. Sea-going vessels use that form, but 2-7.2.1 reserves the code.`;
    return { valid: false, reason, digits, needsReview: true };
  }
  return { valid: false, reason: `2-7.2.1 gives the code ${digits.slice(0, 3)} to no State.`, digits };
}

/** Reads a European vessel identification number as it is met in lists, forms and AIS. It has no check digit. */
export function readEni(typed: string): EniReading {
  const bare = typed
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(WRAPPING, '')
    .replace(LABEL, '');
  if (!bare) return refused('No number is given.');
  const figures = bare.replace(LETTER_O, '0');
  if (/\d{7,8}\D+\d{7,8}/.test(figures)) return refused('There are two numbers here, and a vessel has one.');
  if (/^\d[.,]\d+e\+?\d+$/i.test(figures))
    return refused('A spreadsheet has rounded this number. Format its column as text and enter it again.');
  // The ".0" of a number that went through a spreadsheet is no eighth digit.
  const digits = figures.replace(/^(\d{6,8})[.,]0+$/, '$1').replace(SEPARATORS, '');
  if (!/^\d+$/.test(digits) || /^-|^\d{6,}[.,]\d+$/.test(figures.replace(/[.,]0+$/, '')))
    return refused('An ENI is made of eight digits and nothing else.');
  const notes = figures === bare ? [] : ['The letter O was read as zero.'];
  if (digits.length === 8 || Number(digits) === 0) return ofEightDigits(digits, notes);
  if (digits.length !== 7) return refused(`An ENI has eight digits, and this has ${digits.length}.`);
  if (digits.startsWith('0')) return refused('Seven digits that start with 0: one digit is lost.');
  const padded =
    'A zero was put in front: seven digits are an old official number, or a spreadsheet dropped it.';
  return ofEightDigits(`0${digits}`, [...notes, padded]);
}
