// 20B-7.
import type { Edition } from '@riverworthy/dossier';
import {
  allOf,
  anyHolds,
  atLeast,
  atMost,
  attested,
  given,
  isSelfPropelled,
  need,
  notApplicable,
  only,
  riverSeaVessels,
  rule,
  selfPropelledVessels,
  stated,
} from '@riverworthy/rulebook';

const plantInputs = (...keys: string[]) => keys.map((key) => `systems.powerPlant.${key}`);

const withPowerPlant = allOf(
  riverSeaVessels,
  only(
    ({ vessel, systems }) =>
      anyHolds(
        () => isSelfPropelled(vessel),
        () => given(systems, 'auxiliaryPowerPlant'),
      ),
    'The vessel has no power plant.',
  ),
);

const waterTemperature = (tropics: boolean) =>
  tropics ? stated('In tropical waters', 32, '°C') : stated('Outside tropical waters', 20, '°C');

const temperatures = (edition: Edition, hottest: number) =>
  rule({
    id: 'sea.power-plant.temperatures',
    provision: '20B-7.1.1',
    title: 'Design temperatures',
    edition,
    appliesTo: riverSeaVessels,
    inputs: [
      ...plantInputs('closedSpaceMinC', 'closedSpaceMaxC', 'openDeckMinC', 'openDeckMaxC', 'outboardWaterC'),
      'navigation.tropics',
    ],
    check: ({ navigation, systems: { powerPlant } }) => [
      atMost('closedSpaceMinimum', '°C', { required: 0, actual: () => given(powerPlant, 'closedSpaceMinC') }),
      atLeast('closedSpaceMaximum', '°C', {
        required: hottest,
        actual: () => given(powerPlant, 'closedSpaceMaxC'),
      }),
      atMost('openDeckMinimum', '°C', { required: -25, actual: () => given(powerPlant, 'openDeckMinC') }),
      atLeast('openDeckMaximum', '°C', {
        required: hottest,
        actual: () => given(powerPlant, 'openDeckMaxC'),
      }),
      atLeast('outboardWater', '°C', {
        required: () => waterTemperature(given(navigation, 'tropics')),
        actual: () => given(powerPlant, 'outboardWaterC'),
      }),
    ],
  });

const INCLINATIONS = [
  ['list', 15],
  ['trim', 5],
  ['roll', 22.5],
  ['pitch', 7.5],
] as const;

const inclinations = rule({
  id: 'sea.power-plant.inclinations',
  provision: '20B-7.1.2',
  title: 'Design inclinations of the power plant',
  appliesTo: withPowerPlant,
  inputs: [...plantInputs(...INCLINATIONS.map(([motion]) => motion)), 'systems.auxiliaryPowerPlant'],
  check: ({ systems }) =>
    INCLINATIONS.map(([motion, required]) =>
      atLeast(motion, '°', { required, actual: () => given(systems.powerPlant, motion) }),
    ),
});

const underOwnPower = allOf(riverSeaVessels, selfPropelledVessels);

const REVERSING = [
  { item: 'i', speed: 'full', key: 'reversingFullSpeedS', required: 25 },
  { item: 'ii', speed: 'low', key: 'reversingLowSpeedS', required: 15 },
] as const;

const reversing = REVERSING.map(({ item, speed, key, required }) =>
  rule({
    id: `sea.power-plant.reversing.${speed}-speed`,
    provision: `20B-7.2.1(${item})`,
    title: `Time to reverse at ${speed} speed`,
    reading: 'Where a gearbox or the propeller reverses in place of the engine, its time counts.',
    appliesTo: underOwnPower,
    inputs: plantInputs('combustionEngines', key),
    check: ({ systems: { powerPlant } }) => {
      if (powerPlant.combustionEngines === false)
        throw notApplicable('The main engines are not internal combustion engines.');
      const actual = () => need(powerPlant, 'combustionEngines', key)[key];
      return atMost('reversingTime', 's', { required, actual });
    },
  }),
);

export const powerPlantRules = [
  temperatures('2011', 50),
  temperatures('early-draft', 45),
  inclinations,
  ...reversing,
  ...attested({ appliesTo: underOwnPower }, [
    ['sea.power-plant.shaft-protection', '20B-7.3.1', 'Propeller shafts protected against corrosion'],
  ]),
  ...attested({ appliesTo: withPowerPlant }, [
    ['sea.power-plant.engineers-alarm', '20B-7.4.1', "Engineers' alarm shown wherever engine staff may be"],
    [
      'sea.power-plant.engineers-alarm.manual',
      '20B-7.4.1(i)',
      "Engineers' alarm raised by hand from a control station",
    ],
    [
      'sea.power-plant.engineers-alarm.automatic',
      '20B-7.4.1(ii)',
      "Engineers' alarm raised by an unanswered fault alarm",
    ],
  ]),
];
