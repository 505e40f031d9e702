import type { Edition } from '@riverworthy/dossier';

/** What an assessment says of its rulebook. It is all that a report or the console needs to know of it. */
export interface RulebookSummary {
  id: string;
  name: string;
  /** The first is the default. */
  editions: { id: Edition; name: string }[];
  /** In the order of the text. `name` is how one is cited, such as "Chapter 15". */
  chapters: { id: string; name: string; title: string }[];
}

/** A regulation. Its rules are spread over the services, each of which declares its part as a `section`. */
export interface Rulebook extends RulebookSummary {
  /** What an outcome under it speaks for. */
  scope: string;
  chapterOf: (provision: string) => string;
  /**
   * By review code, the sentence that a stored decision quotes if it has no code. `{0}`, `{1}` stand for the facts.
   * These sentences never change.
   */
  quotedReasons?: Readonly<Record<string, string>>;
}
