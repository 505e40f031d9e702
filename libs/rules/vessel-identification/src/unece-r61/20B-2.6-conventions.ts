import { type ConventionTopic, SEA_ZONES } from '@riverworthy/dossier';
import type { Context, Scope } from '@riverworthy/rulebook';
import { allOf, only, riverSeaVessels, selfPropelledVessels } from '@riverworthy/scopes';
import { type SolasPart, anyOf, carries, solas } from '../certificates';
import { coastal, documentRule, isInternational } from './20B-sea-service';

/** For each topic: the quantity of its finding, and the parts of SOLAS that show it. With none, the load line certificate does. */
const TOPICS: Record<ConventionTopic, [quantity: string, ...parts: SolasPart[]]> = {
  'fire-protection': ['fireProtection', 'safety-construction', 'safety-equipment'],
  'load-line': ['loadLine'],
  electrical: ['electricalEquipment', 'safety-construction'],
  radio: ['radioEquipment', 'safety-radio'],
  navigation: ['navigationEquipment', 'safety-equipment'],
  subdivision: ['subdivision', 'safety-construction'],
  freeboard: ['summerFreeboard'],
  'life-saving': ['lifeSavingAppliances', 'safety-equipment'],
  piping: ['pipingSystems', 'safety-construction', 'safety-equipment'],
};

const certified = (topics: ConventionTopic[]) => (context: Context) =>
  topics.map((topic) => {
    const [quantity, ...parts] = TOPICS[topic];
    const evidence = parts.length ? solas(context, ...parts) : anyOf('load-line');
    return carries(quantity, { ...evidence, topic }, context);
  });

const BY_CERTIFICATE =
  'The conventions and codes themselves are not assessed. A certificate that is valid on the assessment date shows that they are met.';

const ALL_VESSELS = {
  id: 'sea.conventions.all-vessels',
  provision: '20B-2.6(i)',
  title: 'Fire protection, load line and electrical equipment to the conventions',
  reading: BY_CERTIFICATE,
  check: certified(['fire-protection', 'load-line', 'electrical']),
};
const SELF_PROPELLED = {
  id: 'sea.conventions.self-propelled',
  provision: '20B-2.6(ii)',
  title: 'Radio and navigation equipment to SOLAS',
  reading: BY_CERTIFICATE,
  check: certified(['radio', 'navigation']),
};
const EXPOSED = {
  id: 'sea.conventions.exposed-zones',
  provision: '20B-2.6(iii)',
  title: 'Subdivision, freeboard, life-saving appliances and piping to the conventions',
  reading: `${BY_CERTIFICATE} Passenger vessels are included in every zone from RS 3,0 up, RS 3,5 among them. The systems named beside those of oil tankers are asked of every vessel.`,
  check: certified(['subdivision', 'freeboard', 'life-saving', 'piping']),
};

function isExposed({ vessel, navigation }: Context): boolean {
  const from = SEA_ZONES.indexOf(vessel.type === 'passenger' ? 'RS 3,0' : 'RS 4,5');
  return SEA_ZONES.slice(from).some((zone) => navigation.zones.includes(zone));
}
const SHELTERED = 'This is for passenger vessels from RS 3,0 and other vessels from RS 4,5';

const exposedOrInternational = only(
  (context) => isExposed(context) || isInternational(context),
  `${SHELTERED}, and for international voyages.`,
);
const in2011 = (...scopes: Scope[]) =>
  ({ edition: '2011', appliesTo: allOf(riverSeaVessels, coastal, ...scopes) }) as const;

export const conventions = [
  documentRule({ ...ALL_VESSELS, ...in2011() }),
  documentRule({ ...SELF_PROPELLED, ...in2011(selfPropelledVessels) }),
  documentRule({ ...EXPOSED, ...in2011(only(isExposed, `${SHELTERED}.`)) }),
  documentRule({ ...ALL_VESSELS, edition: 'early-draft' }),
  documentRule({ ...SELF_PROPELLED, edition: 'early-draft', appliesTo: selfPropelledVessels }),
  documentRule({ ...EXPOSED, edition: 'early-draft', appliesTo: exposedOrInternational }),
];
