// That each required condition exists, and is one in which the vessel may sail.
import {
  type Check,
  type Context,
  atLeast,
  atMost,
  attempt,
  Undecided,
  formula,
  moreThan,
  need,
  stated,
} from '@riverworthy/rulebook';
import { lowestPoint } from '@riverworthy/stability';
import { deckEdgeOf } from '@riverworthy/vessel';
import { type Loaded, criterion } from './afloat';
import { draughtAmidships, seaDraught } from './sea-condition';
import { afloatWith } from './weather';

function draughtOf(context: Context, loaded: Loaded) {
  const { upright, condition, body } = afloatWith(loaded, () => need(context.vessel, 'lengthWaterline'));
  const Δ = stated(
    'Displacement, Δ',
    body.displacement,
    't',
    ...(condition.cargoMass ? [condition.cargoMass] : []),
  );
  return stated('Draught amidships', draughtAmidships(context, upright), 'm', Δ);
}

/** A tanker whose tanks are all full has its full cargo, however light that is. */
function hasFullTanks({ loading }: Context, loaded: Loaded): boolean {
  const condition = attempt(loaded.condition);
  const cargoTanks = (loading.tanks ?? []).filter(({ content }) => content === 'cargo');
  if (condition instanceof Undecided || !cargoTanks.length) return false;
  return cargoTanks.every(({ name }) =>
    condition.fillings.some(({ tank, share }) => tank === name && share >= 0.98),
  );
}

export function draughtChecks(context: Context, loaded: Loaded): Check[] {
  const actual = () => draughtOf(context, loaded);
  const notOverloaded = criterion(loaded, [atMost, 'draught', 'm'], {
    required: () => seaDraught(context),
    actual,
  });
  const toMarks = (loaded.kind === 'full-cargo' || loaded.kind === 'deck-cargo') && !loaded.arrival;
  if (!toMarks || hasFullTanks(context, loaded)) return [notOverloaded];
  const fullyLoaded = criterion(loaded, [atLeast, 'fullLoadDraught', 'm'], {
    required: () => formula('0.99 × T', { T: seaDraught(context) }, 'm'),
    actual,
    reviewIfShort: 'This loading stops short of the load line, so it may not be the full cargo.',
  });
  return [notOverloaded, fullyLoaded];
}

/** Ice and soaking are overloads, which may put the load line under water but not the deck. */
export const overloadCheck = (context: Context, loaded: Loaded): Check =>
  criterion(loaded, [moreThan, 'freeboardWhenOverloaded', 'm'], {
    required: 0,
    actual: () => {
      const { condition, model, atRest } = afloatWith(loaded, () =>
        need(context.vessel, 'depth', 'lengthWaterline'),
      );
      const bare = draughtOf(context, loaded);
      const d = condition.iceMass
        ? stated('Draught amidships with the ice', bare.value, 'm', condition.iceMass)
        : bare;
      const { height } = lowestPoint(atRest, deckEdgeOf(model.hull, context.vessel.depth));
      return stated('Least height of the deck edge above the water, with trim and list', height, 'm', d);
    },
  });
