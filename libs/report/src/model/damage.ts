import {
  capitalised,
  chunks,
  compareDamageResults,
  counted,
  damageMarginInWords,
  distinct,
  groupBy,
  quantityInWords,
  stageInWords,
} from '@riverworthy/figures';
import type { DamageAnnex, DamageResult } from '@riverworthy/rulebook';
import { formatNumber, withUnit } from '@riverworthy/working';
import type { Block, Row } from '../document';
import {
  column,
  figureColumn,
  headed,
  lines,
  paragraph,
  quiet,
  row,
  sentences,
  strong,
  table,
  verdictLine,
} from './blocks';

const SHOWN_PER_CONDITION = 3;
// With more conditions than this, a runner-up is listed only if it does not pass.
const FEW_CONDITIONS = 6;

function resultRow(result: DamageResult, { cases, quantities }: DamageAnnex): Row {
  const index = cases.findIndex(({ name }) => name === result.case);
  const { description, compartments } = cases[index] ?? {};
  const values = quantities.flatMap(({ key, label, unit }) => {
    const value = result.values[key];
    return typeof value === 'number' ? `${label} ${withUnit(formatNumber(value, 4), unit)}` : [];
  });
  const named = quantities.find(({ key }) => key === result.governing);
  const criterion = capitalised(named?.label ?? quantityInWords(result.governing));
  const flooding = sentences(
    description && `${capitalised(description).replace(/\.$/, '')}.`,
    compartments && compartments.join(' + ') !== result.case && `Flooded: ${compartments.join(', ')}.`,
    result.alsoFlooded?.length ? `Through openings: ${result.alsoFlooded.join(', ')}.` : undefined,
  );
  return {
    ...row(
      index < 0 ? '' : String(index + 1),
      strong(result.case),
      result.condition,
      stageInWords(result.stage),
      criterion,
      damageMarginInWords(result),
      verdictLine(result.verdict),
    ),
    detail: lines(quiet(flooding), capitalised(values.join('; '))),
  };
}

/** The key to the grid's numbers, two cases to a row. */
function caseList({ cases }: DamageAnnex): Block[] {
  const half = [column('No.', 5), column('Case', 18), column('Compartments flooded', 27)];
  const entries = cases.map(({ name, compartments }, i) => [
    strong(String(i + 1)),
    name,
    compartments.join(', '),
  ]);
  return table(
    [...half, ...half],
    chunks(entries, 2).map(([left, right = ['', '', '']]) => row(...left, ...right)),
  );
}

/** For each condition its worst cases, each at its worst stage. */
export function governingCases(annex: DamageAnnex): Block[] {
  const conditions = distinct(annex.results.map(({ condition }) => condition));
  const ranked = groupBy(annex.results.toSorted(compareDamageResults), ({ condition }) => condition);
  const worst = conditions.flatMap((condition) =>
    [...groupBy(ranked.get(condition) ?? [], (result) => result.case).values()]
      .slice(0, SHOWN_PER_CONDITION)
      .map(([result]) => result)
      .filter(({ verdict }, rank) => rank === 0 || verdict !== 'pass' || conditions.length <= FEW_CONDITIONS),
  );
  const failing = distinct(
    annex.results.filter(({ verdict }) => verdict === 'fail').map((result) => result.case),
  );
  const summary = sentences(
    `${counted(annex.cases.length, 'case')} in ${counted(conditions.length, 'loading condition')}, ${counted(annex.results.length, 'result')} in all.`,
    `Cases that fail in some condition or stage: ${failing.length || 'none'}.`,
    'The table gives the worst cases of each condition, each at its worst stage. The margin is a share of the limit, or a height where the limit is zero.',
  );
  const columns = [
    column('No.', 6),
    column('Case', 22),
    column('Condition', 17),
    column('Stage', 8),
    column('Governing criterion', 23),
    figureColumn('Margin', 10),
    column('Verdict', 14),
  ];
  return headed('Governing damage cases', [
    ...paragraph(summary),
    ...table(
      columns,
      worst.map((result) => resultRow(result, annex)),
    ),
    { kind: 'folded', summary: `All ${counted(annex.cases.length, 'damage case')}`, blocks: caseList(annex) },
  ]);
}
