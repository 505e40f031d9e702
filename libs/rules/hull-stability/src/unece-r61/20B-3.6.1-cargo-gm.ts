import { type Context, eitherWay } from '@riverworthy/rulebook';
import { carriesGoods } from '@riverworthy/scopes';
import { anyHolds, notApplicable } from '@riverworthy/working';
import { seaRule } from './20B-3-conditions';
import { cargoKinds, carriesDryGoods, carriesOnDeck, withCargo } from './20B-3-scopes';
import { gmAtLeast } from './20B-3.5.2-metacentric-height';
import type { SeaCondition } from './facts';

const carriesBulkOrDeckCargo = (context: Context): boolean =>
  anyHolds(
    () => carriesOnDeck(context),
    () => (carriesDryGoods(context) ? cargoKinds(context) : (context.cargo.kinds ?? [])).includes('bulk'),
  );

function doubtOnCargoGm({ edition, vessel }: Context, { kind }: SeaCondition): string | undefined {
  if (kind === 'no-cargo') return 'The limit may be meant only while the cargo is on board.';
  if (edition === '2011' && vessel.type !== 'motor-cargo')
    return 'The paragraph is headed for motor cargo vessels, though its words take in any vessel.';
  return carriesGoods(vessel)
    ? undefined
    : 'The paragraph is headed for dry cargo vessels, though its words take in any vessel.';
}

export const gmWithCargo = seaRule({
  id: 'sea.stability.gm-with-cargo',
  provision: '20B-3.6.1(ii)',
  title: 'Metacentric height with cargo in bulk or on deck',
  appliesTo: withCargo,
  figures: { leastGm: [0.2, 'm'] },
  judge: (context, condition) => {
    if (condition.kind === 'unladen') return [];
    return eitherWay(
      () => carriesBulkOrDeckCargo(context),
      (carried) => {
        if (!carried) throw notApplicable('The vessel carries no cargo in bulk or on deck.');
        return gmAtLeast(condition, context.figures.leastGm, doubtOnCargoGm(context, condition));
      },
    );
  },
});
