// 15-7, with the exemption of 15-14.7(iii) and the derogations of 15-14.9(ii) and footnote 2.
import {
  type Waiver,
  allHold,
  allOf,
  given,
  holds,
  matches,
  notApplicable,
  only,
  passengerVessels,
  rule,
} from '@riverworthy/rulebook';

const appliesTo = allOf(
  passengerVessels,
  only(
    ({ vessel }) => given(vessel, 'lengthWaterline') > 25,
    'Exempt under 15-14.7(iii): the waterline is at most 25 m long.',
  ),
);

const waivers: Waiver[] = [
  { under: '15-14.9(ii)', when: ({ navigation }) => given(navigation, 'ownTerritoryOnly') },
  { under: '15-7, footnote 2' },
];

const inputs = (...keys: string[]) => [
  'vessel.lengthWaterline',
  'navigation.ownTerritoryOnly',
  ...['fitted', ...keys].map((key) => `systems.secondPropulsion.${key}`),
];

const secondSystem = rule({
  provision: '15-7.1',
  title: 'Second, independent propulsion',
  appliesTo,
  waivers,
  inputs: inputs('independent', 'givesSteerageway'),
  check: ({ systems: { secondPropulsion } }) =>
    holds('secondPropulsion', 'A second system is fitted, is independent and gives steerageway', () =>
      allHold(
        () => given(secondPropulsion, 'fitted'),
        () => given(secondPropulsion, 'independent'),
        () => given(secondPropulsion, 'givesSteerageway'),
      ),
    ),
});

const secondEngineRoom = rule({
  provision: '15-7.2',
  title: 'Separate engine room for the second propulsion',
  appliesTo,
  waivers,
  inputs: inputs('separateEngineRoom', 'commonPartition'),
  check: ({ systems: { secondPropulsion } }) => {
    if (!given(secondPropulsion, 'fitted'))
      throw notApplicable('There is no second propulsion system; see 15-7.1.');
    return [
      holds('separateEngineRoom', 'The second system has its own engine room', () =>
        given(secondPropulsion, 'separateEngineRoom'),
      ),
      matches('commonPartition', {
        required: 'A60',
        statement: 'A60 between these engine rooms, with or without sprinklers (15-11.2, note 6)',
        actual: () => {
          if (secondPropulsion.separateEngineRoom === false)
            throw notApplicable('Both systems stand in one engine room.');
          const partition = given(secondPropulsion, 'commonPartition');
          if (partition === 'not-adjacent') throw notApplicable('The engine rooms share no partition.');
          return partition;
        },
      }),
    ];
  },
});

export const secondPropulsionRules = [secondSystem, secondEngineRoom];
