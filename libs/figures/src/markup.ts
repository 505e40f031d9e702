/** XML or HTML that is safe to insert as it is. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

// XML has no way to write most control characters or half a surrogate pair. The marks that override
// the direction of writing would let a name turn the figures after it around.
const UNPRINTABLE = /[^\P{Cc}\t\n\r]|[\p{Cs}\uFFFE\uFFFF\u202A-\u202E\u2066-\u2069]/gu;

export const printable = (text: string): string => text.replace(UNPRINTABLE, '\uFFFD');

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === undefined || content === false) return '';
  if (typeof content === 'string') return printable(content).replace(/[&<>"']/g, (sign) => ENTITIES[sign]);
  // Numbers are coordinates. A figure for reading is formatted first.
  if (typeof content === 'number') return String(Math.round(content * 100) / 100);
  return content.map(sourceOf).join('');
}

/** A template in which every string is escaped, so that users' text stays text. */
export const markup = (parts: TemplateStringsArray, ...contents: Content[]): Markup =>
  new Markup(parts.reduce((source, part, i) => source + sourceOf(contents[i - 1]) + part));
