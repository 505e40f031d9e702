// 15-10.
import type { Dossier, Systems } from '@riverworthy/dossier';
import {
  type Check,
  atLeast,
  attested,
  formula,
  gather,
  given,
  holds,
  matches,
  needsReview,
  notApplicable,
  passengerVessels,
  rule,
  toAttest,
} from '@riverworthy/rulebook';

type Place = keyof Systems['lighting'];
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
} satisfies Record<Place, string>;

const ITEMS = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];

const hyphenated = (key: string) => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

interface Lighting {
  id: string;
  paragraph: string;
  name: string;
  required: 'main' | 'main-and-emergency';
  /** The places of each numbered item, in order. */
  items: Place[][];
}

/** The name of a place of this kind that the rest of the dossier lists. */
function listedPlace({ accommodation, hull }: Dossier, place: Place): string | undefined {
  if (place === 'reducedMobilityAreas')
    return accommodation.rooms?.find(({ name }) => accommodation.reducedMobility?.includes(name))?.name;
  if (place !== 'engineRooms') return undefined;
  const room = accommodation.rooms?.find(({ kind }) => kind === 'engine-room');
  return (room ?? hull.compartments?.find(({ use }) => use === 'engine-room'))?.name;
}

function lit(dossier: Dossier, place: Place, required: Lighting['required']): Check {
  return matches(place, {
    required,
    statement: `Lighting of ${PLACES[place]}`,
    accepts: (supply) => supply === required || supply === 'main-and-emergency',
    actual: () => {
      const supply = given(dossier.systems.lighting, place);
      if (supply !== 'no-such-place') return supply;
      const listed = listedPlace(dossier, place);
      if (listed) throw needsReview(`No such place is stated, but the dossier lists ${listed}.`);
      throw notApplicable('The vessel has no such place.');
    },
  });
}

const lightingRules = ({ id, paragraph, name, required, items }: Lighting) =>
  items.map((places, index) =>
    rule({
      id: `${id}.${hyphenated(places[0])}`,
      provision: `${paragraph}(${ITEMS[index]})`,
      title: `${name} of ${places.map((place) => PLACES[place]).join(', ')}`,
      appliesTo: passengerVessels,
      inputs: places.map((place) => `systems.lighting.${place}`),
      check: (context) => {
        const checks = places.map((place) => lit(context, place, required));
        if (checks.every(({ verdict }) => verdict === 'not-applicable')) return checks;
        const note = 'The text sets no illuminance, so a surveyor says whether the light is enough.';
        return [...checks, toAttest('adequacy', { note })];
      },
    }),
  );

const mainLighting = lightingRules({
  id: 'passenger.electrical.lighting',
  paragraph: '15-10.3',
  name: 'Lighting',
  required: 'main',
  items: [
    ['lifesavingStations'],
    ['escapeRoutes'],
    ['escapeMarkings'],
    ['reducedMobilityAreas'],
    ['controlCentres', 'engineRooms', 'steeringRooms'],
    ['wheelhouse'],
    ['emergencyPowerRoom'],
    ['extinguisherPoints'],
    ['musterAreas'],
  ],
});

const emergencyLighting = lightingRules({
  id: 'passenger.electrical.emergency-lighting',
  paragraph: '15-10.4',
  name: 'Emergency lighting',
  required: 'main-and-emergency',
  items: [
    ['escapeRoutes'],
    ['escapeMarkings'],
    ['reducedMobilityAreas'],
    ['controlCentres', 'steeringRooms'],
    ['emergencyPowerRoom'],
    ['extinguisherPoints'],
  ],
});

function hasLifts({ systems, accommodation }: Dossier): boolean {
  if (given(systems.emergencySupply.lifts, 'fitted')) return true;
  const lift = accommodation.rooms?.find(({ kind }) => kind === 'lift');
  if (lift) throw needsReview(`No lift of 15-6.10 is stated, but accommodation.rooms has ${lift.name}.`);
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

const capacity = rule({
  id: 'passenger.electrical.emergency-supply',
  provision: '15-10.5',
  title: 'Capacity of the emergency source',
  reading: 'All consumers run at once. 9-2.16.5 is not among the texts, so the dossier states its load.',
  appliesTo: passengerVessels,
  inputs: ['systems.emergencySupply'],
  check: (context) => [
    atLeast('emergencyPower', 'kW', {
      required: () => emergencyLoad(context),
      actual: () => given(context.systems.emergencySupply, 'capacityKw'),
    }),
    toAttest('endurance', { note: 'The source carries this load for as long as 9-2.16 asks.' }),
  ],
});

const connected = (consumer: { connected?: boolean }) =>
  holds('connected', 'Fed by the emergency source', () => given(consumer, 'connected'));

const CONSUMERS: [
  key: keyof Supply,
  name: string,
  check: (supply: Supply, dossier: Dossier) => Check | Check[],
][] = [
  ['audibleWarning', 'audible warnings', ({ audibleWarning }) => connected(audibleWarning)],
  [
    'searchlight',
    'a searchlight',
    ({ searchlight }) => [
      connected(searchlight),
      holds('fromWheelhouse', 'Worked from the wheelhouse', () => given(searchlight, 'fromWheelhouse')),
    ],
  ],
  ['fireAlarm', 'the fire alarm', ({ fireAlarm }) => connected(fireAlarm)],
  [
    'lifts',
    'lifts',
    ({ lifts }, dossier) => {
      if (!hasLifts(dossier)) throw notApplicable('There is no lift or lifting equipment of 15-6.10.');
      return connected(lifts);
    },
  ],
];

export const electricalRules = [
  ...attested({ appliesTo: passengerVessels }, [
    ['passenger.electrical.lighting-only-electric', '15-10.1', 'All lighting is electric'],
    [
      'passenger.electrical.passenger-spaces',
      '15-10.2',
      'Passenger passageways and recreation rooms meet 9-2.13.4',
    ],
  ]),
  ...mainLighting,
  ...emergencyLighting,
  capacity,
  ...CONSUMERS.map(([key, name, check], index) =>
    rule({
      id: `passenger.electrical.emergency-supply.${hyphenated(key)}`,
      provision: `15-10.5(${ITEMS[index]})`,
      title: `Emergency supply to ${name}`,
      appliesTo: passengerVessels,
      inputs: [`systems.emergencySupply.${key}`],
      check: (context) => check(context.systems.emergencySupply, context),
    }),
  ),
];
