// 15-3.2: the loading conditions of a passenger vessel.
import type { Dossier, Tank } from '@riverworthy/dossier';
import { type Worked, gather, gatherEach, given, missing, need } from '@riverworthy/rulebook';
import type { Side } from '@riverworthy/stability';
import { type LoadingCondition, type NamedWeight, fillingOf, waterDensityOf } from '@riverworthy/vessel';
import { type Complement, personsMoment, personsWeight } from './persons';

export type { Complement };

/** Plain JSON, so that it can travel in a sweep. */
export interface PassengerCondition extends LoadingCondition {
  /** Of 15-3.4, in kN·m, for the persons on board in this condition. */
  personsMoment: Record<Side, Worked>;
}

export type LoadingSource = Pick<Dossier, 'vessel' | 'navigation' | 'passengers' | 'loading' | 'stability'>;

/** Tank fillings are shares of the volume. Without `others`, the remaining tanks are as normally operated. */
export interface Stage {
  name: string;
  laden: boolean;
  supplies: number;
  waste: number;
  others?: number;
}

export const STANDARD_STAGES: readonly Stage[] = [
  { name: 'start-of-voyage', laden: true, supplies: 0.98, waste: 0.1 },
  { name: 'during-voyage', laden: true, supplies: 0.5, waste: 0.5 },
  { name: 'end-of-voyage', laden: true, supplies: 0.1, waste: 0.98 },
  { name: 'unladen', laden: false, supplies: 0.1, waste: 0 },
];

/** For 15-3.3(iv) alone. */
export const HALF_FULL_STAGE: Stage = {
  name: 'all-tanks-half-full',
  laden: true,
  supplies: 0.5,
  waste: 0.5,
  others: 0.5,
};

/** The dossier paths that the conditions are built from. */
export const LOADING_INPUTS = [
  'vessel.lengthWaterline',
  'vessel.breadth',
  'passengers.service',
  'passengers.max',
  'passengers.maxOnDayTrips',
  'passengers.crew',
  'passengers.deckHeight',
  'loading.lightship',
  'loading.weights',
  'loading.tanks',
  'stability.deckAreas',
];

function shareOf(tank: Tank, { supplies, waste, others }: Stage): number {
  if (tank.content === 'fuel' || tank.content === 'fresh-water') return supplies;
  return tank.content === 'waste-water' ? waste : (others ?? given(tank, 'fillingPercent') / 100);
}

/** The lightship, and the stores that are always on board. */
export function fixedWeights({ lightship, weights = [] }: Dossier['loading']): NamedWeight[] {
  if (!lightship) throw missing(['loading.lightship.mass', 'loading.lightship.cog']);
  const { mass, cog } = need(lightship, 'mass', 'cog');
  return [{ name: 'Lightship', mass, cog }, ...weights];
}

export function statedComplement({ passengers }: Pick<Dossier, 'passengers'>): Complement {
  const { service, max } = need(passengers, 'service', 'max');
  return { service, passengers: max };
}

/** That of a cabin vessel on day trips (15-5.3), if it states any. */
export const dayTripComplement = ({ passengers }: Pick<Dossier, 'passengers'>): Complement | undefined =>
  passengers.service !== 'day-trip' && passengers.maxOnDayTrips
    ? { service: 'day-trip', passengers: passengers.maxOnDayTrips }
    : undefined;

/** With the dossier's own passengers unless others are given. */
export function conditionAt(
  source: LoadingSource,
  stage: Stage,
  complement?: Complement,
): PassengerCondition {
  const aboard = (): Complement => {
    const full = complement ?? statedComplement(source);
    return stage.laden ? full : { ...full, passengers: 0 };
  };
  const [fixed, fillings, persons, starboard, port] = gather(
    () => fixedWeights(source.loading),
    () => gatherEach(given(source.loading, 'tanks'), (tank) => fillingOf(tank, shareOf(tank, stage))),
    () => personsWeight(source, aboard().passengers),
    () => personsMoment(source, aboard(), 'starboard'),
    () => personsMoment(source, aboard(), 'port'),
    // Names the crew and the deck even while the passengers are not stated.
    () => personsWeight(source, 0),
  );
  return {
    name: stage.name,
    waterDensity: waterDensityOf(source.navigation),
    weights: [...fixed, persons],
    fillings,
    personsMoment: { starboard, port },
  };
}

/** The four conditions of 15-3.2(i) to (iv). */
export const standardConditions = (source: LoadingSource, complement?: Complement): PassengerCondition[] =>
  gatherEach(STANDARD_STAGES, (stage) => conditionAt(source, stage, complement));

const DAY_TRIP = ' (day trip)';

export const isOnDayTrips = (condition = ''): boolean => condition.endsWith(DAY_TRIP);

/** The stages that have passengers, named for a cabin vessel's day trips. */
export const onDayTrips = (stages: readonly Stage[]): Stage[] =>
  stages.filter(({ laden }) => laden).map((stage) => ({ ...stage, name: stage.name + DAY_TRIP }));

function dayTripConditions(source: LoadingSource): PassengerCondition[] {
  const complement = dayTripComplement(source);
  return gatherEach(complement ? onDayTrips(STANDARD_STAGES) : [], (stage) =>
    conditionAt(source, stage, complement),
  );
}

/** Every condition in which the criteria must hold: the standard four, then those of any day trips. */
export const passengerConditions = (source: LoadingSource): PassengerCondition[] =>
  gather(
    () => standardConditions(source),
    () => dayTripConditions(source),
  ).flat();

const complementsOf = (source: LoadingSource): Complement[] =>
  [statedComplement(source), dayTripComplement(source) ?? []].flat();

/** Those of the vessel's own use or of any day trips, whichever are more. */
export const heaviestPersons = (source: LoadingSource): NamedWeight =>
  personsWeight(source, Math.max(...complementsOf(source).map(({ passengers }) => passengers)));

/** To each side, the greater of the vessel's own use and any day trips. */
export function greatestPersonsMoment(source: LoadingSource): Record<Side, Worked> {
  const complements = complementsOf(source);
  const towards = (side: Side) =>
    complements.map((each) => personsMoment(source, each, side)).sort((a, b) => b.value - a.value)[0];
  return { starboard: towards('starboard'), port: towards('port') };
}
