import { FIELDS, type Field, describeField, showValue } from '@riverworthy/eni';
import { capitalised } from '@riverworthy/figures';
import type { FieldChange, ListedAuthority, Revision, Vessel } from '@riverworthy/register/api';
import { withUnit } from '@riverworthy/working';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Link, useParams } from 'react-router';
import { address, refusalOf, send } from '../api/client';
import { queryClient, resource } from '../api/queries';
import { issuesOf } from '../form/editor';
import { SmallForm } from '../form/small-form';
import { useRole } from '../session/me';
import { Form } from '../ui/controls';
import { Card, Facts, Page } from '../ui/page';
import { Failure, Loaded, Notice } from '../ui/states';
import { Table } from '../ui/table';
import { timeOf, valueInWords } from '../ui/words';
import { particularsShape } from './particulars';

const SHAPE = particularsShape();

const pathOf = (eni: string) => `/v1/register/vessels/${encodeURIComponent(eni)}`;
const nameOf = (field: FieldChange['field']) =>
  field === 'formerNames' ? 'Former names' : describeField(field).label;

function History({ eni }: { eni: string }) {
  const changeOf = ({ field, from, to }: FieldChange) => (
    <div key={field}>
      {nameOf(field)}: {from !== undefined && `${valueInWords(from)} → `}
      {valueInWords(to)}
    </div>
  );
  return (
    <Loaded query={useQuery(resource<Revision[]>(`${pathOf(eni)}/history`))}>
      {(history) => (
        <Table
          label="History"
          rows={history.toReversed()}
          columns={[
            { head: 'When', cell: ({ at }) => <time>{timeOf(at)}</time> },
            {
              head: 'What',
              cell: ({ action, by, reason }) => (
                <>
                  {capitalised(action)} by {by} <small>{reason}</small>
                </>
              ),
            },
            { head: 'Changes', cell: ({ changes }) => changes.map(changeOf) },
          ]}
        />
      )}
    </Loaded>
  );
}

function Amendment({ vessel, onEnd }: { vessel: Vessel; onEnd: () => void }) {
  // The record as it was when the form opened, so that the server can refuse a change to an older one.
  const [{ eni, revision, particulars: before }] = useState(vessel);
  const [particulars, setParticulars] = useState(before);
  const [reason, setReason] = useState('');
  const changes = FIELDS.filter((field) => particulars[field] !== before[field]).map(
    (field) => [field, particulars[field] ?? null] as const,
  );
  const amend = useMutation({
    mutationFn: () =>
      send(pathOf(eni), {
        method: 'PATCH',
        body: { changes: Object.fromEntries(changes), revision, reason: reason.trim() || undefined },
      }),
    onSettled: () =>
      queryClient.invalidateQueries({
        predicate: ({ queryKey: [path] }) => String(path).startsWith(pathOf(eni)),
      }),
    onSuccess: onEnd,
  });
  return (
    <Card title="Amend the particulars">
      <Form onSubmit={() => amend.mutate()}>
        <SmallForm
          shape={SHAPE}
          value={particulars}
          onChange={setParticulars}
          issues={issuesOf(refusalOf(amend.error).problems, 'changes')}
        />
        <label className="labelled">
          Reason, for the history
          <input maxLength={500} value={reason} onChange={({ target }) => setReason(target.value)} />
        </label>
        <Failure error={amend.error} />
        <div className="row">
          <button className="primary" disabled={!changes.length || amend.isPending}>
            Save the changes
          </button>
          <button type="button" onClick={onEnd}>
            Cancel
          </button>
        </div>
      </Form>
    </Card>
  );
}

function Record({ vessel }: { vessel: Vessel }) {
  const { eni, particulars, formerNames, state, authority, lacking, copy } = vessel;
  const [isAmending, setIsAmending] = useState(false);
  const { data: authorities } = useQuery(resource<ListedAuthority[]>('/v1/register/authorities'));
  const mayAmend = useRole('registrar') && authorities?.some(({ id, ours }) => ours && id === authority?.id);
  const factOf = (field: Field): [string, string | undefined] => {
    const [value, { label, unit }] = [particulars[field], describeField(field)];
    return [label, value === undefined ? undefined : withUnit(String(showValue(value)), unit)];
  };
  const actions = (
    <>
      <Link className="button" to={address('/assessments', { vessel: eni })}>
        Its assessments
      </Link>
      {mayAmend && !isAmending && <button onClick={() => setIsAmending(true)}>Amend</button>}
    </>
  );
  return (
    <Page
      title={particulars.name}
      about={[`ENI ${eni}`, state, authority?.name].filter(Boolean).join(' · ')}
      actions={actions}
    >
      {copy && (
        <Notice tone={copy.warning ? 'needs-review' : undefined}>
          A copy of another register’s record, as of {timeOf(copy.asOf)}. {copy.warning}
        </Notice>
      )}
      {lacking.length > 0 && (
        <Notice tone="missing-data">2-7.3.1 also asks for: {lacking.map(nameOf).join('; ')}.</Notice>
      )}
      {isAmending ? (
        <Amendment vessel={vessel} onEnd={() => setIsAmending(false)} />
      ) : (
        <div className="halves">
          <Card title="Particulars">
            <Facts facts={[...FIELDS.map(factOf), ['Former names', formerNames.join(', ')]]} />
          </Card>
          <Card title="History">
            <History eni={eni} />
          </Card>
        </div>
      )}
    </Page>
  );
}

export function VesselPage() {
  const { eni = '' } = useParams();
  return (
    <Loaded query={useQuery(resource<Vessel>(pathOf(eni)))}>
      {(vessel) => <Record key={eni} vessel={vessel} />}
    </Loaded>
  );
}
