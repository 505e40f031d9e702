// 20B-3.4.2 (2011) and 20B-3.4.3 (early draft): flooding of river-sea vessels on coastal voyages.
import type { SeaZone, VesselType } from '@riverworthy/dossier';
import { type Context, type RuleHeading, joinNotes } from '@riverworthy/rulebook';
import { allOf, isLighter, isSelfPropelled, isTanker, only, riverSeaVessels } from '@riverworthy/scopes';
import { given } from '@riverworthy/working';
import { damageRuleWith } from '../damage/damage-rule';
import type { Grouping } from './20B-3.4-compartments';
import type { DamageFacts } from './facts';

/** What an item floods on this vessel. `doubtful`: only the stricter of two readings asks for it. */
interface Demand {
  grouping: Grouping;
  doubtful?: true;
}

const BORROWED =
  'This draft does not say what resistance to flooding is. The dry deck of the 2011 text is taken: meeting it passes, and a vessel that floats with its deck under water needs review.';
const ANY_TWO =
  'Any two compartments are flooded. A shortfall only with two that do not adjoin needs review.';
const DIVIDED_PEAK =
  'A divided peak is flooded room by room, and as a whole. A shortfall only with the whole needs review.';

const SHELTERED: SeaZone[] = ['RS 2,0', 'RS 3,0', 'RS 3,5'];

const sailsIn = ({ navigation }: Context, ...zones: SeaZone[]) =>
  zones.some((zone) => navigation.zones.includes(zone));

/** Passenger vessels, tugs and pushers carry no load on deck. */
function isFlushDecked({ vessel, hull }: Context): boolean {
  if (['passenger', 'tug', 'pusher'].includes(vessel.type)) return hull.flushDeck === true;
  if (vessel.type === 'floating-equipment' && !isSelfPropelled(vessel)) return false;
  return given(hull, 'flushDeck');
}

const when = (applies: boolean, grouping: Grouping, doubtful?: true): Demand[] =>
  applies ? [{ grouping, doubtful }] : [];
const isType = ({ vessel }: Context, ...types: VesselType[]) => types.includes(vessel.type);

interface FloodingItem extends Required<Pick<RuleHeading, 'id' | 'provision' | 'title' | 'edition'>> {
  reading: string;
  demands: (context: Context) => Demand[];
}

function floodingItem({ demands, ...heading }: FloodingItem) {
  const reviewIfShort = heading.edition === 'early-draft' ? BORROWED : undefined;
  const appliesTo = allOf(
    riverSeaVessels,
    only(
      ({ navigation }) => given(navigation, 'voyages') === 'coastal',
      'The vessel is not for coastal voyages.',
    ),
    only((context) => demands(context).length > 0, 'This is for other types of vessel, or other zones.'),
  );
  const declared = damageRuleWith<DamageFacts>({
    appliesTo,
    subjects: ({ facts }) => [facts.floodedAtSea[heading.id]],
  })({
    ...heading,
    reading: joinNotes(heading.reading, reviewIfShort),
    limits: () => [{ measure: 'deckClearance', required: 0, reviewIfShort }],
  });
  return { ...declared, appliesTo, demands, borrowed: reviewIfShort !== undefined };
}

export const floodingAtSeaRules = [
  floodingItem({
    id: 'sea.flooding.two-compartments',
    provision: '20B-3.4.2(i)',
    edition: '2011',
    title: 'Deck of a passenger vessel dry with two compartments flooded',
    reading: ANY_TWO,
    demands: (context) => when(isType(context, 'passenger') && sailsIn(context, 'RS 2,0'), 'pairs'),
  }),
  floodingItem({
    id: 'sea.flooding.one-compartment',
    provision: '20B-3.4.2(ii)',
    edition: '2011',
    title: 'Deck of a flush-deck vessel or lighter dry with one compartment flooded',
    reading:
      'The text may mean all lighters, or flush-deck ones alone. For any other lighter a shortfall needs review.',
    demands: (context) => {
      if (!sailsIn(context, ...SHELTERED)) return [];
      return isFlushDecked(context)
        ? [{ grouping: 'singles' }]
        : when(isLighter(context.vessel), 'singles', true);
    },
  }),
  floodingItem({
    id: 'sea.flooding.double-hull',
    provision: '20B-3.4.2(iii)',
    edition: '2011',
    title: 'Deck of a motor cargo vessel dry with a peak, double bottom or double side flooded',
    reading: `A motor tanker may be meant too; for it a shortfall needs review. ${DIVIDED_PEAK}`,
    demands: (context) =>
      sailsIn(context, 'RS 3,5')
        ? [
            ...when(isType(context, 'motor-cargo'), 'shell'),
            ...when(isType(context, 'motor-tanker'), 'shell', true),
          ]
        : [],
  }),
  floodingItem({
    id: 'sea.flooding.peaks',
    provision: '20B-3.4.3(i)',
    edition: 'early-draft',
    title: 'Resistance to flooding of either peak',
    reading: DIVIDED_PEAK,
    demands: (context) => when(sailsIn(context, ...SHELTERED), 'peaks'),
  }),
  floodingItem({
    id: 'sea.flooding.two-or-one-compartments',
    provision: '20B-3.4.3(ii)',
    edition: 'early-draft',
    title: 'Resistance to flooding of two compartments, or of one on flush-deck vessels and tankers',
    reading: ANY_TWO,
    demands: (context) => [
      ...when(isType(context, 'passenger') && sailsIn(context, 'RS 2,0', 'RS 3,0'), 'pairs'),
      ...when(
        sailsIn(context, ...SHELTERED) && (isTanker(context.vessel) || isFlushDecked(context)),
        'singles',
      ),
    ],
  }),
  floodingItem({
    id: 'sea.flooding.double-hull',
    provision: '20B-3.4.3(iii)',
    edition: 'early-draft',
    title: 'Resistance to flooding of a peak, double bottom or double side of a dry cargo vessel',
    reading: `A double bottom is flooded alone, and together with a double side beside it. ${DIVIDED_PEAK}`,
    demands: (context) =>
      when(isType(context, 'motor-cargo', 'barge', 'lighter') && sailsIn(context, 'RS 3,5'), 'shell-pairs'),
  }),
];
