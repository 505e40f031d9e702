import type { RulebookSummary } from '@riverworthy/rulebook';
import { useQuery } from '@tanstack/react-query';
import type { Rulebooks, Rules } from '../api/answers';
import { address } from '../api/client';
import { fixed } from '../api/queries';

const NOT_LOADED: RulebookSummary = { id: '', name: '', editions: [], chapters: [] };

/** The server's default rulebook, for views that have no finished assessment to take it from. */
export const useRulebook = (): RulebookSummary =>
  useQuery(fixed<Rulebooks>('/v1/rulebooks')).data?.[0] ?? NOT_LOADED;

export const useCatalogue = (edition?: string) => useQuery(fixed<Rules>(address('/v1/rules', { edition })));
