import { meanDeckHeight } from '@riverworthy/criteria';
import type { Dossier, Tank } from '@riverworthy/dossier';
import type { LoadingCondition, NamedWeight } from '@riverworthy/loading';
import { LoadedVessel, fillingOf, fixedWeights } from '@riverworthy/loading';
import { type Check, type Context, figuresOf, moreThan, ruleFigures, undecided } from '@riverworthy/rulebook';
import type { Side } from '@riverworthy/stability';
import { type RequiredCondition, hullFit, inEach } from '@riverworthy/stability-checks';
import { type VesselModel, waterDensityOf } from '@riverworthy/vessel';
import type { Worked } from '@riverworthy/working';
import { formula, gather, gatherEach, given, missing, need, once, stated } from '@riverworthy/working';
import { type Complement, PERSONS, crowdArea, personsMoment } from './15-3.4-persons';
import { passengerRule } from './facts';

const CONDITIONS = ruleFigures('passenger.intact.loading-conditions', {
  suppliesAtStart: [98, '%'],
  wasteAtStart: [10, '%'],
  suppliesUnderWay: [50, '%'],
  wasteUnderWay: [50, '%'],
  suppliesAtEnd: [10, '%'],
  wasteAtEnd: [98, '%'],
  suppliesUnladen: [10, '%'],
  allTanksFilling: [50, '%'],
  personsAboveDeck: [1, 'm'],
});

/** How a standard condition is loaded. Fillings are in per cent; without `others`, the other tanks are as normally operated. */
export interface StandardLoading {
  name: string;
  laden: boolean;
  supplies: number;
  waste: number;
  others?: number;
  /** The passengers, if not those that the dossier states. */
  complement?: Complement;
}

/** 15-3.2(i) to (iv). */
export function standardLoadings(context: Context, complement?: Complement): StandardLoading[] {
  const percent = figuresOf(context, CONDITIONS);
  return [
    { name: 'start-of-voyage', laden: true, supplies: percent.suppliesAtStart, waste: percent.wasteAtStart },
    { name: 'during-voyage', laden: true, supplies: percent.suppliesUnderWay, waste: percent.wasteUnderWay },
    { name: 'end-of-voyage', laden: true, supplies: percent.suppliesAtEnd, waste: percent.wasteAtEnd },
    { name: 'unladen', laden: false, supplies: percent.suppliesUnladen, waste: 0 },
  ].map((loading) => ({ ...loading, complement }));
}

/** For 15-3.3(iv) alone. */
export function halfFullLoading(context: Context, complement?: Complement): StandardLoading {
  const { allTanksFilling: half } = figuresOf(context, CONDITIONS);
  return { name: 'all-tanks-half-full', laden: true, supplies: half, waste: half, others: half, complement };
}

function percentIn(tank: Tank, { supplies, waste, others }: StandardLoading): number {
  if (tank.content === 'fuel' || tank.content === 'fresh-water') return supplies;
  return tank.content === 'waste-water' ? waste : (others ?? given(tank, 'fillingPercent'));
}

export function statedComplement({ passengers }: Dossier): Complement {
  const { service, max } = need(passengers, 'service', 'max');
  return { service, passengers: max };
}

/** That of a cabin vessel on day trips (15-5.3), if it states any. */
const dayTripComplements = ({ passengers }: Dossier): Complement[] =>
  passengers.service !== 'day-trip' && passengers.maxOnDayTrips
    ? [{ service: 'day-trip', passengers: passengers.maxOnDayTrips }]
    : [];

const DAY_TRIP = ' (day trip)';

export const isOnDayTrips = (condition = ''): boolean => condition.endsWith(DAY_TRIP);

/** The loadings, and then those with passengers once more for any day trips. */
export const withDayTrips = (dossier: Dossier, loadings: readonly StandardLoading[]): StandardLoading[] => [
  ...loadings,
  ...dayTripComplements(dossier).flatMap((complement) =>
    loadings
      .filter(({ laden }) => laden)
      .map((loading) => ({ ...loading, name: loading.name + DAY_TRIP, complement })),
  ),
];

