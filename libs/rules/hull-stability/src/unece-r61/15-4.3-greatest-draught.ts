import { LoadedVessel } from '@riverworthy/loading';
import type { CertificateEntry, Check, Context, Finding } from '@riverworthy/rulebook';
import { about, atMost, citation, joinNotes, ruleWith } from '@riverworthy/rulebook';
import { passengerVessels } from '@riverworthy/scopes';
import type { CitedCheck, RequiredCondition } from '@riverworthy/stability-checks';
import { checksUnder, ifKnown, inEach } from '@riverworthy/stability-checks';
import { gather, gatherEach, given, once } from '@riverworthy/working';
import { draughtAmidships, draughtOf } from '../particulars';
import { worstFirst } from '../shortfalls';
import { damageCriteriaRules } from './15-3.10-to-3.13-damage-criteria';
import { greatestPersonsMoment } from './15-3.2-loading-conditions';
import { intactCriteria } from './15-3.3-intact-criteria';
import { extentRules } from './15-3.9-damage-extents';
import { freeboardAtMark, freeboardRule, freeboardRules } from './15-4-freeboard';
import type { IntactFacts, LimitFacts } from './facts';
import { platingRules } from './structure';

const AT_DRAUGHT = 'greatest-draught';
// In metres: a condition this near the greatest draught is at it.
const AT_THE_MARK = 1e-6;

function loadedToMark(context: Context, standard: IntactFacts['standard']): LoadedVessel {
  const [vessels, draught] = gather(
    () => gatherEach(standard(), ({ vessel }) => vessel()),
    () => given(context.vessel, 'draught'),
  );
  const deepest = vessels.reduce((most, each) =>
    each.body.displacement > most.body.displacement ? each : most,
  );
  if (!ifKnown(() => deepest.upright()).length) return deepest;
  const { model, condition } = deepest;
  const sinkage = draught - draughtAmidships(context, deepest.upright());
  const further =
    sinkage < AT_THE_MARK
      ? []
      : [{ name: `Further load on ${condition.name}`, ...deepest.weightToSink(sinkage) }];
  const weights = [...condition.weights, ...further];
  return new LoadedVessel(model, {
    ...condition,
    name: AT_DRAUGHT,
    weights,
    personsMoment: greatestPersonsMoment(context),
  });
}

/** The deepest of the conditions, loaded down to the draught that this dossier states. */
export const atGreatestDraught = (
  context: Context,
  standard: IntactFacts['standard'],
): RequiredCondition => ({
  name: AT_DRAUGHT,
  vessel: once(() => loadedToMark(context, standard)),
});

export const withinDraught = (context: Context, conditions: readonly RequiredCondition[]): Check[] =>
  inEach(conditions, 'draught', (vessel) =>
    atMost('draught', 'm', {
      required: () => given(context.vessel, 'draught'),
      actual: () => draughtOf(context, vessel),
    }),
  );

const citing = ({ rule, provision, ...check }: CitedCheck): Check => ({
  ...check,
  note: joinNotes(`The criterion of ${provision}.`, check.note),
});

export const draughtRule = ruleWith<IntactFacts & LimitFacts>()({
  id: 'passenger.freeboard.greatest-draught',
  provision: '15-4.3',
  title: 'Greatest draught',
  reading:
    'No condition may float deeper amidships than the stated draught. The deepest is loaded down to it, keeping its trim and KG, and must still meet 15-3.',
  appliesTo: passengerVessels,
  check: (context) => {
    const { standard, greatestDraught, damagedAtMark } = context.facts;
    const labels = { subject: greatestDraught.name, quantity: 'damageStability' };
    return [
      withinDraught(context, standard()),
      checksUnder(context, intactCriteria, greatestDraught).map(citing),
      about(labels, () => ({ ...citing(damagedAtMark().toSorted(worstFirst)[0]), ...labels })),
    ];
  },
});

/** The draught and its freeboard go on the certificate when all of 15-4 is met, and neither plating nor stability fails. */
export function draughtEntries(
  context: Context<IntactFacts>,
  findings: readonly Finding[],
): CertificateEntry[] {
  const under = (rules: readonly { id: string }[]) =>
    findings.filter(({ rule }) => rules.some(({ id }) => id === rule));
  const own = under([...freeboardRules, draughtRule]).filter(({ verdict }) => verdict !== 'not-applicable');
  const criteria = under([...platingRules, ...intactCriteria, ...extentRules, ...damageCriteriaRules]);
  if (
    !own.length ||
    own.some(({ verdict }) => verdict !== 'pass') ||
    criteria.some(({ verdict }) => verdict === 'fail')
  )
    return [];
  const entry = (code: string, name: string, value: number, cited: { id: string }) => ({
    code,
    name,
    value,
    unit: 'm',
    ...citation(context, cited),
  });
  return [
    entry('greatestDraught', 'Greatest draught', given(context.vessel, 'draught'), draughtRule),
    entry('freeboard', 'Freeboard', Number(freeboardAtMark(context).toFixed(6)), freeboardRule),
  ];
}
