import type { VesselType } from '@riverworthy/dossier';
import { adopt, atLeast, atMost, holds, informs, matches, rule, toAttest } from '@riverworthy/rulebook';
import { only } from '@riverworthy/scopes';
import { cause, given } from '@riverworthy/working';
import { anyOf, carries } from '../certificates';
import { atSea, documentRule, isInternational, isRestrictedOnly, reviewIfFailed } from './20B-sea-service';

const classification = documentRule({
  id: 'sea.classification',
  provision: '20B-1.3',
  title: 'Built under class, and kept in class',
  edition: '2011',
  check: (context) => [
    toAttest('builtUnderSupervision'),
    carries('classCertificate', anyOf('class'), context),
  ],
});

const OUTSIDE = cause(
  'outside-early-draft',
  'The early draft does not provide for this vessel at sea, so the authority has to set its terms.',
);
const TYPES: VesselType[] = ['motor-cargo', 'motor-tanker', 'passenger', 'tug', 'barge', 'tank-barge'];

const typesInScope = rule({
  id: 'sea.scope.vessel-types',
  provision: '20B-1.1.1(i)',
  title: 'Types of vessel that the chapter is for',
  edition: 'early-draft',
  appliesTo: atSea,
  check: ({ vessel: { type } }) => {
    const required = 'cargo vessel, passenger vessel, tug or towed barge';
    const check = matches('vesselType', { required, actual: type, accepts: () => TYPES.includes(type) });
    return reviewIfFailed(OUTSIDE, check);
  },
});

const lengthsInScope = rule({
  id: 'sea.scope.lengths',
  provision: '20B-1.1.1(ii)',
  title: 'Lengths that the chapter is for',
  edition: 'early-draft',
  appliesTo: atSea,
  figures: { leastLength: [20, 'm'], greatestLength: [140, 'm'] },
  check: ({ vessel, figures }) => {
    const terms = { actual: () => given(vessel, 'length'), reviewIfShort: OUTSIDE.text };
    return [
      atLeast('leastLength', 'm', { ...terms, required: figures.leastLength }),
      atMost('greatestLength', 'm', { ...terms, required: figures.greatestLength }),
    ];
  },
});

const restrictedZone = rule({
  id: 'sea.scope.restricted-zone',
  provision: '20B-1.1.1(i)',
  edition: '2011',
  title: 'Terms of admission to the restricted zone',
  appliesTo: only(
    ({ navigation }) => navigation.zones.includes('restricted'),
    'The vessel does not sail in the restricted zone.',
  ),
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
  restrictedZone,
  adopt(restrictedZone, { provision: '20B-1.1.2(i)', edition: 'early-draft' }),
  classification,
  typesInScope,
  lengthsInScope,
  ...informs({}, [
    ['sea.scope.zones', '20B-1.1.1', ZONES, { edition: '2011' }],
    ['sea.scope.zones', '20B-1.1.2', ZONES, { edition: 'early-draft' }],
    ['sea.scope.new-vessels', '20B-1.1.2', NEW_VESSELS, { edition: '2011' }],
    ['sea.scope.new-vessels', '20B-1.1.4', NEW_VESSELS, { edition: 'early-draft' }],
    ['sea.scope.terms', '20B-1.2', 'Terms: river-sea vessel, kinds of voyage, closed and open seas'],
  ]),
];
