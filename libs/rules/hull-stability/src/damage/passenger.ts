// Which proof of damage stability a passenger vessel gives, and the running of it.
import {
  type Context,
  type Finding,
  findingsOf,
  formatNumber,
  gather,
  given,
  missing,
  need,
  notApplicable,
  once,
  passengerVessels,
  prepared,
  type Resources,
  rule,
  about,
  type Undecided,
  type Waiver,
} from '@riverworthy/rulebook';
import { MISFIT } from '@riverworthy/vessel';
import type { PassengerCondition } from '../passenger-loading';
import { caseName, type DamageCase, damageCasesOf, type StatusCase, symmetricalCasesOf } from './cases';
import { stripsOf } from './strips';
import { type Plan, runByStages, runCases, type Study } from './study';
import { floodable, type Subdivision } from './subdivision';

export const SMALL_VESSEL = { passengers: 50, lengthWaterline: 25 };
// Up to this length, 15-14.1 gives no credit for subdivision.
const FLOATS_ALONE = 15;

export const TWO_COMPARTMENT_WAIVERS: Waiver[] = [
  { under: '15-14.9(i)', when: ({ navigation }) => given(navigation, 'ownTerritoryOnly') },
  { under: '15-3.9, footnote 1' },
];

/** The provision under which 2-compartment status is waived, as the rulebook itself would settle 15-3.9(ii). */
export function twoCompartmentWaiver(context: Context): Finding['basis'] {
  const unproven = rule({
    provision: '15-3.9(ii)',
    title: '2-compartment status',
    waivers: TWO_COMPARTMENT_WAIVERS,
    inputs: [],
    check: () =>
      about({ quantity: 'casesLost' }, () => {
        throw missing([]);
      }),
  });
  const [{ verdict, basis }] = findingsOf('hull-stability', [unproven], context);
  return verdict === 'waived' ? basis : undefined;
}

export const mostPassengers = ({ passengers }: Context): number =>
  Math.max(given(passengers, 'max'), passengers.maxOnDayTrips ?? 0);

/** Whether the vessel chooses the alternative of 15-14.1, and may. */
export function floodsSymmetrically(context: Context): boolean {
  if (!context.stability.symmetricalFlooding) return false;
  const [passengers, length] = gather(
    () => mostPassengers(context),
    () => given(context.vessel, 'lengthWaterline'),
  );
  return passengers <= SMALL_VESSEL.passengers && length <= SMALL_VESSEL.lengthWaterline;
}

export function provenByStages(context: Context): void {
  passengerVessels(context);
  if (floodsSymmetrically(context)) throw notApplicable('The vessel gives the alternative proof of 15-14.1.');
}

export function provenSymmetrically(context: Context): void {
  passengerVessels(context);
  if (!floodsSymmetrically(context))
    throw notApplicable('The vessel gives its proof under 15-3.7 to 15-3.13.');
}

function layoutOf({ vessel }: Context, { ship: { model, rooms } }: Subdivision) {
  return { rooms, strips: stripsOf({ hull: model.hull.solid, rooms, draught: given(vessel, 'draught') }) };
}

function statusCases(context: Context, subdivision: () => Subdivision): StatusCase[] {
  const [sound, dimensions] = gather(
    () => floodable(context, subdivision),
    () => need(context.vessel, 'lengthWaterline', 'breadth', 'draught'),
  );
  return damageCasesOf(layoutOf(context, sound), dimensions, twoCompartmentWaiver(context) ? [1] : [1, 2]);
}

function symmetricalCases(context: Context, subdivision: () => Subdivision): DamageCase[] {
  const [sound, dimensions] = gather(
    () => floodable(context, subdivision),
    () => need(context.vessel, 'length', 'lengthWaterline', 'breadth', 'draught'),
  );
  if (dimensions.length > FLOATS_ALONE) return symmetricalCasesOf(layoutOf(context, sound), dimensions);
  const { rooms } = sound.ship;
  const all = rooms.flatMap(({ kind, gross }, index) => (kind !== 'float' && gross.length ? index : []));
  const description = 'The whole hull is flooded, but for its foam floats.';
  return all.length ? [{ name: caseName(rooms, all), description, rooms: all, doubtful: false }] : [];
}

type Planner<Case> = (conditions: () => readonly PassengerCondition[]) => Plan<Case, PassengerCondition>;

/** The cases of either proof, drawn once, for whatever loading conditions are asked. */
export function plannersOf(
  context: Context,
  subdivision: () => Subdivision,
  { sweep }: Pick<Resources, 'sweep'>,
) {
  const planner = <Case>(applies: typeof provenByStages, draw: () => Case[]): Planner<Case> => {
    const drawn = once(draw);
    return (loadings) => {
      applies(context);
      // Drawing the cases is wasted while the loading is not known.
      const [conditions] = gather(
        loadings,
        () => floodable(context, subdivision),
        () => given(context.vessel, 'draught'),
      );
      return { context, cases: drawn(), subdivision: subdivision(), conditions, sweep };
    };
  };
  return {
    byStages: planner(provenByStages, () => statusCases(context, subdivision)),
    symmetrical: planner(provenSymmetrically, () => symmetricalCases(context, subdivision)),
  };
}

/** A hull that is too short for the credit which the stated length gives to subdivision. */
function overstatedLength({ vessel: { length = 0 } }: Context, { ship }: Subdivision): Undecided[] {
  const [aft, fore] = ship.model.hull.solid.bounds.x;
  const measured = fore - aft;
  if (length <= FLOATS_ALONE || measured > FLOATS_ALONE || measured >= (1 - MISFIT) * length) return [];
  const why = `The hull is ${formatNumber(measured, 4)} m long, which is less than is stated. Subdivision counts only above ${FLOATS_ALONE} m.`;
  return [missing('vessel.length', why)];
}

export async function runSymmetrically(plan: Plan<DamageCase, PassengerCondition>): Promise<Study> {
  const study = await runCases(plan, () => ({ kind: 'symmetrical' }));
  return { ...study, doubts: [...study.doubts, ...overstatedLength(plan.context, plan.subdivision)] };
}

export async function passengerStudies(
  planners: ReturnType<typeof plannersOf>,
  conditions: () => readonly PassengerCondition[],
) {
  return {
    byStages: await prepared(async () => runByStages(planners.byStages(conditions))),
    symmetrical: await prepared(async () => runSymmetrically(planners.symmetrical(conditions))),
  };
}
