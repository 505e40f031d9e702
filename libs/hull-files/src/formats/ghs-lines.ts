import { InputError } from '@riverworthy/input';
import { HULL_LIMITS } from '../limits';
import { finiteNumber } from './scanner';

/** The first `count` of the comma-separated numbers on a line. There are fewer if any is no number. */
export const numbersIn = (text: string, count: number): number[] =>
  text.split(',', count).flatMap((field) => finiteNumber(field.trim()) ?? []);

/** The lines of a GHS geometry file, without blanks and comments. */
export class Lines {
  /** The number of the line that was read last. Set it to read on from elsewhere. */
  line = 0;
  private readonly texts: string[];

  constructor(text: string) {
    this.texts = text.split(/\r\n?|\n/, HULL_LIMITS.triangles + 1);
    if (this.texts.length > HULL_LIMITS.triangles)
      throw new InputError('The file has too many lines for a geometry file');
  }

  private advance(): string | undefined {
    while (this.line < this.texts.length) {
      const text = this.texts[this.line++].replace('\x1a', '').trim();
      if (text !== '' && !text.startsWith('\\')) return text;
    }
    return undefined;
  }

  peek(): string {
    const { line } = this;
    const text = this.advance() ?? '';
    this.line = line;
    return text;
  }

  next(expected: string): string {
    const text = this.advance();
    if (text === undefined) throw this.fault(`Expected ${expected}, but the file ends`);
    return text;
  }

  numbers(count: number, expected: string): number[] {
    const text = this.next(expected);
    const numbers = numbersIn(text, count);
    if (numbers.length < count)
      throw this.fault(`Expected ${expected}, not ${JSON.stringify(text.slice(0, 40))}`);
    return numbers;
  }

  counting(count: number, things: string, most: number): undefined[] {
    if (!Number.isInteger(count) || count < 1 || count > most)
      throw this.fault(`Expected from 1 to ${most} ${things}, not ${count}`);
    return Array.from({ length: count });
  }

  /** The thing that the next line names. */
  named<T>(known: ReadonlyMap<string, T>, kind: string): T {
    const name = this.next(`the name of a ${kind}`);
    const found = known.get(name) ?? known.get(name.toUpperCase());
    if (found === undefined)
      throw this.fault(`No ${kind} ${JSON.stringify(name.slice(0, 40))} comes before this line`);
    return found;
  }

  fault(message: string): InputError {
    return new InputError({ line: this.line, message });
  }
}
