import { InputError } from '@riverworthy/input';

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const DOT = 0x2e;
const SLASH = 0x2f;
const ZERO = 0x30;
const BACKSLASH = 0x5c;
const LOWER_E = 0x65;
const LOWER_CASE = 0x20;
// Within these bounds both the digits and the power of ten are exact, so one operation rounds correctly.
const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const LONGEST_WORD = 400;
const MOST_WORDS = 20;
const decoder = new TextDecoder();

const digitOf = (byte: number) => (byte >= ZERO && byte <= ZERO + 9 ? byte - ZERO : NaN);

/** A finite number with a decimal point, and perhaps Fortran's D for the exponent. */
export function finiteNumber(typed: string): number | undefined {
  const text = typed.replace(/d/i, 'e').replace('−', '-');
  return text.length < LONGEST_WORD && NUMBER.test(text) && Number.isFinite(Number(text))
    ? Number(text)
    : undefined;
}

/** Reads words and numbers straight from the bytes of a text, which may be too long to hold as a string. */
export class Scanner {
  line = 1;
  private start = 0;
  private end = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** Moves to the next word on this line, if there is one. */
  nextOnLine(): boolean {
    const { bytes } = this;
    const { length } = bytes;
    let at = this.end;
    while (at < length && bytes[at] <= SPACE && bytes[at] !== LF && bytes[at] !== CR) at++;
    this.start = at;
    while (at < length && bytes[at] > SPACE) at++;
    this.end = at;
    return at > this.start;
  }

  /** Moves to the next word on any line, if there is one. */
  next(): boolean {
    while (!this.nextOnLine()) if (!this.passLineEnd()) return false;
    return true;
  }

  /** From the end of a line, moves to the start of the next, if there is one. */
  passLineEnd(): boolean {
    const { bytes } = this;
    if (this.end === bytes.length) return false;
    if (bytes[this.end++] === CR && bytes[this.end] === LF) this.end++;
    this.line++;
    return true;
  }

  skipLine(): void {
    while (this.nextOnLine());
  }

  /** The words that are left on the line. */
  restOfLine(): string[] {
    const words: string[] = [];
    while (this.nextOnLine()) if (words.length < MOST_WORDS) words.push(this.word());
    return words;
  }

  /** Whether the word is this lower-case one, in any case. */
  is(keyword: string): boolean {
    if (this.end - this.start !== keyword.length) return false;
    for (let i = 0; i < keyword.length; i++)
      if ((this.bytes[this.start + i] | LOWER_CASE) !== keyword.charCodeAt(i)) return false;
    return true;
  }

  startsWith(sign: string): boolean {
    return this.bytes[this.start] === sign.charCodeAt(0);
  }

  endsWith(sign: string): boolean {
    return this.bytes[this.end - 1] === sign.charCodeAt(0);
  }

  word(): string {
    return decoder.decode(this.bytes.subarray(this.start, Math.min(this.end, this.start + LONGEST_WORD)));
  }

  /** The word as a finite number, with a decimal point or comma. */
  number(): number {
    const quick = this.shortNumber();
    const value = Number.isNaN(quick) ? finiteNumber(this.word().replace(',', '.')) : quick;
    if (value === undefined) throw this.expected('a finite number');
    return value;
  }

  /** The whole number with which the word begins, up to any slash; or NaN. */
  index(): number {
    const { bytes, end } = this;
    const sign = bytes[this.start] === MINUS ? -1 : 1;
    let value = 0;
    for (
      let at = this.start + Number(sign < 0);
      at < end && bytes[at] !== SLASH && bytes[at] !== BACKSLASH;
      at++
    )
      value = 10 * value + digitOf(bytes[at]);
    return sign * value;
  }

  expected(what: string): InputError {
    const ending = this.end === this.bytes.length ? 'the file ends' : 'the line ends';
    return this.fault(
      `Expected ${what}, ${this.end > this.start ? `not ${JSON.stringify(this.word().slice(0, 40))}` : `but ${ending}`}`,
    );
  }

  fault(message: string): InputError {
    return new InputError({ line: this.line, message });
  }

  /** NaN for any word that needs more care. */
  private shortNumber(): number {
    const { bytes, end } = this;
    const sign = bytes[this.start] === MINUS ? -1 : 1;
    const first = this.start + Number(sign < 0 || bytes[this.start] === PLUS);
    let digits = 0;
    let mark = -1;
    let at = first;
    for (; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) digits = 10 * digits + digit;
      else if (mark < 0 && (bytes[at] === DOT || bytes[at] === COMMA)) mark = at;
      else break;
    }
    if (at - first <= Number(mark >= 0) || digits > Number.MAX_SAFE_INTEGER) return NaN;
    const exponent = (at < end ? this.exponentAt(at) : 0) - (mark < 0 ? 0 : at - mark - 1);
    if (!(Math.abs(exponent) < POWERS.length)) return NaN;
    return sign * (exponent < 0 ? digits / POWERS[-exponent] : digits * POWERS[exponent]);
  }

  private exponentAt(letter: number): number {
    const { bytes, end } = this;
    const sign = bytes[letter + 1] === MINUS ? -1 : 1;
    let at = letter + 1 + Number(sign < 0 || bytes[letter + 1] === PLUS);
    if ((bytes[letter] | LOWER_CASE) !== LOWER_E || at >= end) return NaN;
    let exponent = 0;
    for (; at < end; at++) exponent = 10 * exponent + digitOf(bytes[at]);
    return sign * exponent;
  }
}
