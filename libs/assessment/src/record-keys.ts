import type { Edition } from '@riverworthy/dossier';
import { withParents } from '@riverworthy/rulebook';
import { catalogue } from './catalogue';
import { RULEBOOK, SECTIONS } from './sections';

/** What an attestation, a derogation or a decision can be recorded on: a rule, or a paragraph that holds rules. */
export interface RecordTarget {
  /** The keys that name it in a dossier: its provision, and its id if it is a rule. */
  keys: string[];
  /** Its chapter differs between the editions, so that a record made under one should not count under another. */
  variesByEdition: boolean;
}

/** The targets of an edition, under each of their keys. */
export function recordTargets(edition: Edition): Map<string, RecordTarget> {
  const varying = new Set(
    Object.values(SECTIONS)
      .flatMap(({ rules }) => rules.filter((rule) => rule.edition))
      .map(({ provision }) => RULEBOOK.chapterOf(provision)),
  );
  const rules = catalogue(edition);
  const ids = new Map(rules.map(({ id, provision }) => [provision, id]));
  const targets = rules.flatMap(({ provision, chapter }) =>
    withParents(provision).map((each) => ({
      keys: [...new Set([each, ids.get(each) ?? each])],
      variesByEdition: varying.has(chapter),
    })),
  );
  return new Map(targets.flatMap((target) => target.keys.map((key) => [key, target] as const)));
}
