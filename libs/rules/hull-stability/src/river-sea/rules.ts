import type { Edition } from '@riverworthy/dossier';
import {
  type Checks,
  type Context,
  type Rule,
  type RuleHeading,
  about,
  allOf,
  attested,
  given,
  informs,
  notApplicable,
  passengerVessels,
  riverSeaVessels,
  rule,
  toAttest,
} from '@riverworthy/rulebook';
import { type HullModel, misfits } from '@riverworthy/vessel';
import { TEST_TOLERANCES, lightshipAgainstTest } from '../intact/lightship-rule';
import { lengthFit, profileFit } from '../particulars';
import { LOADING_INPUTS } from '../passenger-loading';
import type { Loaded, RiverSeaFacts } from './afloat';
import { bargeCriteria } from './barges';
import { bowDraught, cargoGm, generalGm } from './criteria';
import { deckCargoFit } from './outlines';
import { crowdingInTurn } from './passengers';
import { draughtChecks, overloadCheck } from './required';
import { atSea, inFrost, seaCargoVessels, towedBarges, tugs, withCargo } from './scopes';
import type { CaseKind } from './sea-condition';
import { towlineJerk } from './towline';
import { areaCheck, steadyHeelChecks } from './weather';

/** A rule that is held against loading conditions one by one. */
export interface ConditionRule extends RuleHeading {
  inputs: readonly string[];
  checkOne: (context: Context, loaded: Loaded) => Checks;
  /** The conditions that it concerns; all unless given. */
  concerns?: (loaded: Loaded) => boolean;
  /** Doubts on the stated figures that it rests on, once for all conditions. */
  fit?: (context: Context, hull: () => HullModel) => Checks;
}

const LOADING = [
  ...['hull.file', 'hull.box', 'vessel.lengthWaterline', 'vessel.draught', 'navigation.subzero'],
  ...['loading.lightship', 'loading.weights', 'loading.tanks', 'riverSea.stores', 'riverSea.plans'],
];
const CARGO = [...LOADING, 'cargo.kinds', 'cargo.onDeck', 'riverSea.cargoSpaces'];
const OPENINGS = ['hull.openings', 'hull.hasBulkheadDeck'];
const ROLL = ['vessel.breadth', ...OPENINGS, 'riverSea.bilge', 'riverSea.keelArea'];
const WIND = [...LOADING, 'vessel.depth', 'hull.windageProfile'];

const ofKind =
  (...kinds: CaseKind[]) =>
  ({ kind, iced }: Loaded) =>
    !iced && kinds.includes(kind);
const laden = ofKind('full-cargo', 'passengers');

const WEATHER_READING =
  'The weather criterion is that of the IMO Code on Intact Stability, as in resolution A.749(18), on the worse side. A roll to windward past vanishing stability fails it. Its tables are interpolated and their end values held. The flooding angle counts openings that are not weathertight and, without a bulkhead deck, the top of the side. The limit of 80 % of the deck-edge angle was not checked against the Code.';

