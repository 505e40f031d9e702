import { joinPath, validateDossier } from '@riverworthy/dossier';
import { useDeferredValue, useEffect, useMemo, useState } from 'react';
import { changed } from '../form/change';
import type { Editor, Issue } from '../form/editor';
import { isBranch, withValue } from '../form/tree';
import { type Draft, stamped, useDrafts } from './drafts';
import { keptCopy, tableAt } from './uploads';

export type Update = (change: (draft: Draft) => Partial<Draft>, field?: string) => void;

interface History {
  draft: Draft;
  past: Draft[];
  /** The field of the last change, if it was typed. */
  typedIn?: string;
}

const MOST_UNDONE = 100;

export const issuesIn = (dossier: unknown) => validateDossier(dossier).issues as Issue[];

/** A draft that is checked and saved at every change. */
export function useDraft(opened: Draft) {
  const drafts = useDrafts();
  const [history, setHistory] = useState<History>({ draft: opened, past: [] });
  const { draft } = history;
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

  const update: Update = (change, field) =>
    setHistory(({ draft: now, past, typedIn }) => ({
      draft: stamped({ ...now, ...change(now) }),
      // Typing in one field is one step.
      past: field && field === typedIn ? past : [...past.slice(-MOST_UNDONE), now],
      typedIn: field,
    }));
  const last = history.past.at(-1);
  const undo = last && (() => setHistory({ draft: stamped(last), past: history.past.slice(0, -1) }));

  const editor: Omit<Editor, 'issues'> = {
    value: draft.dossier,
    set: (keys, value) =>
      update(
        ({ dossier }) => ({ dossier: changed(dossier, keys, value) }),
        isBranch(value) || value === undefined ? undefined : joinPath(keys),
      ),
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
  return { draft, update, undo, editor, issues, fault };
}
