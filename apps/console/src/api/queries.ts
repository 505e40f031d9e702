import { QueryClient, queryOptions, useInfiniteQuery } from '@tanstack/react-query';
import { ApiError, address, get } from './client';
import type { Paged } from './types';

const mayPass = (error: Error) => error instanceof ApiError && [0, 502, 503, 504].includes(error.status);

// The server may be on this machine, so being offline is no reason to wait.
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { networkMode: 'always', retry: (failures, error) => failures < 1 && mayPass(error) },
    mutations: { networkMode: 'always' },
  },
});

export const resource = <T>(path: string) =>
  queryOptions({ queryKey: [path], queryFn: ({ signal }) => get<T>(path, signal) });

/** For what never changes, such as a finished assessment. */
export const fixed = <T>(path: string) =>
  queryOptions({ ...resource<T>(path), staleTime: Infinity, structuralSharing: false });

/** The items of a list's pages so far. It is read again every few seconds while any item `isLive`. */
export const usePages = <T>(
  path: string,
  query: Record<string, string | undefined> = {},
  isLive?: (item: T) => boolean,
) =>
  useInfiniteQuery({
    queryKey: [path, query],
    queryFn: ({ pageParam, signal }) => get<Paged<T>>(address(path, { ...query, cursor: pageParam }), signal),
    initialPageParam: '',
    getNextPageParam: ({ next }) => next,
    select: ({ pages }) => pages.flatMap(({ items }) => items),
    refetchInterval: ({ state }) => (isLive && state.data?.pages[0].items.some(isLive) ? 3000 : false),
  });
