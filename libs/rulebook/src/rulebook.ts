import { EDITIONS } from '@riverworthy/dossier';
import { z } from 'zod';
import { listOf, text } from './schema-parts';

export const editionSchema = z.enum(EDITIONS);

export const rulebookSummarySchema = z.object({
  id: text,
  name: text,
  /** The first is the default. */
  editions: listOf({ id: editionSchema, name: text }),
  /** In the order of the text. `name` is how one is cited, such as "Part B". */
  chapters: listOf({ id: text, name: text, title: text }),
});
/** What an assessment says of its rulebook. It is all that a report or the console needs to know of it. */
export type RulebookSummary = z.output<typeof rulebookSummarySchema>;

/** A regulation. Its rules are spread over the services, each of which declares its part as a `section`. */
export interface Rulebook extends RulebookSummary {
  /** What an outcome under it speaks for. */
  scope: string;
  chapterOf: (provision: string) => string;
  /** Users may type a provision as an older text numbered it: with `former` in place of `now` at its start. */
  renumbered?: readonly { former: string; now: string }[];
  /**
   * By review code, the sentence that a stored decision quotes if it has no code. `{0}`, `{1}` stand for the facts.
   * These sentences never change.
   */
  quotedReasons?: Readonly<Record<string, string>>;
}
