import { eriType } from './eri-types';

/** An identifier in its plain form, or why it is none. */
export type Checked<T = string> = { value: T; reason?: undefined } | { value?: undefined; reason: string };

const bare = (typed: string, label: string): string =>
  typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/(\d{7})[.,]0+\s*$/, '$1')
    .replace(/[\s.,:'-]/g, '')
    .replace(new RegExp(`^${label}`), '');

const imoCheckDigit = (digits: string): number =>
  [...digits.slice(0, 6)].reduce((sum, digit, i) => sum + Number(digit) * (7 - i), 0) % 10;

export const isImoNumber = (digits: string): boolean =>
  /^[1-9]\d{6}$/.test(digits) && imoCheckDigit(digits) === Number(digits[6]);

export function readImo(typed: string): Checked {
  const digits = bare(typed, 'IMO');
  if (isImoNumber(digits)) return { value: digits };
  return /^[1-9]\d{6}$/.test(digits)
    ? { reason: `The check digit of IMO number ${digits} should be ${imoCheckDigit(digits)}` }
    : { reason: 'An IMO number has seven digits, the first of them not 0' };
}

// The ITU gives countries their maritime identification digits (MID) from 201 to 775.
const isMid = (digits: string): boolean => Number(digits) >= 201 && Number(digits) <= 775;

export function readMmsi(typed: string): Checked {
  const digits = bare(typed, 'MMSI');
  if (!/^\d{9}$/.test(digits)) return { reason: 'An MMSI has nine digits' };
  return isMid(digits.slice(0, 3))
    ? { value: digits }
    : { reason: `A vessel's MMSI starts with a country's digits, 201 to 775, and not ${digits.slice(0, 3)}` };
}

export function readCallSign(typed: string): Checked {
  const sign = typed.toUpperCase().replace(/[\s-]/g, '');
  return /^(?=.*[A-Z])[A-Z\d]{3,7}$/.test(sign)
    ? { value: sign }
    : { reason: 'A call sign has three to seven Latin letters and digits, with at least one letter' };
}

export function readAtis(typed: string): Checked {
  const digits = bare(typed, 'ATIS');
  return /^9\d{9}$/.test(digits) && isMid(digits.slice(1, 4))
    ? { value: digits }
    : { reason: "An ATIS code has ten digits: 9, a country's digits from 201 to 775, and six more" };
}

/**
 * Why an ATIS code is not this vessel's. It is either 9 and the MMSI, or 9, the country's digits, a letter of the call
 * sign as 01 to 26 and the sign's four digits. Nothing is said while one of the two forms cannot be ruled out.
 */
export function atisMismatch(atis: string, radio: { mmsi?: string; callSign?: string }): string | undefined {
  const { mmsi, callSign } = radio;
  if (!mmsi || atis === `9${mmsi}`) return undefined;
  const country = `9${mmsi.slice(0, 3)}`;
  const [, letter, number] = /^[A-Z\d]([A-Z])(\d{4})$/.exec(callSign ?? '') ?? [];
  if (letter) {
    const ending = `${String(letter.charCodeAt(0) - 64).padStart(2, '0')}${number}`;
    // A country may have several MIDs, so the one in the code need not be that of the MMSI.
    if (atis.endsWith(ending)) return undefined;
    return `The ATIS code ${atis} follows neither from the MMSI (9${mmsi}) nor from the call sign (${country}${ending})`;
  }
  const place = Number(atis.slice(4, 6));
  if (place >= 1 && place <= 26) return undefined;
  return `The ATIS code ${atis} does not follow from the MMSI (9${mmsi}), and no call sign gives it`;
}

export const readEriType = (code: number): Checked<number> =>
  eriType(code) ? { value: code } : { reason: `${code} is not an ERI ship type` };
