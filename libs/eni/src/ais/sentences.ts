import { type Reception, receptionOf } from './reception';

/** A whole AIS message, put together from its sentences. */
export interface Message {
  /** The line of its first sentence. */
  line: number;
  payload: string;
  bits: number;
  /** When it was heard, if the log says. */
  time?: number;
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

// The parts of a message follow each other at once. Their number, 0 to 9, soon comes round again for another.
const LONGEST_WAIT = { lines: 200, milliseconds: 30_000 };
/** Messages that begin this close together in a log may have come in at once from two stations. */
const INTERLEAVED_LINES = 10;
/** More than any time stamp, tag block or receiver's fields take. */
const SURROUNDINGS = 400;

interface Unfinished extends Reception {
  /** What the sentences of one message have in common. */
  key: string;
  line: number;
  parts: string[];
  /** A later part that fitted this message fitted another too. */
  isConfused?: boolean;
}

const unfinished = ({ line, isConfused }: Unfinished): LineFault => ({
  line,
  reason: isConfused
    ? 'The parts of this message cannot be told from those of another. Log the station of each sentence, or each station apart'
    : 'A later part of this message is missing',
});

const agree = (a?: string, b?: string) => a === undefined || b === undefined || a === b;

/** Finds the sentences in lines of text and joins those of one message, which other messages may come between. */
export class MessageAssembler {
  /** In the order of their lines. */
  private waiting: Unfinished[] = [];

  *read(text: string, line: number): Generator<Message | LineFault> {
    while (
      this.waiting.length > 0 &&
      (line - this.waiting[0].line > LONGEST_WAIT.lines || this.waiting.length > LONGEST_WAIT.lines)
    )
      yield* this.waiting.splice(0, 1).map(unfinished);
    const starts = [...text.matchAll(START)].map(({ index }) => index);
    let from = 0;
    for (const [i, start] of starts.entries()) {
      const match = SENTENCE.exec(text.slice(start));
      const end = start + (match?.[0].length ?? 0);
      const before = text.slice(Math.max(from, start - SURROUNDINGS), start);
      // What stands between two sentences on a line leads the second.
      const after = i === starts.length - 1 ? text.slice(end, end + SURROUNDINGS) : '';
      from = end;
      if (match) yield* this.readSentence(match, line, receptionOf(before, after));
      else yield { line, reason: 'The sentence is cut short or garbled' };
    }
  }

  /** The messages that were begun and never ended. */
  end(): LineFault[] {
    return this.waiting.map(unfinished);
  }

  private *readSentence(
    match: string[],
    line: number,
    heard: Reception,
  ): Generator<Message | LineFault, void, void> {
    const [, body, talker, count, part, sequence, channel, payload, fill, sum] = match;
    if (checksum(body) !== sum.toUpperCase())
      return yield { line, reason: `The checksum is ${sum}, but the sentence gives ${checksum(body)}` };

    const key = [talker, count, sequence, channel].join();
    const message: Unfinished | undefined =
      part === '1' ? { ...heard, key, line, parts: [] } : this.takeBeginning(key, Number(part), heard);
    if (!message) return yield { line, reason: 'An earlier part of this message is missing' };
    message.parts.push(payload);
    message.time ??= heard.time;
    if (part !== count) {
      this.waiting = [...this.waiting, message].sort((a, b) => a.line - b.line);
      return;
    }
    if (message.isConfused) return yield unfinished(message);
    const whole = message.parts.join('');
    yield { line: message.line, payload: whole, bits: 6 * whole.length - Number(fill), time: message.time };
  }

  /** Takes the message that a later part goes on from. If several differ and fit, none of them can be trusted. */
  private takeBeginning(
    key: string,
    part: number,
    { station, group, time }: Reception,
  ): Unfinished | undefined {
    const fitting = this.waiting.filter(
      (each) =>
        each.key === key &&
        each.parts.length === part - 1 &&
        agree(each.station, station) &&
        agree(each.group, group) &&
        !(Math.abs((time ?? NaN) - (each.time ?? NaN)) > LONGEST_WAIT.milliseconds),
    );
    const taken = fitting.at(-1);
    if (!taken) return undefined;
    // One station sends its messages one after another, so an earlier beginning of its own has lost its end.
    const rivals = fitting.filter(
      (each) =>
        each.parts.join() !== taken.parts.join() &&
        taken.line - each.line <= INTERLEAVED_LINES &&
        (each.station === undefined || each.station !== taken.station),
    );
    if (rivals.length > 0) for (const each of [taken, ...rivals]) each.isConfused = true;
    this.waiting = this.waiting.filter((each) => each !== taken);
    return taken;
  }
}