export const CRITERIA: ConditionRule[] = [
  {
    provision: '20B-3.1.2',
    title: 'Draught at the bow',
    appliesTo: seaCargoVessels,
    reading: 'The roughest zone governs, and the draught is taken at the forward perpendicular.',
    inputs: [...CARGO, 'vessel.length'],
    fit: lengthFit,
    checkOne: bowDraught,
  },
  {
    provision: '20B-3.5.1',
    title: 'Weather criterion',
    appliesTo: riverSeaVessels,
    reading: WEATHER_READING,
    inputs: [...WIND, ...ROLL, 'riverSea.grantedWindPressure'],
    fit: (context, hull) => [
      misfits(context.vessel, hull, ['depth', 'breadth', 'lengthWaterline']),
      profileFit(context),
      deckCargoFit(context),
    ],
    checkOne: (context, loaded) => [
      context.edition === '2011' ? steadyHeelChecks(context, loaded) : [],
      areaCheck(context, loaded).check,
    ],
  },
  {
    provision: '20B-3.5.2',
    edition: 'early-draft',
    title: 'Heel under a steady wind of 252 Pa',
    appliesTo: riverSeaVessels,
    reading: 'The limits are those of the weather criterion: 16°, and 80 % of the deck-edge angle.',
    inputs: WIND,
    checkOne: steadyHeelChecks,
  },
  ...numbered('20B-3.5.2', '20B-3.5.3', {
    title: 'Metacentric height',
    appliesTo: riverSeaVessels,
    inputs: LOADING,
    checkOne: generalGm,
  }),
  {
    provision: '20B-3.6.1(ii)',
    title: 'Metacentric height with cargo in bulk or on deck',
    appliesTo: withCargo,
    inputs: CARGO,
    checkOne: cargoGm,
  },
  {
    provision: '20B-3.6.3',
    edition: 'early-draft',
    title: 'Heel from crowding passengers in a turn',
    appliesTo: allOf(riverSeaVessels, passengerVessels),
    reading: '"In II cases" is taken for "in all cases". The moments are those of 15-3.4 and 15-3.6.',
    inputs: [...LOADING_INPUTS, 'vessel.maxSpeedKmh', 'systems.mainPropulsion', 'stability.turningMomentKNm'],
    checkOne: crowdingInTurn,
  },
  ...numbered('20B-3.6.3(ii)', '20B-3.6.4(ii)', {
    title: 'Tug under the jerk of the towline',
    appliesTo: tugs,
    reading:
      'The roll is that of the weather criterion. The admissible heel is never beyond the flooding angle. Unless class has set it, it is the heel of the greatest lever or, on a milder reading, of vanishing stability.',
    inputs: [...LOADING, ...ROLL, 'riverSea.towline'],
    checkOne: towlineJerk,
  }),
  {
    provision: '20B-3.6.5(iv)',
    edition: 'early-draft',
    title: 'Stability criteria of a towed barge',
    appliesTo: towedBarges,
    inputs: [...WIND, 'vessel.length', ...OPENINGS],
    fit: lengthFit,
    checkOne: bargeCriteria,
  },
];

/** A paragraph that the early draft has under another number. */
function numbered<T extends object>(
  in2011: string,
  inDraft: string,
  rest: T,
): (T & { provision: string; edition: Edition })[] {
  return [
    { ...rest, provision: in2011, edition: '2011' },
    { ...rest, provision: inDraft, edition: 'early-draft' },
  ];
}

const checked = { appliesTo: riverSeaVessels, inputs: LOADING, checkOne: draughtChecks };

const REQUIRED_CONDITIONS: ConditionRule[] = [
  { ...checked, provision: '20B-3.3.2', title: 'Further loading conditions', concerns: ofKind('other') },
  {
    ...checked,
    provision: '20B-3.3.2(i)',
    title: 'Condition with full cargo and full stores',
    reading:
      'Full stores are 98 % of each tank. For a passenger vessel the conditions of 15-3.2 stand for those with cargo.',
    inputs: CARGO,
    concerns: (loaded) => laden(loaded) && !loaded.arrival,
  },
  {
    ...checked,
    provision: '20B-3.3.2(ii)',
    title: 'Condition with full cargo and 10 % stores',
    inputs: CARGO,
    concerns: (loaded) => laden(loaded) && loaded.arrival,
  },
  {
    ...checked,
    provision: '20B-3.3.2(iii)',
    title: 'Conditions in ballast',
    reading: 'The ballast voyage is also checked on arrival, which is often its most adverse state.',
    concerns: ofKind('no-cargo'),
  },
  {
    ...checked,
    provision: '20B-3.6.1(i)',
    title: 'Conditions with cargo on deck',
    inputs: [...CARGO, 'riverSea.deckCargo'],
    concerns: ofKind('deck-cargo'),
  },
  {
    ...checked,
    provision: '20B-3.6.1(iii)',
    title: 'Conditions with timber',
    inputs: [...CARGO, 'riverSea.timberOnDeck', 'riverSea.timberStowageRate'],
    concerns: ofKind('timber'),
  },
  {
    ...checked,
    provision: '20B-3.6.2',
    title: 'Conditions with loaded and with empty containers',
    inputs: [...CARGO, 'riverSea.containers'],
    concerns: ofKind('loaded-containers', 'empty-containers'),
  },
  ...numbered('20B-3.6.3(i)', '20B-3.6.4(i)', {
    ...checked,
    title: 'Conditions of a tug',
    appliesTo: tugs,
    concerns: ofKind('no-cargo'),
  }),
  {
    provision: '20B-3.6.5(i)',
    edition: 'early-draft',
    title: 'Conditions of a towed barge: laden, unladen and with soaked timber',
    appliesTo: towedBarges,
    inputs: [...CARGO, 'vessel.depth', 'riverSea.soakingPercent'],
    concerns: ofKind('full-cargo', 'unladen', 'soaked-timber'),
    checkOne: (context, loaded) =>
      (loaded.kind === 'soaked-timber' ? overloadCheck : draughtChecks)(context, loaded),
  },
  ...numbered('20B-3.6.5', '20B-3.6.6', {
    title: 'Conditions with ice',
    appliesTo: inFrost,
    reading:
      'The text gives no allowance, so that of the IMO Code is taken: 30 kg/m² on decks and 7.5 kg/m² on each side. Ice is an overload. Each criterion reports the iced conditions under its own number.',
    inputs: [...WIND, 'riverSea.icing'],
    concerns: ({ iced }: Loaded) => iced,
    checkOne: overloadCheck,
  }),
];

