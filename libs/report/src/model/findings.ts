import { chapterHeading, counted, groupBy } from '@riverworthy/figures';
import type { Assessment, Finding } from '@riverworthy/rulebook';
import type { Block } from '../document';
import { column, headed, paragraph, quiet, row, table } from './blocks';
import { findingTable, stepsOf } from './finding-table';
import { type References, provisionsOf } from './references';
import { sharedWorkings } from './shared-working';

function notApplicable(findings: Finding[]): Block[] {
  const rows = [...groupBy(findings, ({ note }) => note)].map(([note, some]) =>
    row(note ?? 'No reason is given.', quiet(provisionsOf(some))),
  );
  const blocks = table([column('Why', 40), column('Provisions', 60)], rows);
  return rows.length
    ? [{ kind: 'folded', summary: `Not applicable: ${counted(findings.length, 'finding')}`, blocks }]
    : [];
}

const applies = ({ verdict }: Finding): boolean => verdict !== 'not-applicable';

const SHARED_STEPS =
  'Steps that several findings share are printed once, numbered W1, W2 and so on, and cited by those numbers.';

/** Every finding with its working, by chapter. */
export function findingBlocks({ findings, rulebook }: Assessment, references: References): Block[] {
  const chapters = groupBy(findings, ({ chapter }) => chapter);
  const inOrder = [...chapters.values()].flat().filter(applies);
  const workings = sharedWorkings(
    inOrder.map((each) => ({ provision: each.provision, steps: stepsOf(each) })),
  );
  const byFinding = new Map(inOrder.map((finding, i) => [finding, workings[i]]));
  const workingOf = (finding: Finding) => byFinding.get(finding) ?? [];
  const blocks = [...chapters].flatMap(([chapter, all]) => {
    return headed(chapterHeading(rulebook, chapter), [
      ...findingTable(all.filter(applies), { references, all, workingOf }),
      ...notApplicable(all.filter((finding) => !applies(finding))),
    ]);
  });
  const isShared = workings.flat().some(({ cites }) => cites);
  return [...paragraph(isShared ? quiet(SHARED_STEPS) : undefined), ...blocks];
}
