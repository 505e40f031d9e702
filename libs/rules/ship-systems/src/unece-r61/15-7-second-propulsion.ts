// 15-7, with the exemption of 15-14.7(iii) and the derogations of 15-14.9(ii) and footnote 2.
import type { Dossier } from '@riverworthy/dossier';
import {
  type Waiver,
  allHold,
  allOf,
  given,
  holds,
  matches,
  needsReview,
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
  id: 'passenger.propulsion.second-system',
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

const engineRoomCount = ({ accommodation }: Dossier): number | undefined =>
  accommodation.rooms?.filter(({ kind }) => kind === 'engine-room').length;

function hasOwnRoom(dossier: Dossier): boolean {
  if (!given(dossier.systems.secondPropulsion, 'separateEngineRoom')) return false;
  if ((engineRoomCount(dossier) ?? 2) < 2)
    throw needsReview('A separate engine room is stated, but accommodation.rooms has fewer than two.');
  return true;
}

/** A partition of `fire`, weaker than A60, that by the rest of the dossier parts the two systems. */
function weakCommonPartition(dossier: Dossier) {
  const walls = (dossier.fire.partitions ?? []).filter(({ between }) =>
    between.every((side) => side === 'engine-room'),
  );
  const weak = walls.filter(({ type = 'A60' }) => type !== 'A60');
  const isAdjacent = dossier.systems.secondPropulsion.commonPartition !== 'not-adjacent';
  const noOther = engineRoomCount(dossier) === 2 || (isAdjacent && weak.length === walls.length);
  return weak.find(({ redundantPlant }) => noOther || redundantPlant);
}

function commonPartition(dossier: Dossier): string {
  const { secondPropulsion } = dossier.systems;
  if (secondPropulsion.separateEngineRoom === false)
    throw notApplicable('Both systems stand in one engine room.');
  const stated = given(secondPropulsion, 'commonPartition');
  if (stated !== 'A60' && stated !== 'not-adjacent') return stated;
  const weak = weakCommonPartition(dossier);
  if (weak)
    throw needsReview(
      `${stated} is stated, but fire.partitions has ${weak.name}, under A60, between engine rooms.`,
    );
  if (stated === 'not-adjacent') throw notApplicable('The engine rooms share no partition.');
  return stated;
}

const secondEngineRoom = rule({
  id: 'passenger.propulsion.separate-engine-room',
  provision: '15-7.2',
  title: 'Separate engine room for the second propulsion',
  appliesTo,
  waivers,
  inputs: inputs('separateEngineRoom', 'commonPartition'),
  check: (context) => {
    if (!given(context.systems.secondPropulsion, 'fitted'))
      throw notApplicable('There is no second propulsion system; see 15-7.1.');
    return [
      holds('separateEngineRoom', 'The second system has its own engine room', () => hasOwnRoom(context)),
      matches('commonPartition', {
        required: 'A60',
        statement: 'A60 between these engine rooms, with or without sprinklers (15-11.2, note 6)',
        actual: () => commonPartition(context),
      }),
    ];
  },
});

export const secondPropulsionRules = [secondSystem, secondEngineRoom];
