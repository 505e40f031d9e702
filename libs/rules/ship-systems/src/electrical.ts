// 15-10.
import type { Systems } from '@riverworthy/dossier';
import {
  type Check,
  atLeast,
  attested,
  formula,
  gather,
  given,
  holds,
  matches,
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

interface Lighting {
  paragraph: string;
  name: string;
  required: 'main' | 'main-and-emergency';
  /** The places of each numbered item, in order. */
  items: Place[][];
}

function lit(lighting: Systems['lighting'], place: Place, required: Lighting['required']): Check {
  return matches(place, {
    required,
    statement: `Lighting of ${PLACES[place]}`,
    accepts: (supply) => supply === required || supply === 'main-and-emergency',
    actual: () => {
      const supply = given(lighting, place);
      if (supply === 'no-such-place') throw notApplicable('The vessel has no such place.');
      return supply;
    },
  });
}

const lightingRules = ({ paragraph, name, required, items }: Lighting) =>
  items.map((places, index) =>
    rule({
      provision: `${paragraph}(${ITEMS[index]})`,
      title: `${name} of ${places.map((place) => PLACES[place]).join(', ')}`,
      appliesTo: passengerVessels,
      inputs: places.map((place) => `systems.lighting.${place}`),
      check: ({ systems }) => {
        const checks = places.map((place) => lit(systems.lighting, place, required));
        if (checks.every(({ verdict }) => verdict === 'not-applicable')) return checks;
        const note = 'The text sets no illuminance, so a surveyor says whether the light is enough.';
        return [...checks, toAttest('adequacy', { note })];
      },
    }),
  );

const mainLighting = lightingRules({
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

// A consumer that is not connected still counts: the source must be able to feed it.
function emergencyLoad(supply: Supply) {
  const [Pbase, Pwarning, Psearchlight, Pfire, Plifts] = gather(
    () => given(supply, 'baseLoadKw'),
    () => given(supply.audibleWarning, 'powerKw'),
    () => given(supply.searchlight, 'powerKw'),
    () => given(supply.fireAlarm, 'powerKw'),
    () => (given(supply.lifts, 'fitted') ? given(supply.lifts, 'powerKw') : 0),
  );
  const loads = { Pbase, Pwarning, Psearchlight, Pfire, Plifts };
  return formula('P = Pbase + Pwarning + Psearchlight + Pfire + Plifts', loads, 'kW');
}

const capacity = rule({
  provision: '15-10.5',
  title: 'Capacity of the emergency source',
  reading: 'All consumers run at once. 9-2.16.5 is not among the texts, so the dossier states its load.',
  appliesTo: passengerVessels,
  inputs: ['systems.emergencySupply'],
  check: ({ systems: { emergencySupply } }) => [
    atLeast('emergencyPower', 'kW', {
      required: () => emergencyLoad(emergencySupply),
      actual: () => given(emergencySupply, 'capacityKw'),
    }),
    toAttest('endurance', { note: 'The source carries this load for as long as 9-2.16 asks.' }),
  ],
});

const connected = (consumer: { connected?: boolean }) =>
  holds('connected', 'Fed by the emergency source', () => given(consumer, 'connected'));

const CONSUMERS: [key: keyof Supply, name: string, check: (supply: Supply) => Check | Check[]][] = [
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
    ({ lifts }) => {
      if (!given(lifts, 'fitted')) throw notApplicable('There is no lift or lifting equipment of 15-6.10.');
      return connected(lifts);
    },
  ],
];

export const electricalRules = [
  ...attested({ appliesTo: passengerVessels }, [
    ['15-10.1', 'All lighting is electric'],
    ['15-10.2', 'Passenger passageways and recreation rooms meet 9-2.13.4'],
  ]),
  ...mainLighting,
  ...emergencyLighting,
  capacity,
  ...CONSUMERS.map(([key, name, check], index) =>
    rule({
      provision: `15-10.5(${ITEMS[index]})`,
      title: `Emergency supply to ${name}`,
      appliesTo: passengerVessels,
      inputs: [`systems.emergencySupply.${key}`],
      check: ({ systems }) => check(systems.emergencySupply),
    }),
  ),
];
