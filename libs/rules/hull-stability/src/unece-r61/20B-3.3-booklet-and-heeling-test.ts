import { about, attested, ruleWith, toAttest } from '@riverworthy/rulebook';
import { riverSeaVessels } from '@riverworthy/scopes';
import { given } from '@riverworthy/working';
import { TEST_TOLERANCES, lightshipAgainstTest } from './15-3.1-heeling-test';
import { atSea } from './20B-3-scopes';
import type { SeaFacts } from './facts';

const international = atSea(
  ({ navigation }) => given(navigation, 'voyages') === 'international',
  'The voyages are coastal.',
);

export const bookletRules = [
  ...attested({ appliesTo: international }, [
    ['sea.stability.booklet-in-english', '20B-3.3.1', 'Stability booklet in English'],
  ]),
  ruleWith<SeaFacts>()({
    id: 'sea.stability.heeling-test',
    provision: '20B-3.3.3',
    title: 'Heeling test after any major repair or modernization',
    reading: `Where the readings are given, the stated lightship is held against them. ${TEST_TOLERANCES}`,
    appliesTo: riverSeaVessels,
    check: (context) => [
      toAttest(),
      // 15-3.1 does so for a passenger vessel.
      context.loading.heelingTest && context.vessel.type !== 'passenger'
        ? about({ quantity: 'lightship' }, () => lightshipAgainstTest(context, context.facts.model))
        : [],
    ],
  }),
];
