import type { Check } from '@riverworthy/rulebook';
import { correctedGm, inCondition, seaRule } from './20B-3-conditions';
import type { SeaCondition } from './facts';

export const gmAtLeast = (condition: SeaCondition, required: number, reviewIfShort?: string): Check =>
  inCondition(condition, {
    quantity: 'gm',
    unit: 'm',
    relation: '>=',
    required,
    actual: ({ vessel }) => correctedGm(vessel()),
    reviewIfShort,
  });

export const gmAtSea = seaRule({
  id: 'sea.stability.gm',
  provision: '20B-3.5.2',
  edition: '2011',
  title: 'Metacentric height',
  figures: { leastGm: [0.15, 'm'] },
  judge: ({ figures }, condition) =>
    condition.kind === 'unladen' ? [] : gmAtLeast(condition, figures.leastGm),
});
