// Gives the damage engine the extents, stages, ranges and limits of Chapter 15, for either proof.
import type { DamageCase, Proof, Subdivision, Way } from '@riverworthy/damage';
import { caseOf, damageCasesOf, runForVerdicts, symmetricalCasesOf } from '@riverworthy/damage';
import type { LoadingCondition } from '@riverworthy/loading';
import { type Annex, type Context, type Resources, citation, figuresOf } from '@riverworthy/rulebook';
import { type CitedCheck, MEASURED, MISFIT, checksUnder, ifKnown } from '@riverworthy/stability-checks';
import type { Sweep } from '@riverworthy/working';
import { Undecided, formatNumber, gather, given, missing, need, once } from '@riverworthy/working';
import { casesAnnex, governingCurves } from '../damage/annexes';
import { limitsOf } from '../damage/damage-rule';
import type { CheckedSubdivision, DescribedCase, StudyPlan } from '../damage/study';
import { floodable, obstaclesIn, onlyCases, prepareSubdivision, studyOf } from '../damage/study';
import {
  SMALL_VESSEL,
  floodsSymmetrically,
  marginLineDry,
  provenByStages,
  provenSymmetrically,
  symmetricalCriteria,
} from './15-14.1-symmetrical-flooding';
import {
  damageCriteriaRules,
  finalHeel,
  finalReserve,
  intermediateHeel,
  intermediateLever,
  stagedCriteria,
} from './15-3.10-to-3.13-damage-criteria';
import { damageProof, floodingStages, proofRules } from './15-3.7-to-3.8-damage-proof';
import type { StatusExtent } from './15-3.9-damage-extents';
import { extentOf, extentRules, permeabilitiesOf, twoCompartmentWaiver } from './15-3.9-damage-extents';
import type { DamageFacts, StatusCase } from './facts';

const FACES = { port: 'port side', starboard: 'starboard side', bottom: 'bottom' };

function statusCase({ ways, ...damageCase }: DamageCase & { ways: Way<StatusExtent>[] }): StatusCase {
  const statuses = [...new Set(ways.map(({ extent }) => extent.status))];
  const sentences = statuses.map((status) => {
    const own = ways.filter(({ extent }) => extent.status === status);
    const doubt = own.every(({ standing }) => standing === 'doubtful') ? ', by the stricter reading' : '';
    return `${status}-compartment status${doubt}: ${own.map(({ face }) => FACES[face]).join(', ')}.`;
  });
  return { ...damageCase, description: sentences.join(' '), statuses };
}

function statusCases(context: Context, subdivision: Subdivision): StatusCase[] {
  const extents = (twoCompartmentWaiver(context) ? ([1] as const) : ([1, 2] as const)).map((status) =>
    extentOf(context, status),
  );
  return damageCasesOf(subdivision, given(context.vessel, 'draught'), extents).map(statusCase);
}

function stagedProof(context: Context): Proof {
  const { firstStage, secondStage, thirdStage } = figuresOf(context, floodingStages);
  return {
    kind: 'stages',
    limits: limitsOf(context, stagedCriteria(context)),
    stages: [firstStage, secondStage, thirdStage].map((percent) => percent / 100),
    intermediateRange: figuresOf(context, intermediateLever).range,
    finalRange: figuresOf(context, finalReserve).range,
  };
}

function symmetricalCases(context: Context, subdivision: Subdivision): DescribedCase[] {
  const { length, draught } = need(context.vessel, 'length', 'lengthWaterline', 'breadth', 'draught');
  if (length > figuresOf(context, SMALL_VESSEL).unsubdividedLength) {
    const description = 'Flooded from side to side, by 1-compartment status.';
    return symmetricalCasesOf(subdivision, draught, extentOf(context, 1)).map((each) => ({
      ...each,
      description,
    }));
  }
  const all = subdivision.spaces.flatMap(({ kind, gross }, index) =>
    kind !== 'float' && gross.length ? index : [],
  );
  return all.length
    ? [{ ...caseOf(subdivision, all), description: 'The whole hull is flooded, but for its foam floats.' }]
    : [];
}

