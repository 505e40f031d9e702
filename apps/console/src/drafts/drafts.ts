// Dossiers that are being written. They stay in this browser until they are assessed.
import type { Dossier } from '@riverworthy/dossier';
import { createStore, del, entries, get as read, set as write } from 'idb-keyval';
import { useMemo } from 'react';
import { address, get, randomId } from '../api/client';
import type { Caller, AssessmentSummary } from '../api/answers';
import { apiPathOf } from '../assessments/current';
import { valueAt } from '../form/tree';
import { useMe } from '../session/me';

export interface Draft {
  id: string;
  /** As it was typed, so not always valid. */
  dossier: unknown;
  /** Meshes, by the name that the dossier gives them. Those of the revision followed stay on the server. */
  files: Record<string, Blob>;
  /** The `edition`, `date` and `only` of the assessment. */
  options: Partial<Record<string, string>>;
  follows?: Pick<AssessmentSummary, 'id' | 'revision'>;
  /** Submits the dossier's records in place of those of the revision followed. It takes a surveyor. */
  ownRecords: boolean;
  /** New at every change, so that a repeated submission makes no second assessment. */
  version: string;
  savedAt: number;
}

export type Content = Pick<Draft, 'dossier' | 'files'>;

const REVISING = 'after-';

/** Where the next revision of an assessment is written, with the focus on the field at `path`. */
export const revisionAddress = (id: string, path?: string): string =>
  address(`/drafts/${REVISING}${id}`, { field: path });

export const stamped = (draft: Omit<Draft, 'version' | 'savedAt'>): Draft => ({
  ...draft,
  version: randomId(),
  savedAt: Date.now(),
});

async function draftAfter(id: string): Promise<Draft> {
  const [{ revision, edition, only }, dossier] = await Promise.all([
    get<AssessmentSummary>(`${apiPathOf(id)}/progress`),
    get<Dossier>(`${apiPathOf(id)}/dossier`),
  ]);
  const follows = { id, revision };
  return stamped({
    id: REVISING + id,
    dossier,
    files: {},
    options: { edition, only },
    follows,
    ownRecords: false,
  });
}

const store = createStore('riverworthy', 'drafts');

function draftsOf({ organisation, name }: Caller) {
  const owner = JSON.stringify([organisation.id, name]);
  const save = (draft: Draft) => write(owner + draft.id, draft, store);
  return {
    save,
    discard: (id: string) => del(owner + id, store),
    async list(): Promise<Draft[]> {
      const all = await entries<string, Draft>(store);
      return all
        .flatMap(([key, draft]) => (key.startsWith(owner) ? draft : []))
        .sort((a, b) => b.savedAt - a.savedAt);
    },
    async start(content: Content): Promise<Draft> {
      const draft = stamped({ ...content, id: randomId(), options: {}, ownRecords: true });
      await save(draft);
      return draft;
    },
    async open(id: string): Promise<Draft | null> {
      const kept = await read<Draft>(owner + id, store);
      return kept ?? (id.startsWith(REVISING) ? draftAfter(id.slice(REVISING.length)) : null);
    },
  };
}

/** The drafts of whoever is signed in. */
export function useDrafts() {
  const me = useMe();
  return useMemo(() => draftsOf(me), [me]);
}

export const nameOf = ({ dossier }: Draft): string =>
  (valueAt(dossier, ['vessel', 'name']) as string | undefined) ?? 'Unnamed vessel';
