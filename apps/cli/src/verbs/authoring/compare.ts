import { RULEBOOK } from '@riverworthy/assessment';
import { InputError } from '@riverworthy/input';
import {
  type LoadedDossier,
  compareAssessments,
  filesBeside,
  readDossier,
  readInputFile,
} from '@riverworthy/intake';
import type { Assessment } from '@riverworthy/rulebook';
import { decodeText } from '@riverworthy/tables';
import type { Command } from 'commander';
import { verb } from '../../options';
import { print } from '../../output';
import { type AssessingOptions, assessLoaded, withAssessingOptions } from './assessing';
import { comparisonView } from './comparison-view';

type Revision = Assessment | LoadedDossier;

const isAssessment = (revision: Revision): revision is Assessment => 'findings' in revision;

/** A dossier, or an assessment as `assess --json` or the API gives it. */
async function readRevision(path: string): Promise<Revision> {
  const content = await readInputFile(path);
  const text = decodeText(content, { file: path, lenient: true });
  if (!/^\s*\{/.test(text) || !/"findings"\s*:/.test(text))
    return readDossier({ name: path, content }, filesBeside(path));
  return (await import('../../report/saved-assessment')).parseSavedAssessment(content, path);
}

async function underBothEditions(path: string, options: AssessingOptions): Promise<Assessment[]> {
  const revision = await readRevision(path);
  if (isAssessment(revision))
    throw new InputError({
      file: path,
      message:
        'Expected a dossier to assess under both editions, or a second file to compare this assessment with',
    });
  const [current, older] = RULEBOOK.editions;
  return [
    await assessLoaded(revision, { ...options, edition: older.id }),
    await assessLoaded(revision, { ...options, edition: current.id }),
  ];
}

async function asAssessments(
  paths: string[],
  options: AssessingOptions,
  command: Command,
): Promise<Assessment[]> {
  const revisions = await Promise.all(paths.map(readRevision));
  const saved = revisions.find(isAssessment);
  // Beside a saved assessment, a dossier is assessed as that was, so that only the vessel's changes show.
  const edition =
    saved && command.getOptionValueSource('edition') === 'default' ? saved.edition : options.edition;
  const services = saved?.sections.map(({ service }) => service);
  const assessments = [];
  for (const revision of revisions)
    assessments.push(
      isAssessment(revision) ? revision : await assessLoaded(revision, { ...options, edition }, services),
    );
  return assessments;
}

export function addCompareVerb(program: Command): void {
  const description =
    'show what changes between two dossiers or saved assessments; given one dossier, between the editions';
  withAssessingOptions(verb(program, 'compare <before> [after]', description)).action(
    async (first: string, second: string | undefined, options: AssessingOptions, command: Command) => {
      const [before, after] = await (second === undefined
        ? underBothEditions(first, options)
        : asAssessments([first, second], options, command));
      const comparison = compareAssessments(before, after);
      print(options, comparison, () => comparisonView(comparison));
    },
  );
}