/** A hull that is too short for the credit which the stated length gives to subdivision. */
function overstatedLength(context: Context, { model }: Subdivision): Undecided[] {
  const [{ length = 0 }, { unsubdividedLength }] = [context.vessel, figuresOf(context, SMALL_VESSEL)];
  const measured = MEASURED.length(model.hull, context.vessel);
  if (length <= unsubdividedLength || measured > unsubdividedLength || measured >= (1 - MISFIT) * length)
    return [];
  const why = `The hull is ${formatNumber(measured, 4)} m long, which is less than is stated. Subdivision counts only above ${unsubdividedLength} m.`;
  return [missing('vessel.length', why)];
}

type Conditions = () => readonly LoadingCondition[];

/** The plan of either proof, for whatever loading conditions are asked. The cases are drawn once, and only when those are known. */
export function plannersOf(context: Context, checked: () => CheckedSubdivision) {
  const basis = (loadings: Conditions) => {
    const [conditions, subdivision] = gather(
      loadings,
      () => floodable(context, checked),
      () => given(context.vessel, 'draught'),
    );
    return { conditions, subdivision, obstacles: obstaclesIn(context, subdivision) };
  };
  const byStatus = once(() => statusCases(context, checked()));
  const fromSideToSide = once(() => symmetricalCases(context, checked()));
  return {
    byStages(loadings: Conditions): StudyPlan<StatusCase> {
      provenByStages(context);
      return { ...basis(loadings), cases: byStatus(), proof: stagedProof(context) };
    },
    symmetrical(loadings: Conditions): StudyPlan {
      provenSymmetrically(context);
      const { obstacles, ...plan } = basis(loadings);
      const proof = { limits: limitsOf(context, symmetricalCriteria), ...figuresOf(context, marginLineDry) };
      return {
        ...plan,
        cases: fromSideToSide(),
        proof: { kind: 'margin-line', ...proof },
        obstacles: [...obstacles, ...overstatedLength(context, plan.subdivision)],
      };
    },
  };
}

/** One check for each criterion and condition. Verdicts are exact; a lever or area far above its limit is a lower bound. */
export type DamageChecker = (
  conditions: readonly LoadingCondition[],
  cases?: readonly string[],
) => Promise<CitedCheck[]>;

export const checkerOver =
  (context: Context, planners: ReturnType<typeof plannersOf>, sweep: Sweep): DamageChecker =>
  async (conditions, cases) => {
    const isSymmetrical = floodsSymmetrically(context);
    const plan = () =>
      onlyCases(
        planners[isSymmetrical ? 'symmetrical' : 'byStages'](() => conditions),
        cases,
      );
    return checksUnder(
      context,
      isSymmetrical ? symmetricalCriteria : stagedCriteria(context),
      await studyOf(plan, runForVerdicts, sweep),
    );
  };

/** Draws the cases when they are first needed. */
export function damageChecker(context: Context, { readFile, sweep }: Resources): DamageChecker {
  const checker = once(async () =>
    checkerOver(
      context,
      plannersOf(context, await prepareSubdivision(context, permeabilitiesOf(context), readFile)),
      sweep,
    ),
  );
  return async (conditions, cases) => (await checker())(conditions, cases);
}

const PRUNED =
  'A lever curve is followed only until it can no longer govern. The least lever and area of each loading condition are exact; greater ones may be lower bounds.';

export function passengerDamageAnnexes(context: Context<DamageFacts>): Annex[] {
  const cite = (cited: { id: string }) => citation(context, cited);
  const ids = (...rules: { id: string }[]) => rules.map(({ id }) => id);
  const rules = ids(...proofRules, ...extentRules, ...damageCriteriaRules);
  return [
    ...ifKnown(context.facts.byStages).flatMap((study) => [
      casesAnnex(study, { title: 'Damage cases', ...cite(damageProof), rules, note: PRUNED }),
      // Those with a range come first, so that a curve which governs twice is drawn with it.
      ...governingCurves(study, [
        ['area', cite(finalReserve)],
        ['lever', cite(finalReserve)],
        ['heel', cite(finalHeel)],
        ['stageLever', cite(intermediateLever)],
        ['stageHeel', cite(intermediateHeel)],
      ]),
    ]),
    ...ifKnown(context.facts.symmetrical).map((study) =>
      casesAnnex(study, {
        title: 'Symmetrical flooding',
        ...cite(SMALL_VESSEL),
        rules: ids(SMALL_VESSEL, ...symmetricalCriteria),
      }),
    ),
  ];
}
