import type { Dossier, Systems } from '@riverworthy/dossier';
import type { Check, Checks } from '@riverworthy/rulebook';
import { atLeast, attested, has, matches, ruleWith, toAttest } from '@riverworthy/rulebook';
import { passengerVessels } from '@riverworthy/scopes';
import { formula, gather, given, needsReview, notApplicable } from '@riverworthy/working';

type LitPlace = keyof Systems['lighting'];
type Supply = Systems['emergencySupply'];

const PLACES = {
  lifesavingStations: 'life-saving stations',
  escapeRoutes: 'escape routes, ways of access and accommodation',
  escapeMarkings: 'escape markings',
  reducedMobilityAreas: 'areas for persons with reduced mobility',
  controlCentres: 'control centres',
  engineRooms: 'engine rooms',
  steeringRooms: 'steering rooms',
  wheelhouse: 'the wheelhouse',
  emergencyPowerRoom: 'the emergency power room',
  extinguisherPoints: 'fire-fighting points',
  musterAreas: 'muster areas',
} satisfies Record<LitPlace, string>;

const ITEMS = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];

const passengerRule = ruleWith({ appliesTo: passengerVessels });

/** Each numbered item of a paragraph, by the last word of its id. */
type Items = Record<string, LitPlace[]>;
type Lighting = 'main' | 'main-and-emergency';

/** The name of a place of this kind that the rest of the dossier lists. */
function listedPlace({ accommodation, hull }: Dossier, place: LitPlace): string | undefined {
  if (place === 'reducedMobilityAreas')
    return accommodation.rooms?.find(({ name }) => accommodation.reducedMobility?.includes(name))?.name;
  if (place !== 'engineRooms') return undefined;
  const room = accommodation.rooms?.find(({ kind }) => kind === 'engine-room');
  return (room ?? hull.compartments?.find(({ use }) => use === 'engine-room'))?.name;
}

function lit(dossier: Dossier, place: LitPlace, required: Lighting): Check {
  return matches(place, {
    required,
    statement: `Lighting of ${PLACES[place]}`,
    accepts: (supply) => supply === required || supply === 'main-and-emergency',
    actual: () => {
      const supply = given(dossier.systems.lighting, place);
      if (supply !== 'no-such-place') return supply;
      const listed = listedPlace(dossier, place);
      if (listed)
        throw needsReview(
          'denied-place-listed',
          `No such place is stated, but the dossier lists ${listed}.`,
          listed,
        );
      throw notApplicable('The vessel has no such place.');
    },
  });
}

const lightingRules = (id: string, paragraph: string, name: string, required: Lighting, items: Items) =>
  Object.entries(items).map(([item, places], index) =>
    passengerRule({
      id: `${id}.${item}`,
      provision: `${paragraph}(${ITEMS[index]})`,
      title: `${name} of ${places.map((place) => PLACES[place]).join(', ')}`,
      check: (context) => {
        const checks = places.map((place) => lit(context, place, required));
        if (checks.every(({ verdict }) => verdict === 'not-applicable')) return checks;
        const note = 'The text sets no illuminance, so a surveyor says whether the light is enough.';
        return [...checks, toAttest('adequacy', { note })];
      },
    }),
  );

const mainLighting = lightingRules('passenger.electrical.lighting', '15-10.3', 'Lighting', 'main', {
  'lifesaving-stations': ['lifesavingStations'],
  'escape-routes': ['escapeRoutes'],
  'escape-markings': ['escapeMarkings'],
  'reduced-mobility-areas': ['reducedMobilityAreas'],
  'control-centres': ['controlCentres', 'engineRooms', 'steeringRooms'],
  wheelhouse: ['wheelhouse'],
  'emergency-power-room': ['emergencyPowerRoom'],
  'extinguisher-points': ['extinguisherPoints'],
  'muster-areas': ['musterAreas'],
});

