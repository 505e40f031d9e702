import { Link } from 'react-router';
import { revisionAddress } from '../drafts/drafts';
import { useMaySubmit } from '../session/me';
import { useCurrent } from './current';

/** A dossier path, which leads to its field for those who may make the next revision. */
export function FieldLink({ path }: { path: string }) {
  const { assessment, isLatest } = useCurrent();
  const code = <code>{path}</code>;
  return useMaySubmit() && isLatest ? <Link to={revisionAddress(assessment.id, path)}>{code}</Link> : code;
}
