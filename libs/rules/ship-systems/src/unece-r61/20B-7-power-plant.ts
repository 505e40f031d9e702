import type { Systems } from '@riverworthy/dossier';
import { type Limit, adopt, atLeast, atMost, attested, rule } from '@riverworthy/rulebook';
import { allOf, isSelfPropelled, only, riverSeaVessels, selfPropelledVessels } from '@riverworthy/scopes';
import { anyHolds, given, need, notApplicable, stated } from '@riverworthy/working';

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

type Temperature = Extract<keyof Systems['powerPlant'], `${string}C`>;

const temperatures = rule({
  id: 'sea.power-plant.temperatures',
  provision: '20B-7.1.1',
  title: 'Design temperatures',
  edition: '2011',
  appliesTo: riverSeaVessels,
  figures: {
    coldestIndoors: [0, '°C'],
    hottestIndoors: [50, '°C'],
    coldestOnDeck: [-25, '°C'],
    hottestOnDeck: [50, '°C'],
    water: [20, '°C'],
    tropicalWater: [32, '°C'],
  },
  check: ({ navigation, systems: { powerPlant }, figures }) => {
    const design = (limit: typeof atMost, quantity: string, required: Limit['required'], key: Temperature) =>
      limit(quantity, '°C', { required, actual: () => given(powerPlant, key) });
    const water = () =>
      given(navigation, 'tropics')
        ? stated('In tropical waters', figures.tropicalWater, '°C')
        : stated('Outside tropical waters', figures.water, '°C');
    return [
      design(atMost, 'closedSpaceMinimum', figures.coldestIndoors, 'closedSpaceMinC'),
      design(atLeast, 'closedSpaceMaximum', figures.hottestIndoors, 'closedSpaceMaxC'),
      design(atMost, 'openDeckMinimum', figures.coldestOnDeck, 'openDeckMinC'),
      design(atLeast, 'openDeckMaximum', figures.hottestOnDeck, 'openDeckMaxC'),
      design(atLeast, 'outboardWater', water, 'outboardWaterC'),
    ];
  },
});

const inclinations = rule({
  id: 'sea.power-plant.inclinations',
  provision: '20B-7.1.2',
  title: 'Design inclinations of the power plant',
  appliesTo: withPowerPlant,
  figures: { list: [15, '°'], trim: [5, '°'], roll: [22.5, '°'], pitch: [7.5, '°'] },
  check: ({ systems, figures }) =>
    (['list', 'trim', 'roll', 'pitch'] as const).map((motion) =>
      atLeast(motion, '°', { required: figures[motion], actual: () => given(systems.powerPlant, motion) }),
    ),
});

const underOwnPower = allOf(riverSeaVessels, selfPropelledVessels);

const reversing = (item: string, speed: string, key: `reversing${'Full' | 'Low'}SpeedS`, seconds: number) =>
  rule({
    id: `sea.power-plant.reversing.${speed}-speed`,
    provision: `20B-7.2.1(${item})`,
    title: `Time to reverse at ${speed} speed`,
    reading: 'Where a gearbox or the propeller reverses in place of the engine, its time counts.',
    appliesTo: underOwnPower,
    figures: { greatestTime: [seconds, 's'] },
    check: ({ systems: { powerPlant }, figures }) => {
      if (powerPlant.combustionEngines === false)
        throw notApplicable('The main engines are not internal combustion engines.');
      const actual = () => need(powerPlant, 'combustionEngines', key)[key];
      return atMost('reversingTime', 's', { required: figures.greatestTime, actual });
    },
  });

export const powerPlantRules = [
  temperatures,
  adopt(temperatures, {
    provision: '20B-7.1.1',
    edition: 'early-draft',
    figures: { hottestIndoors: 45, hottestOnDeck: 45 },
  }),
  inclinations,
  reversing('i', 'full', 'reversingFullSpeedS', 25),
  reversing('ii', 'low', 'reversingLowSpeedS', 15),
  ...attested({ appliesTo: underOwnPower }, [
    ['sea.power-plant.shaft-protection', '20B-7.3.1', 'Propeller shafts protected against corrosion'],
  ]),
  // prettier-ignore
  ...attested({ appliesTo: withPowerPlant }, [
    ['sea.power-plant.engineers-alarm', '20B-7.4.1', "Engineers' alarm shown wherever engine staff may be"],
    ['sea.power-plant.engineers-alarm.manual', '20B-7.4.1(i)', "Engineers' alarm raised by hand from a control station"],
    ['sea.power-plant.engineers-alarm.automatic', '20B-7.4.1(ii)', "Engineers' alarm raised by an unanswered fault alarm"],
  ]),
];
