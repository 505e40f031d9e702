import { formatCode } from '@riverworthy/eni';
import { type AssignedVessel, type ListedAuthority, type Match, codesOf } from '@riverworthy/register/api';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { randomId, refusalOf, send } from '../api/client';
import { resource } from '../api/queries';
import { issuesOf } from '../form/editor';
import { SmallForm } from '../form/small-form';
import { useRole } from '../session/me';
import { Dialog, DialogButtons, Form, Select } from '../ui/controls';
import { Card, Page } from '../ui/page';
import { Empty, Failure, Loaded, Notice } from '../ui/states';
import { particularsShape } from './particulars';

const SHAPE = particularsShape(['type', 'lengthOverall', 'breadthOverall']);

function MatchLink({ eni, name, why }: Match) {
  return (
    <span>
      <Link to={`/register/${eni}`} target="_blank">
        {eni} {name}
      </Link>
      : {why}
    </span>
  );
}

function LikelyMatches({
  matches,
  onConfirm,
  onClose,
}: {
  matches: Match[];
  onConfirm: () => void;
  onClose: () => void;
}) {
  return (
    <Dialog title="This vessel may have a number already" onClose={onClose}>
      <Form onSubmit={onConfirm}>
        <p>
          A vessel keeps one number for life. Look at each of these, and tick it only if it is another vessel.
        </p>
        {matches.map((match) => (
          <div key={match.eni} className="inline">
            <input type="checkbox" required aria-label={`${match.eni} is another vessel`} />
            <MatchLink {...match} />
          </div>
        ))}
        <DialogButtons label="Confirm and assign" onCancel={onClose} />
      </Form>
    </Dialog>
  );
}

function Assignment({ authority }: { authority: ListedAuthority }) {
  const navigate = useNavigate();
  // One key for one set of particulars, so that trying again takes no second number.
  const [{ particulars, code, key }, setRequest] = useState(() => ({
    particulars: {},
    code: '',
    key: randomId(),
  }));
  const assign = useMutation({
    mutationFn: (notSameAs: string[]) =>
      send<AssignedVessel>('/v1/register/vessels', {
        body: { particulars, code: code || undefined, notSameAs },
        key,
      }),
    onSuccess: ({ eni }) => navigate(`/register/${eni}`),
  });
  const { problems, matches = [], code: refusal } = refusalOf(assign.error);
  const confirmed = [...(assign.variables ?? []), ...matches.map(({ eni }) => eni)];
  return (
    <>
      <Card title={`Particulars, for the register of ${authority.name}`}>
        <Form onSubmit={() => assign.mutate([])}>
          <SmallForm
            shape={SHAPE}
            value={particulars}
            onChange={(next) => setRequest({ particulars: next, code, key: randomId() })}
            issues={issuesOf(problems, 'particulars')}
          />
          {refusal === 'already-numbered' ? (
            <Notice tone="fail">
              A vessel keeps one number for life, and this one has its number:{' '}
              {matches.map((match) => (
                <MatchLink key={match.eni} {...match} />
              ))}
            </Notice>
          ) : (
            <Failure error={refusal !== 'likely-match' && assign.error} />
          )}
          <div className="row">
            <button className="primary" disabled={assign.isPending}>
              Assign the next number
            </button>
            <Select
              label="Code"
              value={code}
              options={[
                ['', 'The first with room'],
                ...codesOf(authority.ranges)
                  .map(formatCode)
                  .map((each): [string, string] => [each, each]),
              ]}
              onChange={(next) => setRequest({ particulars, code: next, key: randomId() })}
            />
          </div>
        </Form>
      </Card>
      {refusal === 'likely-match' && (
        <LikelyMatches matches={matches} onConfirm={() => assign.mutate(confirmed)} onClose={assign.reset} />
      )}
    </>
  );
}

export function AssignPage() {
  const isRegistrar = useRole('registrar');
  const query = useQuery(resource<ListedAuthority[]>('/v1/register/authorities'));
  return (
    <Page title="Assign a number">
      <Loaded query={query}>
        {(authorities) => {
          const authority = authorities.find(({ ours }) => ours);
          if (!isRegistrar) return <Empty>Assigning a number takes the role registrar.</Empty>;
          if (authority) return <Assignment authority={authority} />;
          return (
            <Empty>
              Your organisation has no range of numbers. An operator of this installation can give it one.
            </Empty>
          );
        }}
      </Loaded>
    </Page>
  );
}
