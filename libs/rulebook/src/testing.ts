// Helpers for the tests of rules.
import { type Edition, parseDossier } from '@riverworthy/dossier';
import { inlineSweep } from '@riverworthy/working';
import type { Finding } from './finding';
import type { Rulebook } from './rulebook';
import type { Resources, Section, SectionResult, Submission } from './section';

type Tree = Record<string, unknown>;
const isTree = (value: unknown): value is Tree =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Lays changes over a dossier. Objects merge; lists, values and `undefined` replace. */
export function merged(base: Tree, ...changes: Tree[]): Tree {
  const result = { ...base };
  for (const [key, value] of changes.flatMap((change) => Object.entries(change))) {
    const before = result[key];
    result[key] = isTree(before) && isTree(value) ? merged(before, value) : value;
  }
  return result;
}

const BARE = { format: 1, vessel: { name: 'Test', type: 'motor-cargo' }, navigation: { zones: ['3'] } };

/** For tests of the machinery, which must work under any rulebook. */
export const TEST_RULEBOOK: Rulebook = {
  id: 'test',
  name: 'Test rules',
  editions: [
    { id: '2011', name: 'current text' },
    { id: 'early-draft', name: 'older text' },
  ],
  chapters: [{ id: 'all', name: 'Part A', title: 'Everything' }],
  scope: 'The outcome speaks for nothing.',
  chapterOf: () => 'all',
};

export const SIGNED = { by: 'Surveyor', date: '2025-01-15', evidence: 'Survey report' };

export interface TestOptions extends Partial<Resources> {
  edition?: Edition;
  date?: string;
  files?: Record<string, Uint8Array>;
}

export interface Assessed extends SectionResult {
  /** Every finding on a provision that has the given fields. */
  all: (provision: string, fields?: Partial<Finding>) => Finding[];
  /** The only such finding; throws if there is none, or several. */
  one: (provision: string, fields?: Partial<Finding>) => Finding;
}

/** How `assessWith` runs a section. Jest's setup wraps it, to see what each rule reads. */
export const assessor = {
  assess: (section: Section, submission: Submission, resources: Resources): Promise<SectionResult> =>
    section.assess(submission, resources),
};

/** Assesses a partial dossier, laid over a bare motor cargo vessel in zone 3. */
export async function assessWith(
  section: Section,
  dossier: Tree,
  options: TestOptions = {},
): Promise<Assessed> {
  const { edition = '2011', date = '2026-06-01', files = {}, ...resources } = options;
  const readFile = (name: string) => Promise.resolve(files[name]);
  const submission = { dossier: parseDossier(merged(BARE, dossier)), edition, date };
  const result = await assessor.assess(section, submission, {
    readFile,
    sweep: inlineSweep(readFile),
    ...resources,
  });
  const all: Assessed['all'] = (provision, fields = {}) =>
    result.findings.filter((finding) =>
      Object.entries({ ...fields, provision }).every(
        ([key, value]) => finding[key as keyof Finding] === value,
      ),
    );
  const one: Assessed['one'] = (provision, fields) => {
    const found = all(provision, fields);
    if (found.length === 1) return found[0];
    throw new Error(
      `${found.length} findings match; ${provision} has ${JSON.stringify(all(provision), null, 1)}`,
    );
  };
  return { ...result, all, one };
}
