import { type Shape, dossierFields, dossierShape, joinPath } from '@riverworthy/dossier';
import { SERVICE_LABELS, counted } from '@riverworthy/figures';
import { useState } from 'react';
import { Link } from 'react-router';
import { address } from '../api/client';
import { type Issue, useField } from '../form/editor';
import { Field, Fields } from '../form/fields';
import { TableUpload } from '../form/list';
import { Errors } from '../form/parts';
import { valueAt } from '../form/tree';
import { useRulebook } from '../rules/rulebook';
import { useRole } from '../session/me';
import { SearchBox, Select } from '../ui/controls';
import { Card } from '../ui/page';
import { labelOf, matcher } from '../ui/words';
import type { Draft } from './drafts';
import type { Update } from './use-draft';

const FIELDS = [...dossierShape().fields].filter(([key]) => key !== 'format');
const RECORD_LISTS = FIELDS.filter(([, { kind }]) => kind === 'record').map(([key]) => key);
const SECTIONS = new Map(FIELDS.filter(([key]) => !RECORD_LISTS.includes(key)));
const SUBMISSION = 'submission';
const MOST_FOUND = 20;

/** The section that holds a top-level key. Records have none of their own. */
export const sectionOf = (key: string | number): string =>
  SECTIONS.has(String(key)) ? String(key) : SUBMISSION;

export const recordCount = ({ dossier }: Draft, lists = RECORD_LISTS): number =>
  lists.flatMap((list) => Object.values((valueAt(dossier, [list]) ?? {}) as Record<string, unknown>).flat())
    .length;

export const fieldAddress = (path: string): string => address('', { field: path });

function FoundFields({ sought }: { sought: string }) {
  const matches = matcher(sought);
  const found = [...dossierFields()]
    .filter(
      ([path, { description }]) =>
        SECTIONS.has(path.split('.')[0]) && matches(`${labelOf(path)} ${path} ${description}`),
    )
    .slice(0, MOST_FOUND);
  if (!found.length) return <p className="quiet">No field matches.</p>;
  return found.map(([path]) => (
    <Link key={path} to={fieldAddress(path)}>
      {path.split('.').map(labelOf).join(' › ')}
    </Link>
  ));
}

export function SectionList({ shown, issues }: { shown: string; issues: Issue[] }) {
  const [sought, setSought] = useState('');
  return (
    <nav className="side" aria-label="Sections of the dossier">
      <SearchBox label="Find a field" value={sought} onChange={setSought} />
      {sought ? (
        <FoundFields sought={sought} />
      ) : (
        [...SECTIONS.keys(), SUBMISSION].map((section) => {
          const errors = issues.filter(({ keys: [key] }) => sectionOf(key) === section).length;
          return (
            <Link key={section} to={address('', { section })} aria-current={section === shown && 'page'}>
              {section === SUBMISSION ? 'Edition and records' : labelOf(section)}
              {errors > 0 && <span className="error">{counted(errors, 'error')}</span>}
            </Link>
          );
        })
      )}
    </nav>
  );
}

function DossierSection({ name, shape }: { name: string; shape: Shape }) {
  const { issues } = useField([name]);
  return (
    <Card title={labelOf(name)}>
      {shape.kind === 'group' ? (
        <div data-path={joinPath([name])}>
          <p className="notes">
            <Errors issues={issues.filter(({ keys }) => keys.length === 1)} />
            {shape.description}. What you leave empty is “not stated”, and is never guessed.
          </p>
          <Fields fields={[...shape.fields]} keys={[name]} />
        </div>
      ) : (
        <Field shape={shape} keys={[name]} label={labelOf(name)} />
      )}
    </Card>
  );
}

interface Props {
  draft: Draft;
  update: Update;
}

function Submission({ draft, update }: Props) {
  const isSurveyor = useRole('surveyor');
  const { editions } = useRulebook();
  const { options, follows, ownRecords } = draft;
  const choose = (name: string) => (value: string) =>
    update((now) => ({ options: { ...now.options, [name]: value } }));
  return (
    <div className="stack">
      <Card title="Edition and scope">
        <div className="row">
          <Select
            label="Edition"
            value={options.edition ?? editions[0]?.id}
            options={editions.map(({ id, name }) => [id, name])}
            onChange={choose('edition')}
          />
          <Select
            label="Rules"
            value={options.only}
            options={[['', 'All'], ...Object.entries(SERVICE_LABELS)]}
            onChange={choose('only')}
          />
          <label className="inline">
            Assessment date, if not today
            <input
              type="date"
              value={options.date ?? ''}
              onChange={({ target }) => choose('date')(target.value)}
            />
          </label>
        </div>
      </Card>
      <Card title="Records">
        <p>
          A surveyor attests, waives and decides at the findings, once the dossier is assessed.
          {follows && !ownRecords && ` The records of revision ${follows.revision} carry over.`}
        </p>
        {isSurveyor && (
          <label className="inline">
            <input
              type="checkbox"
              checked={ownRecords}
              onChange={() => update(() => ({ ownRecords: !ownRecords }))}
            />
            Submit the records in this dossier{follows && ', in place of those that would carry over'}
          </label>
        )}
        {isSurveyor &&
          ownRecords &&
          RECORD_LISTS.map((list) => (
            <div key={list} className="row" data-path={list}>
              <b>{labelOf(list)}</b> {counted(recordCount(draft, [list]), 'record')}
              <TableUpload keys={[list]} label={labelOf(list)} />
            </div>
          ))}
      </Card>
    </div>
  );
}

export function Section({ name, ...props }: Props & { name: string }) {
  const shape = SECTIONS.get(name);
  return shape ? <DossierSection name={name} shape={shape} /> : <Submission {...props} />;
}