const overAllConditions = ({ checkOne, concerns = () => true, fit, ...heading }: ConditionRule) =>
  rule<RiverSeaFacts>({
    ...heading,
    check: (context) => {
      const conditions = context.facts.riverSea.filter(concerns);
      if (!conditions.length) throw notApplicable('The vessel has no loading condition of this kind.');
      return [
        conditions.map((loaded) => checkOne(context, loaded)),
        fit?.(context, () => conditions[0].model().hull) ?? [],
      ];
    },
  });

export const seaConditionRules = REQUIRED_CONDITIONS.map(overAllConditions);
export const seaCriteriaRules = CRITERIA.map(overAllConditions);

const heelingTestRule = rule<RiverSeaFacts>({
  provision: '20B-3.3.3',
  title: 'Heeling test after any major repair or modernization',
  reading: `Where the readings are given, the stated lightship is held against them. ${TEST_TOLERANCES}`,
  appliesTo: riverSeaVessels,
  inputs: ['loading.lightship', 'loading.heelingTest'],
  check: (context) => [
    toAttest(),
    // 15-3.1 does so for a passenger vessel.
    context.loading.heelingTest && context.vessel.type !== 'passenger'
      ? about({ quantity: 'lightship' }, () => lightshipAgainstTest(context, context.facts.riverSea[0].model))
      : [],
  ],
});

export const riverSeaRules: Rule<RiverSeaFacts>[] = [
  ...seaConditionRules,
  ...seaCriteriaRules,
  ...attested({ appliesTo: riverSeaVessels }, [
    [
      '20B-3.3.1',
      'Stability booklet in English',
      {
        appliesTo: atSea(
          ({ navigation }) => given(navigation, 'voyages') === 'international',
          'The voyages are coastal.',
        ),
      },
    ],
  ]),
  heelingTestRule,
  ...informs({ appliesTo: tugs }, [
    ['20B-3.6.3(iii)', 'Free surfaces are left out for the jerk of the towline', { edition: '2011' }],
    ['20B-3.6.4(iii)', 'Free surfaces are left out for the jerk of the towline', { edition: 'early-draft' }],
  ]),
  ...informs({ appliesTo: towedBarges }, [
    ['20B-3.6.4', 'Towed barges: left void', { edition: '2011' }],
    [
      '20B-3.6.5(ii)',
      'Timber on deck may count as buoyant',
      { edition: 'early-draft', reading: 'No credit is taken for it.' },
    ],
    ['20B-3.6.5(iii)', 'Free surfaces of a tank barge follow the actual filling', { edition: 'early-draft' }],
  ]),
];
