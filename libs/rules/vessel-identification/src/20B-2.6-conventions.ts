import type { ConventionTopic } from '@riverworthy/dossier';
import {
  type Context,
  type Scope,
  allOf,
  only,
  riverSeaVessels,
  selfPropelledVessels,
} from '@riverworthy/rulebook';
import { coastal } from './20B-2-documents';
import { type Evidence, anyOf, carries, solas } from './certificates';
import { documentRule, isInternational, reaches } from './sea-service';

/** For each topic, the quantity of its finding and the international certificates that imply it. */
const TOPICS: Record<ConventionTopic, [quantity: string, implied: (context: Context) => Evidence]> = {
  'fire-protection': [
    'fireProtection',
    (context) => solas(context, 'safety-construction', 'safety-equipment'),
  ],
  'load-line': ['loadLine', () => anyOf('load-line')],
  electrical: ['electricalEquipment', (context) => solas(context, 'safety-construction')],
  radio: ['radioEquipment', (context) => solas(context, 'safety-radio')],
  navigation: ['navigationEquipment', (context) => solas(context, 'safety-equipment')],
  subdivision: ['subdivision', (context) => solas(context, 'safety-construction')],
  freeboard: ['summerFreeboard', () => anyOf('load-line')],
  'life-saving': ['lifeSavingAppliances', (context) => solas(context, 'safety-equipment')],
  piping: ['pipingSystems', (context) => solas(context, 'safety-construction', 'safety-equipment')],
};

const certified =
  (...topics: ConventionTopic[]) =>
  (context: Context) =>
    topics.map((topic) => {
      const [quantity, implied] = TOPICS[topic];
      return carries(quantity, { ...implied(context), topic }, context);
    });

const BY_CERTIFICATE =
  'The conventions and codes themselves are not assessed. A certificate that is valid on the assessment date shows that they are met.';

const ALL_VESSELS = {
  provision: '20B-2.6(i)',
  title: 'Fire protection, load line and electrical equipment to the conventions',
  reading: BY_CERTIFICATE,
  check: certified('fire-protection', 'load-line', 'electrical'),
};
const SELF_PROPELLED = {
  provision: '20B-2.6(ii)',
  title: 'Radio and navigation equipment to SOLAS',
  reading: BY_CERTIFICATE,
  check: certified('radio', 'navigation'),
};
const EXPOSED = {
  provision: '20B-2.6(iii)',
  title: 'Subdivision, freeboard, life-saving appliances and piping to the conventions',
  reading: `${BY_CERTIFICATE} Passenger vessels are included in every zone from RS 3,0 up, RS 3,5 among them. The systems named beside those of oil tankers are asked of every vessel.`,
  check: certified('subdivision', 'freeboard', 'life-saving', 'piping'),
};

const isExposed = (context: Context): boolean =>
  reaches(context, 'RS 4,5', 'RS 6,0') ||
  (context.vessel.type === 'passenger' && reaches(context, 'RS 3,0', 'RS 3,5'));
const SHELTERED = 'This is for passenger vessels from RS 3,0 and other vessels from RS 4,5';

const onCoastalVoyages = (...scopes: Scope[]) =>
  ({ edition: '2011', appliesTo: allOf(riverSeaVessels, coastal, ...scopes) }) as const;

export const conventions = [
  documentRule({ ...ALL_VESSELS, ...onCoastalVoyages() }),
  documentRule({ ...SELF_PROPELLED, ...onCoastalVoyages(selfPropelledVessels) }),
  documentRule({ ...EXPOSED, ...onCoastalVoyages(only(isExposed, `${SHELTERED}.`)) }),
  documentRule({ ...ALL_VESSELS, edition: 'early-draft' }),
  documentRule({ ...SELF_PROPELLED, edition: 'early-draft', appliesTo: selfPropelledVessels }),
  documentRule({
    ...EXPOSED,
    edition: 'early-draft',
    appliesTo: only(
      (context) => isExposed(context) || isInternational(context),
      `${SHELTERED}, and for international voyages.`,
    ),
  }),
];
