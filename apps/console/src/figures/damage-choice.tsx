import {
  capitalised,
  compareDamageResults,
  damageMarginInWords,
  distinct,
  labelWithUnit,
  quantityInWords,
  stageInWords,
} from '@riverworthy/figures';
import type { DamageAnnex, DamageResult } from '@riverworthy/rulebook';
import { Badge } from '../ui/badges';
import { Select } from '../ui/controls';
import { Facts } from '../ui/page';
import { useAddress } from '../ui/use-address';
import { cellText } from './annex-view';

/** How an address names a result. The cells of the grid carry the same three as data attributes. */
export const queryOf = (result: DamageResult) => ({
  case: result.case,
  condition: result.condition,
  stage: String(result.stage),
});

const KEYS = ['case', 'condition', 'stage'] as const;

/** The worst of the results that fit the address as far as any does. */
export function chosenOf(
  results: DamageResult[],
  query: Partial<Record<string, string>>,
): DamageResult | undefined {
  const fitting = KEYS.reduce((left, key) => {
    const narrower = left.filter((result) => String(result[key]) === query[key]);
    return narrower.length ? narrower : left;
  }, results);
  return fitting.toSorted(compareDamageResults).at(0);
}

export const floodedIn = ({ cases }: DamageAnnex, result: DamageResult): string[] => [
  ...(cases.find(({ name }) => name === result.case)?.compartments ?? []),
  ...(result.alsoFlooded ?? []),
];

export function DamageChoice({ results, chosen }: { results: DamageResult[]; chosen: DamageResult }) {
  const [, change] = useAddress();
  const now = queryOf(chosen);
  const labels = { case: 'Case', condition: 'Condition', stage: 'Stage' };
  return (
    <div className="row">
      {KEYS.map((key) => (
        <Select
          key={key}
          label={labels[key]}
          value={now[key]}
          options={distinct(results.map((result) => result[key])).map((value) => [
            String(value),
            typeof value === 'number' ? stageInWords(value) : value,
          ])}
          onChange={(value) => change({ ...now, [key]: value })}
        />
      ))}
    </div>
  );
}

export function DamageFacts({ annex, result }: { annex: DamageAnnex; result: DamageResult }) {
  const values = annex.quantities
    .filter(({ key }) => key in result.values)
    .map((quantity): [string, string] => [
      capitalised(labelWithUnit(quantity)),
      cellText(result.values[quantity.key]),
    ]);
  return (
    <Facts
      facts={[
        ['Verdict', <Badge verdict={result.verdict} />],
        ['Governed by', `${quantityInWords(result.governing)}, ${damageMarginInWords(result)}`],
        ['Damage', annex.cases.find(({ name }) => name === result.case)?.description],
        ['Flooded', floodedIn(annex, result).join(', ')],
        ...values,
      ]}
    />
  );
}
