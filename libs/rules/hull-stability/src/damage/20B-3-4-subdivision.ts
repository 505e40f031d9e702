// 20B-3.4.2 (2011) and 20B-3.4.3 (early draft): flooding of river-sea vessels on coastal voyages.
import type { Edition } from '@riverworthy/dossier';
import { joinNotes, rule, type Rule } from '@riverworthy/rulebook';
import { concernedBy, type Item } from './coastal-cases';
import type { DamageFacts } from './facts';
import { type Criterion, criterionChecks } from './governing';

export const COASTAL_PARAGRAPH: Record<Edition, string> = { '2011': '20B-3.4.2', 'early-draft': '20B-3.4.3' };

const BORROWED =
  'This draft does not say what resistance to flooding is. The dry deck of the 2011 text is taken: meeting it passes, and a vessel that floats with its deck under water needs review.';
const ANY_TWO =
  'Any two compartments are flooded. A shortfall only with two that do not adjoin needs review.';

const DIVIDED_PEAK =
  'A divided peak is flooded room by room, and as a whole. A shortfall only with the whole needs review.';

export const dryDeck = (edition: Edition): Criterion => ({
  key: 'deckClearance',
  quantity: 'deckClearance',
  reviewIfShort: edition === 'early-draft' ? BORROWED : undefined,
});

const coastal = (edition: Edition, rows: [item: Item, title: string, reading?: string][]) =>
  rows.map(([item, title, reading]) => {
    const criterion = dryDeck(edition);
    return rule<DamageFacts>({
      provision: COASTAL_PARAGRAPH[edition] + item,
      edition,
      title,
      reading: joinNotes(reading, criterion.reviewIfShort),
      appliesTo: concernedBy(item),
      inputs: [
        'navigation.voyages',
        'vessel.depth',
        'hull.hasBulkheadDeck',
        'hull.flushDeck',
        'hull.box',
        'hull.file',
        'hull.compartments',
        'hull.openings',
        'hull.crossFlooding',
        'hull.collisionBulkhead',
        'hull.aftPeakBulkhead',
        'hull.doubleBottoms',
        'hull.wingVoids',
        'loading.lightship',
        'loading.tanks',
        'riverSea.plans',
      ],
      check: ({ facts }) => criterionChecks(facts.damage.coastal[item], criterion),
    });
  });

export const coastalRules: Rule<DamageFacts>[] = [
  ...coastal('2011', [
    ['(i)', 'Deck of a passenger vessel dry with two compartments flooded', ANY_TWO],
    [
      '(ii)',
      'Deck of a flush-deck vessel or lighter dry with one compartment flooded',
      'The text may mean all lighters, or flush-deck ones alone. For any other lighter a shortfall needs review.',
    ],
    [
      '(iii)',
      'Deck of a motor cargo vessel dry with a peak, double bottom or double side flooded',
      `A motor tanker may be meant too; for it a shortfall needs review. ${DIVIDED_PEAK}`,
    ],
  ]),
  ...coastal('early-draft', [
    ['(i)', 'Resistance to flooding of either peak', DIVIDED_PEAK],
    [
      '(ii)',
      'Resistance to flooding of two compartments, or of one on flush-deck vessels and tankers',
      ANY_TWO,
    ],
    [
      '(iii)',
      'Resistance to flooding of a peak, double bottom or double side of a dry cargo vessel',
      `A double bottom is flooded alone, and together with a double side beside it. ${DIVIDED_PEAK}`,
    ],
  ]),
];