const emergencyLighting = lightingRules(
  'passenger.electrical.emergency-lighting',
  '15-10.4',
  'Emergency lighting',
  'main-and-emergency',
  {
    'escape-routes': ['escapeRoutes'],
    'escape-markings': ['escapeMarkings'],
    'reduced-mobility-areas': ['reducedMobilityAreas'],
    'control-centres': ['controlCentres', 'steeringRooms'],
    'emergency-power-room': ['emergencyPowerRoom'],
    'extinguisher-points': ['extinguisherPoints'],
  },
);

function hasLifts({ systems, accommodation }: Dossier): boolean {
  if (given(systems.emergencySupply.lifts, 'fitted')) return true;
  const lift = accommodation.rooms?.find(({ kind }) => kind === 'lift');
  if (lift)
    throw needsReview(
      'denied-lift-listed',
      `No lift of 15-6.10 is stated, but accommodation.rooms has ${lift.name}.`,
      lift.name,
    );
  return false;
}

// A consumer that is not connected still counts: the source must be able to feed it.
function emergencyLoad(dossier: Dossier) {
  const supply = dossier.systems.emergencySupply;
  const [Pbase, Pwarning, Psearchlight, Pfire, Plifts] = gather(
    () => given(supply, 'baseLoadKw'),
    () => given(supply.audibleWarning, 'powerKw'),
    () => given(supply.searchlight, 'powerKw'),
    () => given(supply.fireAlarm, 'powerKw'),
    () => (hasLifts(dossier) ? given(supply.lifts, 'powerKw') : 0),
  );
  const loads = { Pbase, Pwarning, Psearchlight, Pfire, Plifts };
  return formula('P = Pbase + Pwarning + Psearchlight + Pfire + Plifts', loads, 'kW');
}

const capacity = passengerRule({
  id: 'passenger.electrical.emergency-supply',
  provision: '15-10.5',
  title: 'Capacity of the emergency source',
  reading: 'All consumers run at once. 9-2.16.5 is not among the texts, so the dossier states its load.',
  check: (context) => [
    atLeast('emergencyPower', 'kW', {
      required: () => emergencyLoad(context),
      actual: () => given(context.systems.emergencySupply, 'capacityKw'),
    }),
    toAttest('endurance', { note: 'The source carries this load for as long as 9-2.16 asks.' }),
  ],
});

const connected = (consumer: { connected?: boolean }) =>
  has(consumer, 'connected', 'Fed by the emergency source');

const consumer = (
  id: string,
  item: string,
  name: string,
  check: (supply: Supply, dossier: Dossier) => Checks,
) =>
  passengerRule({
    id: `passenger.electrical.emergency-supply.${id}`,
    provision: `15-10.5(${item})`,
    title: `Emergency supply to ${name}`,
    check: (context) => check(context.systems.emergencySupply, context),
  });

export const electricalRules = [
  // prettier-ignore
  ...attested({ appliesTo: passengerVessels }, [
    ['passenger.electrical.lighting-only-electric', '15-10.1', 'All lighting is electric'],
    ['passenger.electrical.passenger-spaces', '15-10.2', 'Passenger passageways and recreation rooms meet 9-2.13.4'],
  ]),
  ...mainLighting,
  ...emergencyLighting,
  capacity,
  consumer('audible-warning', 'i', 'audible warnings', ({ audibleWarning }) => connected(audibleWarning)),
  consumer('searchlight', 'ii', 'a searchlight', ({ searchlight }) => [
    connected(searchlight),
    has(searchlight, 'fromWheelhouse', 'Worked from the wheelhouse'),
  ]),
  consumer('fire-alarm', 'iii', 'the fire alarm', ({ fireAlarm }) => connected(fireAlarm)),
  consumer('lifts', 'iv', 'lifts', ({ lifts }, dossier) => {
    if (!hasLifts(dossier)) throw notApplicable('There is no lift or lifting equipment of 15-6.10.');
    return connected(lifts);
  }),
];
