import type { Edition, VesselType } from '@riverworthy/dossier';
import { atLeast, atMost, given, holds, informs, matches, only, rule, toAttest } from '@riverworthy/rulebook';
import { anyOf, carries } from './certificates';
import { atSea, documentRule, doubted, isInternational, isRestrictedOnly } from './sea-service';

const classification = documentRule({
  provision: '20B-1.3',
  title: 'Built under class, and kept in class',
  edition: '2011',
  check: (context) => [
    toAttest('builtUnderSupervision'),
    carries('classCertificate', anyOf('class'), context),
  ],
});

const OUTSIDE =
  'The early draft does not provide for this vessel at sea, so the authority has to set its terms.';
const TYPES_IN_SCOPE: readonly VesselType[] = [
  'motor-cargo',
  'motor-tanker',
  'passenger',
  'tug',
  'barge',
  'tank-barge',
];

const typesInScope = rule({
  provision: '20B-1.1.1(i)',
  title: 'Types of vessel that the chapter is for',
  edition: 'early-draft',
  appliesTo: atSea,
  inputs: ['vessel.type'],
  check: ({ vessel }) =>
    doubted(
      matches('vesselType', {
        required: 'cargo vessel, passenger vessel, tug or towed barge',
        actual: vessel.type,
        accepts: () => TYPES_IN_SCOPE.includes(vessel.type),
      }),
      OUTSIDE,
    ),
});

const lengthsInScope = rule({
  provision: '20B-1.1.1(ii)',
  title: 'Lengths that the chapter is for',
  edition: 'early-draft',
  appliesTo: atSea,
  inputs: ['vessel.length'],
  check: ({ vessel }) => {
    const terms = { actual: () => given(vessel, 'length'), reviewIfShort: OUTSIDE };
    return [
      atLeast('leastLength', 'm', { ...terms, required: 20 }),
      atMost('greatestLength', 'm', { ...terms, required: 140 }),
    ];
  },
});

const restrictedZone = (provision: string, edition: Edition) =>
  rule({
    provision,
    edition,
    title: 'Terms of admission to the restricted zone',
    appliesTo: only(
      ({ navigation }) => navigation.zones.includes('restricted'),
      'The vessel does not sail in the restricted zone.',
    ),
    inputs: ['navigation.voyages'],
    check: (context) => [
      toAttest('specificRequirements', {
        note: 'That the vessel meets what the Administration or class asks for this zone: seaworthiness, stability, hull, machinery, and electrical, navigation and radio equipment.',
      }),
      isRestrictedOnly(context)
        ? holds('domesticVoyages', 'The voyages lie between ports of one country', !isInternational(context))
        : [],
    ],
  });

const ZONES = 'The restricted zone and the five river-sea zones';
const NEW_VESSELS = 'The chapter is for new vessels, unless it says otherwise';

export const scope = [
  restrictedZone('20B-1.1.1(i)', '2011'),
  restrictedZone('20B-1.1.2(i)', 'early-draft'),
  classification,
  typesInScope,
  lengthsInScope,
  ...informs({ edition: '2011' }, [
    ['20B-1.1.1', ZONES],
    ['20B-1.1.2', NEW_VESSELS],
  ]),
  ...informs({ edition: 'early-draft' }, [
    ['20B-1.1.2', ZONES],
    ['20B-1.1.4', NEW_VESSELS],
  ]),
  ...informs({}, [['20B-1.2', 'Terms: river-sea vessel, kinds of voyage, closed and open seas']]),
];
