import { counted, groupBy } from '@riverworthy/figures';
import { CHAPTERS, type Finding, chapterOf } from '@riverworthy/rulebook';
import type { Block } from '../document';
import { column, headed, quiet, row, table } from './blocks';
import { findingTable } from './finding-table';
import { type References, provisionsOf } from './references';

function notApplicable(findings: Finding[]): Block[] {
  const rows = [...groupBy(findings, ({ note }) => note)].map(([note, some]) =>
    row(note ?? 'No reason is given.', quiet(provisionsOf(some))),
  );
  const blocks = table([column('Why', 40), column('Provisions', 60)], rows);
  return rows.length
    ? [{ kind: 'folded', summary: `Not applicable: ${counted(findings.length, 'finding')}`, blocks }]
    : [];
}

const chapterHeading = (chapter: string): string =>
  [chapter.startsWith('A') ? `Appendix ${chapter.slice(1)}` : `Chapter ${chapter}`, CHAPTERS[chapter]]
    .filter(Boolean)
    .join(': ');

/** Every finding with its working, by chapter. */
export function findingBlocks(findings: Finding[], references: References): Block[] {
  return [...groupBy(findings, ({ provision }) => chapterOf(provision))].flatMap(([chapter, all]) => {
    const applied = all.filter(({ verdict }) => verdict !== 'not-applicable');
    return headed(chapterHeading(chapter), [
      ...findingTable(applied, { references, all, showsWorking: () => true }),
      ...notApplicable(all.filter(({ verdict }) => verdict === 'not-applicable')),
    ]);
  });
}
