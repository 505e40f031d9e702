import {
  type CertificateEntry,
  type Check,
  type Context,
  type Finding,
  Undecided,
  atMost,
  attempt,
  fails,
  given,
  passengerVessels,
  prepared,
  rule,
  stated,
  undecided,
} from '@riverworthy/rulebook';
import type { DamageChecker } from '../damage';
import type { IntactFacts } from '../intact';
import { CRITERIA_INPUTS } from '../intact/stability-rules';
import { type Complement, isOnDayTrips, statedComplement } from '../passenger-loading';
import { damagedWith, intactWith } from './passenger-tests';
import { type Found, type Ruled, describe, doubtIn, greatestPassingAll, worstFirst } from './search';

export interface NumberFacts {
  passengerNumbers: Check[];
}

const provision = '15-5.2(ii)';
const ENTRIES: Record<string, string> = {
  passengers: 'Passengers',
  passengersOnDayTrips: 'Passengers on day trips',
};

/** The greatest number under the stated one with which the vessel meets both sets of criteria. */
function fewer(
  context: Context<IntactFacts>,
  checker: DamageChecker,
  { service, passengers }: Complement,
): Promise<Found> {
  const tests = [
    intactWith(context, context.facts.intact.model, service),
    damagedWith(context, checker, service),
  ];
  return greatestPassingAll(
    tests.map((test) => ({ test })),
    { low: 1, high: passengers },
  );
}

async function proveNumber(
  context: Context<IntactFacts>,
  checker: DamageChecker,
  use: { quantity: string; complement: () => Complement; checks: readonly Ruled[] },
): Promise<Check> {
  const { quantity, checks } = use;
  const complement = attempt(use.complement);
  if (complement instanceof Undecided) return undecided(complement, { quantity });
  const actual = complement.passengers;
  const failure = checks
    .filter(({ verdict }) => verdict === 'fail')
    .sort(worstFirst)
    .at(0);
  if (!failure) {
    const doubt = doubtIn(checks);
    if (doubt) return undecided(doubt, { quantity, actual });
    const required = stated('Passengers with whom every intact and damage criterion is met', actual);
    return atMost(quantity, '', { required, actual });
  }
  const found = attempt(await prepared(() => fewer(context, checker, complement)));
  const why = `With ${actual} passengers the vessel fails ${describe(failure)}.`;
  if (found instanceof Undecided || !found.governing || !actual)
    return fails(quantity, why, {
      actual,
      note: 'A number that passes can be given once every criterion is decided.',
    });
  const source = `Most passengers with whom every criterion is met; with one more, not ${describe(found.governing)}`;
  return atMost(quantity, '', { required: stated(source, found.value ?? 0), actual, note: why });
}

/** `checks` are the findings on the criteria, with the stated numbers on board. */
export async function proveNumbers(
  context: Context<IntactFacts>,
  checks: readonly Ruled[],
  checker: DamageChecker,
): Promise<Check[]> {
  const { passengers } = context;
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

export const passengerNumberRule = rule<NumberFacts>({
  provision,
  title: 'Passengers within the number for which stability is proven',
  appliesTo: passengerVessels,
  inputs: [...CRITERIA_INPUTS, 'hull.compartments'],
  check: ({ facts }) => facts.passengerNumbers,
});

export const passengerEntries = (findings: readonly Finding[]): CertificateEntry[] =>
  findings.flatMap((finding) =>
    finding.provision === provision && finding.quantity && typeof finding.required === 'number'
      ? { name: ENTRIES[finding.quantity], value: finding.required, provision, upperLimit: true }
      : [],
  );
