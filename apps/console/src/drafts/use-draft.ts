import { validateDossier } from '@riverworthy/dossier';
import { useDeferredValue, useEffect, useMemo, useState } from 'react';
import { changed } from '../form/change';
import type { Editor, Issue } from '../form/editor';
import { withValue } from '../form/tree';
import { type Draft, stamped, useDrafts } from './drafts';
import { keptCopy, tableAt } from './uploads';

export type Update = (change: (draft: Draft) => Partial<Draft>) => void;

export const issuesIn = (dossier: unknown) => validateDossier(dossier).issues as Issue[];

/** A draft that is checked and saved at every change. */
export function useDraft(opened: Draft) {
  const drafts = useDrafts();
  const [draft, setDraft] = useState(opened);
  const [fault, setFault] = useState<Error>();
  useEffect(() => {
    if (draft === opened) return;
    drafts.save(draft).then(
      () => setFault(undefined),
      (error: unknown) => setFault(new Error(`This browser could not keep the draft: ${String(error)}`)),
    );
  }, [draft, opened, drafts]);
  // Checking a large dossier must not hold up typing.
  const settled = useDeferredValue(draft.dossier);
  const issues = useMemo(() => issuesIn(settled), [settled]);

  const update: Update = (change) => setDraft((now) => stamped({ ...now, ...change(now) }));
  const editor: Omit<Editor, 'issues'> = {
    value: draft.dossier,
    set: (keys, value) => update(({ dossier }) => ({ dossier: changed(dossier, keys, value) })),
    attach(keys, file) {
      keptCopy(file).then(
        (copy) =>
          update(({ dossier, files }) => ({
            dossier: withValue(dossier, keys, file.name),
            files: { ...files, [file.name]: copy },
          })),
        setFault,
      );
    },
    readTable: async (keys, file) => editor.set(keys, await tableAt(draft, keys, file)),
  };
  return { draft, update, editor, issues, fault };
}
