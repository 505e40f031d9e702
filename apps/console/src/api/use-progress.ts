import { useQuery } from '@tanstack/react-query';
import { createParser } from 'eventsource-parser';
import { useEffect } from 'react';
import { request } from './client';
import { queryClient, resource } from './queries';
import { type JobSummary, isOpen } from './types';

const RECONNECT_MS = 1500;

// `EventSource` cannot send a token.
async function listen(job: string, signal: AbortSignal): Promise<void> {
  const { body } = await request(`${job}/events`, { signal });
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  const parser = createParser({
    onEvent: ({ data }) => queryClient.setQueryData([`${job}/progress`], JSON.parse(data)),
  });
  for (let part = await reader?.read(); part?.value !== undefined; part = await reader?.read())
    parser.feed(part.value);
}

async function follow(job: string, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    await listen(job, signal).catch(() => queryClient.invalidateQueries({ queryKey: [`${job}/progress`] }));
    await new Promise((resolve) => setTimeout(resolve, RECONNECT_MS));
  }
}

/** The summary of the job at this API path, kept current until it ends. */
export function useProgress<Summary extends JobSummary>(job: string) {
  const query = useQuery({ ...resource<Summary>(`${job}/progress`), staleTime: Infinity });
  const isLive = query.data !== undefined && isOpen(query.data);
  useEffect(() => {
    if (!isLive) return undefined;
    const leaving = new AbortController();
    void follow(job, leaving.signal);
    return () => leaving.abort();
  }, [job, isLive]);
  return query;
}
