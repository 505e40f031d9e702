// With the exemption of 15-14.7(iii) and the derogations of 15-14.9(ii) and footnote 2.
import type { Dossier } from '@riverworthy/dossier';
import { figuresOf, holds, matches, ruleFigures, ruleWith } from '@riverworthy/rulebook';
import { allOf, passengerVessels } from '@riverworthy/scopes';
import { allHold, given, needsReview, notApplicable } from '@riverworthy/working';

const SECOND_SYSTEM = ruleFigures('passenger.propulsion.second-system', {
  exemptUpToLengthWaterline: [25, 'm'],
});

const propulsionRule = ruleWith({
  appliesTo: allOf(passengerVessels, (context) => {
    const { exemptUpToLengthWaterline: LWL } = figuresOf(context, SECOND_SYSTEM);
    if (given(context.vessel, 'lengthWaterline') <= LWL)
      throw notApplicable(`Exempt under 15-14.7(iii): the waterline is at most ${LWL} m long.`);
  }),
  waivers: [
    { under: '15-14.9(ii)', when: ({ navigation }) => given(navigation, 'ownTerritoryOnly') },
    { under: '15-7, footnote 2' },
  ],
});

const secondSystem = propulsionRule({
  ...SECOND_SYSTEM,
  provision: '15-7.1',
  title: 'Second, independent propulsion',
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
  if ((engineRoomCount(dossier) ?? 2) >= 2) return true;
  const note = 'A separate engine room is stated, but accommodation.rooms has fewer than two.';
  throw needsReview('one-engine-room-listed', note);
}

/** A partition weaker than A60 that, as the rest of the dossier shows, stands between the two systems. */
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
  if (weak) {
    const note = `${stated} is stated, but fire.partitions has ${weak.name}, under A60, between engine rooms.`;
    throw needsReview('weak-engine-room-partition', note, stated, weak.name);
  }
  if (stated === 'not-adjacent') throw notApplicable('The engine rooms share no partition.');
  return stated;
}

const secondEngineRoom = propulsionRule({
  id: 'passenger.propulsion.separate-engine-room',
  provision: '15-7.2',
  title: 'Separate engine room for the second propulsion',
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
