import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { NavLink, useParams } from 'react-router';
import { address, refusalOf, send } from '../api/client';
import { fixed } from '../api/queries';
import type { Calculation, CalculationKinds, CalculationSummary } from '../api/answers';
import { useProgress } from '../api/use-progress';
import { useCurrent } from '../assessments/current';
import { FieldLink } from '../assessments/field-link';
import { JobProgress } from '../assessments/job-progress';
import { AnnexView } from '../figures/annex-view';
import { issuesOf } from '../form/editor';
import { shapeOfJson } from '../form/shape-of-json';
import { SmallForm } from '../form/small-form';
import { useMaySubmit } from '../session/me';
import { Form } from '../ui/controls';
import { Card } from '../ui/page';
import { Empty, Failure, Loaded, Notice } from '../ui/states';
import { useAddress } from '../ui/use-address';
import { labelOf, valueInWords } from '../ui/words';

function AnswerView({ job }: { job: string }) {
  return (
    <Loaded query={useQuery(fixed<Required<Calculation>>(job))}>
      {({ answer: { summary, annexes = [], table }, calculation }) => (
        <>
          <Notice>
            {summary}
            <small>{valueInWords(calculation.parameters)}</small>
          </Notice>
          {[...annexes, table].map((annex, i) => (
            <AnnexView key={i} annex={annex} />
          ))}
        </>
      )}
    </Loaded>
  );
}

function Run({ id }: { id: string }) {
  const job = `/v1/calculations/${encodeURIComponent(id)}`;
  return (
    <Loaded query={useProgress<CalculationSummary>(job)}>
      {(summary) => {
        if (summary.state === 'done') return <AnswerView job={job} />;
        if (!summary.problems) return <JobProgress job={job} summary={summary} />;
        return summary.problems.map(({ path, message }, i) => (
          <Notice key={i} tone="fail">
            {path && <FieldLink path={path} />} {message}
          </Notice>
        ));
      }}
    </Loaded>
  );
}

function CalculationForm({ kind: { name, title, parameters: schema } }: { kind: CalculationKinds[number] }) {
  const { assessment } = useCurrent();
  const [{ run }, change] = useAddress();
  const [parameters, setParameters] = useState<object>({});
  const maySubmit = useMaySubmit();
  const start = useMutation({
    mutationFn: () =>
      send<CalculationSummary>(
        address(`/v1/calculations/${name}`, {
          assessment: assessment.id,
          parameters: JSON.stringify(parameters),
        }),
      ),
    onSuccess: ({ id }) => change({ run: id }),
  });
  const issues = issuesOf(refusalOf(start.error).problems, 'parameters');
  return (
    <div className="stack">
      <Card title={title}>
        {maySubmit ? (
          <Form onSubmit={() => start.mutate()}>
            <SmallForm
              shape={shapeOfJson(schema)}
              value={parameters}
              onChange={setParameters}
              issues={issues}
            />
            <Failure error={start.error} />
            <button className="primary" disabled={start.isPending}>
              Calculate
            </button>
          </Form>
        ) : (
          <p className="quiet">Starting a calculation takes the role engineer or surveyor.</p>
        )}
      </Card>
      {run && <Run key={run} id={run} />}
    </div>
  );
}

export function Calculations() {
  const { home } = useCurrent();
  const { name } = useParams();
  return (
    <Loaded query={useQuery(fixed<CalculationKinds>('/v1/calculations'))}>
      {(kinds) => {
        const kind = kinds.find((each) => each.name === name);
        return (
          <div className="sided">
            <nav className="side" aria-label="Calculations">
              {kinds.map((each) => (
                <NavLink key={each.name} to={`${home}/calculations/${each.name}`} preventScrollReset>
                  {labelOf(each.name)}
                </NavLink>
              ))}
            </nav>
            {kind ? (
              <CalculationForm key={name} kind={kind} />
            ) : (
              <Empty>Choose a calculation. It uses this revision’s dossier, and changes nothing.</Empty>
            )}
          </div>
        );
      }}
    </Loaded>
  );
}
