import { DOSSIER_FORMAT } from '@riverworthy/dossier';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { DragEvent } from 'react';
import { Link, useNavigate } from 'react-router';
import type { Examples } from '../api/answers';
import { fixed } from '../api/queries';
import { useMaySubmit } from '../session/me';
import { FilePicker } from '../ui/controls';
import { Card, Page } from '../ui/page';
import { Empty, Failure, Loaded, Loading } from '../ui/states';
import { Table } from '../ui/table';
import { labelOf, timeOf } from '../ui/words';
import { type Content, nameOf, useDrafts } from './drafts';
import { contentOfExample, contentOfFiles } from './uploads';

const BLANK: Content = { dossier: { format: DOSSIER_FORMAT, vessel: {}, navigation: {} }, files: {} };

function KeptDrafts() {
  const drafts = useDrafts();
  const { data = [] } = useQuery({ queryKey: ['drafts'], queryFn: () => drafts.list(), gcTime: 0 });
  if (!data.length) return null;
  return (
    <Card title="Your drafts in this browser">
      <Table
        label="Drafts"
        rows={data}
        columns={[
          { head: 'Vessel', cell: (draft) => <Link to={`/drafts/${draft.id}`}>{nameOf(draft)}</Link> },
          { head: 'Will be', cell: ({ follows }) => `Revision ${(follows?.revision ?? 0) + 1}` },
          { head: 'Last changed', cell: ({ savedAt }) => timeOf(savedAt) },
        ]}
      />
    </Card>
  );
}

function Ways() {
  const drafts = useDrafts();
  const navigate = useNavigate();
  const examples = useQuery(fixed<Examples>('/v1/examples'));
  const {
    mutate: start,
    error,
    isPending,
  } = useMutation({
    mutationFn: async (content: Content | Promise<Content>) => drafts.start(await content),
    onSuccess: ({ id }) => navigate(`/drafts/${id}`),
  });
  function drop(event: DragEvent) {
    event.preventDefault();
    start(contentOfFiles([...event.dataTransfer.files]));
  }
  return (
    <div className="stack" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <Failure error={error} />
      {isPending && <Loading />}
      <div className="halves">
        <Card title="From your files">
          <p>Choose the dossier (YAML or JSON) together with its hull and tables, or drop them all here.</p>
          <FilePicker multiple onPick={(files) => start(contentOfFiles(files))}>
            Choose files…
          </FilePicker>
        </Card>
        <Card title="From an empty form">
          <p>A name, a type and a zone are enough to begin. The findings then tell you what to add.</p>
          <button onClick={() => start(BLANK)}>Open an empty form</button>
        </Card>
      </div>
      <KeptDrafts />
      <Card title="From an example">
        <Loaded query={examples}>
          {(rows) =>
            rows.length === 0 ? (
              <Empty>This installation has no examples.</Empty>
            ) : (
              <Table
                label="Examples"
                rows={rows}
                columns={[
                  {
                    head: 'Example',
                    cell: ({ name }) => (
                      <button className="link" onClick={() => start(contentOfExample(name))}>
                        {labelOf(name)}
                      </button>
                    ),
                  },
                  { head: 'Vessel', cell: ({ vessel }) => vessel.name },
                  { head: 'Type', cell: ({ vessel }) => labelOf(vessel.type) },
                  { head: 'Zones', cell: ({ zones }) => zones.join('; ') },
                ]}
              />
            )
          }
        </Loaded>
      </Card>
    </div>
  );
}

export function StartPage() {
  return (
    <Page title="New assessment">
      {useMaySubmit() ? <Ways /> : <Empty>Submitting a dossier takes the role engineer or surveyor.</Empty>}
    </Page>
  );
}
