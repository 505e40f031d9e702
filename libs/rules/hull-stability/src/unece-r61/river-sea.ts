// The intact stability of Chapter 20B.
import type { LoadingCondition } from '@riverworthy/loading';
import type { Context, Rule } from '@riverworthy/rulebook';
import { type CitedCheck, checksUnder } from '@riverworthy/stability-checks';
import type { VesselModel } from '@riverworthy/vessel';
import { once } from '@riverworthy/working';
import { alsoInDraft, floated } from './20B-3-conditions';
import { bowDraught } from './20B-3.1.2-bow-draught';
import { seaConditionRules } from './20B-3.3-and-3.6-required-conditions';
import { bookletRules } from './20B-3.3-booklet-and-heeling-test';
import { seaLoadings } from './20B-3.3.2-loadings';
import { steadyWindHeel, weather } from './20B-3.5.1-weather';
import { gmAtSea } from './20B-3.5.2-metacentric-height';
import { gmWithCargo } from './20B-3.6.1-cargo-gm';
import { crowdingInTurn } from './20B-3.6.3-crowding-in-turn';
import { towlineJerk, tugRules } from './20B-3.6.3-tugs';
import { bargeCriteria, bargeRules } from './20B-3.6.5-towed-barges';
import type { CaseKind, SeaFacts } from './facts';

/** What each loading condition must meet, apart from its draughts. */
export const seaCriteria = [
  weather,
  steadyWindHeel,
  gmAtSea,
  gmWithCargo,
  crowdingInTurn,
  towlineJerk,
  bargeCriteria,
];

export const seaRules: Rule<SeaFacts>[] = [
  ...seaConditionRules,
  bowDraught,
  weather,
  steadyWindHeel,
  ...alsoInDraft(gmAtSea, '20B-3.5.3'),
  gmWithCargo,
  crowdingInTurn,
  ...tugRules,
  ...bargeRules,
  ...bookletRules,
];

export const seaFacts = (context: Context, model: () => VesselModel): SeaFacts => ({
  model,
  atSea: once(() => seaLoadings(context, model).map((loading) => floated(loading, model))),
});

/** Those criteria, held against a condition that the dossier does not have. */
export function checksAtSea(
  context: Context,
  model: VesselModel,
  condition: LoadingCondition,
  kind: CaseKind,
): CitedCheck[] {
  const loading = { name: condition.name, kind, arrival: false, iced: false, condition: () => condition };
  return checksUnder(
    context,
    seaCriteria,
    floated(loading, () => model),
  );
}
