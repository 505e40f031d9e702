import { SERVICE_LABELS, capitalised } from '@riverworthy/figures';
import { useMutation } from '@tanstack/react-query';
import { send } from '../api/client';
import { queryClient } from '../api/queries';
import { type JobSummary, isOpen } from '../api/types';
import { useMaySubmit } from '../session/me';
import { Card } from '../ui/page';
import { Failure } from '../ui/states';

function fractionDone({ state, done = 0, total }: JobSummary['progress'][number]): number | undefined {
  if (state === 'running') return total ? done / total : undefined;
  return state === 'done' ? 1 : 0;
}

/** Each service's progress on the job at the API path `job`. */
export function JobProgress({ job, summary }: { job: string; summary: JobSummary }) {
  const maySubmit = useMaySubmit();
  const cancel = useMutation({
    mutationFn: () => send<JobSummary>(`${job}/cancel`),
    onSuccess: (cancelled) => queryClient.setQueryData([`${job}/progress`], cancelled),
  });
  return (
    <Card title={<span role="status">{isOpen(summary) ? 'In progress' : capitalised(summary.state)}</span>}>
      <ul className="progress">
        {summary.progress.map((part) => (
          <li key={part.service}>
            <span>{SERVICE_LABELS[part.service]}</span>
            <progress aria-label={SERVICE_LABELS[part.service]} value={fractionDone(part)} />
            <span>
              {part.total ? `${part.done} of ${part.total}` : capitalised(part.state)}
              {part.reason && `: ${part.reason}`}
            </span>
          </li>
        ))}
      </ul>
      <Failure error={cancel.error} />
      {isOpen(summary) && maySubmit && (
        <p>
          <button disabled={cancel.isPending} onClick={() => cancel.mutate()}>
            Cancel
          </button>
        </p>
      )}
    </Card>
  );
}
