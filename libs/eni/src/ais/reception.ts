/** What a log says around a sentence: when and where it was heard. */
export interface Reception {
  /** In milliseconds since 1970. A time without a zone is taken as UTC. */
  time?: number;
  station?: string;
  /** Shared by the sentences of one message. */
  group?: string;
}

const ISO_TIME = /(\d{4})[-/](\d\d)[-/](\d\d)[T ,;_]+(\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[-+]\d\d:?\d\d)?/;
const DOTTED_TIME = /(\d\d)\.(\d\d)\.(\d{4})[ ,;]+(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)/;
const COMPACT_TIME = /(?<!\d)(20\d\d)(\d\d)(\d\d)[T_ ]?(\d\d)(\d\d)(\d\d)(?!\d)/;
/** Seconds or milliseconds since 1970, from 2001 on. */
const UNIX_TIME = /(?<![\w.])([12]\d{9})(?:\.?(\d{1,3})\d*)?(?![\w.])/;

function timeIn(text: string): number | undefined {
  const [iso, dotted, compact, unix] = [ISO_TIME, DOTTED_TIME, COMPACT_TIME, UNIX_TIME].map((form) =>
    form.exec(text),
  );
  const written =
    (iso && `${iso[1]}-${iso[2]}-${iso[3]}T${iso[4]}${iso[5] ?? 'Z'}`) ??
    (dotted && `${dotted[3]}-${dotted[2]}-${dotted[1]}T${dotted[4]}Z`) ??
    (compact && `${compact.slice(1, 4).join('-')}T${compact.slice(4).join(':')}Z`);
  if (written) return Date.parse(written) || undefined;
  return unix ? Math.round(1000 * Number(`${unix[1]}.${unix[2] ?? 0}`)) : undefined;
}

/**
 * `before` may hold an NMEA tag block, such as `\g:1-2-77,s:Lobith,c:1700000000*5A\`, or a logger's time stamp.
 * `after` may hold a receiver's own fields, such as `,r003669,1700000000`.
 */
export function receptionOf(before: string, after: string): Reception {
  const blocks = before.match(/\\[^\\]*\*[\dA-F]{2}(?=\\)/gi)?.join('') ?? '';
  const tag = (name: string) => new RegExp(`[\\\\,]${name}:([^,*]+)`).exec(blocks)?.[1];
  return {
    time: timeIn(tag('c') ?? '') ?? timeIn(before.replace(/\\.*\\/, ' ')) ?? timeIn(after),
    station: tag('s') ?? /,([rb][^,]+)/.exec(after)?.[1],
    // The older form is `1G2:77`.
    group: tag('g')?.split('-')[2] ?? tag('\\d+G\\d+'),
  };
}
