/** A whole AIS message, put together from its sentences. */
export interface Message {
  /** The line of its first sentence. */
  line: number;
  payload: string;
  bits: number;
}

export interface LineFault {
  line: number;
  reason: string;
}

// Logs put time stamps, tag blocks and receiver fields around a sentence.
const START = /[!$][A-Z]{2}VD[MO],/g;
const SENTENCE =
  /^[!$](([A-Z]{2}VD[MO]),([1-9]),([1-9]),(\d*),([A-Z\d]?),([0-W`-w]*),([0-5]))\*([\dA-Fa-f]{2})/;

export const checksum = (body: string): string =>
  [...body]
    .reduce((sum, character) => sum ^ character.charCodeAt(0), 0)
    .toString(16)
    .toUpperCase()
    .padStart(2, '0');

interface Unfinished {
  line: number;
  parts: string[];
}

const unfinished = ({ line }: Unfinished): LineFault => ({
  line,
  reason: 'A later part of this message is missing',
});

/** Finds the sentences in lines of text and joins those of one message, which other messages may come between. */
export class MessageAssembler {
  private readonly waiting = new Map<string, Unfinished>();

  *read(text: string, line: number): Generator<Message | LineFault> {
    for (const { index } of text.matchAll(START)) yield* this.readSentence(text.slice(index), line);
  }

  /** The messages that were begun and never ended. */
  end(): LineFault[] {
    return [...this.waiting.values()].map(unfinished);
  }

  private *readSentence(text: string, line: number): Generator<Message | LineFault, void, void> {
    const match = SENTENCE.exec(text);
    if (!match) return yield { line, reason: 'The sentence is cut short or garbled' };
    const [, body, talker, count, part, sequence, channel, payload, fill, sum] = match;
    if (checksum(body) !== sum.toUpperCase())
      return yield { line, reason: `The checksum is ${sum}, but the sentence gives ${checksum(body)}` };

    const key = [talker, count, sequence, channel].join();
    const earlier = this.waiting.get(key);
    this.waiting.delete(key);
    if (part === '1' && earlier) yield unfinished(earlier);
    const message = part === '1' ? { line, parts: [] } : earlier;
    if (message?.parts.length !== Number(part) - 1)
      return yield { line, reason: 'An earlier part of this message is missing' };
    message.parts.push(payload);
    if (part !== count) return void this.waiting.set(key, message);
    const whole = message.parts.join('');
    yield { line: message.line, payload: whole, bits: 6 * whole.length - Number(fill) };
  }
}
