import { greatestPassingAll } from '@riverworthy/criteria';
import type { CertificateEntry, Check, Context, Finding } from '@riverworthy/rulebook';
import { atMost, fails, ruleWith, undecided } from '@riverworthy/rulebook';
import { passengerVessels } from '@riverworthy/scopes';
import type { CitedCheck, RequiredCondition, StabilityRule } from '@riverworthy/stability-checks';
import { checksUnder } from '@riverworthy/stability-checks';
import { Undecided, attempt, given, prepared, stated } from '@riverworthy/working';
import { type ChecksAt, describe, doubtIn, findingsUnder, testOf, worstFirst } from '../shortfalls';
import { symmetricalCriteria } from './15-14.1-symmetrical-flooding';
import { stagedCriteria } from './15-3.10-to-3.13-damage-criteria';
import type { StandardLoading } from './15-3.2-loading-conditions';
import {
  halfFullLoading,
  isOnDayTrips,
  requiredCondition,
  standardConditions,
  standardLoadings,
  statedComplement,
} from './15-3.2-loading-conditions';
import { initialGm, intactCriteria } from './15-3.3-intact-criteria';
import type { Complement } from './15-3.4-persons';
import type { DamageChecker } from './15-3.7-damage-studies';
import type { DamageFacts, IntactFacts, LimitFacts } from './facts';

type Service = Complement['service'];

/** The intact criteria as a function of the number of passengers. */
export const intactWith =
  (context: Context<IntactFacts>, service: Service): ChecksAt =>
  (passengers) => {
    const under = (rules: readonly StabilityRule<never, RequiredCondition>[], loading: StandardLoading) =>
      checksUnder(context, rules, requiredCondition(context, context.facts.model, loading));
    return [
      ...standardLoadings(context, { service, passengers }).flatMap((loading) =>
        under(intactCriteria, loading),
      ),
      ...under([initialGm], halfFullLoading(context, { service, passengers })),
    ];
  };

export const damagedWith =
  (context: Context, checker: DamageChecker, service: Service): ChecksAt =>
  (passengers, cases) =>
    checker(standardConditions(context, standardLoadings(context, { service, passengers })), cases);

/** One use of the vessel, with the findings on the criteria when its stated passengers are on board. */
interface Use {
  quantity: string;
  complement: () => Complement;
  checks: readonly CitedCheck[];
}

async function proveNumber(
  context: Context<IntactFacts>,
  checker: DamageChecker,
  { quantity, checks, ...use }: Use,
): Promise<Check> {
  const complement = attempt(use.complement);
  if (complement instanceof Undecided) return undecided(complement, { quantity });
  const { service, passengers: actual } = complement;
  const failure = checks
    .filter(({ verdict }) => verdict === 'fail')
    .sort(worstFirst)
    .at(0);
  if (!failure) {
    const doubt = doubtIn(checks);
    const required = stated('Passengers with whom every intact and damage criterion is met', actual);
    return doubt ? undecided(doubt, { quantity, actual }) : atMost(quantity, '', { required, actual });
  }
  const tests = [intactWith(context, service), damagedWith(context, checker, service)].map((each) => ({
    test: testOf(each),
  }));
  const found = attempt(await prepared(() => greatestPassingAll(tests, { low: 1, high: actual })));
  const why = `With ${actual} passengers the vessel fails ${describe(failure)}.`;
  if (found instanceof Undecided || !found.governing || !actual)
    return fails(quantity, why, {
      actual,
      note: 'A number that passes can be given once every criterion is decided.',
    });
  const source = `Most passengers with whom every criterion is met; with one more, not ${describe(found.governing)}`;
  return atMost(quantity, '', { required: stated(source, found.value ?? 0), actual, note: why });
}

export async function proveNumbers(
  context: Context<IntactFacts & DamageFacts>,
  checker: DamageChecker,
): Promise<Check[]> {
  passengerVessels(context);
  const { passengers } = context;
  const checks = findingsUnder<IntactFacts & DamageFacts>(context, [
    ...intactCriteria,
    ...stagedCriteria(context),
    ...symmetricalCriteria,
  ]);
  const own = await proveNumber(context, checker, {
    quantity: 'passengers',
    complement: () => statedComplement(context),
    checks: checks.filter(({ subject }) => !isOnDayTrips(subject)),
  });
  if (passengers.service !== 'cabin' || passengers.maxOnDayTrips === 0) return [own];
  const onDayTrips = await proveNumber(context, checker, {
    quantity: 'passengersOnDayTrips',
    complement: () => ({ service: 'day-trip', passengers: given(passengers, 'maxOnDayTrips') }),
    checks: checks.filter(({ subject }) => !subject || subject === 'unladen' || isOnDayTrips(subject)),
  });
  return [own, onDayTrips];
}

export const passengerNumberRule = ruleWith<LimitFacts>()({
  id: 'passenger.number.by-stability',
  provision: '15-5.2(ii)',
  title: 'Passengers within the number for which stability is proven',
  appliesTo: passengerVessels,
  check: ({ facts }) => facts.passengerNumbers(),
});

const ENTRIES: Record<string, string> = {
  passengers: 'Passengers',
  passengersOnDayTrips: 'Passengers on day trips',
};

export const passengerEntries = (findings: readonly Finding[]): CertificateEntry[] =>
  findings.flatMap(({ rule, provision, quantity: code, required: value }) =>
    rule === passengerNumberRule.id && code && typeof value === 'number'
      ? { code, name: ENTRIES[code], value, rule, provision, upperLimit: true }
      : [],
  );
