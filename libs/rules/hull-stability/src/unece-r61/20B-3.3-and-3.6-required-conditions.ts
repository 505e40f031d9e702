// That each required loading condition exists, and is one in which the vessel may sail.
import { over } from '@riverworthy/criteria';
import type { Check, Checks, Context, Figures, Rule, RuleHeading } from '@riverworthy/rulebook';
import { lowestPoint } from '@riverworthy/stability';
import { ifKnown } from '@riverworthy/stability-checks';
import { type Worked, formula, need, stated } from '@riverworthy/working';
import { draughtAmidships } from '../particulars';
import { afloatWith, alsoInDraft, conditionsWhere, inCondition, seaRule } from './20B-3-conditions';
import { inFrost, towedBarges, tugs } from './20B-3-scopes';
import { ARRIVAL, FULL, seaDraught } from './20B-3.3.2-plans';
import { CONTAINERS, SOAKING, TIMBER } from './20B-3.6-cargo';
import { ICE } from './20B-3.6-icing';
import type { CaseKind, SeaCondition, SeaFacts, SeaLoading } from './facts';

function loadedDraught(context: Context, condition: SeaCondition): Worked {
  const vessel = afloatWith(condition, () => need(context.vessel, 'lengthWaterline'));
  const { cargoMass } = vessel.condition;
  const Δ = stated('Displacement, Δ', vessel.body.displacement, 't', ...(cargoMass ? [cargoMass] : []));
  return stated('Draught amidships', draughtAmidships(context, vessel.upright()), 'm', Δ);
}

/** A tanker whose tanks are all full has its full cargo, however light that is. */
function hasFullTanks({ loading }: Context, { condition }: SeaCondition): boolean {
  const cargoTanks = (loading.tanks ?? []).filter(({ content }) => content === 'cargo');
  const fillings = ifKnown(condition).flatMap((built) => built.fillings);
  return (
    cargoTanks.length > 0 &&
    cargoTanks.every(({ name }) => fillings.some(({ tank, ratio }) => tank === name && ratio >= FULL))
  );
}

export const FULL_LOAD = 'fullLoadDraught';

function draughtChecks(context: Context, condition: SeaCondition): Checks {
  const draught = { unit: 'm', actual: () => loadedDraught(context, condition) };
  const notOverloaded = inCondition(condition, {
    ...draught,
    quantity: 'draught',
    relation: '<=',
    required: () => seaDraught(context),
  });
  const toMarks = (condition.kind === 'full-cargo' || condition.kind === 'deck-cargo') && !condition.arrival;
  if (!toMarks || hasFullTanks(context, condition)) return notOverloaded;
  const fullyLoaded = inCondition(condition, {
    ...draught,
    quantity: FULL_LOAD,
    relation: '>=',
    required: () => formula('0.99 × T', { T: seaDraught(context) }, 'm'),
    reviewIfShort: 'This loading stops short of the load line, so it may not be the full cargo.',
  });
  return [notOverloaded, fullyLoaded];
}

/** Ice and soaking are overloads, which may put the load line under water but not the deck. */
function overloadCheck(context: Context, condition: SeaCondition): Check {
  const actual = () => {
    const vessel = afloatWith(condition, () => need(context.vessel, 'depth', 'lengthWaterline'));
    const [bare, { iceMass }] = [loadedDraught(context, condition), vessel.condition];
    const d = iceMass ? stated('Draught amidships with the ice', bare.value, 'm', iceMass) : bare;
    const { height } = lowestPoint(vessel.equilibrium(), vessel.model.deckEdge());
    return stated('Least height of the deck edge above the water, with trim and list', height, 'm', d);
  };
  return inCondition(condition, over('freeboardWhenOverloaded', 'm', 0, actual));
}

const isOf = ({ kind, iced }: SeaLoading, ...kinds: CaseKind[]) => !iced && kinds.includes(kind);

const required = <F extends Figures>(
  heading: RuleHeading & { figures?: F },
  concerns: (loading: SeaLoading) => boolean,
) =>
  seaRule<F>({
    ...heading,
    subjects: conditionsWhere(concerns),
    judge: (context, condition) =>
      (condition.iced || condition.kind === 'soaked-timber' ? overloadCheck : draughtChecks)(
        context,
        condition,
      ),
  });

const ofKind =
  (...kinds: CaseKind[]) =>
  (loading: SeaLoading) =>
    isOf(loading, ...kinds);

const withIceRule = required(
  {
    ...ICE,
    provision: '20B-3.6.5',
    edition: '2011',
    title: 'Conditions with ice',
    appliesTo: inFrost,
    reading:
      'The text gives no allowance, so that of the IMO Code is taken: 30 kg/m² on decks and 7.5 kg/m² on each side. Ice is an overload. Each criterion reports the iced conditions under its own number.',
  },
  ({ iced }) => iced,
);

export const seaConditionRules: Rule<SeaFacts>[] = [
  required(
    { id: 'sea.loading.further', provision: '20B-3.3.2', title: 'Further loading conditions' },
    ofKind('other'),
  ),
  required(
    {
      id: 'sea.loading.full-cargo',
      provision: '20B-3.3.2(i)',
      title: 'Condition with full cargo and full stores',
      reading:
        'Full stores are 98 % of each tank. For a passenger vessel the conditions of 15-3.2 stand for those with cargo.',
    },
    (loading) => isOf(loading, 'full-cargo', 'passengers') && !loading.arrival,
  ),
  required(
    { ...ARRIVAL, provision: '20B-3.3.2(ii)', title: 'Condition with full cargo and 10 % stores' },
    (loading) => isOf(loading, 'full-cargo', 'passengers') && loading.arrival,
  ),
  required(
    {
      id: 'sea.loading.ballast',
      provision: '20B-3.3.2(iii)',
      title: 'Conditions in ballast',
      reading: 'The ballast voyage is also checked on arrival, which is often its most adverse state.',
    },
    ofKind('no-cargo'),
  ),
  required(
    { id: 'sea.loading.deck-cargo', provision: '20B-3.6.1(i)', title: 'Conditions with cargo on deck' },
    ofKind('deck-cargo'),
  ),
  required({ ...TIMBER, provision: '20B-3.6.1(iii)', title: 'Conditions with timber' }, ofKind('timber')),
  required(
    { ...CONTAINERS, provision: '20B-3.6.2', title: 'Conditions with loaded and with empty containers' },
    ofKind('loaded-containers', 'empty-containers'),
  ),
  ...alsoInDraft(
    required(
      {
        id: 'sea.loading.tug',
        provision: '20B-3.6.3(i)',
        edition: '2011',
        title: 'Conditions of a tug',
        appliesTo: tugs,
      },
      ofKind('no-cargo'),
    ),
    '20B-3.6.4(i)',
  ),
  required(
    {
      ...SOAKING,
      provision: '20B-3.6.5(i)',
      edition: 'early-draft',
      title: 'Conditions of a towed barge: laden, unladen and with soaked timber',
      appliesTo: towedBarges,
    },
    ofKind('full-cargo', 'unladen', 'soaked-timber'),
  ),
  ...alsoInDraft(withIceRule, '20B-3.6.6'),
];
