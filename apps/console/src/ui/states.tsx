import { describeProblem } from '@riverworthy/input';
import type { Verdict } from '@riverworthy/rulebook';
import type { ReactNode } from 'react';
import { refusalOf } from '../api/client';

export function Loading() {
  return (
    <p className="state loading" role="status">
      Loading…
    </p>
  );
}

export function Empty({ children }: { children: ReactNode }) {
  return <p className="state">{children}</p>;
}

export function Notice({ tone = 'waived', children }: { tone?: Verdict; children: ReactNode }) {
  return (
    <div className="notice" data-tone={tone} role={tone === 'fail' ? 'alert' : 'status'}>
      {children}
    </div>
  );
}

const MOST_PROBLEMS = 50;

/** Shows nothing without an error. */
export function Failure({ error, retry }: { error: unknown; retry?: () => unknown }) {
  if (!error) return null;
  const { problems = [] } = refusalOf(error);
  const message = error instanceof Error ? error.message : 'This view could not be shown.';
  return (
    <Notice tone="fail">
      {problems.length ? 'This was not accepted:' : message}
      {problems.length > 0 && (
        <ul>
          {problems.slice(0, MOST_PROBLEMS).map((problem, i) => (
            <li key={i}>{describeProblem(problem)}</li>
          ))}
          {problems.length > MOST_PROBLEMS && <li>and {problems.length - MOST_PROBLEMS} more</li>}
        </ul>
      )}{' '}
      {retry && <button onClick={() => retry()}>Try again</button>}
    </Notice>
  );
}

interface Query<T> {
  data: T | undefined;
  error: unknown;
  refetch: () => unknown;
}

/** A query's loading and error states. What was read before stays when reading it again fails. */
export function Loaded<T>({ query, children }: { query: Query<T>; children: (data: T) => ReactNode }) {
  const { data, error, refetch } = query;
  return (
    <>
      <Failure error={error} retry={refetch} />
      {data === undefined ? !error && <Loading /> : children(data)}
    </>
  );
}
