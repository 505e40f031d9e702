import { useCallback } from 'react';
import { useSearchParams } from 'react-router';

type Changes = Record<string, string | undefined>;

/** A view's settings, kept in the query of its address. An empty one is left out. */
export function useAddress(): [Partial<Record<string, string>>, (changes: Changes) => void] {
  const [query, setQuery] = useSearchParams();
  const change = useCallback(
    (changes: Changes) => {
      // The router's copy lags behind when two changes come close together.
      const all = { ...Object.fromEntries(new URLSearchParams(location.search)), ...changes };
      const given = Object.entries(all).filter((entry): entry is [string, string] => Boolean(entry[1]));
      setQuery(given, { replace: true, preventScrollReset: true });
    },
    [setQuery],
  );
  return [Object.fromEntries(query), change];
}