/** Passengers and crew, amidships and above their deck. */
function personsWeight(context: Context, passengers: number): NamedWeight {
  const [{ crew, deckHeight }, length] = gather(
    () => need(context.passengers, 'crew', 'deckHeight'),
    () => given(context.vessel, 'lengthWaterline'),
  );
  const areas = gatherEach(context.stability.deckAreas ?? [], (area) => {
    const [height, place] = gather(
      () => given(area, 'height'),
      () => crowdArea(context, area),
    );
    return { ...place, height };
  });
  const persons = passengers + crew;
  return {
    name: `${passengers} passengers and ${crew} crew`,
    mass: persons * figuresOf(context, PERSONS).personMass,
    cog: [
      length / 2,
      0,
      meanDeckHeight(areas, persons, deckHeight) + figuresOf(context, CONDITIONS).personsAboveDeck,
    ],
  };
}

export function standardCondition(context: Context, loading: StandardLoading): LoadingCondition {
  const aboard = (): Complement => {
    const full = loading.complement ?? statedComplement(context);
    return loading.laden ? full : { ...full, passengers: 0 };
  };
  const [fixed, fillings, persons, starboard, port] = gather(
    () => fixedWeights(context.loading),
    () =>
      gatherEach(given(context.loading, 'tanks'), (tank) => fillingOf(tank, percentIn(tank, loading) / 100)),
    () => personsWeight(context, aboard().passengers),
    () => personsMoment(context, aboard(), 'starboard'),
    () => personsMoment(context, aboard(), 'port'),
    // Names the crew and the deck even while the passengers are not stated.
    () => personsWeight(context, 0),
  );
  const waterDensity = waterDensityOf(context.navigation);
  return {
    name: loading.name,
    waterDensity,
    weights: [...fixed, persons],
    fillings,
    personsMoment: { starboard, port },
  };
}

export const standardConditions = (
  context: Context,
  loadings: readonly StandardLoading[],
): LoadingCondition[] => gatherEach(loadings, (loading) => standardCondition(context, loading));

export const requiredCondition = (
  context: Context,
  model: () => VesselModel,
  loading: StandardLoading,
): RequiredCondition => ({
  name: loading.name,
  vessel: once(() => new LoadedVessel(...gather(model, () => standardCondition(context, loading)))),
});

const complementsOf = (dossier: Dossier): Complement[] => [
  statedComplement(dossier),
  ...dayTripComplements(dossier),
];

/** Those of the vessel's own use or of any day trips, whichever are more. */
export const heaviestPersons = (context: Context): NamedWeight =>
  personsWeight(context, Math.max(...complementsOf(context).map(({ passengers }) => passengers)));

/** To each side, the greater of the vessel's own use and any day trips. */
export function greatestPersonsMoment(context: Context): Record<Side, Worked> {
  const complements = complementsOf(context);
  const towards = (side: Side) =>
    complements.map((each) => personsMoment(context, each, side)).sort((a, b) => b.value - a.value)[0];
  return { starboard: towards('starboard'), port: towards('port') };
}

function floats(vessel: LoadedVessel): Check {
  vessel.equilibrium();
  const symbols = {
    ρ: vessel.condition.waterDensity,
    V: stated('V, the volume of the whole hull', vessel.model.hull.solid.volume, 'm³'),
    D: stated('D, the total of the loading table', vessel.body.displacement, 't'),
  };
  return moreThan('reserveBuoyancy', 't', { required: 0, actual: formula('R = ρ × V − D', symbols, 't') });
}

const DECK_ASSUMED =
  'The criteria were worked out with a bulkhead deck. Without one, water comes in over the side.';

export const loadingConditionsRule = passengerRule({
  ...CONDITIONS,
  provision: '15-3.2',
  title: 'The vessel floats in each standard loading condition',
  reading:
    'Persons weigh 0.075 t and stand amidships, 1 m above their deck; where deck areas are given, on the highest ones. The crew stays on board the unladen vessel.',
  check: ({ facts, vessel, hull }) => [
    inEach([...facts.standard(), ...facts.halfFull()], 'reserveBuoyancy', floats),
    hullFit(vessel, () => facts.model().hull, 'depth'),
    hull.hasBulkheadDeck === undefined
      ? undecided(missing('hull.hasBulkheadDeck', DECK_ASSUMED), { quantity: 'bulkheadDeck' })
      : [],
  ],
});
